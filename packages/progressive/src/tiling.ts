import { InputError } from "@bluenoise/core";

/** Decoded RGBA bytes in Barrett's format. */
export interface Rgba {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray | Uint16Array;
}

/** A part of the world, in its units. */
export interface Rectangle {
  /** Where its left edge lies. */
  x: number;
  /** Where its edge of least y lies. */
  y: number;
  /** Its length along x. */
  width: number;
  /** Its length along y. */
  height: number;
}

/** Gets each point in world units, and its spacing in pixels. */
export type Visit = (x: number, y: number, spacing: number) => void;

/** Visits the points of a rectangle, without its far edges, whose spacing in pixels is at least `least`. */
export type Scan = (rectangle: Rectangle, least: number, visit: Visit) => void;

/** Barrett's channels: red and green are the point's place in its pixel, and alpha and blue are its spacing in 8.8 bits. */
const enum Channel {
  SpacingFraction = 2,
  SpacingWhole = 3,
}

export function ensure(condition: boolean, message: string, option?: string): void {
  if (!condition) throw new InputError(message, option);
}

export function ensureNumbers(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value !== "number")
      ensure(false, `\`${name}\` must be a number, not ${typeof value === "string" ? `"${value}"` : value}.`, name);
  }
}

export function ensureRectangle(rectangle: Rectangle): void {
  const { x, y, width, height } = rectangle ?? {};
  ensureNumbers({ x, y, width, height });
}

/** Repeats the image over an endless world. A point's position depends on nothing but its pixel in that world. */
export function tiling(image: Rgba, scale: number, orientation: number): Scan {
  ensure(
    image?.data?.BYTES_PER_ELEMENT === 1 &&
      image.data.length > 0 &&
      Number.isInteger(image.width) &&
      Number.isInteger(image.height) &&
      image.data.length === 4 * image.width * image.height,
    "A progressive point set image is 8-bit RGBA, and this one is not.",
  );
  // A copy, since the caller may reuse the memory.
  const data = new Uint8Array(image.data);
  const swaps = orientation & 1;
  // Each flip is 0 or 255. An XOR with 255 turns a place p into 255 − p, which mirrors it within its pixel.
  const flipX = (orientation + 1) & 2 ? 255 : 0;
  const flipY = orientation & 2 ? 255 : 0;
  const mirror = orientation & 4 ? 255 : 0;
  const [width, height] = swaps ? [image.height, image.width] : [image.width, image.height];
  const [flipAcross, flipDown] = [flipX ^ mirror, flipY];
  const offsetOf = (column: number, row: number): number => {
    const across = flipAcross ? width - 1 - column : column;
    const down = flipDown ? height - 1 - row : row;
    return 4 * (swaps ? across * height + down : down * width + across);
  };

  // At a large spacing most pixels hold no point that counts. For each pixel, the table of a power of two says how many
  // in a row from there have a spacing under that power, and so can be skipped.
  const skipTables: Uint8Array[] = [];
  function skipTable(power: number): Uint8Array {
    const skips = new Uint8Array(width * height);
    for (let at = skips.length - 1, run = 0; at >= 0; at--) {
      if (at % width === width - 1) run = 0;
      const spacing = data[offsetOf(at % width, Math.floor(at / width)) + Channel.SpacingWhole];
      run = skips[at] = spacing >> power ? 0 : Math.min(255, run + 1);
    }
    return skips;
  }

  return ({ x: left, y: top, width: across, height: down }, least, visit) => {
    const [right, bottom] = [left + across, top + down];
    // The scan takes one more pixel on each side, so that rounding cannot lose a point.
    const [firstColumn, firstRow] = [Math.floor(left / scale) - 1, Math.floor(top / scale) - 1];
    const [lastColumn, lastRow] = [right / scale + 1, bottom / scale + 1];
    const pixels = (lastColumn - firstColumn) * (lastRow - firstRow);
    ensure(
      across >= 0 && down >= 0 && Math.max(-firstColumn, -firstRow, lastColumn, lastRow) < 2 ** 44,
      `The rectangle ${[left, top, across, down]} must have no negative size, and lie within 2^44 pixels of 0.`,
    );
    ensure(
      pixels <= 2 ** 34,
      `The rectangle covers ${pixels.toPrecision(2)} pixels, and the limit is 2^34; ask for it in parts.`,
    );
    const power = 31 - Math.clz32(Math.min(least, 128));
    // Building a table costs a pass over the tile, which only a scan of several tiles repays.
    const skips = power > 1 && pixels > 4 * width * height && (skipTables[power] ??= skipTable(power));
    for (let row = firstRow; row < lastRow; row++) {
      const tileRow = ((row % height) + height) % height;
      const firstInTile = ((firstColumn % width) + width) % width;
      for (let column = firstColumn, step; column < lastColumn; column += step) {
        const tileColumn = (firstInTile + (column - firstColumn)) % width;
        step = (skips && skips[tileRow * width + tileColumn]) || 1;
        const at = offsetOf(tileColumn, tileRow);
        const spacing = data[at + Channel.SpacingWhole] + data[at + Channel.SpacingFraction] / 256;
        if (!data[at + Channel.SpacingWhole] || spacing < least) continue;
        const x = (column + (data[at + swaps] ^ flipAcross) / 256) * scale;
        const y = (row + (data[at + 1 - swaps] ^ flipDown) / 256) * scale;
        if (x >= left && x < right && y >= top && y < bottom) visit(x, y, spacing);
      }
    }
  };
}
