import type { SummaryRow } from "@bluenoise/analysis";
import type { Picture, Plot } from "@bluenoise/analysis/plots";
import type { DrawnPoints, Image, ImageResult, Plane, PointSet, Texture, VectorTexture } from "@bluenoise/core";
import type { TextureFileOptions } from "@bluenoise/core/files";

export interface Request {
  tool: string;
  texts: Record<string, string>;
  files: Map<string, File>;
}

export interface Made {
  result: Texture | VectorTexture | DrawnPoints | ImageResult;
  /** The TypeScript that gives it. */
  code: string;
  /** The image that its points follow. */
  density?: Image;
  /** The picture that a tool worked on. */
  before?: Image;
  /** The points that it made of that picture, drawn. */
  after?: Image;
}

/** What a worker can do: each job's argument and answer. */
export interface Jobs {
  make: [Request, Made];
  analyze: [
    { result: Made["result"]; before?: Image; plane?: Plane; target?: News["target"] },
    { names: string[]; rows: SummaryRow[]; plots: Plot[]; pictures: Picture[] },
  ];
  encode: [
    Pick<Made, "result"> & {
      name: string;
      format: string;
      frames: number;
      shifts: "golden" | "loop";
      values: TextureFileOptions;
    },
    { name: string; blob: Blob; notes?: string[] },
  ];
}

export interface News {
  fraction?: number;
  error?: number;
  points?: PointSet;
  message?: string;
  /** The radial mean of the spectrum that was asked for. */
  target?: [number, number][];
}

export type Reply = { news: News } | { answer: unknown } | { failure: { message: string; option?: string } };
