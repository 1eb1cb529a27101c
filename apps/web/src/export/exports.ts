import type { AnyPointFormat, AnyTextureFormat, ImageFormat } from "@bluenoise/core/files";
import { button, byId, element } from "../dom.js";
import { Runner } from "../runner.js";
import { picker, slider, toggle, type State } from "../state.js";
import { toolNamed } from "../tools.js";
import type { Made, Request } from "../worker/protocol.js";
import { commandFor } from "./command.js";

// Named here, because importing the lists would load the codecs.
const TEXTURE_FORMATS: AnyTextureFormat[] = [
  "png",
  "ktx2",
  "dds",
  "bin",
  "npy",
  "raw",
  "pgm",
  "json",
  "h",
  "c",
  "glsl",
  "wgsl",
];
const POINT_FORMATS: AnyPointFormat[] = ["csv", "json", "npy", "txt", "psa", "geojson", "ply", "svg", "png"];
const IMAGE_FORMATS: ImageFormat[] = ["png", "bmp", "bin", "h"];
const encoder = new Runner("encode");

export function showExports({ result, code }: Made, request: Request, state: State): void {
  const { showsInput } = toolNamed(request.tool);
  const isTexture = result.kind === "texture";
  const isVectors = result.kind === "vectors";
  // The command cannot be told a file's kind of vectors, so it might not write the same.
  if (isVectors && showsInput) return byId("exports").replaceChildren();
  const first =
    result.kind === "points" ? (result.look ? "svg" : result.spacing ? "png" : result.surface ? "ply" : "csv") : "png";
  const formats = new Set([
    first,
    ...(isTexture
      ? TEXTURE_FORMATS
      : isVectors
        ? TEXTURE_FORMATS.filter((each) => !["raw", "pgm", "json"].includes(each))
        : result.kind === "points"
          ? POINT_FORMATS
          : IMAGE_FORMATS),
  ]);
  const format = picker(state, "Format", [...formats], update);
  const depth = picker(state, "Bits", ["8", "16"], update);
  const distribution = picker(state, "Values", ["uniform", "triangular"], update);
  const frames = slider(state, "Frames", [1, showsInput ? 1 : 64, 1, 1], update);
  const shifts = picker(state, "Shifts", showsInput ? ["golden"] : ["golden", "loop"], update);
  const [atlas, pad] = ["Atlas", "Pad to RGBA"].map((label) => toggle(state, label, update));
  const yUp = toggle(state, "Y up", update);
  const paper = picker(state, "Paper", ["none", "a4", "a3", "letter"], update);
  // A tool that has a paper of its own asks for it in the form.
  const hasPaper = result.kind === "points" && !result.look;
  const name = showsInput ? "converted" : request.tool;
  const [command, call] = [element("pre", { id: "command" }), element("pre", { id: "call" }, code)];
  const failure = element("p", { className: "error", role: "alert" });

  const isTurned = (): boolean => result.kind === "points" && yUp.value();

  const sheet = (): string | undefined => (hasPaper && paper.value() !== "none" ? paper.value() : undefined);

  function update(): void {
    const flags = [
      ["--depth", depth.value(), "8"],
      ["--distribution", distribution.value(), "uniform"],
      ["--frames", String(frames.value()), "1"],
      ["--frame-shifts", shifts.value(), "golden"],
    ];
    // `convert` keeps a file's own depth and distribution unless it is told them.
    const changed = flags.filter(
      ([flag, value, usual]) =>
        (isTexture || (isVectors && flag === "--depth")) &&
        (value !== usual || (showsInput && !flag.startsWith("--frame"))),
    );
    command.textContent = commandFor(
      request,
      [
        ...changed.flatMap((words) => words.slice(0, 2)),
        ...(result.kind === "texture" || isVectors
          ? [...(atlas.value() ? ["--atlas"] : []), ...(pad.value() ? ["--pad"] : [])]
          : []),
        ...(isTurned() ? ["--y-up"] : []),
        ...(sheet() ? ["--paper", paper.value()] : []),
      ],
      `${name}.${format.value()}`,
    );
    failure.textContent = "";
  }

  async function download(): Promise<void> {
    const values = {
      depth: depth.value() === "8" ? 8 : 16,
      distribution: isTexture ? distribution.value() : "uniform",
      atlas: atlas.value(),
      pad: pad.value(),
    } as const;
    save.textContent = "Encoding…";
    try {
      const file = await encoder.run({
        result:
          result.kind === "points"
            ? {
                ...result,
                look: { ...result.look, ...(isTurned() && { yUp: true }), ...(sheet() && { paper: sheet() }) },
              }
            : result,
        name,
        format: format.value(),
        frames: frames.value(),
        shifts: shifts.value(),
        values,
      });
      failure.textContent = file.notes?.join(" ").replaceAll("`", "") ?? "";
      const href = URL.createObjectURL(file.blob);
      element("a", { href, download: file.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      failure.textContent = (error as Error).message.replaceAll("`", "");
    }
    save.textContent = "Download";
  }

  const save = button("Download", () => void download(), { className: "primary" });
  update();
  const controls = [
    format,
    ...(isTexture
      ? [depth, distribution, frames, shifts, atlas, pad]
      : isVectors
        ? [depth, atlas, pad]
        : result.kind === "points" && !result.crs
          ? [yUp]
          : []),
    ...(hasPaper ? [paper] : []),
  ].map(({ node }) => node);
  byId("exports").replaceChildren(
    element("div", { className: "bar" }, save, ...controls),
    failure,
    snippet(command, "command"),
    snippet(call, "TypeScript"),
  );
}

function snippet(text: HTMLElement, what: string): HTMLElement {
  const copy = button(
    "Copy",
    async () => {
      try {
        await navigator.clipboard.writeText(text.textContent ?? "");
        copy.textContent = "Copied";
        setTimeout(() => (copy.textContent = "Copy"), 1500);
      } catch {
        // A page that is not secure has no clipboard, but the text can be made ready for Ctrl-C.
        getSelection()?.selectAllChildren(text);
      }
    },
    { "aria-label": `Copy the ${what}` },
  );
  return element("div", { className: "snippet" }, text, copy);
}
