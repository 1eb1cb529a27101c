import { InputError } from "@bluenoise/core";
import names from "color-name";

/** "#rgb", "#rrggbb" (the # may be left out), a CSS colour name, or red, green and blue from 0 to 255. */
export type Colour = string | readonly number[];

/** As 0xrrggbb, sorted and without repeats, so that the order in which they were given cannot matter. */
export function parsePalette(palette: string | readonly Colour[]): number[] {
  const given = typeof palette === "string" ? palette.split(/[\s,;]+/).filter(Boolean) : palette;
  const colours = [...new Set(given.map(parseColour))].sort((a, b) => a - b);
  if (colours.length < 1 || colours.length > 256) {
    throw new InputError(`\`palette\` must have 1 to 256 colours, not ${colours.length}.`, "palette");
  }
  return colours;
}

function parseColour(colour: Colour): number {
  const text = typeof colour === "string" ? colour.trim().toLowerCase() : "";
  const hex = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(text)?.[1];
  if (hex) return parseInt(hex.length === 3 ? hex.replace(/./g, "$&$&") : hex, 16);
  const rgb = Object.hasOwn(names, text) ? names[text as keyof typeof names] : colour;
  if (Array.isArray(rgb) && rgb.length === 3 && rgb.every((value) => (value & 255) === value))
    return (rgb[0] << 16) | (rgb[1] << 8) | rgb[2];
  throw new InputError(
    `\`palette\` has ${JSON.stringify(colour)}, which is no colour; write it like #ff8800 or orange.`,
    "palette",
  );
}
