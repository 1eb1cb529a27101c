import { utf8 } from "../bytes.js";
import { dotsOf, pictureSize, type DotOptions } from "./dots.js";
import { escapeMarkup } from "../markup.js";
import { asPointSet, textChunks, type PointsInput } from "./columns.js";
import { asciiJson } from "../record.js";

/** A circle for each point in a group for each class. Unless y is up, it is at its exact coordinates. */
export function* encodePointsSvg(given: PointsInput, options?: DotOptions): Generator<Uint8Array> {
  const points = asPointSet(given);
  const dots = dotsOf(points, options);
  const { left, top, width, height } = dots;
  const [across, down] = pictureSize(dots);
  yield utf8(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="${left} ${top} ${width} ${height}">\n` +
      (points.source ? `<desc>${escapeMarkup(asciiJson(points.source))}</desc>\n` : "") +
      `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${hex(dots.paper)}"/>\n`,
  );
  for (const [style, { colour, diameter, name }] of dots.styles.entries()) {
    const radius = Number((diameter / 2).toPrecision(4));
    yield utf8(`<g fill="${hex(colour)}">${name === undefined ? "" : `<title>${escapeMarkup(name)}</title>`}\n`);
    yield* textChunks(dots.count, (index) =>
      dots.styleOf(index) === style ? `<circle cx="${dots.x(index)}" cy="${dots.y(index)}" r="${radius}"/>\n` : "",
    );
    yield utf8("</g>\n");
  }
  yield utf8("</svg>\n");
}

function hex(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}
