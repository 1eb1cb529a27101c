// Estimates the error that dithering with a palette would leave, and its gradient, without placing a dot.
//
// Dithering draws a wanted colour as a mix of palette colours. After the eye's blur two errors are left:
// - the bias, by which the mix's mean misses the wanted colour. It pushes the palette out, round the picture's colours;
// - the grain, which is a small part of each dot's own distance from the wanted colour. It pulls the palette in.

import { dot } from "@bluenoise/internal/dot";
import { cellGeometry, type Plane } from "../mixing/cell-geometry.js";
import { Mixer, toOpponent } from "../mixing/mixer.js";
import type { Light } from "../samples.js";
import { labSlopeAt, writeXyz } from "../search/eye-model.js";

/** One of the colours that stand for the picture. */
export interface Wanted {
  light: Light;
  weight: number;
  /** A symmetric 3×3 matrix M, by rows. A small difference d from this colour looks like a squared error of dᵀMd. */
  metric: Light[];
}

/**
 * The part of a dot's squared error that is taken to outlast the blur. More gives calmer pictures, and less gives truer
 * colours. With much less, a dark sky in four colours is strewn with lone bright dots.
 */
const GRAIN = 0.02;
/**
 * A wrong colour is noticed even in a small detail, so beyond some size the bias counts by its fourth power. That size
 * is this, over the number of colours to the power 1½: 40 for four, which have none to spare, and 5 for sixteen.
 */
const GLARING_BIAS = 320;
/** CIELAB's factors for L*, a* and b*. Those of a* and b* are halved, since the eye resolves colour less finely. */
const LAB_SCALES = { lightness: 116, redGreen: 250, yellowBlue: 100 };
const PRIMARIES: Light[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** CIELAB's distance, made linear round this colour. Stored values are evenly spaced already, and get no slopes. */
export function metricAt(light: Light, linear: boolean): Light[] {
  const [slopeX, slopeY, slopeZ] = xyzOf(light).map((value) => (linear ? labSlopeAt(value) : 1));
  const labSteps = PRIMARIES.map(xyzOf).map(([x, y, z]): Light => [
    LAB_SCALES.lightness * slopeY * y,
    LAB_SCALES.redGreen * (slopeX * x - slopeY * y),
    LAB_SCALES.yellowBlue * (slopeY * y - slopeZ * z),
  ]);
  return labSteps.map((row) => labSteps.map((column) => dot(row, column)) as Light);
}

interface Rating {
  /** The weighted squared error of each wanted colour, and the sum of those. */
  errors: number[];
  error: number;
  /** For each palette colour: the sum's derivative by its red, green and blue, and the weight of its dots. */
  gradient: Light[];
  uses: number[];
}

export function ditherError(wanted: readonly Wanted[], palette: Light[]): Rating {
  const mixer = new Mixer(palette);
  const { members, shares } = mixer;
  const sharePlanesOf = sharePlanesIn(palette);
  const gradient = palette.map((): Light => [0, 0, 0]);
  const glaringBias = GLARING_BIAS / (palette.length * Math.sqrt(palette.length));
  const uses = palette.map(() => 0);
  const errors: number[] = [];
  for (const { light, weight, metric } of wanted) {
    mixer.mix(light[0], light[1], light[2]);
    const bias: Light = [-light[0], -light[1], -light[2]];
    for (let member = 0; member < mixer.count; member++) addScaled(bias, shares[member], palette[members[member]]);
    const squaredBias = dot(bias, times(metric, bias));
    const excess = squaredBias / (glaringBias * glaringBias);
    let error = squaredBias * (1 + excess);
    const byBias: Light = [0, 0, 0];
    addScaled(byBias, 2 * (1 + 2 * excess), times(metric, bias));

    // The derivative by the mix's mean. When the mean moves, the mixer shifts the shares to bring it back as far as
    // it can. So each share's own effect on the error is taken off, along the direction in which that share rises.
    // That a face of the palette's hull also turns is left out, which is exact where there is no bias.
    const byMean: Light = [...byBias];
    const planes = sharePlanesOf(mixer);
    for (let member = 0; member < mixer.count; member++) {
      const colour = palette[members[member]];
      const offset: Light = [colour[0] - light[0], colour[1] - light[1], colour[2] - light[2]];
      const seenOffset = times(metric, offset);
      const grain = GRAIN * dot(offset, seenOffset);
      error += shares[member] * grain;
      uses[members[member]] += weight * shares[member];
      addScaled(gradient[members[member]], 2 * GRAIN * weight * shares[member], seenOffset);
      if (planes) addScaled(byMean, -(grain + dot(offset, byBias)), planes[member]);
    }
    for (let member = 0; member < mixer.count; member++)
      addScaled(gradient[members[member]], weight * shares[member], byMean);
    errors.push(weight * error);
  }
  return { errors, error: errors.reduce((sum, each) => sum + each, 0), gradient, uses };
}

/** Gives each share of the mixer's last mix as a linear function of the wanted colour. A degenerate mix has none. */
function sharePlanesIn(palette: Light[]): (mixer: Mixer) => Plane[] | undefined {
  const known = new Map<number, Plane[] | undefined>();
  return ({ members, count }) => {
    let key = 0;
    for (let member = 0; member < count; member++) key = key * (palette.length + 1) + members[member] + 1;
    if (!known.has(key)) {
      const places = Array.from(members.subarray(0, count), (index) => toOpponent(...palette[index]));
      known.set(key, cellGeometry(places, [...places.keys()])?.shares);
    }
    return known.get(key);
  };
}

function xyzOf(light: Light): number[] {
  const xyz = new Float32Array(4);
  writeXyz(...light, xyz, 0);
  return [...xyz];
}

function times(matrix: Light[], vector: Light): Light {
  return [dot(matrix[0], vector), dot(matrix[1], vector), dot(matrix[2], vector)];
}

function addScaled(sum: Light, factor: number, vector: Light | Plane): void {
  for (let channel = 0; channel < 3; channel++) sum[channel] += factor * vector[channel];
}
