import { InputError, option, parseOptions, withHints, type OptionsInput, type ParsedOptions } from "@bluenoise/core";
import { VECTOR_VALUES } from "@bluenoise/internal/vector-values";

export const options = withHints(
  {
    size: option.size("The width and height", { integer: true, maxAxes: 2, default: 128 }),
    values: option.choice(
      "square and disk give a 2D place, as on a light. sphere, hemisphere and cosine give a direction; cosine suits diffuse bounces",
      VECTOR_VALUES,
      { default: "square" },
    ),
    method: option.choice(
      "How square values are made. concentric takes them from the disk, which keeps later frames as even as the first. Without it, frames are shifted",
      ["shift", "concentric"],
      { default: undefined },
    ),
    frames: option.number("How many frames. Each pixel's values are spread evenly over time too", {
      integer: true,
      min: 1,
      max: 4096,
      default: 1,
    }),
    seed: option.seed(),
  },
  { size: { unit: "pixels", range: [16, 256] }, method: { when: { values: ["square"] } }, frames: { range: [1, 64] } },
);

export function checkedOptions(input: OptionsInput<typeof options>): ParsedOptions<typeof options> {
  const parsed = parseOptions(options, input);
  if (parsed.method && parsed.values !== "square")
    throw new InputError(`\`method\` is for square values, and \`values\` is ${parsed.values}.`, "method");
  return parsed;
}
