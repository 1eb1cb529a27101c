// Groups colours by splitting boxes, as in Paul Heckbert, "Color Image Quantization for Frame Buffer Display" (1982).
//
// 1. Start with one cluster of all the colours.
// 2. Cut the cluster that has the largest squared error in two, across the axis along which it varies most.
// 3. Repeat until there are enough clusters.
//
// Where we differ: Heckbert cuts at the median, to get boxes of equal weight. A cut at the mean, chosen by the error,
// gives a rare colour that is far from the rest a cluster of its own.

import { channelsOf, type Light } from "../samples.js";
import { toOpponent } from "../mixing/mixer.js";

export interface WeightedColour {
  /** As 0xrrggbb. */
  colour: number;
  weight: number;
}

export interface Cluster extends WeightedColour {
  /** The members' mean. `colour` is the heaviest member, and `weight` is that of all of them. */
  light: Light;
  /** The weight of `colour` alone. */
  ownWeight: number;
}

/** A colour with its luma and two colour differences, in which distances are roughly those that the eye sees. */
interface Member extends WeightedColour {
  place: number[];
}

/** A cluster while it may still be cut. `error` is the weighted sum of squares along `axis`, round the mean `middle`. */
interface Box {
  members: Member[];
  axis: number;
  middle: number;
  error: number;
}

/** The eye resolves colour less finely than brightness, so the colour differences count for this much. */
const CHROMA = 0.5;
/** A smaller variance is only rounding: the box holds one colour. */
const LEAST_VARIANCE = 1e-12;

/** At most `count` clusters. `lights` gives the light of each 8-bit value. */
export function clustersOf(colours: readonly WeightedColour[], count: number, lights: Float64Array): Cluster[] {
  const placeOf = (colour: number): number[] => toOpponent(...channelsOf(colour), CHROMA);
  const boxes = [boxOf(colours.map(({ colour, weight }) => ({ colour, weight, place: placeOf(colour) })))];
  while (boxes.length < count) {
    let worst = 0;
    for (let index = 1; index < boxes.length; index++) if (boxes[index].error > boxes[worst].error) worst = index;
    const { members, axis, middle, error } = boxes[worst];
    if (error === 0) break;
    boxes[worst] = boxOf(members.filter(({ place }) => place[axis] <= middle));
    boxes.push(boxOf(members.filter(({ place }) => place[axis] > middle)));
  }
  return boxes.map(({ members }) => clusterOf(members, lights));
}

function boxOf(members: Member[]): Box {
  const box = { members, axis: 0, middle: 0, error: 0 };
  for (let axis = 0; axis < 3; axis++) {
    let [total, sum, error] = [0, 0, 0];
    for (const { weight, place } of members) {
      total += weight;
      sum += weight * place[axis];
    }
    const middle = sum / total;
    for (const { weight, place } of members) error += weight * (place[axis] - middle) * (place[axis] - middle);
    if (error > box.error && error > LEAST_VARIANCE * total) Object.assign(box, { axis, middle, error });
  }
  return box;
}

function clusterOf(members: Member[], lights: Float64Array): Cluster {
  let heaviest = members[0];
  let [total, red, green, blue] = [0, 0, 0, 0];
  for (const member of members) {
    const { colour, weight } = member;
    if (weight > heaviest.weight) heaviest = member;
    total += weight;
    red += weight * lights[colour >> 16];
    green += weight * lights[(colour >> 8) & 255];
    blue += weight * lights[colour & 255];
  }
  const light: Light = [red / total, green / total, blue / total];
  return { colour: heaviest.colour, ownWeight: heaviest.weight, weight: total, light };
}
