import type { SummaryRow } from "@bluenoise/analysis";
import type { FileKind } from "@bluenoise/catalogue/page";
import type { DrawnPoints, Image, ImageResult, Mesh, Plane, PointSet, Texture, VectorTexture } from "@bluenoise/core";
import type { TextureFileOptions } from "@bluenoise/core/files";
import type { Tool } from "../tool.js";

export type { Failure } from "@bluenoise/internal/worker-messages";
export type Curve = [number, number][];

export interface Request {
  tool: string;
  /** The tool's description. It comes along so that no worker loads the whole catalogue. */
  described: Tool;
  texts: Record<string, string>;
  files: Map<string, File>;
  /** Further files to compare, or those that a mesh's file refers to. */
  more: File[];
  /** What stands in for the tool's file. */
  sample?: string;
  /** Which of the compared files is shown. */
  shown: number;
  /** The compared files that cannot be measured. The command would stop at them, so it and the report leave them out. */
  faulty?: string[];
  /** The painted map, where the options use one. */
  paint?: string;
  /** The option whose file is new. The others give way where they conflict with it. */
  unsuited?: string;
}

/** A picture, and then ever smaller copies of it, each half as wide. */
export type Pyramid = ImageBitmap[];

export interface Made {
  result: Texture | VectorTexture | DrawnPoints | ImageResult;
  /** The TypeScript that gives it, if it is built in. */
  code?: string;
  threads: number;
  /** How the file of a mask that is shown stores its values. */
  stored?: TextureFileOptions;
  /** Options that the worker chose by itself, such as the GPU, and that the command must be told. */
  settled?: Record<string, string>;
  /** The options of the preset that gave way to the user's. Only the worker has all the rules for that. */
  leftOutOfPreset?: string[];
  /** The image that its points follow. */
  density?: Image;
  /** The picture that a tool worked on, where it is small enough to measure against. */
  original?: Image;
  before?: Pyramid;
  after?: Pyramid;
  mesh?: Mesh;
  outline?: number[][][];
  /** The samples that its keys give. */
  samples?: VectorTexture;
  /** The progressive image that its objects were placed from. */
  tile?: Image;
}

export interface Report {
  verdicts: { name?: string; text: string; isGood: boolean; isPicture?: boolean; isFault?: boolean }[];
  tables: { names: string[]; rows: SummaryRow[] }[];
  footnote?: string;
  plots: { title: string; svg: string; caption: string }[];
  pictures: { title: string; image: Image }[];
  /** The radial spectrum of points. */
  achieved?: Curve;
}

/** The flags of the output. */
export interface FileSettings {
  name: string;
  format: string;
  frames: number;
  shifts: "golden" | "loop";
  values: TextureFileOptions;
  look: { yUp?: boolean; paper?: string; dotSize?: string; strokes: boolean };
}

export interface Saved {
  name: string;
  blob: Blob;
  notes?: string[];
}

/** What a worker can do: each job's argument and answer. */
export interface Jobs {
  make: [Request, Made];
  /** The same picture by other masks. */
  rivals: [Request, { label: string; picture: Pyramid }[]];
  analyze: [
    {
      /** None for files that are compared. */
      result?: Made["result"];
      request: Request;
      errors: number[];
      image?: Image;
      mesh?: Mesh;
      plane?: Plane;
      target?: Curve;
    },
    Report,
  ];
  /** A small picture of each result that can be made, of this size in pixels. */
  thumbnails: [{ requests: Request[]; size: number[] }, (ImageBitmap | undefined)[]];
  /** A small copy of the photo, neither cropped nor turned. */
  wholePhoto: [Request, ImageBitmap];
  kindOf: [File[], FileKind];
  encode: [{ result: Made["result"]; request: Request; settings: FileSettings }, Saved];
  /** A sample or the painted map, which the command needs as a file. */
  supply: [{ request: Request; name: string }, Saved];
}

export interface News {
  fraction?: number;
  error?: number;
  points?: PointSet;
  message?: string;
  /** The options that were changed to suit a new file. */
  suited?: Record<string, string>;
  /** The radial mean of the spectrum that was asked for. */
  target?: Curve;
}
