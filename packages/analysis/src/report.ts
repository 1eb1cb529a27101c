import type { Image } from "@bluenoise/core";
import { escapeMarkup } from "@bluenoise/core/kit";
import { encodePng } from "@bluenoise/core/png";
import { checkNamedAnalyses } from "./arguments.js";
import { explainVerdict } from "./presentation/explain.js";
import { picturesOf, plotsOf, type NamedAnalysis, type Picture } from "./presentation/panels.js";
import { label, PLOT_HEIGHT, PLOT_WIDTH, plotSvg, shortened, svgTag } from "./presentation/plot.js";
import { summarize } from "./presentation/summary.js";

export type { NamedAnalysis };

const TITLE = "Blue noise analysis";
const SIDE = 256;
const [PICTURE_WIDTH, PICTURE_HEIGHT] = [SIDE + 24, SIDE + 56];
const MARGIN = 20;

/** A page with no script and no outside request: the table, the plots, and each analysis's pictures. */
export function reportHtml(all: readonly NamedAnalysis[]): string {
  checkNamedAnalyses(all);
  const cells = (tag: string, texts: string[]): string =>
    texts.map((text) => `<${tag}>${escapeMarkup(text)}</${tag}>`).join("");
  const rows = summarize(all.map(({ analysis }) => analysis)).map(
    ({ label, values, hint }) =>
      `<tr><th scope="row">${escapeMarkup(label)}</th>${cells("td", [...values, hint])}</tr>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${TITLE}</title>
<style>
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif }
body { margin: 1.5rem auto; padding: 0 1rem; max-width: 1280px; overflow-wrap: anywhere }
section { display: flex; flex-wrap: wrap; gap: 1rem; margin: 1.5rem 0; overflow-x: auto }
svg { max-width: 100%; height: auto }
table { border-collapse: collapse; white-space: pre }
th, td { padding: .2rem 1.5rem .2rem 0; text-align: left; border-bottom: 1px solid #8884 }
tbody th { font-weight: normal }
td:last-child { opacity: .75 }
</style>
<h1>${TITLE}</h1>
${all.map(({ name, analysis }) => `<p><b>${escapeMarkup(name)}</b>: ${explainVerdict(analysis)}</p>`).join("\n")}
<section><table><thead><tr><td></td>${cells(
    "th",
    all.map(({ name }) => name),
  )}<td></td></tr></thead><tbody>
${rows.join("\n")}
</tbody></table></section>
<section>${plotsOf(all).map(plotSvg).join("\n")}</section>
${all.map(({ name, analysis }) => `<h2>${escapeMarkup(name)}</h2>\n<section>${picturesOf(analysis).map(pictureSvg).join("\n")}</section>`).join("\n")}
</html>
`;
}

/** The verdicts, the table, the plots and each analysis's pictures, laid out as one SVG picture. */
export function reportSvg(all: readonly NamedAnalysis[]): string {
  checkNamedAnalyses(all);
  const width = 2 * MARGIN + Math.max(3 * PLOT_WIDTH, 500 + 190 * all.length);
  const parts = [label(TITLE, MARGIN, 36, 'font-size="20"')];
  let y = 66;
  for (const { name, analysis } of all) {
    const lines = `${shortened(name, 40)}: ${explainVerdict(analysis)}`.match(/\S.{0,150}(?=\s|$)/gs) ?? [];
    parts.push(...lines.map((line, index) => label(line, MARGIN, y + 18 * index, 'font-size="13"')));
    y += 18 * lines.length + 6;
  }
  y += 14;
  const header = { label: "", values: all.map(({ name }) => shortened(name, 21)), hint: "" };
  for (const row of [header, ...summarize(all.map(({ analysis }) => analysis))]) {
    const size = 'font-size="13"';
    parts.push(label(row.label.trim(), MARGIN + (row.label.startsWith(" ") ? 14 : 0), y, size));
    parts.push(...row.values.map((value, column) => label(value, MARGIN + 200 + 190 * column, y, size)));
    parts.push(label(row.hint, MARGIN + 200 + 190 * all.length, y, 'fill="#555"'));
    y += 20;
  }
  const addGrid = (svgs: string[], across: number, down: number): void => {
    const columns = Math.floor((width - 2 * MARGIN) / across);
    parts.push(
      ...svgs.map(
        (svg, i) =>
          `<g transform="translate(${MARGIN + (i % columns) * across} ${y + Math.floor(i / columns) * down})">${svg}</g>`,
      ),
    );
    y += Math.ceil(svgs.length / columns) * down;
  };
  y += 10;
  addGrid(plotsOf(all).map(plotSvg), PLOT_WIDTH, PLOT_HEIGHT + 10);
  for (const { name, analysis } of all) {
    parts.push(label(shortened(name, 100), MARGIN, (y += 40) - 14, 'font-size="16"'));
    addGrid(picturesOf(analysis).map(pictureSvg), PICTURE_WIDTH, PICTURE_HEIGHT);
  }
  return `${svgTag(width, y + MARGIN, TITLE)}<rect width="100%" height="100%" fill="#fff"/><g color="#000" fill="#000">\n${parts.join("\n")}\n</g></svg>\n`;
}

function pictureSvg({ title, caption, image }: Picture): string {
  // Each pixel is repeated, and drawn on whole pixels, since not every renderer can be told not to blur.
  const longest = Math.max(image.width, image.height);
  const times = Math.floor(SIDE / longest);
  const [across, down] = [image.width, image.height].map((length) => Math.max(times, Math.ceil(8 / length)));
  const shown = times > 0 ? enlarged(image, across, down) : image;
  const [width, height] = [shown.width, shown.height].map((length) =>
    times > 0 ? length : Math.max(8, Math.round((length * SIDE) / longest)),
  );
  const png = btoa(Array.from(encodePng(shown), (byte) => String.fromCharCode(byte)).join(""));
  const rendering = times > 0 ? ' style="image-rendering:pixelated" image-rendering="optimizeSpeed"' : "";
  return (
    svgTag(PICTURE_WIDTH, PICTURE_HEIGHT, `${title}: ${caption}`) +
    label(title, 8, 16, 'font-size="13"') +
    `<image x="8" y="24" width="${width}" height="${height}" preserveAspectRatio="none"${rendering} href="data:image/png;base64,${png}"/>` +
    `${label(caption, 8, height + 40)}</svg>`
  );
}

/** Repeats each pixel of a grey picture so many times across and down. */
function enlarged({ width, height, data }: Image, across: number, down: number): Image {
  const columns = width * across;
  const pixels = new Uint8Array(columns * height * down).map(
    (_, at) => data[Math.floor(at / columns / down) * width + Math.floor((at % columns) / across)],
  );
  return { width: columns, height: height * down, channels: 1, data: pixels };
}
