declare module "three-gpu-pathtracer/src/textures/blueNoise/BlueNoiseGenerator.js" {
  export class BlueNoiseGenerator {
    size: number;
    generate(): { data: ArrayLike<number> };
  }
}

declare module "poisson-disk-sampling" {
  export default class {
    constructor(options: { shape: number[]; minDistance: number; [more: string]: unknown });
    fill(): number[][];
  }
}

declare module "fast-2d-poisson-disk-sampling" {
  export default class {
    constructor(options: { shape: number[]; radius: number });
    fill(): number[][];
  }
}
