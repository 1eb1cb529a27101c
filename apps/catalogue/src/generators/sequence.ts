import { sequencePlugin } from "@bluenoise/sequence";
import type { Entry } from "../entry.js";
import { sampleStarters } from "./sample-starters.js";

export const entry: Entry = {
  ...sequencePlugin,
  isProgressive: true,
  isForIntegration: true,
  page: {
    card: "vector-mask",
    label: "Sequence",
    about: "A list of samples for many rays in each pixel. The error falls quickly, wherever you cut the list off.",
    example: "count=1024",
    groups: { Samples: ["values", "count", "seed"] },
    starters: sampleStarters("count=128"),
  },
};
