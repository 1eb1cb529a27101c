import type { Domain } from "./domain.js";

/** What made a result. Files record it, so that the result can be made again. */
export interface Source {
  generator: string;
  /** Every option that JSON can hold, with the defaults and the seed. */
  options: Record<string, unknown>;
}

/** The size of a texture, without its values. */
export interface TextureLayout {
  /** Width, then height, depth and a fourth axis, as far as the texture has them. */
  shape: number[];
  /** 1 to 4. */
  channels: number;
  /** How many textures of this shape the array holds; 1 for a single texture. */
  layers: number;
}

/** Threshold masks. In each channel of each layer, every rank from 0 to texels − 1 occurs once. */
export interface Texture extends TextureLayout {
  kind: "texture";
  /** The channel varies fastest, then x, y, z, the fourth axis and the layer. */
  ranks: Uint32Array;
  source?: Source;
}

/** A mask whose texels hold samples or directions. Its layers are frames. */
export interface VectorTexture extends TextureLayout {
  kind: "vectors";
  values: "square" | "disk" | "sphere" | "hemisphere" | "cosine";
  /** In [0, 1), in the order of a texture's ranks. A unit vector, or a place in the disk, is stored as (v + 1) / 2. */
  data: Float32Array;
  source?: Source;
}

/** A plane is one channel of one layer. Planes do not depend on each other, so threads can share them out. */
export interface Plane {
  /** Which texture of an array, counted from 0. */
  layer: number;
  /** Which value of a texel, from 0 for red to 3 for alpha. */
  channel: number;
}

/** The result of every sampler: points in a flat array, and the box that they fill. */
export interface PointSet {
  kind: "points";
  domain: Domain;
  /** x0, y0, x1, y1, ... in two dimensions, and likewise in others. */
  coordinates: Float64Array;
  /** For each point, how far it is at least from the points before it, where the generator knows. */
  spacing?: Float64Array;
  /** For each point, an index into `names`, where the points stand for several kinds of object. */
  classes?: { names: string[]; indices: Uint8Array };
  /** For points on a map: the name of its coordinate reference system, as GeoJSON gives it. Pictures then have north up. */
  crs?: string;
  surface?: SurfaceData;
  /** Whatever else is known of each point, such as a scan's colours or the species of a record. */
  attributes?: PointAttribute[];
  source?: Source;
}

/** One further column of a point set. */
export interface PointAttribute {
  name: string;
  /** One for each point. Numbers are in a typed array, with NaN for a missing one. A plain array holds text, or any JSON. */
  values: ArrayLike<unknown>;
}

/** Triangles, as flat arrays. */
export interface Mesh {
  /** x, y and z of each vertex. */
  positions: ArrayLike<number>;
  /** Three vertices for each triangle. Without them, each three vertices in turn are one. */
  indices?: ArrayLike<number>;
  normals?: ArrayLike<number>;
  uvs?: ArrayLike<number>;
  /** Red, green and blue from 0 to 1. */
  colours?: ArrayLike<number>;
  /** For normals or UVs that belong to the corners, and not to the vertices, as in OBJ. */
  normalIndices?: ArrayLike<number>;
  uvIndices?: ArrayLike<number>;
  /** The edge of a picture where v is 0: the top in glTF, and otherwise the bottom, which is the default. */
  uvOrigin?: "top" | "bottom";
  /** Whether `colours` are linear light, as in glTF and three.js. Otherwise they are sRGB. */
  hasLinearColours?: boolean;
  /** The sRGB of each triangle, from 0 to 1. For `materials`, it takes the place of `colours`. */
  faceColours?: ArrayLike<number>;
  parts?: MeshPart[];
  /** For each triangle, an index into `parts`. Without them, all belong to the first. */
  faceParts?: ArrayLike<number>;
}

/** Triangles that share a name and a material. Several parts may have the same name. */
export interface MeshPart {
  name: string;
  /** What else picks this part, such as the names of the nodes that it hangs from. */
  otherNames?: string[];
  material?: MeshMaterial;
}

/** How a part looks without light: its colour, times its texture, times the colours of the mesh's vertices or faces. */
export interface MeshMaterial {
  name?: string;
  /** Red, green and blue of sRGB, from 0 to 1. The default is white. */
  colour?: ArrayLike<number>;
  texture?: MeshTexture;
  /** How a picture such as `density` is laid on the mesh, where there is no `texture` to say so. */
  layout?: Omit<MeshTexture, "image">;
}

/** A material's picture, and how it is laid on the mesh. */
export interface MeshTexture {
  /** In sRGB. */
  image: Image;
  /** Takes the place of the mesh's `uvs`, and is laid out as they are. */
  uvs?: ArrayLike<number>;
  /** Six numbers a to f, as in SVG's `matrix`: the image is read at (a u + c v + e, b u + d v + f). */
  transform?: ArrayLike<number>;
  /** What lies beyond the image's edges, along u and along v. The default is to repeat. */
  wrap?: readonly ("repeat" | "mirror" | "clamp")[];
  /** Whether the nearest pixel is read. Otherwise the four nearest are blended. */
  isPixelated?: boolean;
}

/** What points have from the mesh that they lie on. Each array is flat. */
export interface SurfaceData {
  /** The triangle, counting from 0. */
  faces: Uint32Array;
  /** The weights of its three corners. */
  barycentrics: Float32Array;
  normals: Float32Array;
  uvs?: Float32Array;
  /** Red, green and blue of sRGB, from 0 to 1. */
  colours?: Float32Array;
}

/** Pixels from the top left, row by row: grey, grey and alpha, RGB or RGBA. */
export interface Image {
  width: number;
  height: number;
  channels: number;
  /** The array's type gives the depth: white is 255 or 65535. */
  data: Uint8Array | Uint8ClampedArray | Uint16Array;
}
