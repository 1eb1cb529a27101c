import { optionsOf } from "../arguments.js";
import { createDomain } from "../domain.js";
import { badOption } from "../errors.js";
import type { Plane, PointSet, Texture } from "../results.js";
import { checkTexture, getPlane } from "./layout.js";

/**
 * The centres of the texels with rank / texels < level, in the order of their ranks. So every prefix of the set is
 * the set of a lower level.
 */
export function threshold(texture: Texture, level: number, plane?: Partial<Plane>): PointSet {
  const { layer = 0, channel = 0 } = optionsOf(plane, ["layer", "channel"]);
  checkTexture(texture);
  if (typeof level !== "number" || !(level >= 0 && level <= 1)) throw badOption("level", "a number from 0 to 1", level);
  const { shape } = texture;
  const ranks = getPlane(texture, { layer, channel });
  // The product can round up past a whole number, as 0.07 * 100 does.
  let count = Math.floor(level * ranks.length);
  if (count / ranks.length < level) count++;
  const coordinates = new Float64Array(count * shape.length);
  ranks.forEach((rank, texel) => {
    if (rank >= count) return;
    for (let axis = 0, rest = texel; axis < shape.length; rest = Math.floor(rest / shape[axis++])) {
      coordinates[rank * shape.length + axis] = (rest % shape[axis]) + 0.5;
    }
  });
  return { kind: "points", domain: createDomain({ size: shape }), coordinates };
}
