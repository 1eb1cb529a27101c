// The three methods of ../methods/, over a list of boxes in place of a grid over the whole domain.

import type { Random } from "@bluenoise/core";
import { DIRECTIONS, directionTable } from "../methods/directions.js";
import { DARTS_PER_BOX, FIRST_ROUNDS, forEachBlock, LATER_ROUNDS } from "../methods/rounds.js";
import { BOX, Boxes, isBoxInside } from "./cover.js";
import type { Sowing } from "./sowing.js";

const [FIRST_LEVEL_TO_AIM, LAST_LEVEL] = [3, 16];
/** Just outside the disk, whatever is rounded. */
const ON_THE_RING = 1.0001;

export interface SparseJob {
  sowing: Sowing;
  /** They cover the land, and their diagonal is about the radius. */
  boxes: Boxes;
  random: Random;
  tries: number;
  /** Places in parts of the land that are too small for darts to find. */
  seeds: Float64Array[];
  /** Room to work in. */
  place: Float64Array;
  tick(): void;
}

function throwInto({ sowing, random, place: dart }: SparseJob, { values }: Boxes, box: number): boolean {
  const at = BOX * box;
  dart[0] = values[at] + random.float() * (values[at + 2] - values[at]);
  dart[1] = values[at + 1] + random.float() * (values[at + 3] - values[at + 1]);
  return sowing.tryPlace(dart, values[at + 4] === 1);
}

/** Darts miss a strip that is far thinner than the box, as a road or a river may be. This aims between its edges. */
function aimInto({ sowing, place }: SparseJob, { values }: Boxes, box: number): boolean {
  const { outline, ground } = sowing.land;
  const at = BOX * box;
  if (!outline || values[at + 4] === 1) return false;
  const [halfWidth, halfHeight] = [(values[at + 2] - values[at]) / 2, (values[at + 3] - values[at + 1]) / 2];
  place[0] = values[at] + halfWidth;
  place[1] = values[at + 1] + halfHeight;
  if (sowing.isCovered(place)) return false;
  const places = outline.betweenEdges(place[0], place[1], halfWidth, halfHeight, ground.frame.unit);
  return places.some((between) => sowing.tryPlace(between));
}

export function throwDarts(job: SparseJob): void {
  // Only an edge that encloses nothing makes the boxes multiply without end.
  const mostBoxes = 2 ** 17 + 16 * job.boxes.count;
  for (let level = 0, { boxes } = job, spare = new Boxes(); boxes.count > 0 && boxes.count < mostBoxes; level++) {
    for (let round = level === 0 ? FIRST_ROUNDS : LATER_ROUNDS; round > 0; round--) throwRound(job, boxes);
    for (let box = 0; box < boxes.count && level >= FIRST_LEVEL_TO_AIM; box++) aimInto(job, boxes, box);
    if (level === LAST_LEVEL) break;
    [boxes, spare] = [quarter(job, boxes, spare), boxes];
  }
  for (const seed of job.seeds) job.sowing.tryPlace(seed);
}

function throwRound(job: SparseJob, boxes: Boxes): void {
  forEachBlock(job, boxes.count, (start, count) => {
    for (let darts = count * DARTS_PER_BOX; darts > 0; darts--)
      throwInto(job, boxes, start + ((job.random.float() * count) | 0));
  });
}

/** The quarters that reach the land and that no one disk covers. A long box is only halved. `open` is written over. */
function quarter({ sowing, place, tick }: SparseJob, { values, count }: Boxes, open: Boxes): Boxes {
  const { land } = sowing;
  open.count = 0;
  for (let at = 0; at < BOX * count; at += BOX) {
    const [width, height] = [values[at + 2] - values[at], values[at + 3] - values[at + 1]];
    const across = width * land.ground.xLength(values[at + 1], values[at + 3]);
    const down = height * land.ground.yLength;
    place[0] = values[at] + width / 2;
    place[1] = values[at + 1] + height / 2;
    sowing.fetchRound(place);
    const [columns, rows] = [2 * across < down ? 1 : 2, 2 * down < across ? 1 : 2];
    const margin = Math.sqrt((across * across) / (columns * columns) + (down * down) / (rows * rows)) / 2;
    const [halfWidth, halfHeight] = [width / columns / 2, height / rows / 2];
    for (let part = 0; part < columns * rows; part++) {
      const x = (place[0] = values[at] + (2 * (part % columns) + 1) * halfWidth);
      const y = (place[1] = values[at + 1] + (part < columns ? 1 : 3) * halfHeight);
      if (sowing.isCoveredByFetched(place, margin) || land.mayAllow?.(place, halfWidth, halfHeight) === false) continue;
      const isInside =
        values[at + 4] === 1 || isBoxInside(land, x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
      if (isInside !== undefined) open.add(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight, isInside);
    }
    if (at % (BOX << 15) === 0) tick();
  }
  return open;
}

/** Each point in turn tries candidates round itself. Growth starts again from every dart that lands, and every seed. */
export function grow(job: SparseJob, isDense: boolean): void {
  const { sowing, boxes, random, tries } = job;
  const { ground } = sowing.land;
  const directions = directionTable(2);
  const [parent, candidate] = [new Float64Array(3), new Float64Array(3)];
  const tryStep = (direction: number, distance: number): boolean => {
    ground.step(parent, directions[2 * direction], directions[2 * direction + 1], distance, candidate);
    return sowing.tryPosition(candidate);
  };
  let surrounded = 0;
  const surroundAll = (): void => {
    for (; surrounded < sowing.count; surrounded++) {
      const own = sowing.places.subarray(2 * surrounded, 2 * surrounded + 2);
      const distance = sowing.distanceAt(own);
      ground.toPosition(own, parent);
      const start = isDense ? random.below(DIRECTIONS) : 0;
      for (let failures = 0; failures < tries; failures++) {
        if (isDense) tryStep((start + (failures * DIRECTIONS) / tries) & (DIRECTIONS - 1), distance * ON_THE_RING);
        else if (tryStep(random.uint32() & (DIRECTIONS - 1), distance * (1 + random.float()))) failures = -1;
      }
      if (surrounded % 1024 === 0) job.tick();
    }
  };
  if (boxes.count > 0 && sowing.count === 0) throwInto(job, boxes, random.below(boxes.count));
  surroundAll();
  for (let dart = 0; dart < 2 * boxes.count; dart++) {
    if (throwInto(job, boxes, dart >> 1)) surroundAll();
    if (dart % 65536 === 0) job.tick();
  }
  for (let box = 0; box < boxes.count; box++) if (aimInto(job, boxes, box)) surroundAll();
  for (const seed of job.seeds) if (sowing.tryPlace(seed)) surroundAll();
}
