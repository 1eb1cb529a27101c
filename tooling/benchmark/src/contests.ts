// Each algorithm and its peers. A contender loads only its own code, so that its memory is its own.

import type { PointSet, Texture } from "@bluenoise/core";

/** Does the timed work, and returns the untimed step that makes its result one of ours. */
type Job = (size: number) => () => Texture | PointSet;

export interface Contest {
  name: string;
  /** The usual size, and the one with ten times the texels or points. */
  sizes: [number, number];
  label(size: number): string;
  kind: "mask" | "points" | "progressive";
  figures: string[];
  /** Times are given as ratios to the last. */
  contenders: Record<string, () => Promise<Job>>;
}

const square = (side: number): string => `${side}²`;
const cube = (side: number): number[] => [side, side, side];
const counted = (count: number): string => count.toLocaleString("en");

/** For a function of ours, whose result needs no further step. The size goes into the option `sizeOption`. */
const ours =
  <Options>(load: () => Promise<(options: Options) => Texture | PointSet>, sizeOption: keyof NonNullable<Options>) =>
  (options: Partial<Options>) =>
  async (): Promise<Job> => {
    const generate = await load();
    return (size) => {
      const result = generate({ ...options, [sizeOption]: size } as Options);
      return () => result;
    };
  };

/** For a peer that lists points in a square or a cube, which does not tile. */
const listing =
  (make: (side: number) => number[][]): Job =>
  (side) => {
    const points = make(side);
    const axes = points[0];
    const domain = { size: axes.map(() => side), origin: axes.map(() => 0), wrap: axes.map(() => false) };
    return () => ({ kind: "points", domain, coordinates: Float64Array.from(points.flat()) });
  };

const mask = ours(async () => (await import("@bluenoise/void-and-cluster")).voidAndCluster, "size");
const disks = ours(async () => (await import("@bluenoise/poisson-disk")).poissonDisk, "size");
const sequence = ours(async () => (await import("@bluenoise/best-candidate")).bestCandidate, "count");
const tile = ours(async () => (await import("@bluenoise/progressive")).progressive, "size");
const matching = ours(async () => (await import("@bluenoise/spectrum-matching")).spectrumMatching, "count");

export const CONTESTS: Contest[] = [
  {
    name: "Masks",
    sizes: [128, 405],
    label: square,
    kind: "mask",
    figures: ["low_mean", "low_worst"],
    contenders: {
      "`void-and-cluster`": mask({}),
      "`--sigma 1.9`, Peters' kernel": mask({ sigma: 1.9 }),
      async "three-gpu-pathtracer"() {
        const { BlueNoiseGenerator } =
          await import("three-gpu-pathtracer/src/textures/blueNoise/BlueNoiseGenerator.js");
        return (size) => {
          const { data } = Object.assign(new BlueNoiseGenerator(), { size }).generate();
          return () => ({
            kind: "texture",
            shape: [size, size],
            channels: 1,
            layers: 1,
            ranks: Uint32Array.from(data),
          });
        };
      },
    },
  },
  {
    name: "Poisson disk, radius 2",
    sizes: [316, 1000],
    label: square,
    kind: "points",
    figures: ["packing", "gap"],
    contenders: {
      "`poisson-disk`": disks({ radius: 2, method: "maximal" }),
      "`--method bridson`": disks({ radius: 2, method: "bridson" }),
      "`--method dense`": disks({ radius: 2, method: "dense" }),
      async "fast-2d-poisson-disk-sampling"() {
        const { default: Peer } = await import("fast-2d-poisson-disk-sampling");
        return listing((side) => new Peer({ shape: [side, side], radius: 2 }).fill());
      },
      async "poisson-disk-sampling"() {
        const { default: Peer } = await import("poisson-disk-sampling");
        return listing((side) => new Peer({ shape: [side, side], minDistance: 2 }).fill());
      },
    },
  },
  {
    name: "Poisson disk in 3D, radius 2",
    sizes: [46, 100],
    label: (side) => `${side}³`,
    kind: "points",
    figures: ["packing", "low"],
    contenders: {
      async "`--method bridson`"() {
        const { poissonDisk } = await import("@bluenoise/poisson-disk");
        return (side) => {
          const points = poissonDisk({ size: cube(side), radius: 2, method: "bridson" });
          return () => points;
        };
      },
      async "poisson-disk-sampling"() {
        const { default: Peer } = await import("poisson-disk-sampling");
        return listing((side) => new Peer({ shape: cube(side), minDistance: 2 }).fill());
      },
    },
  },
  {
    name: "Sequences",
    sizes: [1024, 10240],
    label: counted,
    kind: "points",
    figures: ["relative_min", "low"],
    contenders: {
      "`best-candidate`": sequence({ method: "fast" }),
      "`--method fixed`, 10 candidates": sequence({ method: "fixed" }),
      "`--method classic`, Mitchell's": sequence({ method: "classic" }),
    },
  },
  {
    name: "Progressive tiles, at spacing 4",
    sizes: [256, 810],
    label: square,
    kind: "progressive",
    figures: ["packing", "gap"],
    contenders: {
      "`progressive`": tile({ schedule: "farthest" }),
      "`--schedule barrett`, Barrett's": tile({ schedule: "barrett" }),
    },
  },
  {
    name: "A step spectrum",
    sizes: [2000, 20000],
    label: counted,
    kind: "points",
    figures: ["low"],
    contenders: {
      "`spectrum-matching`": matching({ method: "fast", target: "step" }),
      "`--method paper`, Zhou et al.'s": matching({ method: "paper", target: "step" }),
    },
  },
];
