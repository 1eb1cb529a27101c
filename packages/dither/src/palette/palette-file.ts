import { InputError } from "@bluenoise/core";
import { asBytes, decodeText, isImage, type ImageInput } from "@bluenoise/core/kit";
import { MAX_COLOURS, parseColour } from "./colours.js";

/**
 * The colours of a palette file, in its order: GIMP's `.gpl`, JASC `.pal`, or a list of hex colours as in `.hex` and
 * Paint.NET's `.txt`. Or those of an image of swatches, from the top left.
 *
 * @example
 * dither(image, { mask, palette: readPalette(readFileSync("inks.gpl")) });
 */
export function readPalette(file: Uint8Array | ArrayBufferLike | ImageInput): string[] {
  const colours = isImage(file) ? swatchesOf(file) : listedIn(decodeText(asBytes(file)));
  if (colours.length === 0) throw new InputError("The palette has no colours.");
  if (colours.length > MAX_COLOURS) {
    throw new InputError(
      `The palette has over ${MAX_COLOURS} colours, the limit${isImage(file) ? "; swatches must be flat, as in a PNG" : ""}.`,
    );
  }
  return colours.map((colour) => `#${colour.toString(16).padStart(6, "0")}`);
}

function listedIn(text: string): number[] {
  if (text.includes("\0"))
    throw new InputError("This is no palette that is read: .gpl, .hex, JASC .pal, or an image of swatches.");
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line);
  const first = lines[0]?.line ?? "";
  const isJasc = /^JASC-PAL/i.test(first);
  const hasNumbers = isJasc || /^GIMP Palette/i.test(first);
  const isComment = hasNumbers ? /^(#|(name|columns|channels):)/i : /^(;|\/\/|#(\s|$))/;
  const colours = lines
    .slice(isJasc ? 3 : Number(hasNumbers))
    .filter(({ line }) => !isComment.test(line))
    .flatMap(({ line, number }) => {
      try {
        const numbers = /^(\d+)[\s,;]+(\d+)[\s,;]+(\d+)(\s|$)/.exec(line)?.slice(1, 4);
        if (hasNumbers || numbers?.every((value) => value.length < 4)) return [parseColour(numbers?.map(Number) ?? [])];
        // Paint.NET puts an alpha in front, and CSS behind.
        const words = line.split(/[\s,;]+/).filter(Boolean);
        return words.map((word) =>
          parseColour(word.replace(/^(?:0x|[\da-f]{2})([\da-f]{6})$|^(#[\da-f]{6})ff$/i, "$1$2")),
        );
      } catch {
        const expected = hasNumbers ? "three numbers from 0 to 255" : "a colour such as ff8800";
        throw new InputError(`Line ${number} of the palette is ${JSON.stringify(line.slice(0, 40))}, not ${expected}.`);
      }
    });
  if (isJasc && Number(lines[2]?.line) !== colours.length)
    throw new InputError(`The palette says that it has ${Number(lines[2]?.line)} colours, and has ${colours.length}.`);
  return colours;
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
