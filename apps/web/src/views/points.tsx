import { createDomain, pointCount, type PointSet } from "@bluenoise/core";
import { pictureFrame } from "@bluenoise/core/kit";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Page } from "../page.js";
import { counted } from "../words.js";
import { boxOf, drawDots } from "./dots.js";
import { packed } from "./pixels.js";
import { Slider, Toggle, Toolbar, valueIn, type Range } from "./view-controls.js";
import { Viewer } from "./viewer.js";

/** The first two axes. A progressive set has a slider for its spacing, or for how many of its points are shown. */
export function PointView({
  page,
  points: given,
  lead,
}: {
  page: Page;
  points: PointSet;
  lead?: ComponentChildren;
}): VNode {
  const points = useMemo(() => (given.crs ? northUp(given) : given), [given]);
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
        panes={[
          {
            draw(canvas, camera) {
              const radius = Math.min(
                5 * devicePixelRatio,
                0.2 * camera.scale * Math.sqrt((box.width * box.height) / Math.max(1, count)),
              );
              drawDots(canvas, camera, points, { count, radius, isTiled, ink: packed(20, 40, 92), paper: packed(255) });
            },
          },
        ]}
      />
    </>
  );
}

/** Points on a map, where its pictures show them. */
function northUp(points: PointSet): PointSet {
  const { left, top, width, height, x, y } = pictureFrame(points, true);
  const coordinates = new Float64Array(2 * pointCount(points)).map((_, at) => (at % 2 ? y : x)(at >> 1));
  return { kind: "points", domain: createDomain({ origin: [left, top], size: [width, height] }), coordinates };
}
