import { repeatedTexts } from "@bluenoise/catalogue/command-line";
import { classesOf, mixOf, rectangleOf, withMap, type TypedClass } from "@bluenoise/catalogue/object-classes";
import { optionFromText, type Image, type PointSet } from "@bluenoise/core";
import { createScatter, type Rectangle } from "@bluenoise/progressive/scatter";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { linkOfTool } from "../jobs.js";
import { tools as allTools } from "../tools.js";
import { counted } from "../words.js";
import type { Camera } from "./camera.js";
import { areaOf, BRUSHES, cellsOf, dab, isTooLarge, mapImage, textOf, type Cells } from "./painted-map.js";
import { Picker, Slider, Toolbar, valueIn, type Range, type ViewProps } from "./view-controls.js";
import { Viewer } from "./viewer.js";
import { coloursOf, fillDisc, GROUND, radiusOf, tintOf } from "./world-look.js";

/** The objects that are shown on a tile while no tool has placed any. */
const USUAL_CLASSES = "tree:9..30:2.4,bush:4..14:1.2,grass:1.5..7";
const BRUSH_SIZES: Range = [4, 48, 1, 12];
/** At most this many of the tile's pixels are searched for one frame, so that drawing keeps up with a drag. */
const MOST_PIXELS = 600_000;

/** An endless world, whose spacing can be painted. The frame shows the part that is downloaded. */
export function WorldView({ page, shown, lead, tile }: ViewProps & { tile: Image }): VNode {
  const placed = shown.tile && (shown.result as PointSet);
  const texts = placed ? shown.request.texts : { class: USUAL_CLASSES };
  const listed = texts.class ? repeatedTexts(texts.class) : undefined;
  const kinds = classesOf(texts.spacing ? (optionFromText("range", texts.spacing) as number) : undefined, listed);
  const names = listed?.map((text) => text.split(":")[0]) ?? [""];
  const mix = mixOf(repeatedTexts(texts.mix ?? "", "mix"));
  // As `place` lists them: each kind or its species, and each name once.
  const species = kinds
    .flatMap((kind) => {
      const own = mix && Object.hasOwn(mix, kind.name) ? Object.keys(mix[kind.name]) : [kind.name];
      const colour = coloursOf(names)[names.indexOf(kind.name)];
      return own.map((name, nth) => ({ ...kind, name, colour: tintOf(colour, nth) }));
    })
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
  const [scale, orientation, seed] = [texts.scale || 1, texts.orientation || 0, texts.seed || 0].map(Number);
  const world = useMemo(() => createScatter(tile, { scale, orientation, onWarning() {} }), [shown]);
  const region = placed && rectangleOf([...placed.domain.origin, ...placed.domain.size]);

  // A stroke is drawn at once, and goes into the link when it ends.
  const stroke = useRef<Cells>();
  const [wet, setWet] = useState<string>();
  const isPainted = !placed || shown.request.paint !== undefined;
  const paint = wet ?? page.text("map");
  const map = useMemo(() => (isPainted ? mapImage(paint) : shown.density), [isPainted, paint, shown.density]);
  const mapped = texts.mapRegion ? rectangleOf(optionFromText("numbers", texts.mapRegion) as number[]) : region;
  const classes = withMap(kinds, map, isPainted ? areaOf(paint) : (mapped as Rectangle));
  const tools = Object.keys(BRUSHES) as (keyof typeof BRUSHES)[];
  const share = isPainted ? BRUSHES[page.choice("drag-to", tools)] : NaN;
  const radius = valueIn(page, "brush", BRUSH_SIZES);
  const brush = {
    radius,
    dab(x: number, y: number) {
      const next = dab(stroke.current ?? cellsOf(page.text("map")), x, y, radius, share);
      page.notice = isTooLarge(textOf(next)) ? "That is too far from the other paint. Clear that first." : "";
      if (page.notice) page.set({});
      else setWet(textOf((stroke.current = next)));
    },
    lift() {
      if (stroke.current) page.set({ map: textOf(stroke.current) });
      setWet((stroke.current = undefined));
    },
  };

  const [view, setView] = useState("");
  const draw = (canvas: HTMLCanvasElement, camera: Camera): void => {
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    const seen = inSight(canvas, camera, Math.max(...kinds.map(radiusOf)), Math.sqrt(MOST_PIXELS) * scale);
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.setTransform(camera.scale, 0, 0, camera.scale, -camera.left * camera.scale, -camera.top * camera.scale);
    context.fillStyle = GROUND;
    context.fillRect(seen.x, seen.y, seen.width, seen.height);
    drawObjects(context, world.place(seen, classes, { mix, seed }), species);
    context.lineWidth = (1.5 * devicePixelRatio) / camera.scale;
    if (region) frame(context, region, seen);
    const whole = Object.values(inSight(canvas, camera, 0, Infinity));
    setView(whole.map(Math.round).join());
  };
  const counts = useMemo(() => species.map((_, own) => placed?.classes?.indices.filter((at) => at === own)), [shown]);
  const toPlace = !placed && allTools.find(({ isEndless }) => isEndless);
  return (
    <>
      <Toolbar>
        {lead}
        {isPainted && (
          <Picker
            page={page}
            name="drag-to"
            label="Drag to"
            choices={tools}
            words={["Move", "Thicken", "Thin out", "Erase"]}
          />
        )}
        {share >= 0 && <Slider page={page} name="brush" label="Brush" range={BRUSH_SIZES} />}
        {isPainted && (
          <button type="button" disabled={!paint} onClick={() => page.set({ map: "" })}>
            Clear paint
          </button>
        )}
        <span class="control">In view: {view.replace(/^(.*?),(.*?),(.*),/, "x $1, y $2, $3 × ")}</span>
        {region && (
          <button type="button" onClick={() => page.edit("region", view)}>
            Frame this view
          </button>
        )}
        {!isPainted && !map && <span class="help">To paint, give a kind both a thick and a thin spacing.</span>}
      </Toolbar>
      <Viewer
        page={page}
        label="The world"
        box={region ?? { x: -1, y: -1, width: 2, height: 2 }}
        baseScale={(fitting) => (region ? Math.max(0.9 * fitting, devicePixelRatio / scale) : 5 * devicePixelRatio)}
        zoomSteps={[-1, 4]}
        brush={share >= 0 ? brush : undefined}
        shows={[shown, map]}
        panes={[{ draw }]}
      >
        <div class="note" role="group" aria-label="Legend">
          {species.map(({ name, colour }, index) => (
            <span class="kind">
              <i class="dot" style={{ backgroundColor: colour }} />
              {name || "object"} {counts[index] && <small>{counted(counts[index].length)}</small>}
            </span>
          ))}
          {toPlace && <a href={`#${linkOfTool(toPlace.name)}`}>Edit and download a world</a>}
        </div>
      </Viewer>
    </>
  );
}

