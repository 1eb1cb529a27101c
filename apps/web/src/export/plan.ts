// What Download writes: the formats on offer, the settings that apply, and the flags that say the same.

import { isCloudInSpace } from "../clouds.js";
import type { Page } from "../page.js";
import type { Shown } from "../work.js";
import type { FileSettings } from "../worker/protocol.js";
import { commandFor, inputNames } from "./command.js";

// Named here, because importing the lists would load the codecs.
const FORMATS = {
  texture: ["png", "ktx2", "dds", "bin", "npy", "raw", "pgm", "json", "h", "c", "glsl", "wgsl"],
  vectors: [
    "png",
    "ktx2",
    "dds",
    "bin",
    "npy",
    "h",
    "c",
    "glsl",
    "wgsl",
    "function.glsl",
    "function.wgsl",
    "function.hlsl",
  ],
  points: ["csv", "json", "npy", "txt", "psa", "geojson", "ply", "svg", "png", "h", "glsl", "wgsl", "hlsl"],
  image: ["png", "bmp", "bin", "h"],
  palette: ["gpl", "hex"],
};
export const PAPERS = ["none", "a4", "a3", "letter"];

export type Setting = "bits" | "values" | "frames" | "shifts" | "atlas" | "pad-to-rgba" | "y-up" | "paper" | "dot-size";

export interface Plan {
  formats: string[];
  /** Those that make a difference to this format. */
  offered: Setting[];
  settings: FileSettings;
  command: string;
}

/** Nothing where the command could not be told to write the same. */
export function planFor(page: Page, { result, request }: Shown): Plan | undefined {
  const { showsInput } = page.tool;
  if (showsInput && (result.kind === "vectors" || result.kind === "image")) return undefined;
  const usual =
    result.kind !== "points"
      ? "png"
      : result.look
        ? "svg"
        : result.spacing
          ? "png"
          : isCloudInSpace(result) && (result.surface || !result.classes)
            ? "ply"
            : result.crs && !result.attributes
              ? "geojson"
              : "csv";
  const ofPalette = result.kind === "image" && result.palette ? FORMATS.palette : [];
  const formats =
    "verbatim" in result
      ? [/\.(tsv|tab|txt|xyz|pts|asc)$/i.exec(inputNames(request)[0])?.[1] ?? "csv"]
      : [...new Set([...(showsInput ? ["html"] : []), usual, ...FORMATS[result.kind], ...ofPalette])];
  const format = page.choice("format", formats);
  const isFunction = format.startsWith("function.");
  const isAnimated = result.kind === "texture" && !showsInput;
  const frames = isAnimated ? Math.round(page.number("frames", 1, 1, 64)) : 1;
  const hasValues = (result.kind === "texture" || result.kind === "vectors") && !isFunction && format !== "html";
  const isDrawn = result.kind === "points" && (format === "svg" || format === "png");
  // A tool that has a look of its own asks for it in the form.
  const hasLook = isDrawn && !result.look;
  const applies: Record<Setting, boolean> = {
    bits: hasValues && !["npy", "raw"].includes(format),
    values: hasValues && result.kind === "texture" && !["npy", "raw"].includes(format),
    frames: isAnimated,
    shifts: frames > 1,
    atlas: hasValues && (result.layers * frames > 1 || result.shape.length > 2),
    "pad-to-rgba": hasValues && result.channels < 4,
    "y-up": isDrawn && !result.crs,
    paper: hasLook && format === "svg",
    "dot-size": hasLook,
  };
  const chosen = <Choice extends string>(key: Setting, choices: readonly Choice[]): Choice =>
    applies[key] ? page.choice(key, choices) : choices[0];
  const text = (key: Setting): string => (applies[key] ? page.text(key).trim() : "");
  const [bits, distribution] = [chosen("bits", ["8", "16"]), chosen("values", ["uniform", "triangular"])] as const;
  const [shifts, paper] = [chosen("shifts", ["golden", "loop"]), chosen("paper", PAPERS)] as const;
  const flags = [
    // `convert` keeps a file's own depth and distribution unless it is told them.
    (bits !== "8" || (showsInput && applies.bits)) && ["--depth", bits],
    (distribution !== "uniform" || (showsInput && applies.values)) && ["--distribution", distribution],
    frames > 1 && ["--frames", String(frames)],
    shifts !== "golden" && ["--frame-shifts", shifts],
    ...Object.entries({ atlas: "--atlas", "pad-to-rgba": "--pad", "y-up": "--y-up" }).map(
      ([key, flag]) => text(key as Setting) && [flag],
    ),
    paper !== "none" && ["--paper", paper],
    text("dot-size") && ["--dot-size", text("dot-size")],
    isFunction && ["--shader"],
  ].flatMap((words) => words || []);
  const name = format === "html" ? "report" : showsInput ? "converted" : request.tool;
  return {
    formats,
    offered: (Object.keys(applies) as Setting[]).filter((key) => applies[key]),
    command: commandFor(request, flags, `${name}.${format}`),
    settings: {
      name,
      format,
      frames,
      shifts,
      values: {
        depth: bits === "8" ? 8 : 16,
        distribution,
        atlas: Boolean(text("atlas")),
        pad: Boolean(text("pad-to-rgba")),
      },
      look: {
        yUp: Boolean(text("y-up")),
        paper: paper === "none" ? undefined : paper,
        dotSize: text("dot-size") || undefined,
      },
    },
  };
}
