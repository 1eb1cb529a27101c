import { pointCount, type DrawnPoints } from "@bluenoise/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Runner } from "../runner.js";
import type { Jobs, Pyramid } from "../worker/protocol.js";
import type { Framing } from "./camera.js";
import { drawDots } from "./dots.js";
import { drawShrunk } from "./linear-light.js";
import { packed } from "./pixels.js";
import { Picker, Toolbar, type ViewProps } from "./view-controls.js";
import { Viewer, type Pane } from "./viewer.js";

const rivalMaker = new Runner("rivals");

const boxOf = ([{ width, height }]: Pyramid): Framing["box"] => ({ x: 0, y: 0, width, height });

/** `isDithered`: its pixels may be mixed only in linear light. */
function paneOf(label: string, pyramid: Pyramid | undefined, isDithered: boolean): Pane {
  return {
    label,
    draw(canvas, { left, top, scale }) {
      const context = canvas.getContext("2d") as CanvasRenderingContext2D;
      context.clearRect(0, 0, canvas.width, canvas.height);
      if (!pyramid) return;
      const level = Math.max(0, Math.min(pyramid.length - 1, Math.floor(-Math.log2(scale))));
      if (isDithered && scale < 1) {
        const shrinkage = 2 ** level;
        return drawShrunk(context, pyramid[level], {
          left: left / shrinkage,
          top: top / shrinkage,
          scale: scale * shrinkage,
        });
      }
      context.imageSmoothingEnabled = !Number.isInteger(scale);
      context.drawImage(
        pyramid[level],
        -left * scale,
        -top * scale,
        pyramid[0].width * scale,
        pyramid[0].height * scale,
      );
    },
  };
}

function Swatches({ colours }: { colours: readonly number[] }): VNode {
  const texts = colours.map((colour) => `#${colour.toString(16).padStart(6, "0")}`);
  return (
    <span class="swatches" role="img" aria-label={`The palette, of ${colours.length} colours`}>
      {texts.map((text) => (
        <i title={text} style={{ backgroundColor: text }} />
      ))}
    </span>
  );
}

export function ImageView({ page, shown, lead }: ViewProps): VNode {
  const { before = [], after = [], request, result } = shown;
  const views = page.tool.options.some(({ name }) => name === "mask") ? ["split", "rivals"] : ["split"];
  const isCompared = page.choice("view", views) === "rivals";
  const [rivals, setRivals] = useState<Jobs["rivals"][1]>();
  useEffect(() => {
    setRivals(undefined);
    if (isCompared) rivalMaker.run(request).then(setRivals, () => {});
    return () => rivalMaker.cancel();
  }, [request, isCompared]);
  const others =
    rivals?.map(({ label, picture }) => paneOf(label, picture, true)) ??
    [0, 1].map(() => paneOf("Working…", undefined, true));
  return (
    <>
      <Toolbar>
        {lead}
        <Picker page={page} name="view" label="View" choices={views} words={["Before and after", "Why it is better"]} />
        {result.kind === "image" && result.palette && <Swatches colours={result.palette.colours} />}
      </Toolbar>
      <Viewer
        page={page}
        label="The picture"
        box={boxOf(after)}
        isPixels
        // Masks differ only from close up.
        baseScale={
          isCompared ? (fitting) => Math.max(Math.round(2 * devicePixelRatio), Math.floor(fitting)) : undefined
        }
        zoomSteps={[-4, 9]}
        isSplit={!isCompared}
        panes={
          isCompared
            ? [...others, paneOf("Blue noise", after, true)]
            : [paneOf("Before", before, false), paneOf("After", after, true)]
        }
        shows={[shown, rivals]}
      />
    </>
  );
}

export function DrawingView({ page, shown }: ViewProps): VNode {
  const points = shown.result as DrawnPoints;
  const { dotSize = 1, dotScales: scales, invert } = points.look ?? {};
  const [ink, paper] = invert ? [packed(255), packed(0)] : [packed(0), packed(255)];
  const dots: Pane = {
    label: "After",
    draw: (canvas, camera) =>
      drawDots(canvas, camera, points, {
        count: pointCount(points),
        radius: (dotSize * camera.scale) / 2,
        scales,
        ink,
        paper,
      }),
  };
  return (
    <Viewer
      page={page}
      label="The picture"
      box={boxOf(shown.before ?? [])}
      zoomSteps={[-1, 6]}
      isSplit
      panes={[paneOf("Before", shown.before, false), dots]}
      shows={[shown]}
    />
  );
}
