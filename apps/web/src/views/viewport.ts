import { button, element } from "../dom.js";
import type { State } from "../state.js";

/** What is in view: the world position of the top left corner, and device pixels for each unit. */
export interface Camera {
  left: number;
  top: number;
  scale: number;
}

export interface Scenery {
  label: string;
  /** The centre at the start. */
  home: number[];
  /** The scale at zoom step 0, for a canvas of this size. Each step doubles it. */
  baseScale(width: number, height: number): number;
  zoomSteps: [number, number];
  draw(canvas: HTMLCanvasElement, camera: Camera): void;
  /** Where this returns true, a drag or the space bar has been used, and does not pan. */
  touch?(x: number, y: number): boolean;
}

/** A canvas that pans and zooms by pointer, wheel, keys and buttons. It has one canvas pixel for each device pixel. */
export class Viewport {
  readonly canvas: HTMLCanvasElement;
  readonly buttons: HTMLElement;
  private isQueued = false;

  constructor(
    private readonly state: State,
    private readonly scenery: Scenery,
  ) {
    const label = `${scenery.label}. Arrow keys pan, and plus and minus zoom`;
    const canvas = (this.canvas = element("canvas", {
      className: "viewport",
      tabIndex: 0,
      role: "application",
      "aria-label": label,
    }));
    const reset = (): void => (["x", "y", "zoom"].forEach((key) => state.set(key, "")), this.redraw());
    const zoomButton = (text: string, name: string, steps: number): HTMLElement =>
      button(text, () => this.zoom(steps), { "aria-label": name });
    this.buttons = element(
      "span",
      {},
      zoomButton("−", "Zoom out", -1),
      " ",
      zoomButton("+", "Zoom in", 1),
      " ",
      button("Reset view", reset),
    );
    new ResizeObserver(() => this.paint()).observe(canvas);

    let last = [0, 0];
    canvas.onpointerdown = canvas.onpointermove = ({ offsetX, offsetY, buttons, type, pointerId }) => {
      const at = [offsetX * devicePixelRatio, offsetY * devicePixelRatio];
      if (type === "pointerdown") canvas.setPointerCapture(pointerId);
      if (buttons && !this.touch(at) && type === "pointermove") this.pan(last[0] - at[0], last[1] - at[1]);
      last = at;
    };
    let turned = 0;
    canvas.onwheel = (event) => {
      // Until the picture has been clicked, the wheel scrolls the page.
      if (document.activeElement !== canvas && !event.ctrlKey) return;
      event.preventDefault();
      if (Math.abs((turned -= event.deltaY)) < 80) return;
      this.zoom(Math.sign(turned));
      turned = 0;
    };
    canvas.onkeydown = (event) => {
      const direction = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (direction) this.pan(64 * direction[0], 64 * direction[1]);
      else if ("+=-".includes(event.key) && !event.ctrlKey && !event.metaKey) this.zoom(event.key === "-" ? -1 : 1);
      else if (event.key !== " " || !this.touch([canvas.width / 2, canvas.height / 2])) return;
      event.preventDefault();
    };
  }

  readonly redraw = (): void => {
    if (this.isQueued) return;
    this.isQueued = true;
    requestAnimationFrame(() => this.paint());
  };

  private get zoomStep(): number {
    return Math.round(this.state.number("zoom", 0, ...this.scenery.zoomSteps));
  }

  private get centre(): number[] {
    return ["x", "y"].map((key, axis) => this.state.number(key, this.scenery.home[axis], -1e9, 1e9));
  }

  private get camera(): Camera {
    const { width, height } = this.canvas;
    const scale = this.scenery.baseScale(width, height) * 2 ** this.zoomStep;
    // On whole device pixels, so that texels keep sharp edges.
    const [left, top] = [width, height].map(
      (length, axis) => Math.round(this.centre[axis] * scale - length / 2) / scale,
    );
    return { left, top, scale };
  }

  private paint(): void {
    const { canvas } = this;
    this.isQueued = false;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    if (width === 0 || height === 0) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.scenery.draw(canvas, this.camera);
    canvas.dataset.camera = JSON.stringify(this.camera);
  }

  private touch([x, y]: number[]): boolean {
    const { left, top, scale } = this.camera;
    const isUsed = this.scenery.touch?.(left + x / scale, top + y / scale) ?? false;
    if (isUsed) this.redraw();
    return isUsed;
  }

  private pan(...pixels: number[]): void {
    this.centre.forEach((at, axis) =>
      this.state.set("xy"[axis], Number((at + pixels[axis] / this.camera.scale).toPrecision(9))),
    );
    this.redraw();
  }

  private zoom(steps: number): void {
    const [least, most] = this.scenery.zoomSteps;
    this.state.set("zoom", Math.max(least, Math.min(most, this.zoomStep + steps)));
    this.redraw();
  }
}

/** Lets `fill` write every pixel as little-endian RGBA. */
export function drawPixels(canvas: HTMLCanvasElement, fill: (pixels: Int32Array) => void): void {
  const image = new ImageData(canvas.width, canvas.height);
  fill(new Int32Array(image.data.buffer));
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
