// How the attributes of points are written as columns. The writers use this, and so do the apps' notes on a file.

interface Attribute {
  name: string;
  values: ArrayLike<unknown>;
}

/** An attribute with what it takes to write each value as its file had it, such as 1.10 for the number 1.1. */
export interface WrittenAttribute extends Attribute {
  /** From a table: equally many bytes for each row, with the text of a number that would be written otherwise, and then zeros. */
  digits?: Uint8Array;
  /** From JSON: the text of each value that would be written otherwise, and "" where a record lacks the member. */
  literals?: (string | undefined)[];
  /** It is the `id` of GeoJSON's features, and not one of their properties. */
  isFeatureId?: boolean;
}

interface PointsWith<Own extends Attribute> {
  domain: { size: readonly number[] };
  attributes?: readonly Own[];
}

/** An attribute whose values are all numbers, in a typed array. */
export type Numeric<Own extends Attribute> = Own & { values: ArrayLike<number> };

export function isNumeric<Own extends Attribute>(attribute: Own): attribute is Numeric<Own> {
  return ArrayBuffer.isView(attribute.values);
}

/** For a format without a header. Beside fewer than three coordinates, a further column would be read back as one more. */
export function bareAttributes<Own extends Attribute>({ domain, attributes = [] }: PointsWith<Own>): Numeric<Own>[] {
  return domain.size.length === 3 ? attributes.filter(isNumeric) : [];
}

/** PLY allows only words in ASCII. A name that is `taken`, or that comes twice, gets a number, as in `x_2`. */
export function namesInFile(format: string, attributes: readonly Attribute[], taken: readonly string[]): string[] {
  const names = attributes.map(({ name }) => name);
  const allowed = format === "ply" ? withUsualNames(names.map((name) => name.replace(/[^!-~]+/g, "_") || "_")) : names;
  const used = new Set(taken);
  return allowed.map((name) => {
    let free = name;
    for (let number = 2; used.has(free); number++) free = `${name}_${number}`;
    used.add(free);
    return free;
  });
}

/** The names that other programs give to the parts of a colour and of a normal, under those that PLY viewers look for. */
const USUAL_NAMES = [
  {
    usual: ["red", "green", "blue"],
    patterns: [/^(r|(diffuse_)?red)$/i, /^(g|(diffuse_)?green)$/i, /^(b|(diffuse_)?blue)$/i],
  },
  { usual: ["nx", "ny", "nz"], patterns: [/^n(ormal_?)?x$/i, /^n(ormal_?)?y$/i, /^n(ormal_?)?z$/i] },
];

/** The same names, but with `R`, `G` and `B` as `red`, `green` and `blue`, and likewise for normals. */
export function withUsualNames(names: readonly string[]): string[] {
  const renamed = [...names];
  for (const { usual, patterns } of USUAL_NAMES) {
    const places = patterns.map((pattern) => names.findIndex((name) => pattern.test(name)));
    if (places.includes(-1) || usual.some((name) => names.includes(name))) continue;
    places.forEach((place, part) => (renamed[place] = usual[part]));
  }
  return renamed;
}
