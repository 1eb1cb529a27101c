import { onFourAxes, type Engine } from "./engine.js";
import { NARROW_CEILING, type Stencil } from "./stencil.js";

/** Gives the engine an empty energy field, and the stencil cut into vectors. Returns how many vectors that took. */
export function openField(engine: Engine, { ceiling, rows }: Stencil): number {
  const isWide = ceiling > NARROW_CEILING;
  const lanes = isWide ? 4 : 8;
  const count = rows.reduce((sum, row) => sum + Math.ceil(row.weights.length / lanes), 0);
  const starts = new Int32Array(4 * count);
  const weights = new (isWide ? Int32Array : Uint16Array)(lanes * count);
  const reach = [0, 0, 0, 0];
  let vector = 0;
  for (const row of rows) {
    weights.set(row.weights, vector * lanes);
    for (let x = 0; x < row.weights.length; x += lanes, vector++) {
      starts.set(row.start, 4 * vector);
      starts[4 * vector] += x;
    }
    row.start.forEach((offset, axis) => {
      const last = axis === 0 ? offset + row.weights.length - 1 : offset;
      reach[axis] = Math.max(reach[axis], -offset, last);
    });
  }

  const { wasm, texels, shape } = engine;
  const cells = texels + (texels / shape[0]) * lanes;
  wasm.clearField(engine.allocate(cells * weights.BYTES_PER_ELEMENT + 5 * 16), isWide);
  wasm.setStencil(engine.copyIn(starts), engine.copyIn(weights), count, engine.allocate(8 * (3 * count + 2)));
  wasm.setReach(...onFourAxes(reach, 0));
  return count;
}
