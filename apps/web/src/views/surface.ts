import type { PointSet, SurfaceData } from "@bluenoise/core";
import { element } from "../dom.js";
import { slider, type State } from "../state.js";

const SIDE = 900;
const MOST_DOTS = 200_000;

/** Points on a mesh, lit by their normals, with y up. Dragging or the sliders turn them. */
export function surfaceView(
  { domain: { origin, size }, coordinates }: PointSet,
  { normals }: SurfaceData,
  state: State,
): HTMLElement {
  const canvas = element("canvas", { width: SIDE, height: SIDE, role: "img", "aria-label": "The points on the mesh" });
  Object.assign(canvas.style, { maxWidth: "100%", maxHeight: "75vh", imageRendering: "auto", touchAction: "pan-y" });
  const count = Math.min(MOST_DOTS, coordinates.length / 3);
  const [scale, dot] = [
    (1.05 * SIDE) / Math.hypot(...size),
    Math.max(1, Math.min(5, (0.22 * SIDE) / Math.sqrt(count))),
  ];
  let dragged = 0;

  function draw(): void {
    const [yaw, pitch] = [turn.value() + dragged, tilt.value()].map((degrees) =>
      [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180)),
    );
    const seen = (x: number, y: number, z: number): number[] => {
      const depth = yaw[0] * z - yaw[1] * x;
      return [yaw[0] * x + yaw[1] * z, pitch[0] * y - pitch[1] * depth, pitch[1] * y + pitch[0] * depth];
    };
    const centred = (at: number): number => scale * (coordinates[at] - origin[at % 3] - size[at % 3] / 2);
    const dots = Array.from({ length: count }, (_, index) => ({
      place: seen(centred(3 * index), centred(3 * index + 1), centred(3 * index + 2)),
      normal: seen(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]),
    })).sort((a, b) => a.place[2] - b.place[2]);
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.fillStyle = "#10202b";
    context.fillRect(0, 0, SIDE, SIDE);
    for (const { place, normal } of dots) {
      const light = normal[2] < 0 ? 22 : 55 + 35 * (0.6 * normal[1] + 0.7 * normal[2] - 0.4 * normal[0]);
      context.fillStyle = `hsl(200 70% ${Math.round(light)}%)`;
      context.beginPath();
      context.arc(SIDE / 2 + place[0], SIDE / 2 - place[1], dot, 0, 2 * Math.PI);
      context.fill();
    }
  }

  const turn = slider(state, "Turn", [-180, 180, 1, 30], draw);
  const tilt = slider(state, "Tilt", [-90, 90, 1, 35], draw);
  canvas.onpointermove = ({ buttons, movementX }) => {
    if (!buttons) return;
    dragged += movementX / 2;
    draw();
  };
  draw();
  return element("div", {}, element("div", { className: "bar" }, turn.node, tilt.node), canvas);
}