/** What the canvas shows and a margin, or the middle of that. */
function inSight(
  { width, height }: HTMLCanvasElement,
  { left, top, scale }: Camera,
  margin: number,
  side: number,
): Rectangle {
  const whole = [width / scale + 2 * margin, height / scale + 2 * margin];
  const [across, down] = whole.map((length) => length * Math.min(1, side / Math.sqrt(whole[0] * whole[1])));
  return rectangleOf([left + (width / scale - across) / 2, top + (height / scale - down) / 2, across, down]);
}

/** Small kinds first. Those with a clearance get a shadow and a lit side. */
function drawObjects(
  context: CanvasRenderingContext2D,
  { coordinates, classes }: PointSet,
  kinds: (TypedClass & { colour: string })[],
): void {
  for (let kind = kinds.length - 1; kind >= 0; kind--) {
    const radius = radiusOf(kinds[kind]);
    const discs = (colour: string, shift: number, size: number): void => {
      context.fillStyle = colour;
      const offset = shift * radius;
      classes?.indices.forEach((own, at) => {
        if (own === kind)
          fillDisc(context, coordinates[2 * at] + offset, coordinates[2 * at + 1] + offset, size * radius);
      });
    };
    if (kinds[kind].clearance) discs("#2a3a1a38", 0.3, 1);
    discs(kinds[kind].colour, 0, 1);
    if (kinds[kind].clearance) discs("#ffffff2e", -0.25, 0.55);
  }
}

/** Pales what lies outside the region. */
function frame(context: CanvasRenderingContext2D, region: Rectangle, seen: Rectangle): void {
  context.beginPath();
  for (const { x, y, width, height } of [seen, region]) context.rect(x, y, width, height);
  Object.assign(context, { fillStyle: `${GROUND}80`, strokeStyle: "#14285c" });
  context.fill("evenodd");
  context.strokeRect(region.x, region.y, region.width, region.height);
}
