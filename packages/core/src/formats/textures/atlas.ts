// A texture's slices side by side in one picture, for engines that cannot load it as it is.

import type { TextureLayout } from "../../results.js";
import { texelCount } from "../../texture/layout.js";

type Values = Uint8Array | Uint16Array;

/** The columns, the rows and the count of the slices in an atlas. The grid is full where a squarish one can be. */
export function atlasGrid({ shape, layers }: TextureLayout): [number, number, number] {
  const count = (layers * texelCount(shape)) / texelCount(shape.slice(0, 2));
  const least = Math.ceil(Math.sqrt(count));
  const columns = Array.from({ length: least }, (_, more) => least + more).find((each) => count % each === 0) ?? least;
  return [columns, Math.ceil(count / columns), count];
}

/** The slices side by side, row by row from the top left. */
export function inAtlas(values: Values, layout: TextureLayout): Values {
  const [columns, rows, count] = atlasGrid(layout);
  const [length, height] = [layout.shape[0] * layout.channels, layout.shape[1] ?? 1];
  const atlas = new (values instanceof Uint8Array ? Uint8Array : Uint16Array)(columns * rows * length * height);
  for (let line = 0; line < count * height; line++) {
    const slice = Math.floor(line / height);
    const row = Math.floor(slice / columns) * height + (line % height);
    atlas.set(values.subarray(line * length, (line + 1) * length), (row * columns + (slice % columns)) * length);
  }
  return atlas;
}
