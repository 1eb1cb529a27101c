import type { Image } from "@bluenoise/core";
import { createScatter, spacingMap, type ObjectClass } from "@bluenoise/progressive/scatter";
import { button, element } from "../dom.js";
import { picker, type State } from "../state.js";
import { Viewport } from "./viewport.js";

/** The map has this many cells along each side, each this many units wide, round the origin. */
const [CELLS, CELL] = [48, 8];
/** A cell is stored in the URL as the index of its brush. */
const BRUSHES = { erase: 0.3, "paint dense": 0, "paint sparse": 1 };
const KINDS = [
  { name: "tree", spacing: [9, 30], clearance: 2.4, radius: 1.9, colour: "#1d6b3a" },
  { name: "bush", spacing: [4, 14], clearance: 1.2, radius: 0.9, colour: "#c9670f" },
  { name: "grass", spacing: [1.5, 7], clearance: 0, radius: 0.35, colour: "#6d9b3f" },
];

/** An endless world with three classes of object, whose spacing can be painted. */
export function worldView(image: Image, state: State): HTMLElement {
  const greys = Object.values(BRUSHES).map((share) => 255 * share);
  const cells = Array.from({ length: CELLS * CELLS }, (_, cell) => Math.min(2, Number(state.text("map")[cell]) || 0));
  const map = { width: CELLS, height: CELLS, data: Uint8Array.from(cells, (brush) => greys[brush]) };
  const covered = { x: (-CELLS * CELL) / 2, y: (-CELLS * CELL) / 2, width: CELLS * CELL, height: CELLS * CELL };
  const classes = KINDS.map(({ name, spacing, clearance }): ObjectClass => ({
    name,
    clearance,
    spacing: spacingMap(map, covered, spacing[0], spacing[1]),
  }));
  const world = createScatter(image);
  const brush = picker(state, "Drag to", ["pan", "paint dense", "paint sparse", "erase"], () => {});
  const paint = (cell: number, index: number): void => void (map.data[cell] = greys[(cells[cell] = index)]);
  const save = (): void => state.set("map", cells.join("").replace(/0+$/, ""));

  const viewport = new Viewport(state, {
    label: "The world; the space bar paints in the middle",
    home: [0, 0],
    baseScale: () => 5 * devicePixelRatio,
    zoomSteps: [-1, 3],
    touch(x, y) {
      if (brush.value() === "pan") return false;
      const [column, row] = [x - covered.x, y - covered.y].map((offset) => Math.floor(offset / CELL));
      for (let near = 0; near < 9; near++) {
        const [i, j] = [column + (near % 3) - 1, row + Math.floor(near / 3) - 1];
        // The edge cells go on for ever, so they stay as they are.
        if (Math.min(i, j) > 0 && Math.max(i, j) < CELLS - 1)
          paint(j * CELLS + i, Object.keys(BRUSHES).indexOf(brush.value()));
      }
      save();
      return true;
    },
    draw(canvas, { left, top, scale }) {
      const context = canvas.getContext("2d") as CanvasRenderingContext2D;
      const seen = { x: left - 2, y: top - 2, width: canvas.width / scale + 4, height: canvas.height / scale + 4 };
      context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
      context.fillStyle = "#e6e3cf";
      context.fillRect(seen.x, seen.y, seen.width, seen.height);
      context.fillStyle = "#f5f3e4";
      context.fillRect(covered.x + CELL, covered.y + CELL, covered.width - 2 * CELL, covered.height - 2 * CELL);
      const { coordinates, classes: placed } = world.place(seen, classes);
      placed.indices.forEach((index, at) => {
        context.fillStyle = KINDS[index].colour;
        context.beginPath();
        context.arc(coordinates[2 * at], coordinates[2 * at + 1], KINDS[index].radius, 0, 2 * Math.PI);
        context.fill();
      });
    },
  });
  const clear = button("Clear paint", () => (cells.forEach((_, cell) => paint(cell, 0)), save(), viewport.redraw()));
  const note = element(
    "p",
    { className: "help" },
    "Trees, bushes and grass from one tile. Paint on the pale ground, and only that area changes.",
  );
  return element(
    "div",
    {},
    element("div", { className: "bar" }, brush.node, clear, viewport.buttons),
    viewport.canvas,
    note,
  );
}
