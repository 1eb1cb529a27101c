// The force on each texel's value from those of its neighbours, for four texels at a time.
//
// Each axis of the values is a plane of floats. A border all round repeats the opposite side, so no index has to wrap.

/** This is added to a squared distance, so that equal values do not divide by 0. src/mean-force.ts has the same number. */
const SOFTNESS: f32 = 0.03 * 0.03;

/** Does one part of the rows, which are `rowBytes` apart. The other arguments are those of `writeRow`. */
export function writeForces(
  part: u32,
  parts: u32,
  rows: u32,
  rowBytes: usize,
  values: usize,
  forces: usize,
  length: u32,
  planeBytes: usize,
  neighbours: usize,
  count: u32,
): void {
  for (let row = (rows * part) / parts, end = (rows * (part + 1)) / parts; row < end; row++)
    writeRow(values + row * rowBytes, forces + row * rowBytes, length, planeBytes, neighbours, count);
}

/**
 * For `length` floats from `values`, writes Σ weight · Δ / √(|Δ|² + softness) to `forces`. Both have their three planes
 * `planeBytes` bytes apart. A neighbour is an offset in bytes and a weight.
 */
function writeRow(values: usize, forces: usize, length: u32, planeBytes: usize, neighbours: usize, count: u32): void {
  for (const end = values + 4 * length; values < end; values += 16, forces += 16) {
    const x = v128.load(values);
    const y = v128.load(values + planeBytes);
    const z = v128.load(values + 2 * planeBytes);
    let sumX = f32x4.splat(0);
    let sumY = sumX;
    let sumZ = sumX;
    for (let entry = neighbours, last = neighbours + 8 * count; entry < last; entry += 8) {
      const other = values + load<i32>(entry);
      const dx = f32x4.sub(x, v128.load(other));
      const dy = f32x4.sub(y, v128.load(other + planeBytes));
      const dz = f32x4.sub(z, v128.load(other + 2 * planeBytes));
      const squared = f32x4.add(
        f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)),
        f32x4.add(f32x4.mul(dz, dz), f32x4.splat(SOFTNESS)),
      );
      const share = f32x4.div(v128.load32_splat(entry, 4), f32x4.sqrt(squared));
      sumX = f32x4.add(sumX, f32x4.mul(dx, share));
      sumY = f32x4.add(sumY, f32x4.mul(dy, share));
      sumZ = f32x4.add(sumZ, f32x4.mul(dz, share));
    }
    v128.store(forces, sumX);
    v128.store(forces + planeBytes, sumY);
    v128.store(forces + 2 * planeBytes, sumZ);
  }
}
