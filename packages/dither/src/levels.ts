import { triangular } from "@bluenoise/core";
import { lightTable, OPAQUE, type Samples, type Target } from "./samples.js";
import { BITS, ONE, type Thresholds } from "./thresholds.js";

/** Everything that depends on the options alone. A value's level is floor(position + noise). */
export class LevelTables {
  readonly outputs: Uint8Array;
  /** For each stored value. */
  readonly positions: Int32Array;
  /** For each stored value, all ones where it gets triangular noise. */
  readonly isTriangular: Int32Array;

  constructor(levels: number, white: number, linear: boolean, wantsTriangular: boolean) {
    this.outputs = Uint8Array.from({ length: levels }, (_, level) => Math.round((255 * level) / (levels - 1)));
    const lights = Array.from(this.outputs, (output) => lightTable(255, linear)[output]);
    this.positions = new Int32Array(white + 1);
    this.isTriangular = new Int32Array(white + 1);
    let below = 0;
    lightTable(white, linear).forEach((light, value) => {
      while (below < levels - 2 && lights[below + 1] <= light) below++;
      const position = below + (light - lights[below]) / (lights[below + 1] - lights[below]);
      // Within half a level of black or white, triangular noise would be clipped, and would speckle them.
      const hasRoom = wantsTriangular && position > 0.5 && position < levels - 1.5;
      this.positions[value] = Math.round(
        ONE * (hasRoom ? positionUnderTriangular(lights, Math.round(position), light) : position),
      );
      this.isTriangular[value] = hasRoom ? -1 : 0;
    });
  }
}

/** Triangular noise reaches three levels, which are unevenly spaced in light. This position gives the right mean. */
function positionUnderTriangular(lights: number[], nearest: number, light: number): number {
  const [down, up] = [lights[nearest] - lights[nearest - 1], lights[nearest + 1] - lights[nearest]];
  // With t from 0 to 1 across the level, the mean is lights[nearest] − down (1 − t)² / 2 + up t² / 2.
  const above = light - lights[nearest] + down / 2;
  return nearest - 0.5 + (2 * above) / (down + Math.sqrt(down * down + 2 * (up - down) * above));
}

/** Dithers the rows from `top` to `bottom`. With `offsets`, one for each colour, the noise is triangular. */
export function ditherToLevels(
  { data, stride, colourStep }: Samples,
  { outputs, positions, isTriangular }: LevelTables,
  { width: maskWidth, height: maskHeight, values: uniform }: Thresholds,
  offsets: Int32Array[] | undefined,
  { width, pixels }: Target,
  top: number,
  bottom: number,
): void {
  for (let y = top; y < bottom; y++) {
    const maskRow = (y % maskHeight) * maskWidth;
    for (let left = 0; left < width; left += maskWidth) {
      let to = y * width + left;
      for (
        let texel = maskRow, end = maskRow + Math.min(maskWidth, width - left), from = to * stride;
        texel < end;
        texel++, from += stride
      ) {
        const red = data[from];
        const green = data[from + colourStep];
        const blue = data[from + colourStep + colourStep];
        let redNoise = uniform[texel];
        let greenNoise = redNoise;
        let blueNoise = redNoise;
        if (offsets) {
          redNoise += offsets[0][texel] & isTriangular[red];
          greenNoise += offsets[1][texel] & isTriangular[green];
          blueNoise += offsets[2][texel] & isTriangular[blue];
        }
        pixels[to++] =
          outputs[(positions[red] + redNoise) >> BITS] |
          (outputs[(positions[green] + greenNoise) >> BITS] << 8) |
          (outputs[(positions[blue] + blueNoise) >> BITS] << 16) |
          OPAQUE;
      }
    }
  }
}

/** What turns each of `shared` into triangular noise of ±1 level from `own`, plus the half that rounds. */
export function triangularOffsets(own: Thresholds, shared: Thresholds): Int32Array {
  return own.values.map(
    (value, texel) => Math.round(ONE * (triangular((value + 0.5) / ONE) + 0.5)) - shared.values[texel],
  );
}
