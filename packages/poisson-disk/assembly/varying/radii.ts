// The radius at a place. Where an image gives it, the host is asked once for each colour, and not for each place.

import { allocate } from "@bluenoise/core/assembly/arena";
import * as host from "./host";

const CACHE_BITS = 14;
/** How the image lies over the domain, in pairs of x and y: the domain's origin, and then the pairs at these offsets. */
const IMAGE_FRAME = memory.data(64, 16);
const LAST_COORDINATE = 16;
const DOMAIN_SIZE = 32;
const IMAGE_SIZE = 48;

let pixels: usize = 0;
let pixelBytes: i32 = 0;
let columns: i32 = 0;
let unit: f64 = 0;
/** Pairs of a pixel's bytes and their radius, which is 0 until it is known. */
let cache: usize = 0;
let ignoresOwn = false;

/** Only the radii of the stored disks will count, however large. New points are stored with a radius of 1. */
export function ignoreOwnRadii(): void {
  ignoresOwn = true;
}

export function imageFrameAddress(): usize {
  return IMAGE_FRAME;
}

/** Returns the address for the pixels. */
export function openImage(width: i32, height: i32, bytesInPixel: i32, frameUnit: f64): usize {
  columns = width;
  pixelBytes = bytesInPixel;
  unit = frameUnit;
  cache = allocate(16 << CACHE_BITS);
  return (pixels = allocate(width * height * pixelBytes + 8));
}

/** The column and the row that `brightnessMap` reads. */
// @inline
function pixelOf(place: v128): v128 {
  const origin = v128.load(IMAGE_FRAME);
  const inDomain = f64x2.pmin(
    f64x2.add(origin, f64x2.mul(place, f64x2.splat(unit))),
    v128.load(IMAGE_FRAME, LAST_COORDINATE),
  );
  const sides = v128.load(IMAGE_FRAME, IMAGE_SIZE);
  const along = f64x2.mul(f64x2.div(f64x2.sub(inDomain, origin), v128.load(IMAGE_FRAME, DOMAIN_SIZE)), sides);
  return i32x4.trunc_sat_f64x2_s_zero(f64x2.pmax(f64x2.splat(0), f64x2.pmin(along, f64x2.sub(sides, f64x2.splat(1)))));
}

/** Looks the pixel's bytes up in a direct-mapped cache, and asks the host where they are not there. */
// @inline
export function radiusAt(x: f64, y: f64): f64 {
  if (!pixels) return ignoresOwn ? Infinity : host.radiusAt(x, y);
  const pixel = pixelOf(f64x2.replace_lane(f64x2.splat(x), 1, y));
  const index = i32x4.extract_lane(pixel, 1) * columns + i32x4.extract_lane(pixel, 0);
  const key = (load<u64>(pixels + index * pixelBytes) << (64 - 8 * pixelBytes)) >> (64 - 8 * pixelBytes);
  const entry = cache + (((<usize>(((key ^ (key >> 29)) * 0x9e3779b1) >> 18)) & ((1 << CACHE_BITS) - 1)) << 4);
  if (load<u64>(entry) != key || load<u64>(entry, 8) == 0) {
    store<f64>(entry, host.radiusAt(x, y), 8);
    store<u64>(entry, key);
  }
  return load<f64>(entry, 8);
}
