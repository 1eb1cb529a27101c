import { checkImageSize } from "@bluenoise/core/kit";
import avif from "@jsquash/avif/codec/dec/avif_dec.js";
import wasm from "@jsquash/avif/codec/dec/avif_dec.wasm";
import { codePoints } from "../colour/code-points.js";
import { damaged, fromRgba, textAt, viewOf, type Stored, type Tell } from "./stored.js";
import { settingsFor } from "./wasm.js";

/** EXIF's orientations, by quarter turns anticlockwise: alone, then flipped top to bottom, then left to right. */
const ORIENTATIONS = [
  [1, 8, 3, 6],
  [4, 5, 2, 7],
  [2, 7, 4, 5],
];

export async function decode(bytes: Uint8Array, tell: Tell): Promise<Stored> {
  const inside = (box: Uint8Array | undefined, name: string, skip = 0): Uint8Array | undefined =>
    boxesIn(box)
      .find(({ type }) => type === name)
      ?.data.subarray(skip);
  const properties = boxesIn(inside(inside(inside(bytes, "meta", 4), "iprp"), "ipco"));
  const all = (name: string): Uint8Array[] => properties.filter(({ type }) => type === name).map(({ data }) => data);
  for (const size of all("ispe")) checkImageSize("AVIF", viewOf(size).getUint32(4), viewOf(size).getUint32(8));
  const rgba = (await avif(await settingsFor(wasm))).decode(bytes as Uint8Array<ArrayBuffer>, 8);
  if (!rgba) throw damaged("AVIF");

  const profile = all("colr")
    .find((colour) => textAt(colour, 0, 4) !== "nclx")
    ?.subarray(4);
  const [points] = profile ? [] : all("colr").map(viewOf);
  const [[turn], [mirror]] = [all("irot"), all("imir")];
  return {
    image: fromRgba(rgba),
    profile,
    ...(points && codePoints(points.getUint16(4), points.getUint16(6), tell)),
    orientation: ORIENTATIONS[mirror ? 1 + (mirror[0] & 1) : 0][(turn?.[0] ?? 0) & 3],
  };
}

function boxesIn(bytes: Uint8Array = new Uint8Array(0)): { type: string; data: Uint8Array }[] {
  const boxes = [];
  for (let at = 0, length; at + 8 <= bytes.length && (length = viewOf(bytes).getUint32(at)) >= 8; at += length)
    boxes.push({ type: textAt(bytes, at + 4, 4), data: bytes.subarray(at + 8, at + length) });
  return boxes;
}
