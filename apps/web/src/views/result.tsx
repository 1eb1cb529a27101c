import type { Plane, PointSet } from "@bluenoise/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isCloudInSpace } from "../clouds.js";
import type { Page } from "../page.js";
import type { Shown, Work } from "../work.js";
import { PointView } from "./points.js";
import { SequenceView } from "./sequence.js";
import { planeIn, TextureView } from "./texture.js";
import { Picker, type ViewProps } from "./view-controls.js";

type View = (props: ViewProps) => VNode;

/** These are loaded only when a result needs them. */
const LATER = {
  mesh: async (): Promise<View> => (await import("./mesh.js")).MeshView,
  image: async (): Promise<View> => (await import("./picture.js")).ImageView,
  drawing: async (): Promise<View> => (await import("./picture.js")).DrawingView,
  vectors: async (): Promise<View> => (await import("./vectors.js")).VectorView,
  tile: async (): Promise<View> => (await import("./tile.js")).TileView,
};

/** The view that suits the result. It also asks for the result to be measured. */
export function ResultView({ page, work }: { page: Page; work: Work }): VNode {
  const { shown, live, status } = work;
  const plane: Plane | undefined = shown?.result.kind === "texture" ? planeIn(page, shown.result) : undefined;
  useEffect(() => work.measure(plane), [shown, status, plane?.layer, plane?.channel]);
  const later = shown && laterViewOf(shown);
  const [loaded, setLoaded] = useState<Partial<Record<keyof typeof LATER, View>>>({});
  useEffect(
    () => void (later && LATER[later]().then((view) => setLoaded((all) => ({ ...all, [later]: view })))),
    [later],
  );

  if (live && !page.tool.takesPhoto) return <PointView page={page} points={live} />;
  if (!shown) return <EmptyStage work={work} />;
  const { result } = shown;
  const names = page.tool.showsInput ? page.inputNames : [];
  const lead = (
    <Picker page={page} name="shown" label="File" choices={names.map((_, index) => String(index))} words={names} />
  );
  const props = { page, shown, lead };
  const Later = later && loaded[later];
  if (later) return Later ? <Later {...props} /> : <div class="viewer" />;
  if (result.kind === "texture") return <TextureView {...props} texture={result} />;
  if (page.tool.isForIntegration) return <SequenceView {...props} report={work.report} />;
  return <PointView page={page} points={result as PointSet} lead={lead} />;
}

function laterViewOf({ result, tile, before }: Shown): keyof typeof LATER | undefined {
  if (result.kind === "texture") return undefined;
  if (result.kind !== "points") return result.kind;
  if (isCloudInSpace(result)) return "mesh";
  if (tile || result.spacing) return "tile";
  return before && result.look && "drawing";
}

/** What stands in the first result's place. */
function EmptyStage({ work: { status, fraction } }: { work: Work }): VNode {
  return (
    <div class="viewer empty">
      {status === "working" ? (
        <p>
          Making the first result…
          {/* Until a job says how far it is, the bar only shows that it runs. */}
          {fraction > 0 ? (
            <progress key="known" aria-hidden="true" value={fraction} />
          ) : (
            <progress aria-hidden="true" />
          )}
        </p>
      ) : (
        <p>{status === "failed" ? "There is nothing to show yet. The message below says why." : "Cancelled."}</p>
      )}
    </div>
  );
}
