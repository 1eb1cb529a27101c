import { InputError, type RunOptions } from "@bluenoise/core";
import { asBytes, decodeText, isImage, type ImageInput } from "@bluenoise/core/kit";
import { hexOf, MAX_COLOURS, parseColour } from "./colours.js";
import { badLine, leadingNumbers, readHexList, type Line } from "./hex-list.js";

/**
 * The colours of a palette file, in its order: GIMP's `.gpl`, JASC `.pal`, or a list of hex colours as in `.hex` and
 * Paint.NET's `.txt`. Or those of an image of swatches, from the top left. A list may have labels beside its colours,
 * and alpha first or last. `onMessage` hears what was assumed.
 *
 * @example
 * dither(image, { mask, palette: readPalette(readFileSync("inks.gpl")) });
 */
export function readPalette(file: Uint8Array | ArrayBufferLike | ImageInput): string[];
export function readPalette(
  file: Uint8Array | ArrayBufferLike | ImageInput,
  run: Pick<RunOptions, "onMessage">,
): string[];
export function readPalette(
  file: Uint8Array | ArrayBufferLike | ImageInput,
  run?: Pick<RunOptions, "onMessage">,
): string[] {
  const colours = isImage(file) ? swatchesOf(file) : listedIn(decodeText(asBytes(file)), run?.onMessage ?? (() => {}));
  if (colours.length === 0) throw new InputError("The palette has no colours.");
  if (colours.length > MAX_COLOURS) {
    throw new InputError(
      `The palette has over ${MAX_COLOURS} colours, the limit${isImage(file) ? "; swatches must be flat, as in a PNG" : ""}.`,
    );
  }
  return colours.map(hexOf);
}

function listedIn(text: string, warn: (message: string) => void): number[] {
  if (text.includes("\0"))
    throw new InputError("This is no palette that is read: .gpl, .hex, JASC .pal, or an image of swatches.");
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line.trim(), number: index + 1 }))
    .filter((line) => line.text);
  const first = lines[0]?.text ?? "";
  if (/^GIMP Palette/i.test(first)) return decimalColours(lines.slice(1));
  if (/^JASC-PAL/i.test(first)) {
    const [stated, colours] = [Number(lines[2]?.text), decimalColours(lines.slice(3))];
    if (stated !== colours.length)
      throw new InputError(`The palette says that it has ${stated} colours, and has ${colours.length}.`);
    return colours;
  }
  const isPaintNet = lines.some((line) => /^;.*(paint\.net|aarrggbb)/i.test(line.text));
  const listed = lines.filter((line) => !/^(;|\/\/|#(\s|$))/.test(line.text));
  return readHexList(listed, isPaintNet, warn);
}

function decimalColours(lines: Line[]): number[] {
  return lines
    .filter(({ text }) => !/^(#|(name|columns|channels):)/i.test(text))
    .map((line) => {
      const numbers = leadingNumbers(line.text);
      if (!numbers?.every((value) => value <= 255)) throw badLine(line, "three numbers from 0 to 255");
      return parseColour(numbers);
    });
}

function swatchesOf({ width, height, data }: ImageInput): number[] {
  const stride = data.length / (width * height);
  const [step, shift] = [stride < 3 ? 0 : 1, data.BYTES_PER_ELEMENT === 2 ? 8 : 0];
  const colours = new Set<number>();
  for (let at = 0; at < data.length && colours.size <= MAX_COLOURS; at += stride) {
    if (stride % 2 === 0 && data[at + stride - 1] === 0) continue;
    colours.add(((data[at] >> shift) << 16) | ((data[at + step] >> shift) << 8) | (data[at + 2 * step] >> shift));
  }
  return [...colours];
}
