// How points are drawn. Every command that gives points has these options.

import { InputError, option, withHints, type ParsedOptions } from "@bluenoise/core";
import type { DotOptions } from "@bluenoise/core/formats";
import { millimetresOf, sheetFor } from "@bluenoise/core/kit";

const isLength = (value: unknown): value is number | string =>
  typeof value === "number" ? value >= 0 && value < Infinity : millimetresOf(value) >= 0;

export const lookOptions = withHints(
  {
    dotSize: option.checked("The diameter of a dot in SVG and PNG: in the points' units, or on paper as in 0.5mm", {
      isValid: (value): value is number | string => isLength(value) && parseFloat(String(value)) > 0,
      form: "number",
      expected: "a finite number above 0, or a length such as 0.5mm",
    }),
    paper: option.checked(
      "Write SVG for a plotter or laser, on a4, letter and their like, or a size such as 300x200mm",
      {
        isValid: (value): value is string => typeof value === "string",
        form: "text",
        expected: "a4, letter or a size",
      },
    ),
    margin: option.checked("The paper's margin (default: 10mm)", {
      isValid: isLength,
      form: "number",
      expected: "a length such as 10mm",
    }),
    strokes: option.flag("On paper, draw each dot as one touch of the pen, and not as a circle that it traces", {
      default: false,
    }),
  },
  {
    dotSize: { advanced: true, examples: ["0.3mm", "0.5mm", "1mm"] },
    paper: { advanced: true, placeholder: "a4|letter|WxHmm", examples: ["a5", "a4", "letter"] },
    margin: { advanced: true, placeholder: "mm", when: { paper: true } },
    strokes: { advanced: true },
  },
);

export const pictureOptions = {
  ...lookOptions,
  yUp: option.flag("Draw SVG and PNG with y rising up the page, as maps are by default", { default: false }),
};

/** Only what was given. */
export function lookOf(given: Partial<ParsedOptions<typeof pictureOptions>>): DotOptions {
  const { dotSize, paper, margin, strokes, yUp } = given;
  const isOnPaper = typeof dotSize === "string";
  if (paper !== undefined) sheetFor(1, 1, { paper, margin });
  else if (strokes) throw new InputError("`strokes` needs a `paper`, such as a4.", "paper");
  else if (isOnPaper || margin !== undefined)
    throw new InputError(
      `\`${isOnPaper ? "dotSize" : "margin"}\` in millimetres needs a \`paper\`, such as a4.`,
      "paper",
    );
  const look = {
    paper,
    margin,
    strokes: strokes || undefined,
    yUp: yUp || undefined,
    ...(isOnPaper ? { pen: millimetresOf(dotSize) } : { dotSize }),
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
}

/** On paper, a bare number is easily meant as millimetres. */
export function unitNote({ dotSize, paper }: DotOptions): string | undefined {
  if (dotSize === undefined || paper === undefined) return undefined;
  return `\`dotSize\` ${dotSize} has no unit, so it is in the points' own units. For millimetres write ${dotSize}mm.`;
}
