const ramp = ([x]: number[]): number => x / 400;
const waves = ([x, y]: number[]): number => 0.5 + 0.5 * Math.sin(x / 30) * Math.cos(y / 20);
const varying = { shape: [400, 400], minDistance: 1, maxDistance: 8 };
const wavy = { ...varying, distanceFunction: waves };

const warm = {
  "2D": { shape: [400, 400], minDistance: 2 },
  "2D, `maxDistance` as `minDistance`, 10 tries": { shape: [500, 500], minDistance: 2, maxDistance: 2, tries: 10 },
  "2D, `maxDistance` ten times that": { shape: [400, 400], minDistance: 2, maxDistance: 20 },
  "1D": { shape: [100_000], minDistance: 2 },
  "3D": { shape: [50, 50, 50], minDistance: 2 },
  "4D": { shape: [16, 16, 16, 16], minDistance: 2 },
  "A ramp, `bias` 0": { ...varying, distanceFunction: ramp },
  "A ramp, `bias` 0.5": { ...varying, distanceFunction: ramp, bias: 0.5 },
  "A ramp, `bias` 1": { ...varying, distanceFunction: ramp, bias: 1 },
  "Waves from 2 to 3": { ...wavy, minDistance: 2, maxDistance: 3 },
  "Waves from 1 to 50, `bias` 1": { ...wavy, shape: [2500, 2500], maxDistance: 50, bias: 1 },
  "A ramp in 3D": { shape: [60, 60, 60], minDistance: 2, maxDistance: 12, distanceFunction: ramp, bias: 0.5 },
};

/** A few thousand points each, as a sketch or a game makes once when it starts. */
const cold = {
  "A ramp from 4 to 20": { shape: [400, 400], minDistance: 4, maxDistance: 20, distanceFunction: ramp },
  "Waves from 4 to 30, 20 tries": { ...wavy, shape: [800, 600], minDistance: 4, maxDistance: 30, tries: 20 },
  "Waves from 5 to 10, `bias` 1": { ...wavy, shape: [500, 500], minDistance: 5, maxDistance: 10, bias: 1 },
};

export const CASES = { warm, cold };
