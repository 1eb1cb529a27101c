import { element } from "../dom.js";
import { CURVE_STEP } from "../tools.js";

const SAMPLES = 21;
const MOST_POWER = 5;
const [WIDTH, HEIGHT] = [520, 220];

/** A pad on which a radial spectrum is drawn with the pointer, or with the arrow keys. */
export function curveEditor(text: string, onChange: (text: string) => void): HTMLElement {
  const given = text.split(",");
  const clamp = (power: number): number => Math.max(0, Math.min(MOST_POWER, Number(power.toFixed(2))));
  const powers = Array.from({ length: SAMPLES }, (_, index) =>
    /^\d+(\.\d+)?$/.test(given[index] ?? "") ? clamp(Number(given[index])) : 1,
  );
  const label = `Draw the spectrum: frequency 0 to ${(SAMPLES - 1) * CURVE_STEP} √N across, power 0 to ${MOST_POWER} up. Arrow keys work too`;
  const canvas = element("canvas", {
    className: "curve",
    width: WIDTH,
    height: HEIGHT,
    tabIndex: 0,
    role: "application",
    "aria-label": label,
  });
  let current = 0;

  function draw(): void {
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    const at = (index: number, power: number): [number, number] => [
      (index / (SAMPLES - 1)) * WIDTH,
      (1 - power / MOST_POWER) * HEIGHT,
    ];
    context.clearRect(0, 0, WIDTH, HEIGHT);
    Object.assign(context, { fillStyle: "#888", strokeStyle: "#0a84c6", lineWidth: 4 });
    context.fillRect(...at(0, 1), WIDTH, 1);
    context.beginPath();
    powers.forEach((power, index) => context.lineTo(...at(index, power)));
    context.stroke();
    const [x, y] = at(current, powers[current]);
    context.fillRect(x - 6, y - 6, 12, 12);
  }

  function follow({ offsetX, offsetY, buttons, type, pointerId }: PointerEvent): void {
    if (!buttons) return;
    if (type === "pointerdown") canvas.setPointerCapture(pointerId);
    const index = Math.max(0, Math.min(SAMPLES - 1, Math.round((offsetX / canvas.clientWidth) * (SAMPLES - 1))));
    const from = type === "pointerdown" ? index : current;
    powers.fill(
      clamp((1 - offsetY / canvas.clientHeight) * MOST_POWER),
      Math.min(from + 1, index),
      Math.max(from, index + 1),
    );
    current = index;
    draw();
  }

  canvas.onpointerdown = canvas.onpointermove = follow;
  canvas.onpointerup = () => onChange(powers.join());
  canvas.onkeydown = (event) => {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 0.25], ArrowDown: [0, -0.25] }[event.key];
    if (!move) return;
    event.preventDefault();
    current = Math.max(0, Math.min(SAMPLES - 1, current + move[0]));
    powers[current] = clamp(powers[current] + move[1]);
    draw();
    if (move[1]) onChange(powers.join());
  };
  draw();
  return element(
    "div",
    {},
    canvas,
    element(
      "p",
      { className: "help" },
      "Or draw it: power against frequency, from 0 to 2 √N. The grey line is white noise.",
    ),
  );
}
