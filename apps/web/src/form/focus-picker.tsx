import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Runner } from "../runner.js";
import { onArrow } from "../views/viewer.js";
import { keyOf, type Shown } from "../work.js";
import { TextBox, type Control } from "./controls.js";
import { Bitmap } from "./starters.js";

const painter = new Runner("wholePhoto");
/** In percent. */
const KEY_STEP = 5;

/** The whole photo, with a frame round the part that stays. The frame follows the pointer and the arrow keys. */
export function FocusPicker(props: Control & { shown?: Shown }): VNode {
  const { text, set, shown } = props;
  const [photo, setPhoto] = useState<ImageBitmap>();
  const { size, width, height, rotate } = shown?.request.texts ?? {};
  const request = shown && (size || (width && height)) ? { ...shown.request, texts: {} } : undefined;
  useEffect(() => void (request && painter.run(request).then(setPhoto, () => {})), [keyOf(request)]);
  const result = shown?.before?.[0];
  const box = (
    <div class="row">
      <TextBox {...props} placeholder={request ? "centre" : "Give a size, and then drag it here"} />
    </div>
  );
  if (!request || !photo || !result) return box;

  // The focus is a place in the photo before it is turned.
  const [own, wanted] = [photo.width / photo.height, result.width / result.height];
  const isTurned = rotate === "auto" ? (own - 1) * (wanted - 1) < 0 : Number(rotate) % 180 === 90;
  const ratio = (isTurned ? 1 / wanted : wanted) / own;
  const extents = [ratio, 1 / ratio].map((share) => 100 * Math.min(1, share));
  const within = (point: number[]): number[] =>
    point.map((at, axis) => Math.max(extents[axis] / 2, Math.min(100 - extents[axis] / 2, at)));
  const named = [/left|(right)/, /top|(bottom)/]
    .map((sides) => sides.exec(text))
    .map((side) => (side ? (side[1] ? 100 : 0) : 50));
  const middle = within(/\d.*[,\s].*\d/.test(text) ? text.split(/[,\s]+/, 2).map(Number.parseFloat) : named);
  const moveTo = (point: number[]): void => set(within(point).map(Math.round).join());
  const follow = ({
    type,
    currentTarget,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent & { currentTarget: Element }): void => {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    const area = currentTarget.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId))
      moveTo([(100 * (clientX - area.left)) / area.width, (100 * (clientY - area.top)) / area.height]);
  };
  const press = onArrow((step) => moveTo(middle.map((at, axis) => at + KEY_STEP * step[axis])));
  const [left, top, across, down] = [...middle, ...extents].map((percent) => `${percent}%`);
  return (
    <>
      <div
        class="focus"
        tabIndex={0}
        role="application"
        aria-label="The part to keep. Drag it, or use the arrow keys"
        onPointerDown={follow}
        onPointerMove={follow}
        onKeyDown={press}
      >
        <Bitmap picture={photo} density={1} />
        <i style={{ left, top, width: across, height: down }} />
      </div>
      {box}
    </>
  );
}
