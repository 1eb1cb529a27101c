import { InputError } from "@bluenoise/core";
import { colourFromText } from "@bluenoise/internal/images/colour-text";

/** "#rgb", "#rrggbb" (the # may be left out), a CSS colour name, or red, green and blue from 0 to 255. */
export type Colour = string | readonly number[];

export const MAX_COLOURS = 256;

const NOT_A_COUNT =
  "a palette lists colours, and does not count them. To choose that many from the picture, use `colours`; for a number of values in each channel, `levels`.";

/** Each palette is in the order of its machine's own indices. The Game Boy's runs from dark to light. */
export const NAMED_PALETTES = new Map([
  [
    "pico-8",
    "000000 1d2b53 7e2553 008751 ab5236 5f574f c2c3c7 fff1e8 ff004d ffa300 ffec27 00e436 29adff 83769c ff77a8 ffccaa",
  ],
  ["game-boy", "0f380f 306230 8bac0f 9bbc0f"],
  [
    "cga",
    "000000 0000aa 00aa00 00aaaa aa0000 aa00aa aa5500 aaaaaa 555555 5555ff 55ff55 55ffff ff5555 ff55ff ffff55 ffffff",
  ],
]);

/** Returns the colours as 0xrrggbb, in the order given. `name` is the option that error messages blame. */
export function parsePalette(
  palette: string | readonly Colour[],
  name = "palette",
  warn?: (message: string) => void,
): number[] {
  const given = typeof palette === "string" ? wordsOf(palette) : palette;
  if (given.length === 1 && /^\d+$/.test(String(given[0])) && !isColour(String(given[0])))
    throw new InputError(`\`${name}\` is ${given[0]}, which is no colour; ${NOT_A_COUNT}`, name);
  if (warn) warnOfCount(given, warn);
  const listed = given.map((colour) => parseColour(colour, name));
  const colours = listed.length > MAX_COLOURS ? [...new Set(listed)] : listed;
  if (colours.length < 1 || colours.length > MAX_COLOURS) {
    throw new InputError(`\`${name}\` must have 1 to ${MAX_COLOURS} colours, not ${colours.length}.`, name);
  }
  return colours;
}

function wordsOf(palette: string): string[] {
  const list = NAMED_PALETTES.get(palette.trim().toLowerCase()) ?? palette;
  return list.split(/[\s,;]+/).filter(Boolean);
}

/** "256" is short for #225566, but alone it was surely meant as a number of colours. */
export function warnOfCount(colours: readonly Colour[], warn: (message: string) => void): void {
  const [only] = colours;
  if (colours.length !== 1 || typeof only !== "string" || !/^(?!000)\d{3}$/.test(only.trim())) return;
  const digits = only.trim();
  warn(
    `The palette ${digits} is the one colour #${digits.replace(/./g, "$&$&")}, so the picture is flat; ${NOT_A_COUNT}`,
  );
}

/** From 0xrrggbb to "#rrggbb". */
export function hexOf(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

export function isColour(word: string): boolean {
  return colourFromText(word) !== undefined;
}

export function parseColour(colour: Colour, name = "palette"): number {
  const named = typeof colour === "string" ? colourFromText(colour) : undefined;
  if (named !== undefined) return named;
  if (Array.isArray(colour) && colour.length === 3 && colour.every((value) => (value & 255) === value))
    return (colour[0] << 16) | (colour[1] << 8) | colour[2];
  throw new InputError(
    `\`${name}\` has ${JSON.stringify(colour)}, which is no colour; write it like #ff8800 or orange, or name one of ${[...NAMED_PALETTES.keys()].join(", ")}.`,
    name,
  );
}
