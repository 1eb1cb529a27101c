import type { Page } from "../page.js";

/** What is in view: the world position of the top left corner, and device pixels for each unit. */
export interface Camera {
  left: number;
  top: number;
  scale: number;
}

/** The parts of the link that bring the whole picture into sight. */
export const WHOLE = { x: "", y: "", zoom: "" };

export interface Framing {
  /** What is in sight at the start. */
  box: { x: number; y: number; width: number; height: number };
  /** Its units are pixels, which are all drawn equally large. */
  isPixels?: boolean;
  /** The scale at zoom 0, from the one that would fit the box. Each step doubles it. */
  baseScale?(fitting: number): number;
  zoomSteps: [number, number];
}

/** The camera that the link holds, for a canvas of this size. */
export class Lens {
  readonly base: number;
  readonly zoom: number;
  readonly centre: number[];

  constructor(
    private readonly page: Page,
    private readonly framing: Framing,
    private readonly size: number[],
  ) {
    const { box, isPixels, baseScale, zoomSteps } = framing;
    const fitting = Math.min(size[0] / box.width, size[1] / box.height);
    this.base = baseScale?.(fitting) ?? (isPixels ? (fitting >= 1 ? Math.floor(fitting) : fitting) : 0.94 * fitting);
    this.zoom = page.number("zoom", 0, ...zoomSteps);
    this.centre = [
      page.number("x", box.x + box.width / 2, -1e9, 1e9),
      page.number("y", box.y + box.height / 2, -1e9, 1e9),
    ];
  }

  get camera(): Camera {
    const scale = this.scaleAt(this.zoom);
    // On whole device pixels, so that texels keep sharp edges.
    const [left, top] = this.size.map((length, axis) => Math.round(this.centre[axis] * scale - length / 2) / scale);
    return { left, top, scale };
  }

  pan(...pixels: number[]): void {
    this.moveTo(this.centre.map((at, axis) => at + pixels[axis] / this.scaleAt(this.zoom)));
  }

  /** The place under `about`, in pixels of the canvas, stays where it is. */
  zoomTo(wanted: number, about = this.size.map((length) => length / 2)): void {
    const [least, most] = this.framing.zoomSteps;
    const zoom = Math.max(least, Math.min(most, Number(wanted.toFixed(4))));
    const shift = 1 / this.scaleAt(this.zoom) - 1 / this.scaleAt(zoom);
    this.moveTo(
      this.centre.map((at, axis) => at + (about[axis] - this.size[axis] / 2) * shift),
      { zoom },
    );
  }

  private moveTo(centre: number[], more = {}): void {
    const [x, y] = centre.map((at) => Number(at.toPrecision(9)));
    this.page.set({ x, y, ...more });
  }

  private scaleAt(zoom: number): number {
    const scale = this.base * 2 ** zoom;
    return this.framing.isPixels && zoom !== 0 && scale > 0.8 ? Math.round(scale) : scale;
  }
}
