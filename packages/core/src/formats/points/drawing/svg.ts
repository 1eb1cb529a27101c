import { utf8 } from "@bluenoise/internal/bytes";
import { MILLIMETRES_PER_INCH } from "@bluenoise/internal/images/resolution";
import { dotsOf, pictureSize, type DotOptions, type Dots } from "./dots.js";
import { escapeMarkup } from "../../markup.js";
import { asPointSet, textChunks, type PointsInput } from "../columns.js";
import type { Sheet } from "./paper.js";
import { travelOrder } from "./travel.js";
import { asciiJson } from "../../record.js";

/** In millimetres. A stroke of no length would draw the same dot, but vpype discards it. */
const STROKE_LENGTH = 0.01;
const INKSCAPE = ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';

/**
 * A circle for each point in a group for each class. Unless y is up, it is at its exact coordinates.
 * With `paper` the file is for a plotter: in millimetres, with no background, and in an order that keeps the travel short.
 * Each class is then a numbered Inkscape layer, and `strokes` takes the place of the circles.
 */
export function* encodePointsSvg(given: PointsInput, options?: DotOptions): Generator<Uint8Array> {
  const points = asPointSet(given);
  const dots = dotsOf(points, options);
  const { left, top, width, height, sheet, strokes, dpi } = dots;
  const rounded = (radius: number): number => (dots.isExact ? radius : Number(radius.toPrecision(4)));
  const hasLayers = sheet && points.classes;
  const [across, down] = dpi
    ? [width, height].map((pixels) => `${tidy((pixels * MILLIMETRES_PER_INCH) / dpi)}mm`)
    : pictureSize(dots);
  const frame = sheet
    ? `width="${tidy(sheet.width)}mm" height="${tidy(sheet.height)}mm" viewBox="0 0 ${tidy(sheet.width)} ${tidy(sheet.height)}"`
    : `width="${across}" height="${down}" viewBox="${left} ${top} ${width} ${height}"`;
  yield utf8(
    `<svg xmlns="http://www.w3.org/2000/svg"${hasLayers ? INKSCAPE : ""} ${frame}>\n` +
      (points.source ? `<desc>${escapeMarkup(asciiJson(points.source))}</desc>\n` : "") +
      (sheet ? "" : `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${hex(dots.paper)}"/>\n`),
  );
  for (const [style, { colour, diameter, name }] of dots.styles.entries()) {
    const usual = rounded(diameter / 2);
    const radiusOf = (index: number): number =>
      dots.diameterOf(index) === diameter ? usual : rounded(dots.diameterOf(index) / 2);
    const paint =
      sheet && strokes
        ? `fill="none" stroke="${hex(colour)}" stroke-width="${tidy(sheet.scale * diameter)}" stroke-linecap="round"`
        : `fill="${hex(colour)}"`;
    // AxiDraw picks a layer by the number that starts its name. The colon keeps it from reading the rest as commands.
    const layer = hasLayers
      ? ` inkscape:groupmode="layer" inkscape:label="${style + 1}: ${escapeMarkup(name ?? "")}"`
      : "";
    yield utf8(`<g ${paint}${layer}>${name === undefined ? "" : `<title>${escapeMarkup(name)}</title>`}\n`);
    yield* sheet
      ? onSheet(dots, sheet, style)
      : textChunks(dots.count, (index) =>
          dots.styleOf(index) === style ? circle(dots.x(index), dots.y(index), radiusOf(index)) : "",
        );
    yield utf8("</g>\n");
  }
  yield utf8("</svg>\n");
}

function onSheet(dots: Dots, { width, height, left, top, scale }: Sheet, style: number): Iterable<Uint8Array> {
  const own = new Uint32Array(dots.count).map((_, index) => index).filter((index) => dots.styleOf(index) === style);
  const places = new Float64Array(2 * own.length).map((_, at) =>
    at % 2 ? top + scale * (dots.y(own[at >> 1]) - dots.top) : left + scale * (dots.x(own[at >> 1]) - dots.left),
  );
  const order = travelOrder(places, Math.max(width, height));
  // A plotter's step is about a hundredth of a millimetre; a laser's spot may be finer.
  const steps = scale * dots.styles[style].diameter < 0.1 ? 1000 : 100;
  return textChunks(order.length, (turn) => {
    const [x, y] = [0, 1].map((axis) => Math.round(steps * places[2 * order[turn] + axis]) / steps);
    if (dots.strokes) return `<path d="M${x} ${y}h${STROKE_LENGTH}"/>\n`;
    return circle(x, y, Number(((scale * dots.diameterOf(own[order[turn]])) / 2).toPrecision(3)));
  });
}

function circle(x: number, y: number, radius: number): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}"/>\n`;
}

function tidy(millimetres: number): number {
  return Number(millimetres.toFixed(3));
}

function hex(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}
