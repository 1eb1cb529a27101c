import type { Plane } from "@bluenoise/core";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { isCloudInSpace } from "../clouds.js";
import { lazy } from "../lazy.js";
import type { Page } from "../page.js";
import { inputNames } from "../export/command.js";
import type { Work } from "../work.js";
import { planeIn, TextureView } from "./texture.js";
import { Picker } from "./view-controls.js";

const DrawingView = lazy(async () => (await import("./picture.js")).DrawingView, "viewer");
const ImageView = lazy(async () => (await import("./picture.js")).ImageView, "viewer");
const MeshView = lazy(async () => (await import("./mesh.js")).MeshView, "viewer");
const PointView = lazy(async () => (await import("./points.js")).PointView, "viewer");
const SequenceView = lazy(async () => (await import("./sequence.js")).SequenceView, "viewer");
const TileView = lazy(async () => (await import("./tile.js")).TileView, "viewer");
const VectorView = lazy(async () => (await import("./vectors.js")).VectorView, "viewer");

/** The view that suits the result. It also asks for the result to be measured. */
export function ResultView({ page, work }: { page: Page; work: Work }): VNode {
  const { shown, live, status } = work;
  const plane: Plane | undefined = shown?.result.kind === "texture" ? planeIn(page, shown.result) : undefined;
  useEffect(() => work.measure(plane), [shown, status, plane?.layer, plane?.channel]);

  if (live && !page.tool.takesPhoto) return <PointView page={page} points={live} />;
  if (!shown) return <EmptyStage work={work} />;
  const { result } = shown;
  const names = page.tool.showsInput ? inputNames(page.request) : [];
  const lead = (
    <Picker page={page} name="shown" label="File" choices={names.map((_, index) => String(index))} words={names} />
  );
  const props = { page, shown, lead };
  if (result.kind === "texture") return <TextureView {...props} texture={result} />;
  if (result.kind === "vectors") return <VectorView {...props} />;
  if (result.kind === "image") return <ImageView {...props} />;
  if (isCloudInSpace(result)) return <MeshView {...props} />;
  if (shown.tile || result.spacing) return <TileView {...props} />;
  if (shown.before && result.look) return <DrawingView {...props} />;
  if (page.tool.isForIntegration) return <SequenceView {...props} report={work.report} />;
  return <PointView page={page} points={result} outline={shown.outline} lead={lead} />;
}

/** What stands in the first result's place. */
function EmptyStage({ work: { status, fraction } }: { work: Work }): VNode {
  return (
    <div class="viewer empty">
      {status === "working" ? (
        <p>
          Making the first result…
          {/* Until a job says how far it is, the bar only shows that it runs. */}
          <progress key={fraction > 0} aria-hidden="true" value={fraction || undefined} />
        </p>
      ) : (
        <p>{status === "failed" ? "There is nothing to show yet. The message below says why." : "Cancelled."}</p>
      )}
    </div>
  );
}
