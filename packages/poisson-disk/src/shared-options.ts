import { option } from "@bluenoise/core";

/** The options that both entry points have. */
export const sharedOptions = {
  origin: option.origin(),
  wrap: option.wrap(),
  method: option.choice(
    "How points are placed (default: maximal in 2D, and bridson elsewhere)",
    ["maximal", "bridson", "dense"],
    {
      default: undefined,
    },
  ),
  tries: option.number("How many places bridson and dense try round each point", {
    integer: true,
    min: 1,
    max: 4096,
    default: 30,
  }),
  seed: option.seed(),
};
