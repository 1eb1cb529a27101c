import type { Bytes } from "../../arguments.js";
import { pointsFromProgressiveImage, progressiveImage } from "../../points/progressive-image.js";
import type { Image, PointSet } from "../../results.js";
import { decodePng, encodePng } from "../images/png.js";

/** Sean Barrett's format: R and G are a point's place in its pixel, A + B / 256 is its spacing, and A = 0 is no point. */
export function encodeProgressivePng(points: PointSet): Uint8Array {
  return encodePng({ ...progressiveImage(points), source: points.source });
}

/** The points by falling spacing. */
export function decodeProgressivePng(content: Bytes): PointSet {
  return progressivePointsOf(decodePng(content));
}

export function progressivePointsOf({ source, ...image }: Image & Pick<PointSet, "source">): PointSet {
  return { ...pointsFromProgressiveImage(image), ...(source && { source }) };
}
