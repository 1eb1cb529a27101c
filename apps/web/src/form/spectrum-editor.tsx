import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CURVE_STEP, isDrawnCurve } from "../tool.js";
import { onArrow } from "../views/viewer.js";
import type { Curve } from "../worker/protocol.js";
import { Choice, type Control } from "./controls.js";

const SAMPLES = 21;
const REACH = (SAMPLES - 1) * CURVE_STEP;
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [340, 216, 38, 332, 10, 176];

type Props = Control & { hasFile: boolean; target?: Curve; achieved?: Curve };

/** The presets, and a plot on which the chosen one is redrawn with the pointer or the arrow keys. */
export function SpectrumEditor(props: Props): VNode {
  const { info, text, set, hasFile, target = [], achieved = [] } = props;
  const [stroke, setStroke] = useState<{ powers: number[]; most: number }>();
  const [current, setCurrent] = useState<number>();
  const isDrawn = isDrawnCurve(info, text);
  const given = text.split(",").map(Number);
  const powers =
    stroke?.powers ??
    Array.from({ length: SAMPLES }, (_, index) => {
      const preset = target.find(([frequency]) => frequency >= index * CURVE_STEP - 1e-9)?.[1];
      const power = isDrawn ? given[index] : preset;
      return power !== undefined && power >= 0 && power < Infinity ? Number(power.toFixed(2)) : 1;
    });
  const wanted: Curve = stroke || isDrawn ? powers.map((power, index) => [index * CURVE_STEP, power]) : target;
  const highest = Math.max(...wanted.map(([, power]) => power));
  const most = stroke?.most ?? [5, 10, 25, 50, 100].find((limit) => limit >= highest) ?? Math.ceil(highest);
  const across = (frequency: number): number => LEFT + (frequency / REACH) * (RIGHT - LEFT);
  const down = (power: number): number => BOTTOM - Math.min(1, power / most) * (BOTTOM - TOP);
  const pointsOf = (curve: Curve): string =>
    curve
      .filter(([frequency]) => frequency <= REACH + 1e-9)
      .map(([frequency, power]) => `${across(frequency).toFixed(1)},${down(power).toFixed(1)}`)
      .join(" ");
  const clamp = (value: number, limit: number): number => Math.max(0, Math.min(limit, value));

  const follow = (event: PointerEvent & { currentTarget: SVGSVGElement }): void => {
    const isStart = event.type === "pointerdown";
    if (!isStart && !stroke) return;
    if (isStart) event.currentTarget.setPointerCapture(event.pointerId);
    const box = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top].map((offset) => (offset * WIDTH) / box.width);
    const index = Math.round(clamp((x - LEFT) / (RIGHT - LEFT), 1) * (SAMPLES - 1));
    const power = clamp((BOTTOM - y) / (BOTTOM - TOP), 1) * most;
    const from = isStart ? index : (current ?? index);
    // A quick hand skips samples, which then lie on the line between.
    const drawn = powers.map((old, at) =>
      at === index || (at - from) * (index - at) > 0
        ? Number((power + ((powers[from] - power) * (index - at)) / (index - from || 1)).toFixed(2))
        : old,
    );
    setStroke({ powers: drawn, most });
    setCurrent(index);
  };
  const finish = (): void => {
    if (stroke) set(stroke.powers.join());
    setStroke(undefined);
  };
  const press = onArrow((move) => {
    const index = clamp((current ?? 0) + move[0], SAMPLES - 1);
    setCurrent(index);
    if (move[1]) set(powers.with(index, Number(clamp(powers[index] - move[1] / 4, 100).toFixed(2))).join(), true);
  });

  return (
    <>
      <Choice {...props} choices={info.choices ?? []} hasFile={hasFile || isDrawn} />
      <svg
        class="curve"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        tabindex={0}
        role="application"
        aria-label="Draw the spectrum. Left and right pick a frequency, and up and down change its strength"
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerUp={finish}
        onPointerCancel={finish}
        onKeyDown={press}
      >
        {[0, 1, 2, 3, 4, 5].map((step) => (
          <>
            <path class="rule" d={`M${LEFT} ${down((step * most) / 5)}H${RIGHT}`} />
            <text x={LEFT - 6} y={down((step * most) / 5) + 4} text-anchor="end">
              {(step * most) / 5}
            </text>
          </>
        ))}
        {[0, 0.5, 1, 1.5, 2].map((frequency) => (
          <text x={across(frequency)} y={BOTTOM + 15} text-anchor="middle">
            {frequency}
          </text>
        ))}
        <path class="white" d={`M${LEFT} ${down(1)}H${RIGHT}`} />
        <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 6} text-anchor="middle">
          Frequency: large clumps ← → fine grain
        </text>
        <text transform={`translate(11 ${(TOP + BOTTOM) / 2}) rotate(-90)`} text-anchor="middle">
          Strength
        </text>
        <polyline class="achieved" points={pointsOf(achieved)} />
        <polyline class="wanted" points={pointsOf(wanted)} />
        {current !== undefined && <circle cx={across(current * CURVE_STEP)} cy={down(powers[current])} r="4.5" />}
      </svg>
      <p class="legend">
        <span class="key wanted">Wanted: drag to redraw</span>
        {achieved.length > 0 && <span class="key achieved">Achieved</span>}
        <span class="key white">Plain random</span>
      </p>
    </>
  );
}
