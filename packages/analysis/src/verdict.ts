export type Verdict =
  "blue noise" | "partly blue" | "white noise" | "clustered" | "regular pattern" | "too small to judge";

/** Chance gives a `peak` of about 1, and lattices and Bayer matrices far more. */
const REGULAR_PEAK = 2.5;

/** `low` is the usual low-frequency power and `worst` the highest, where white noise has 1. */
export function verdictOf(low: number, worst: number, peak: number): Verdict {
  if (peak > REGULAR_PEAK) return "regular pattern";
  if (Number.isNaN(low)) return "too small to judge";
  if (low > 1.5) return "clustered";
  if (low > 0.7) return "white noise";
  return low < 0.25 && worst < 0.9 ? "blue noise" : "partly blue";
}
