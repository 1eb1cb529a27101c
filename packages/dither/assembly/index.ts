// Direct binary search (Analoui and Allebach, 1992). src/search/search.ts lays out the memory and explains the cost.
//
// A colour is one vector, whose fourth lane stays 0. That lane of a pixel's slopes holds how much the nodes count there.
// Pixels lie in rows with a border of `reach` all round.

const COLOURS = memory.data(256 * 16, 16);
/** For each colour, those that it may be changed to. */
const CHOICES = memory.data(256 * 16, 16);
const IS_GREY = memory.data(256, 16);
/** From relative changes of X, Y and Z to L*, and half of a* and b*. */
const FROM = memory.data<f32>([116, 250, 100, 0, 0, 250, 100, 0], 16);

const LOCKED: u8 = 1;
const NEUTRAL: u8 = 2;

let width: i32 = 0;
let reach: i32 = 0;
let stride: i32 = 0;
let choiceCount: i32 = 0;
let keepsToMix = false;
let nodeShift: i32 = 0;
let nodeColumns: i32 = 0;
let nodeWeights = f32x4.splat(0);
// Addresses.
let kernel: usize = 0;
let halfWidths: usize = 0;
let blurred: usize = 0;
let slopes: usize = 0;
let indices: usize = 0;
let flags: usize = 0;
let mixes: usize = 0;
let nodes: usize = 0;

export function coloursAddress(): usize {
  return COLOURS;
}

export function choicesAddress(): usize {
  return CHOICES;
}

export function greysAddress(): usize {
  return IS_GREY;
}

export function setSizes(columns: i32, border: i32, choices: i32, keeps: bool, shift: i32, light: f32, hue: f32): void {
  width = columns;
  reach = border;
  stride = columns + 2 * border;
  choiceCount = choices;
  keepsToMix = keeps;
  nodeShift = shift;
  nodeColumns = (columns >> shift) + 2;
  nodeWeights = f32x4(light, hue, hue, 0);
}

export function setAddresses(a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, g: usize, h: usize): void {
  kernel = a;
  halfWidths = b;
  blurred = c;
  slopes = d;
  indices = e;
  flags = f;
  mixes = g;
  nodes = h;
}

/** How a small change of X, Y and Z looks, where the lightness curve has these slopes. */
// @inline
function seen(change: v128, slope: v128): v128 {
  const d = f32x4.mul(change, slope);
  return f32x4.sub(
    f32x4.mul(v128.shuffle<f32>(d, d, 1, 0, 1, 3), v128.load(FROM)),
    f32x4.mul(v128.shuffle<f32>(d, d, 1, 1, 2, 3), v128.load(FROM, 16)),
  );
}

// @inline
function sum(v: v128): f32 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

// @inline
function scaled(v: v128, by: f32): v128 {
  return f32x4.mul(v, f32x4.splat(by));
}

// @inline
function colourOf(index: u32): v128 {
  return v128.load(index << 4, COLOURS);
}

// @inline
function addTo(address: usize, v: v128): void {
  v128.store(address, f32x4.add(v128.load(address), v));
}

// @inline
function nodeAt(x: i32, y: i32): usize {
  return nodes + (((y >> nodeShift) * nodeColumns + (x >> nodeShift)) << 4);
}

// @inline
function partOf(coordinate: i32): f32 {
  return <f32>(coordinate & ((1 << nodeShift) - 1)) / <f32>(1 << nodeShift);
}

// @inline
function holdAt(pixel: i32): f32 {
  return load<f32>(slopes + (pixel << 4), 12);
}

/** Enters a change of the error at a pixel. */
function spread(x: i32, y: i32, error: v128): void {
  let tap = kernel;
  for (let row = 0; row <= 2 * reach; row++) {
    const half = <i32>load<u8>(halfWidths + row);
    let at = blurred + (((y + row) * stride + x + reach - half) << 4);
    for (const end = at + (half << 5); at <= end; at += 16, tap += 16) addTo(at, f32x4.mul(error, v128.load(tap)));
  }
  const node = nodeAt(x, y);
  const right = partOf(x);
  const held = scaled(error, holdAt((y + reach) * stride + x + reach));
  const lower = scaled(held, partOf(y));
  const upper = f32x4.sub(held, lower);
  addTo(node, scaled(upper, 1 - right));
  addTo(node + 16, scaled(upper, right));
  addTo(node + (nodeColumns << 4), scaled(lower, 1 - right));
  addTo(node + (nodeColumns << 4) + 16, scaled(lower, right));
}

