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

declare module "three" {
  export class TorusKnotGeometry {
    constructor(radius: number, tube: number, rings: number, sides: number);
    attributes: { position: { array: Float32Array } };
    index: { array: Uint16Array | Uint32Array };
  }
  export const CylinderGeometry: new (top: number, bottom: number, height: number, sides: number) => TorusKnotGeometry;
  export const Mesh: new (geometry: TorusKnotGeometry) => object;
  export const Vector3: new () => object;
}

declare module "three/addons/math/MeshSurfaceSampler.js" {
  export class MeshSurfaceSampler {
    constructor(mesh: object);
    build(): this;
    sample(position: object, normal: object): void;
  }
}
