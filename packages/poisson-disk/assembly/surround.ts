// One step of Bridson's method, and of the dense one: the point in `POINT` tries candidates round itself.

import * as host from "./host";
import { forgetBlockers, isKnownBlocked, rememberBlocker } from "./blockers";
import { dimensions, isFree, isPacked, isVarying, POINT, random, SIZE, unit, wrapping } from "./job";
import { blockerX, blockerY, blockerZ } from "./packed-grid";

/** As many as src/methods/directions.ts makes. */
const DIRECTIONS = 4096;
const DIRECTION_TABLE = memory.data(DIRECTIONS * 6 * 8, 16);
const PARENT = memory.data(6 * 8, 16);
/** Just outside the disk, whatever the packed grid rounds. */
const ON_THE_RING = 1.0001;
/** Steps leave out an axis that is shorter than this, as nearly all would leave the domain. See src/methods/directions.ts. */
const THIN = 0.5;

export function directionsAddress(): usize {
  return DIRECTION_TABLE;
}

/** Random candidates from one to two radii away, until `tries` in a row have failed. */
export function surroundAtRandom(tries: i32): void {
  const radius = takeParent();
  for (let failures = 0; failures < tries; failures++) {
    const bits = random();
    if (tryStep(<i32>(bits >> 52), radius * (1 + unit(bits)))) failures = -1;
  }
}

/** Martin Roberts' variation: the candidates go round the ring in order, so each new point nearly touches two. */
export function surroundDensely(tries: i32): void {
  const radius = takeParent();
  const turn = (DIRECTIONS << 16) / tries;
  for (let attempt = 0, angle = <i32>(random() >> 36); attempt < tries; attempt++, angle += turn) {
    tryStep((angle >> 16) & (DIRECTIONS - 1), radius * ON_THE_RING);
  }
}

/** Returns its radius. */
// @inline
function takeParent(): f64 {
  for (let at: usize = 0; at < 48; at += 16) v128.store(PARENT + at, v128.load(POINT + at));
  forgetBlockers();
  return isVarying ? host.radius(load<f64>(POINT), load<f64>(POINT, 8)) : 1;
}

// @inline
function tryStep(direction: i32, distance: f64): bool {
  if (!isPacked) return step(direction, distance) && isFree() && host.accept();
  const vector = <usize>(direction * dimensions) * 8;
  const x = <f32>(distance * load<f64>(vector, DIRECTION_TABLE));
  const y = <f32>(distance * load<f64>(vector + 8, DIRECTION_TABLE));
  const z = dimensions == 3 ? <f32>(distance * load<f64>(vector + 16, DIRECTION_TABLE)) : <f32>0;
  if (isKnownBlocked(x, y, z) || !step(direction, distance)) return false;
  if (!isFree()) {
    rememberBlocker(x + blockerX, y + blockerY, z + blockerZ);
    return false;
  }
  if (!host.accept()) return false;
  rememberBlocker(x, y, z);
  return true;
}

/** Puts `POINT` at a distance from the parent, and tells whether that is in the domain. */
// @inline
function step(direction: i32, distance: f64): bool {
  const end = <usize>dimensions * 8;
  const vector = <usize>direction * end;
  for (let at: usize = 0; at < end; at += 8) {
    let x = load<f64>(at, PARENT) + distance * load<f64>(vector + at, DIRECTION_TABLE);
    const length = load<f64>(at, SIZE);
    if (length < THIN) {
      x = unit(random()) * length;
    } else if (x < 0 || x >= length) {
      if (!((wrapping >> ((<i32>at) >> 3)) & 1)) return false;
      x -= floor(x / length) * length;
      if (!(x >= 0 && x < length)) return false;
    }
    store<f64>(at, x, POINT);
  }
  return true;
}
