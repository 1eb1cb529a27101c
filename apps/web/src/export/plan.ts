// What Download writes: the formats on offer, the settings that apply, and the flags that say the same.

import { formatNamed, formatsFor } from "@bluenoise/catalogue/file-formats";
import { driverFormats } from "@bluenoise/catalogue/tools/drivers";
import { isCloudInSpace } from "../clouds.js";
import { freeName } from "../files/placing.js";
import type { Page } from "../page.js";
import type { FILE_SETTINGS } from "../tool.js";
import { valueIn, type Range } from "../views/view-controls.js";
import type { Shown, Work } from "../work.js";
import type { FileSettings, Request } from "../worker/protocol.js";
import { commandFor, inputNames } from "./command.js";

export const PAPERS = ["none", "a4", "a3", "letter"];
export const SHIFTS = ["golden", "loop"] as const;
export const FRAMES: Range = [1, 64, 1, 1];

/** A file that is converted keeps its own depth and spread, so these come first. */
export const bitsFor = (stored: Shown["stored"]): string[] => (stored?.depth === 16 ? ["16", "8"] : ["8", "16"]);
export const spreadsFor = (stored: Shown["stored"]): ("uniform" | "triangular")[] =>
  stored?.distribution === "triangular" ? ["triangular", "uniform"] : ["uniform", "triangular"];

export type Setting = (typeof FILE_SETTINGS)[number];

export interface Plan {
  formats: string[];
  /** The settings that make a difference to this format. */
  offered: Setting[];
  settings: FileSettings;
  request: Request;
  command: string;
}

/** The usual one comes first, and may come again. */
function formatsOf(result: Shown["result"]): string[] {
  if (result.kind === "texture") return formatsFor("texture");
  if (result.kind === "image")
    return [...driverFormats(result), ...(result.palette ? formatsFor("image", "palette") : formatsFor("image"))];
  if (result.kind === "vectors")
    return [...formatsFor("vectors"), ...formatsFor("function").map((name) => `function.${name}`)];
  const all = formatsFor("points", "drawing");
  if (result.look) return ["svg", ...all];
  if (result.spacing) return ["png", ...all];
  if (isCloudInSpace(result) && (result.surface || !result.classes)) return ["ply", ...all];
  return result.crs && !result.attributes ? ["geojson", ...all] : all;
}

/** Gives nothing where no command would write the same file. */
export function planFor(page: Page, { shown, measured }: Work): Plan | undefined {
  if (!shown) return undefined;
  const { result, stored } = shown;
  const request = measured ?? shown.request;
  const { showsInput } = page.tool;
  if (showsInput && (result.kind === "vectors" || result.kind === "image")) return undefined;
  const formats =
    "verbatim" in result
      ? [/\.(tsv|tab|txt|xyz|pts|asc)$/i.exec(inputNames(request)[0])?.[1] ?? "csv"]
      : [...new Set([...(showsInput ? ["html"] : []), ...formatsOf(result)])];
  const format = page.choice("format", formats);
  const isFunction = format.startsWith("function.");
  const isAnimated = result.kind === "texture" && !showsInput;
  const frames = isAnimated ? valueIn(page, "frames", FRAMES) : 1;
  const hasValues = (result.kind === "texture" || result.kind === "vectors") && !isFunction && format !== "html";
  const isDrawn = result.kind === "points" && (format === "svg" || format === "png");
  // A tool that has a look of its own asks for it in the form.
  const hasLook = isDrawn && !result.look;
  const applies: Record<Setting, boolean> = {
    bits: hasValues && !formatNamed(format).storesRanks,
    values: hasValues && result.kind === "texture" && !formatNamed(format).storesRanks,
    frames: isAnimated,
    shifts: frames > 1,
    atlas: hasValues && (result.layers * frames > 1 || result.shape.length > 2),
    "pad-to-rgba": hasValues && result.channels < 4,
    "y-up": isDrawn && !result.crs,
    paper: hasLook && format === "svg",
    "dot-size": hasLook,
    strokes: hasLook && format === "svg" && page.choice("paper", PAPERS) !== "none",
  };
  const chosen = <Choice extends string>(key: Setting, choices: readonly Choice[]): Choice =>
    applies[key] ? page.choice(key, choices) : choices[0];
  const text = (key: Setting): string => (applies[key] ? page.text(key).trim() : "");
  const [bits, distribution] = [chosen("bits", bitsFor(stored)), chosen("values", spreadsFor(stored))] as const;
  const [shifts, paper] = [chosen("shifts", SHIFTS), chosen("paper", PAPERS)] as const;
  const flags = [
    // `convert` keeps a file's own depth and distribution unless it is told them.
    (bits !== "8" || (showsInput && applies.bits)) && ["--depth", bits],
    (distribution !== "uniform" || (showsInput && applies.values)) && ["--distribution", distribution],
    frames > 1 && ["--frames", String(frames)],
    shifts !== "golden" && ["--frame-shifts", shifts],
    ...Object.entries({ atlas: "--atlas", "pad-to-rgba": "--pad", "y-up": "--y-up", strokes: "--strokes" }).map(
      ([key, flag]) => text(key as Setting) && [flag],
    ),
    paper !== "none" && ["--paper", paper],
    text("dot-size") && ["--dot-size", text("dot-size")],
    isFunction && ["--shader"],
  ].flatMap((words) => words || []);
  const stem = format === "html" ? "report" : showsInput ? "converted" : request.tool;
  // The command must not write over a file that it reads.
  const output = freeName(`${stem}.${format}`, [...request.files.values(), ...request.more]);
  return {
    formats,
    offered: (Object.keys(applies) as Setting[]).filter((key) => applies[key]),
    request,
    command: commandFor(request, flags, output),
    settings: {
      name: output.split(".")[0],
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
        strokes: Boolean(text("strokes")),
      },
    },
  };
}
