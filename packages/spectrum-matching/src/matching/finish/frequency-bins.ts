// The rules by which a periodogram is compared with its target, in 2D (spectral-error.ts) and in 3D (shell-error.ts).
// Those two round their sums differently, so one class for both would change the points that a seed gives.
//
// A single frequency's power is random, and matching each would lower the mean. So neighbouring frequencies form a bin,
// and only the bin's mean power is matched. The numbers were found by trial.

/** Errors count relative to the target's power plus this, so that empty bands are kept the emptiest. */
export const POWER_FLOOR = 0.3;
/** A target below this power counts as empty. */
const EMPTY_POWER = 0.02;
/** Power is a spike beyond this many times its bin's target. Chance gives that to under one frequency in 1,000. */
export const SPIKE_RATIO = 7;
/** A bin could get all its power from one frequency, which is a lattice. So a spike's squared excess has this weight. */
export const SPIKE_COST = 0.05;

/** Each cell of frequencies has two bins. The empty frequencies have their own, lest power leak across a sharp edge. */
export function binOf(cell: number, targetPower: number): number {
  return 2 * cell + Number(targetPower < EMPTY_POWER);
}

/** A move changes a frequency in proportion to it, so a caller divides this by its square for all to converge alike. */
export function relativeWeight(targetPower: number): number {
  return 1 / (targetPower + POWER_FLOOR);
}

/** How far one frequency's power is above what is tolerated. It is negative for most. */
export function spikeExcess(power: number, targetPower: number): number {
  return power - SPIKE_RATIO * (targetPower + POWER_FLOOR);
}
