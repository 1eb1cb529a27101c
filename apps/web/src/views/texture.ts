import { texelCount, type Plane, type Texture } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { element, figureOf } from "../dom.js";
import { picker, slider, toggle, type State } from "../state.js";
import { drawPixels, Viewport } from "./viewport.js";

const LIVE_SIDE = 256;

/** `onPlane` hears which plane is shown, now and whenever that changes. */
export function textureView(texture: Texture, state: State, onPlane: (plane: Plane) => void): HTMLElement {
  const { shape, channels, layers, ranks } = texture;
  const [width, height = 1] = shape;
  const texels = texelCount(shape);
  const changed = (): void => (viewport.redraw(), showSpectrum());
  const planeChanged = (): void => (changed(), onPlane(plane()));
  const channel = picker(
    state,
    "Channel",
    [..."RGBA".slice(0, channels), ...(channels > 2 ? ["Colour"] : [])],
    planeChanged,
  );
  const layer = slider(state, "Layer", [0, layers - 1, 1, 0], planeChanged);
  const slice = slider(state, "Slice", [0, texels / width / height - 1, 1, 0], changed);
  const tiled = toggle(state, "Tiled", changed);
  const level = slider(state, "Threshold", [0, 255, 1, 0], changed);
  const plane = (): Plane => ({ layer: layer.value(), channel: Math.max(0, "RGBA".indexOf(channel.value())) });

  /** From 0 to 255; or black and white, with a threshold above 0. */
  function greyLookUp(): (texel: number, offset: number) => number {
    const start = (plane().layer * texels + slice.value() * width * height) * channels + plane().channel;
    const under = level.value();
    return (texel, offset) => {
      const grey = ((ranks[start + texel * channels + offset] * 256) / texels) | 0;
      return under === 0 ? grey : grey < under ? 255 : 0;
    };
  }

  const viewport = new Viewport(state, {
    label: "The texture",
    home: [width / 2, height / 2],
    // A power of two, so that at every zoom each texel gets as many pixels as the next.
    baseScale: (across, down) =>
      2 ** Math.max(0, Math.floor(Math.log2(Math.min(across / width, down / height))) - Number(tiled.value())),
    zoomSteps: [-5, 6],
    draw(canvas, { left, top, scale }) {
      const greyAt = greyLookUp();
      const step = channel.value() === "Colour" ? 1 : 0;
      const texelsAlong = (pixels: number, start: number, length: number): Int32Array =>
        Int32Array.from({ length: pixels }, (_, pixel) => {
          const at = Math.floor(start + (pixel + 0.5) / scale);
          return tiled.value() ? ((at % length) + length) % length : at >= 0 && at < length ? at : -1;
        });
      const columns = texelsAlong(canvas.width, left, width);
      drawPixels(canvas, (pixels) =>
        texelsAlong(canvas.height, top, height).forEach((row, y) => {
          for (let x = 0; x < columns.length && row >= 0; x++) {
            const texel = row * width + columns[x];
            if (columns[x] >= 0)
              pixels[y * columns.length + x] =
                greyAt(texel, 0) | (greyAt(texel, step) << 8) | (greyAt(texel, 2 * step) << 16) | (255 << 24);
          }
        }),
      );
    },
  });

  const live = element("div", { className: "live" });
  const [columns, rows] = [width, height].map((length) => Math.min(length, LIVE_SIDE));
  const fft = new Fft([columns, rows]);
  function showSpectrum(): void {
    const greyAt = greyLookUp();
    const greys = fft.real.map((_, i) => greyAt(Math.floor(i / columns) * width + (i % columns), 0));
    const mean = greys.reduce((a, b) => a + b) / greys.length;
    fft.real.set(greys.map((grey) => grey - mean));
    const white = Math.sqrt(fft.real.reduce((sum, x) => sum + x * x, 0)) || 1;
    fft.imaginary.fill(0);
    fft.forward();
    const data = new Uint8ClampedArray(greys.length).map((_, i) => {
      const at =
        ((Math.floor(i / columns) + Math.ceil(rows / 2)) % rows) * columns +
        (((i % columns) + Math.ceil(columns / 2)) % columns);
      return (128 * Math.hypot(fft.real[at], fft.imaginary[at])) / white;
    });
    const part = columns < width || rows < height ? `, from a corner of ${columns} × ${rows}` : "";
    live.replaceChildren(
      figureOf({ width: columns, height: rows, channels: 1, data }, `Spectrum of what is shown${part}`),
    );
  }

  showSpectrum();
  onPlane(plane());
  const controls = [channel, layer, slice, level, tiled].map(({ node }) => node);
  return element(
    "div",
    {},
    element("div", { className: "bar" }, ...controls, viewport.buttons),
    element("div", { className: "beside" }, viewport.canvas, live),
  );
}
