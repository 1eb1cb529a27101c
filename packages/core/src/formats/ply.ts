// Stanford's PLY, as text or binary, which holds both meshes and points.

import { InputError, quote } from "@bluenoise/internal/errors";
import { grown } from "@bluenoise/internal/grown";
import { viewOf } from "@bluenoise/internal/bytes";
import { decodeText } from "@bluenoise/internal/text";

export interface PlyProperty {
  values: Float64Array;
  /** For a list: how many of the values each row has. */
  sizes?: Float64Array;
  /** The value of full brightness in a colour of this type. */
  white: number;
  /** From 0 to 7: char, uchar, short, ushort, int, uint, float or double. */
  type?: number;
}

export type PlyElement = Map<string, PlyProperty>;

/** Each type has two names. */
export const PLY_TYPES = [
  { name: "char", alias: "int8", bytes: 1, array: Int8Array, getter: "getInt8", setter: "setInt8" },
  { name: "uchar", alias: "uint8", bytes: 1, array: Uint8Array, getter: "getUint8", setter: "setUint8" },
  { name: "short", alias: "int16", bytes: 2, array: Int16Array, getter: "getInt16", setter: "setInt16" },
  { name: "ushort", alias: "uint16", bytes: 2, array: Uint16Array, getter: "getUint16", setter: "setUint16" },
  { name: "int", alias: "int32", bytes: 4, array: Int32Array, getter: "getInt32", setter: "setInt32" },
  { name: "uint", alias: "uint32", bytes: 4, array: Uint32Array, getter: "getUint32", setter: "setUint32" },
  { name: "float", alias: "float32", bytes: 4, array: Float32Array, getter: "getFloat32", setter: "setFloat32" },
  { name: "double", alias: "float64", bytes: 8, array: Float64Array, getter: "getFloat64", setter: "setFloat64" },
] as const;
const MAX_HEADER_BYTES = 1 << 20;
const MAX_ROWS = 50_000_000;

export function isPly(bytes: Uint8Array): boolean {
  return /^\s*ply\s+(format|comment|obj_info)/i.test(new TextDecoder().decode(bytes.subarray(0, 32)));
}

/** The elements and comments of a PLY file, in text or binary. */
export function readPly(bytes: Uint8Array): { elements: Map<string, PlyElement>; comments: string[] } {
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, MAX_HEADER_BYTES));
  const end = /^[ \t]*end_header[ \t]*(\r\n|\n|\r)/im.exec(start);
  if (!end) throw new InputError(`The PLY is cut short, or is UTF-16: its header has no end.`);
  const lines = decodeText(bytes.subarray(0, end.index))
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const rows = lines.map((line) => line.toLowerCase().split(/\s+/));
  const format = rows.find(([keyword]) => keyword === "format")?.[1] ?? "";
  if (!/^(ascii|binary_(little|big)_endian)$/.test(format))
    throw new InputError(`The PLY has the format ${quote(format)}, which there is not.`);
  const body = bytes.subarray(end.index + end[0].length);
  const next = format === "ascii" ? textReader(body) : binaryReader(body, format.includes("little"));

  const elements = new Map<string, PlyElement>();
  rows.forEach(([keyword, name, text], line) => {
    if (keyword !== "element") return;
    const later = rows.findIndex(([other], at) => at > line && other === "element");
    const declared = rows.slice(line + 1, later < 0 ? undefined : later).filter(([other]) => other === "property");
    const count = Number(text);
    if (!(Number.isInteger(count) && count >= 0 && count <= MAX_ROWS))
      throw new InputError(`The PLY has ${quote(text)} of ${quote(name)}, and the limit is ${MAX_ROWS}.`);
    if (count * declared.length > body.length) throw cutShort();
    const properties = declared.map((words) => {
      const isList = words[1] === "list";
      const type = typeOf(words[isList ? 3 : 1]);
      const sizes = isList ? new Float64Array(count) : undefined;
      return {
        name: words[isList ? 4 : 2],
        type,
        sizeType: isList ? typeOf(words[2]) : 0,
        length: 0,
        values: new Float64Array(count),
        sizes,
        white: type < 2 ? 255 : type < 4 ? 65535 : 1,
      };
    });
    for (let row = 0; row < count && properties.length > 0; row++) {
      for (const property of properties) {
        const size = property.sizes ? (property.sizes[row] = next(property.sizeType)) : 1;
        if (!(Number.isInteger(size) && size >= 0 && size < body.length))
          throw new InputError(`The PLY is damaged: ${name} ${row} has a list of ${size}.`);
        if (property.length + size > property.values.length)
          property.values = grown(property.values, 3 * (property.length + size));
        for (let item = 0; item < size; item++) property.values[property.length++] = next(property.type);
      }
    }
    const element: PlyElement = new Map();
    for (const { name: own, values, length, sizes, white, type } of properties)
      element.set(own, { values: values.subarray(0, length), sizes, white, type });
    elements.set(name, element);
  });
  return { elements, comments: lines.filter((line) => /^comment /i.test(line)).map((line) => line.slice(8)) };
}

/** These properties side by side, if the element has them all. */
export function plyColumns(element: PlyElement | undefined, names: readonly string[]): Float64Array | undefined {
  const columns = names.flatMap((name) => (element?.get(name)?.sizes ? [] : (element?.get(name) ?? [])));
  if (columns.length < names.length) return undefined;
  return new Float64Array(names.length * columns[0].values.length).map(
    (_, at) => columns[at % names.length].values[Math.floor(at / names.length)],
  );
}

/** From 0 to 1. A type of 32 or 64 bits does not say what white is, so the largest value does. Floats may overshoot 1. */
export function plyColours(
  element: PlyElement | undefined,
  names = ["red", "green", "blue"],
): Float64Array | undefined {
  const colours = plyColumns(element, names);
  const largest = colours?.reduce((most, value) => (value > most ? value : most), 0) ?? 0;
  const white = Math.max(element?.get(names[0])?.white ?? 1, largest >= 256 ? 65535 : largest > 2 ? 255 : 1);
  return colours?.map((value) => value / white);
}

function typeOf(name = ""): number {
  const type = PLY_TYPES.findIndex((each) => name === each.name || name === each.alias);
  if (type < 0) throw new InputError(`The PLY has a property of the type ${quote(name)}, which there is not.`);
  return type;
}

function cutShort(): InputError {
  return new InputError("The PLY is cut short: it has less data than its header says.");
}

function binaryReader(body: Uint8Array, isLittle: boolean): (type: number) => number {
  const view = viewOf(body);
  let offset = 0;
  return (type) => {
    const { bytes, getter } = PLY_TYPES[type];
    if ((offset += bytes) > body.length) throw cutShort();
    return view[getter](offset - bytes, isLittle);
  };
}

function textReader(body: Uint8Array): () => number {
  let offset = 0;
  return () => {
    while (body[offset] <= 32) offset++;
    let word = "";
    while (body[offset] > 32 && word.length < 400) word += String.fromCharCode(body[offset++]);
    if (!word) throw cutShort();
    const value = Number(word);
    if (Number.isNaN(value) && !/nan|inf/i.test(word))
      throw new InputError(`The PLY is damaged: ${quote(word)} is no number.`);
    return value;
  };
}
