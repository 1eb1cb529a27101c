// What other programs call their columns.

import { InputError } from "../../errors.js";

const QUALIFIER = "point|pt|pos|position|coord|coordinate|cent(?:roid|er|re)|loc|location|utm|map|geo|gps|world|p";
const UNIT = "mm?|cm|km|px|um|nm|ft|dd|deg|degrees?|wgs(?:84)?";
const AXIS_WORDS = [
  ["x", "y", "z", "w"],
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ["long", "lat"],
  ["easting", "northing"],
  ["eastings", "northings"],
  ["east", "north"],
  ["rechtswert", "hochwert"],
];
const INDEX =
  /^(|i|n|no|nr|num|number|row|row(names?|id|num)|index|idx|[fgou]?id|ogcfid|objectid\d*|(point|pt|feature)id|unnamed\d+)$/;

/** Patterns for the letters of all scripts take longer to compile than a small table takes to read. */
function isAscii(name: string): boolean {
  return /^[ -~]*$/.test(name);
}

/** Lower case, without spaces or units. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(isAscii(name) ? /[([][^)\]]*|[^a-z\d]/g : /[([][^)\]]*|[^\p{L}\d]/gu, "");
}

export function isIndexName(name: string): boolean {
  return INDEX.test(plainName(name));
}

/** The columns that these names call coordinates, in the order of their axes. */
export function namedAxes(names: readonly string[]): number[] | undefined {
  const plain = names.map(plainName);
  if (plain.every((name) => /^[\de]*$/.test(name))) return undefined;
  const numbered = (letter: string, first: number): string[] =>
    Array.from({ length: 64 }, (_, axis) => letter + (first + axis));
  const exact = [AXIS_WORDS[0], numbered("x", 1), numbered("x", 0), ...AXIS_WORDS.slice(1)]
    .map((words) => columnsOf(words, plain, names))
    .reduce((a, b) => (b.length > a.length ? b : a));
  if (exact.length > 1 || (exact.length === 1 && names.length === 1)) return exact;

  // Else names that are alike but for the axis: first the usual ones, as POINT_X, and then any, as pickup_longitude.
  const words = names.map((name) =>
    name
      .replace(/[([].*/, "")
      .split(isAscii(name) ? /[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/ : /[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})/u)
      .map(plainName),
  );
  for (const isUsual of [true, false]) {
    for (const [axis, ...further] of AXIS_WORDS) {
      const usual = new RegExp(`^(${QUALIFIER}|)${axis}((?:${QUALIFIER})?(?:${UNIT})?)$`);
      for (const [column, name] of plain.entries()) {
        const at = words[column].indexOf(axis);
        const around = isUsual
          ? usual.exec(name)?.slice(1)
          : at >= 0 && [words[column].slice(0, at).join(""), words[column].slice(at + 1).join("")];
        const found = around
          ? columnsOf(
              [axis, ...further].map((word) => around.join(word)),
              plain,
              names,
            )
          : [];
        if (found.length > 1) return found;
      }
    }
  }
  return undefined;
}

/** As far as the words are there. Of `X` and `x`, as R leaves them, the one is meant whose case the next axis has. */
function columnsOf(words: string[], plain: string[], names: readonly string[]): number[] {
  const isUpper = (column: number): boolean => names[column] === names[column]?.toUpperCase();
  const found: number[][] = [];
  for (const word of words) {
    if (!plain.includes(word)) break;
    found.push([...plain.keys()].filter((column) => plain[column] === word));
  }
  if (found.length < 2) return found.map(([column]) => column);
  return found.map((columns, axis) => {
    const next = found[(axis + 1) % found.length];
    const meant = columns.length > 1 ? columns.filter((column) => isUpper(column) === isUpper(next[0])) : columns;
    if (meant.length === 1) return meant[0];
    throw new InputError(`The header has two columns named ${words[axis]}; rename one, or give \`columns\` by number.`);
  });
}

export function namedCurve(names: readonly string[]): number[] | undefined {
  const columns = [/^(f$|freq|dist|radius)/, /^(p$|power|dens)/].map((pattern) =>
    names.findIndex((name) => pattern.test(plainName(name))),
  );
  return columns.includes(-1) ? undefined : columns;
}
