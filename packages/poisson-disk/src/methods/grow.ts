import { directionsWithin } from "./directions.js";
import { boxesAlongAxes, type Job } from "./job.js";

export function growBridson(job: Job): void {
  growFromSeeds(job, job.engine.wasm.surroundAtRandom);
}

export function growDense(job: Job): void {
  growFromSeeds(job, job.engine.wasm.surroundDensely);
}

/**
 * Each point in turn tries candidates round itself. That cannot cross to an island, and can die out in a narrow place.
 * So afterwards a dart is thrown into every part of the domain, and growth starts again from each that lands.
 */
function growFromSeeds(job: Job, surround: (tries: number) => void): void {
  const { engine, store, tries, random, region, frame } = job;
  const { size, dimensions } = frame;
  const { point: parent, wasm } = engine;
  new Float64Array(wasm.memory.buffer, wasm.directionsAddress()).set(directionsWithin(size));
  let surrounded = 0;
  const grow = (): void => {
    for (; surrounded < store.count; surrounded++) {
      for (let axis = 0; axis < dimensions; axis++) parent[axis] = store.coordinates[surrounded * dimensions + axis];
      surround(tries);
      if (surrounded % 1024 === 0) job.tick();
    }
  };
  const seed = Float64Array.from(size, (length) => random.float() * length);
  if (store.count === 0) engine.tryPoint(seed);
  grow();

  const darts = region ? 8 * job.expected + 65536 : job.expected / 2 + 64;
  const counts = boxesAlongAxes(size, Math.max(...size) / darts, darts);
  const boxes = counts.reduce((a, b) => a * b);
  const steps = new Int32Array(dimensions + 1);
  for (let box = 0; box < boxes; box++) {
    for (let axis = 0; axis < dimensions; axis++)
      seed[axis] = ((steps[axis] + random.float()) / counts[axis]) * size[axis];
    for (let axis = 0; ++steps[axis] === counts[axis];) steps[axis++] = 0;
    if (!region?.excludes?.(seed) && engine.tryPoint(seed)) grow();
    if (box % 65536 === 0) job.tick();
  }
}
