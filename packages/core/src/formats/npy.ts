import { InputError, quote } from "@bluenoise/internal/errors";
import { concat, latin1, startsWith, utf8, viewOf } from "@bluenoise/internal/bytes";
import { texelCount } from "../texture/layout.js";
import { NPY_SIGNATURE } from "./signatures.js";
import { forEachStrided, stridesOf } from "./transpose.js";

/** An array in row-major order. */
export interface NpyArray {
  shape: number[];
  values: Uint32Array | Float64Array;
}

const MAX_VALUES = 2 ** 29;

const READERS: Partial<Record<string, (view: DataView, offset: number, littleEndian: boolean) => number>> = {
  b1: (view, offset) => view.getUint8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i1: (view, offset) => view.getInt8(offset),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
  i8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  f2: (view, offset, little) => halfToNumber(view.getUint16(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
};

/** What comes before the bytes of the values. */
export function npyHeader(shape: number[], values: NpyArray["values"] | Float32Array): Uint8Array {
  const floatType = values instanceof Float32Array ? "<f4" : "<f8";
  const type = values instanceof Uint32Array ? "<u4" : floatType;
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(", ");
  const fields = `{'descr': '${type}', 'fortran_order': False, 'shape': (${tuple}), }`;
  // The data starts at a multiple of 64 bytes, after a prefix of 10.
  const header = `${fields.padEnd(Math.ceil((fields.length + 11) / 64) * 64 - 11)}\n`;
  const prefix = Uint8Array.from([...NPY_SIGNATURE, "\x01", "\0", "\0", "\0"], (letter) => letter.charCodeAt(0));
  viewOf(prefix).setUint16(8, header.length, true);
  return concat([prefix, utf8(header)]);
}

/** Either order, either endianness, and any integer, float or boolean type. */
export function readNpy(bytes: Uint8Array): NpyArray {
  const { descr, isFortran, shape, data } = readHeader(bytes);
  const type = descr.replace(/^[<>|=]/, "");
  const read = Object.hasOwn(READERS, type) ? READERS[type] : undefined;
  if (!read) throw new InputError(`The .npy file holds the type ${quote(descr)}; save it as integers or floats.`);
  const itemSize = Number(type[1]);
  const count = texelCount(shape);
  if (count * itemSize !== data.length) {
    throw new InputError(
      `The .npy file has ${data.length} bytes of data where its shape, (${shape.join(", ")}), needs ${count * itemSize}.`,
    );
  }
  if (count > MAX_VALUES) throw new InputError(`The .npy file has ${count} values, and the limit is ${MAX_VALUES}.`);
  const values = new (/^[ub][124]/.test(type) ? Uint32Array : Float64Array)(count);
  const view = viewOf(data);
  const isLittle = descr[0] !== ">";
  const copy = (to: number, from: number): void => void (values[to] = read(view, from * itemSize, isLittle));
  if (isFortran && count > 1) forEachStrided(shape, stridesOf(shape), copy);
  else for (let i = 0; i < count; i++) copy(i, i);
  return { shape, values };
}

function readHeader(bytes: Uint8Array): { descr: string; isFortran: boolean; shape: number[]; data: Uint8Array } {
  if (!startsWith(bytes, NPY_SIGNATURE))
    throw new InputError("This is not a .npy file: its first bytes are not one's.");
  const start = bytes[6] === 1 ? 10 : 12;
  const view = viewOf(bytes);
  const end =
    bytes.length < start ? Infinity : start + (start === 10 ? view.getUint16(8, true) : view.getUint32(8, true));
  if (end > bytes.length) throw new InputError("The .npy file is cut short in its header.");
  const header = latin1(bytes.subarray(start, Math.min(end, 4096))).replaceAll('"', "'");
  const descr = /'descr'\s*:\s*(?:'([^']*)'|\[)/.exec(header);
  const order = /'fortran_order'\s*:\s*(True|False)/.exec(header);
  const tuple = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(header);
  const shape = tuple?.[1].match(/\d+/g)?.map(Number) ?? [];
  if (!descr || !order || !tuple || shape.length > 32) {
    throw new InputError(`The .npy file is damaged: its header is ${quote(header.trim())}.`);
  }
  return { descr: descr[1] ?? "record", isFortran: order[1] === "True", shape, data: bytes.subarray(end) };
}

function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / (1 << 24);
}
