import type { VectorTexture } from "@bluenoise/core";
import { element, figureOf } from "../dom.js";
import { slider, type State } from "../state.js";

/** One frame at a time, with the axes as red, green and blue. */
export function vectorView(
  { shape: [width, height], channels, layers, data }: VectorTexture,
  state: State,
): HTMLElement {
  const shown = element("div", { className: "grid pair" });
  const show = (): void => {
    const start = frame.value() * width * height;
    const rgb = new Uint8Array(3 * width * height).map((_, at) =>
      at % 3 < channels ? 256 * data[(start + Math.floor(at / 3)) * channels + (at % 3)] : 0,
    );
    shown.replaceChildren(
      figureOf(
        { width, height, channels: 3, data: rgb },
        `Frame ${frame.value()}, with x as red, y as green and z as blue`,
      ),
    );
  };
  const frame = slider(state, "Frame", [0, layers - 1, 1, 0], show);
  show();
  return element("div", {}, element("div", { className: "bar" }, frame.node), shown);
}
