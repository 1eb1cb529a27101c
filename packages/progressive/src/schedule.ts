export type Schedule = "farthest" | "barrett";

/** Voids that differ by less than this factor are filled in any order, which bounds how far a gap exceeds its k. */
const FINE_STEP = 0.992;

/** The falling distances, in pixels, that sort voids into rounds. The first is above every void. */
export function levelsOf(schedule: Schedule, largestVoid: number, minSpacing: number, maxSpacing: number): number[] {
  const levels: number[] = [];
  for (let level = largestVoid; level > maxSpacing; level *= FINE_STEP) levels.push(level);
  const next = schedule === "barrett" ? barrettStep : (level: number) => level * FINE_STEP;
  for (let level = maxSpacing; level > minSpacing; level = next(level)) levels.push(level);
  return [...levels, minSpacing];
}

/** The steps that Barrett gives for his own images. */
function barrettStep(level: number): number {
  if (level < 4) return level * 0.968;
  if (level < 6) return level * 0.98;
  if (level < 12) return level * 0.99;
  return level - (level < 32 ? 0.125 : 0.25);
}
