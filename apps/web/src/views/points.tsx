import { createDomain, pointCount, type PointSet } from "@bluenoise/core";
import { pictureFrame } from "@bluenoise/core/kit";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Page } from "../page.js";
import { counted } from "../words.js";
import type { Camera } from "./camera.js";
import { boxOf, drawDots } from "./dots.js";
import { packed } from "./pixels.js";
import { Slider, Toggle, Toolbar, valueIn, type Range } from "./view-controls.js";
import { Viewer } from "./viewer.js";

interface Props {
  page: Page;
  points: PointSet;
  /** Rings of [x, y] that the points keep inside. */
  outline?: number[][][];
  lead?: ComponentChildren;
}

/** The first two axes. A progressive set has a slider for its spacing, or for how many of its points are shown. */
export function PointView({ page, points: given, outline, lead }: Props): VNode {
  const { points, rings } = useMemo(() => asDrawn(given, outline), [given]);
  const radii = given.source?.options.disks ? (given.attributes?.[0]?.values as Float64Array) : undefined;
  const { spacing } = points;
  const total = pointCount(points);
  const spacings: Range = [1, Math.min(32, Math.max(1.1, spacing?.[0] ?? 0)), 0.1, 4];
  const prefixes: Range = [page.tool.isProgressive ? Math.min(1, total) : total, total, 1, total];
  const least = valueIn(page, "spacing", spacings);
  const count =
    useMemo(() => spacing && spacing.findLastIndex((own) => own >= least) + 1, [spacing, least]) ??
    valueIn(page, "first", prefixes);
  const tiles = given.domain.wrap.includes(true) && !given.crs;
  const isTiled = page.text("tiled") !== "";
  const box = boxOf(points);
  const draw = (canvas: HTMLCanvasElement, camera: Camera): void => {
    const { left, top, scale } = camera;
    const spaced = Math.sqrt((box.width * box.height) / Math.max(1, count));
    const radius = radii ? scale : Math.min(5 * devicePixelRatio, 0.2 * scale * spaced);
    const look = { count, radius, scales: radii, isTiled };
    drawDots(canvas, camera, points, { ...look, ink: packed(20, 40, 92), paper: packed(255) });
    const context = Object.assign(canvas.getContext("2d") as CanvasRenderingContext2D, { strokeStyle: "#c9741a" });
    context.beginPath();
    for (const ring of rings)
      [...ring, ring[0]].forEach(([x, y], at) =>
        context[at ? "lineTo" : "moveTo"]((x - left) * scale, (y - top) * scale),
      );
    context.stroke();
  };
  return (
    <>
      <Toolbar>
        {lead}
        {spacing ? (
          <Slider page={page} name="spacing" label="Spacing" range={spacings} />
        ) : (
          <Slider page={page} name="first" label="Points shown" range={prefixes} shown={counted(count)} />
        )}
        {(tiles || isTiled) && <Toggle page={page} name="tiled" label="Tiled" />}
      </Toolbar>
      <Viewer
        page={page}
        label="The points"
        box={box}
        baseScale={(fitting) => fitting * (isTiled ? 0.5 : 0.94)}
        zoomSteps={[-1, 12]}
        shows={[points, count, isTiled]}
        panes={[{ draw }]}
      />
    </>
  );
}

/** The points and the rings where pictures show them, which on a map is with north up. */
function asDrawn(given: PointSet, rings: number[][][] = []): { points: PointSet; rings: number[][][] } {
  if (!given.crs) return { points: given, rings };
  const all = Float64Array.from([...given.coordinates, ...rings.flat().flatMap(([x, y]) => [x, y])]);
  const { left, top, width, height, x, y } = pictureFrame({ ...given, coordinates: all }, true);
  const coordinates = new Float64Array(2 * pointCount(given)).map((_, at) => (at % 2 ? y : x)(at >> 1));
  const domain = createDomain({ origin: [left, top], size: [width, height] });
  let index = pointCount(given);
  return {
    points: { kind: "points", domain, coordinates },
    rings: rings.map((ring) => ring.map(() => [x(index), y(index++)])),
  };
}
