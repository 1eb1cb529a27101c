import { progressiveImage, type Image, type PointSet } from "@bluenoise/core";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { PointView } from "./points.js";
import { ShaderView } from "./shader.js";
import { Picker, type ViewProps } from "./view-controls.js";
import { WorldView } from "./world.js";

const VIEWS = ["tile", "world", "shader"];

/** Objects that were placed from a progressive image, or such an image and what can be done with it. */
export function TileView(props: ViewProps): VNode {
  const { page, shown, lead } = props;
  const points = shown.result as PointSet;
  const tile = useMemo(() => shown.tile ?? imageOf(points), [shown]);
  if (!tile) return <PointView page={page} points={points} lead={lead} />;
  if (shown.tile) return <WorldView {...props} tile={tile} />;
  const tabs = (
    <>
      {lead}
      <Picker page={page} name="view" label="View" choices={VIEWS} words={["Tile", "As a world", "In a shader"]} />
    </>
  );
  const view = page.choice("view", VIEWS);
  if (view === "tile") return <PointView page={page} points={points} lead={tabs} />;
  return view === "world" ? (
    <WorldView {...props} lead={tabs} tile={tile} />
  ) : (
    <ShaderView {...props} lead={tabs} tile={tile} />
  );
}

function imageOf(points: PointSet): Image | undefined {
  try {
    return progressiveImage(points);
  } catch {
    return undefined;
  }
}
