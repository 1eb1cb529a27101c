import { createDomain, pointCount, progressiveImage, type Image, type Plane, type PointSet } from "@bluenoise/core";
import { pictureFrame } from "@bluenoise/core/kit";
import { element, figureOf } from "../dom.js";
import { picker, type State } from "../state.js";
import type { Made } from "../worker/protocol.js";
import { pointView } from "./points.js";
import { shaderView } from "./shader.js";
import { surfaceView } from "./surface.js";
import { textureView } from "./texture.js";
import { vectorView } from "./vectors.js";
import { worldView } from "./world.js";

/** The view that suits a result. `analyze` is called for whatever there is to measure. */
export function resultView(
  { result, before, after }: Made,
  state: State,
  analyze: (plane?: Plane) => void,
): HTMLElement {
  if (result.kind === "image" || result.kind === "vectors") analyze();
  if (result.kind === "vectors") return vectorView(result, state);
  if (result.kind === "image" || before)
    return beforeAndAfter(before as Image, after ?? (result as Image), result.kind === "image");
  if (result.kind === "texture") return textureView(result, state, analyze);
  analyze();
  if (result.surface) return surfaceView(result, result.surface, state);
  const image = imageOf(result);
  if (!image) return pointView(result.crs ? northUp(result) : result, state).node;

  const views = {
    tile: () => pointView(result, state).node,
    world: () => worldView(image, state),
    shader: () => shaderView(image, state),
  };
  const shown = element("div");
  const show = (): void => shown.replaceChildren(views[choice.value()]());
  const choice = picker(
    state,
    "View",
    ["tile", "world", "shader"],
    () => (["x", "y", "zoom"].forEach((key) => state.set(key, "")), show()),
  );
  show();
  return element("div", {}, element("div", { className: "bar" }, choice.node), shown);
}

/** Points on a map, where its pictures show them. */
function northUp(points: PointSet): PointSet {
  const { left, top, width, height, x, y } = pictureFrame(points, true);
  const coordinates = new Float64Array(2 * pointCount(points)).map((_, at) => (at % 2 ? y : x)(at >> 1));
  return { kind: "points", domain: createDomain({ origin: [left, top], size: [width, height] }), coordinates };
}

function imageOf(points: PointSet): Image | undefined {
  try {
    return points.spacing && progressiveImage(points);
  } catch {
    return undefined;
  }
}

/** Scaling would spoil a dithered picture, so that is shown pixel for pixel, and scrolls. */
function beforeAndAfter(before: Image, after: Image, isPixelExact: boolean): HTMLElement {
  const figures = [figureOf(before, "Before"), figureOf(after, "After")];
  for (const figure of figures) {
    const { style } = figure.firstElementChild as HTMLElement;
    if (!isPixelExact) style.imageRendering = "auto";
    else style.width = `${(before.width * Math.max(1, Math.floor(devicePixelRatio))) / devicePixelRatio}px`;
    Object.assign(figure, { tabIndex: 0, className: "limited" });
  }
  const [left, right] = figures;
  left.onscroll = () => right.scrollTo(left.scrollLeft, left.scrollTop);
  right.onscroll = () => left.scrollTo(right.scrollLeft, right.scrollTop);
  return element("div", { className: "grid pair" }, ...figures);
}