/** Enters the errors of a row, whose wanted colours are at this address. */
export function startRow(y: i32, wanted: usize): void {
  for (let x = 0, pixel = (y + reach) * stride + reach; x < width; x++, pixel++) {
    const miss = f32x4.sub(colourOf(load<u8>(indices + pixel)), v128.load(wanted + (x << 4)));
    if (v128.any_true(miss)) spread(x, y, seen(miss, v128.load(slopes + (pixel << 4))));
  }
}

function recolour(x: i32, y: i32, index: u32): void {
  const pixel = (y + reach) * stride + x + reach;
  const change = f32x4.sub(colourOf(index), colourOf(load<u8>(indices + pixel)));
  store<u8>(indices + pixel, index);
  spread(x, y, seen(change, v128.load(slopes + (pixel << 4))));
}

// @inline
function mayTake(flag: u8, index: u32): bool {
  return !(flag & NEUTRAL) || load<bool>(index, IS_GREY);
}

/** Makes the best move at each pixel of a row, if it lowers the cost. `own`, `side` and `corner` are taps of the kernel. */
export function improveRow(y: i32, own: f32, side: f32, corner: f32): i32 {
  let moves = 0;
  const down = partOf(y);
  for (let x = 0, pixel = (y + reach) * stride + reach; x < width; x++, pixel++) {
    const flag = load<u8>(flags + pixel);
    if (flag & LOCKED) continue;
    const index = <u32>load<u8>(indices + pixel);
    const colour = colourOf(index);
    const slope = v128.load(slopes + (pixel << 4));

    const node = nodeAt(x, y);
    const right = partOf(x);
    const below = node + (nodeColumns << 4);
    const upper = f32x4.add(scaled(v128.load(node), 1 - right), scaled(v128.load(node, 16), right));
    const lower = f32x4.add(scaled(v128.load(below), 1 - right), scaled(v128.load(below, 16), right));
    const drift = f32x4.mul(f32x4.add(scaled(upper, 1 - down), scaled(lower, down)), nodeWeights);
    const wide = scaled(nodeWeights, (1 - 2 * right * (1 - right)) * (1 - 2 * down * (1 - down)));
    const hold = holdAt(pixel);
    const here = f32x4.add(v128.load(blurred + (pixel << 4)), scaled(drift, hold));
    const self = scaled(f32x4.add(f32x4.splat(own), scaled(wide, hold * hold)), 0.5);

    // Half of what each move adds to the cost. A gain must outweigh rounding.
    let best: f32 = -1e-3;
    let bestIndex = index;
    let bestPlace = -1;
    const choices = keepsToMix ? mixes + (pixel << 2) : CHOICES + (index << 4);
    for (let choice = 0; choice < choiceCount; choice++) {
      const other = <u32>load<u8>(choices + choice);
      const d = seen(f32x4.sub(colourOf(other), colour), slope);
      const cost = sum(f32x4.mul(d, f32x4.add(here, f32x4.mul(d, self))));
      if (cost < best) {
        best = cost;
        bestIndex = other;
      }
    }
    for (let row = -1, place = 0; row < 2; row++) {
      for (let column = -1; column < 2; column++, place++) {
        const neighbour = pixel + row * stride + column;
        const other = <u32>load<u8>(indices + neighbour);
        const otherFlag = load<u8>(flags + neighbour);
        if (other == index || otherFlag & LOCKED || !mayTake(flag, other) || !mayTake(otherFlag, index)) continue;
        const change = f32x4.sub(colourOf(other), colour);
        const d = seen(change, slope);
        const back = seen(change, v128.load(slopes + (neighbour << 4)));
        const otherHold = holdAt(neighbour);
        const there = f32x4.add(v128.load(blurred + (neighbour << 4)), scaled(drift, otherHold));
        const otherSelf = scaled(f32x4.add(f32x4.splat(own), scaled(wide, otherHold * otherHold)), 0.5);
        const together = f32x4.mul(
          back,
          f32x4.add(f32x4.splat(row && column ? corner : side), scaled(wide, hold * otherHold)),
        );
        const cost = sum(
          f32x4.add(
            f32x4.mul(d, f32x4.sub(f32x4.add(here, f32x4.mul(d, self)), together)),
            f32x4.mul(back, f32x4.sub(f32x4.mul(back, otherSelf), there)),
          ),
        );
        if (cost < best) {
          best = cost;
          bestIndex = other;
          bestPlace = place;
        }
      }
    }
    if (bestIndex == index) continue;
    recolour(x, y, bestIndex);
    if (bestPlace >= 0) recolour(x + (bestPlace % 3) - 1, y + bestPlace / 3 - 1, index);
    moves++;
  }
  return moves;
}
