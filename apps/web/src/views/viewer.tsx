import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Page } from "../page.js";
import { Lens, WHOLE, type Camera, type Framing } from "./camera.js";

export interface Pane {
  label?: string;
  draw(canvas: HTMLCanvasElement, camera: Camera): void;
}

interface Props extends Framing {
  page: Page;
  label: string;
  /** Several lie side by side; or two over each other, with a slider between them. */
  panes: Pane[];
  isSplit?: boolean;
  /** What the drawing depends on, beside the camera. */
  shows: unknown[];
  /** A drag paints, and does not pan. So does the space bar, in the middle. */
  brush?: { radius: number; dab(x: number, y: number): void; lift(): void };
  /** A drag or an arrow key turns, by so many pixels of the page. */
  onTurn?(across: number, down: number): void;
  children?: ComponentChildren;
}

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Handles the arrow keys, each as a step across or down. */
export function onArrow(move: (step: number[]) => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    move(ARROWS[event.key]);
  };
}

/** Shows any picture. It fits, zooms and pans by pointer, wheel, keys and buttons, with a canvas pixel for each device pixel. */
export function Viewer(props: Props): VNode {
  const { page, label, panes, isSplit, shows, brush, onTurn, box, isPixels } = props;
  const frame = useRef<HTMLDivElement>(null);
  const ring = useRef<HTMLElement>(null);
  const pointers = useRef(new Map<number, number[]>()).current;
  const latest = useRef(props);
  latest.current = props;

  const canvases = (): HTMLCanvasElement[] => [
    ...(frame.current?.querySelectorAll<HTMLCanvasElement>("canvas.viewport") ?? []),
  ];
  const sizeOf = (canvas: HTMLCanvasElement): number[] => {
    const { width, height } = (canvas.parentElement as Element).getBoundingClientRect();
    return [width, height].map((length) => Math.floor(length * devicePixelRatio));
  };
  const lens = (): Lens => new Lens(latest.current.page, latest.current, sizeOf(canvases()[0]));
  const paint = (): void =>
    canvases().forEach((canvas, index) => {
      const [width, height] = sizeOf(canvas);
      if (width === 0 || height === 0) return;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      // A pane's width may have a fraction. A canvas that was stretched to it would show one column twice.
      Object.assign(canvas.style, { width: `${width / devicePixelRatio}px`, height: `${height / devicePixelRatio}px` });
      const { camera } = lens();
      latest.current.panes[index].draw(canvas, camera);
      canvas.dataset.camera = JSON.stringify(camera);
    });
  const queued = useRef(0);
  useLayoutEffect(() => {
    queued.current ||= requestAnimationFrame(() => ((queued.current = 0), paint()));
  }, [panes.length, isSplit, ...["x", "y", "zoom"].map((key) => page.text(key)), ...shows]);
  useEffect(() => {
    const observer = new ResizeObserver(paint);
    observer.observe(frame.current as Element);
    return () => observer.disconnect();
  }, []);
  // A result of another size may lie elsewhere.
  const boxKey = Object.values(box).join();
  const lastBox = useRef(boxKey);
  useLayoutEffect(() => void (lastBox.current !== boxKey && ((lastBox.current = boxKey), page.set(WHOLE))), [boxKey]);

  const placeOf = ({ clientX, clientY, currentTarget }: MouseEvent): number[] => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    return [(clientX - left) * devicePixelRatio, (clientY - top) * devicePixelRatio];
  };
  const dab = ([x, y]: number[]): void => {
    const { left, top, scale } = lens().camera;
    brush?.dab(left + x / scale, top + y / scale);
  };
  const follow = (event: PointerEvent): void => {
    const at = placeOf(event);
    const last = pointers.get(event.pointerId);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (ring.current && brush) {
      const [left, top, width] = [...at, 2 * brush.radius * lens().camera.scale].map(
        (pixels) => `${pixels / devicePixelRatio}px`,
      );
      Object.assign(ring.current.style, { left, top, width });
    }
    if (event.type === "pointerdown") (event.currentTarget as Element).setPointerCapture(event.pointerId);
    else if (!last) return;
    pointers.set(event.pointerId, at);
    const apart = ([x, y]: number[]): number => Math.hypot(x - (other?.[0] ?? 0), y - (other?.[1] ?? 0)) || 1;
    if (other && last) lens().zoomTo(lens().zoom + Math.log2(apart(at) / apart(last)), other);
    else if (brush && !other && event.buttons === 1) dab(at);
    else if (last && onTurn) onTurn((at[0] - last[0]) / devicePixelRatio, (at[1] - last[1]) / devicePixelRatio);
    else if (last) lens().pan(last[0] - at[0], last[1] - at[1]);
  };
  const lift = ({ pointerId }: PointerEvent): void => void (pointers.delete(pointerId) && brush?.lift());
  const wheel = (event: WheelEvent): void => {
    event.preventDefault();
    const turned = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    lens().zoomTo(lens().zoom - Math.max(-0.5, Math.min(0.5, turned / 240)), placeOf(event));
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = Object.hasOwn(ARROWS, event.key) ? ARROWS[event.key] : undefined;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && onTurn) onTurn(20 * arrow[0], 20 * arrow[1]);
    else if (arrow) lens().pan(64 * arrow[0], 64 * arrow[1]);
    else if (["+", "=", "-"].includes(event.key)) lens().zoomTo(lens().zoom + (event.key === "-" ? -1 : 1));
    else if (event.key === " " && brush) void (dab(sizeOf(canvases()[0]).map((length) => length / 2)), brush.lift());
    else return;
    event.preventDefault();
  };

  const split = page.number("split", 0.35, 0, 1);
  const keys = `Arrow keys ${onTurn ? "turn" : "pan"}, and plus and minus zoom${brush ? ". The space bar paints in the middle" : ""}`;
  return (
    <div class={`viewer${isSplit ? " split" : ""}${brush ? " painting" : ""}`} ref={frame}>
      {panes.map((pane, index) => (
        <div class="pane" style={{ clipPath: isSplit && index > 0 ? `inset(0 0 0 ${100 * split}%)` : undefined }}>
          <canvas
            class="viewport"
            tabIndex={index > 0 ? -1 : 0}
            role="application"
            aria-label={`${pane.label ?? label}. ${keys}`}
            onPointerDown={follow}
            onPointerMove={follow}
            onPointerUp={lift}
            onPointerCancel={lift}
            onContextMenu={(event) => brush && event.preventDefault()}
            onWheel={wheel}
            onKeyDown={press}
          />
          {pane.label && <span class="tag">{pane.label}</span>}
        </div>
      ))}
      {brush && <i class="ring" ref={ring} />}
      {isSplit && (
        <Divider share={split} onMove={(share) => page.set({ split: Math.max(0, Math.min(1, share)).toFixed(3) })} />
      )}
      {props.children}
      <div class="zoom segments">
        <button type="button" aria-label="Zoom out" onClick={() => lens().zoomTo(lens().zoom - 1)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" onClick={() => lens().zoomTo(lens().zoom + 1)}>
          +
        </button>
        {isPixels && (
          <button
            type="button"
            aria-label="1:1, pixel for pixel"
            onClick={() => lens().zoomTo(-Math.log2(lens().base))}
          >
            1:1
          </button>
        )}
        <button type="button" onClick={() => page.set(WHOLE)}>
          Fit
        </button>
      </div>
    </div>
  );
}

function Divider({ share, onMove }: { share: number; onMove(share: number): void }): VNode {
  return (
    <div
      class="divider"
      style={{ left: `${100 * share}%` }}
      role="slider"
      tabIndex={0}
      aria-label="Before and after"
      aria-valuenow={Math.round(100 * share)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        const { left, width } = (currentTarget.parentElement as Element).getBoundingClientRect();
        if (currentTarget.hasPointerCapture(pointerId)) onMove((clientX - left) / width);
      }}
      onKeyDown={onArrow(([across]) => onMove(share + 0.05 * across))}
    />
  );
}
