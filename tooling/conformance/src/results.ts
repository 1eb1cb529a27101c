import { getPlane, texelCount, type PointSet, type Texture } from "@bluenoise/core";

/** What is wrong with a texture, if anything. */
export function textureFault(texture: Texture): string | undefined {
  const { shape, channels, layers, ranks } = texture;
  if (!(ranks instanceof Uint32Array) || ranks.length !== texelCount(shape) * channels * layers) {
    return "the ranks are not a Uint32Array that fits the layout";
  }
  for (let layer = 0; layer < layers; layer++) {
    for (let channel = 0; channel < channels; channel++) {
      const sorted = getPlane(texture, { layer, channel }).sort();
      if (sorted.some((rank, index) => rank !== index)) return `channel ${channel} of layer ${layer} lacks a rank`;
    }
  }
  return undefined;
}

/** What is wrong with a point set, if anything. */
export function pointSetFault({ domain: { size, origin }, coordinates, spacing }: PointSet): string | undefined {
  if (!(coordinates instanceof Float64Array) || coordinates.length === 0 || coordinates.length % size.length !== 0) {
    return "the coordinates are not a Float64Array of one or more whole points";
  }
  if (spacing && spacing.length * size.length !== coordinates.length) return "not every point has a spacing";
  const outside = coordinates.findIndex((value, index) => {
    const axis = index % size.length;
    return !(value >= origin[axis] && value < origin[axis] + size[axis]);
  });
  return outside < 0 ? undefined : `point ${Math.floor(outside / size.length)} lies outside the domain`;
}
