import type { Image, ImageResult, Mesh, Plugin, Tool, VectorPlugin, VectorTexture } from "@bluenoise/core";
import type { PageInfo } from "./page.js";

/** What the apps need to know of a built-in beyond its definition. */
interface Extras {
  page?: PageInfo;
  /** What a tool can work on until the user has chosen a file. */
  samples?: Sample[];
  /** Any first part of its points is evenly spread. */
  isProgressive?: boolean;
  /** Its points estimate integrals. They are a map of those that it gives for `values` "square". */
  isForIntegration?: boolean;
  /** Its points are one part of an endless world, which it lays out from its input, a progressive tile. */
  isEndless?: boolean;
  /** One line for a person at a terminal, where these options are likely to disappoint. */
  advice?(options: Record<string, unknown>): string | undefined;
  sharing?: Sharing;
  /** It can share its work among threads, so the command gives it `--threads`. */
  usesHelpers?: true;
  /** The mesh that its points lie on. */
  meshOf?(options: Record<string, unknown>): Mesh;
  /** The rings of [x, y] that its points keep inside. */
  outlineOf?(options: Record<string, unknown>): number[][][];
  /** How a picture will look on its device, where the colours in its file do not show that. */
  previewOf?(result: ImageResult, options: object): Image | undefined;
  /** For a texture of keys: the first samples that it gives each pixel, as layers. */
  samplesOf?(keys: VectorTexture): VectorTexture;
  /** The function of the package `bluenoise` that takes its file. A generator's function is named like it. */
  call?: string;
  /** The power that the options ask for at each frequency, to plot beside the result's. */
  targetSpectrum?(options: object): (fx: number, fy: number) => number;
}

/** How several inputs share something that a tool would otherwise work out for each. */
export interface Sharing {
  /** The switch that asks for it. */
  name: string;
  help: string;
  /** Looks at all `count` inputs, and gives the options with which to run the tool on each. */
  optionsFor(
    inputs: AsyncIterable<unknown>,
    count: number,
    options: Record<string, unknown>,
  ): Promise<Record<string, unknown>>;
}

export interface Sample {
  /** What the command that a page shows calls it. */
  name: string;
  /** The command that writes it, if one does. */
  command?: string;
  bytes(): Promise<Uint8Array>;
}

export type Entry = (Plugin | Tool | VectorPlugin) & Extras;
