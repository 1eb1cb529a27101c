// A file that the user has just chosen counts for more than the options that were there before it.

import { pointCount, type Image, type PointSet } from "@bluenoise/core";
import { exampleOf, INPUT, toolNamed } from "../tools.js";
import type { Request } from "./protocol.js";

type Texts = Record<string, string>;

/** A count suits any units, where a distance does not. */
const USUAL_COUNT = 1500;
/** No larger file holds a picture that is narrower than an example's. */
const SMALL_PHOTO_BYTES = 2 ** 21;

/** The options that must change to go with the file of `option`. `read` gives what that file holds. */
export async function textsToSuit(
  request: Request,
  option: string,
  read: (changed?: Texts) => Promise<unknown>,
): Promise<Texts> {
  const { texts, files } = request;
  const file = files.get(option);
  const tool = toolNamed(request.tool);
  const isOfExample = (name: string): boolean => Boolean(texts[name]) && texts[name] === exampleOf(tool).texts[name];
  if (tool.showsInput) return {};

  let wanted: Texts = {};
  if (option === "polygon") wanted = forOutline(texts, files.has("radiusMap"));
  else if (option === "mesh")
    wanted = { part: "", ...(texts.radius && { radius: "", count: String(2 * USUAL_COUNT) }) };
  else if (option === "initial" || option === "start") wanted = forPoints(texts, (await read()) as PointSet, option);
  else if (option === "density" || option === "radiusMap") {
    if (isOfExample("size")) wanted.size = sizeLike(texts.size, (await read()) as Image);
    if (option === "radiusMap") Object.assign(wanted, forRadiusMap(texts));
  } else if (option === INPUT && tool.takesPhoto) {
    if (file && isOfExample("width") && (await isNarrower(file, Number(texts.width)))) wanted.width = "";
  } else if (option === INPUT && tool.name === "thin") {
    wanted.verbatim = /\.(csv|tsv|tab|txt)$/i.test(file?.name ?? request.sample ?? "") ? "true" : "";
    const count = texts.count ? pointCount((await read(wanted)) as PointSet) : Infinity;
    if (count <= Number(texts.count)) wanted.count = String(Math.ceil(count / 4));
  }
  return Object.fromEntries(Object.entries(wanted).filter(([name, text]) => text !== (texts[name] ?? "")));
}

export function noteOf(changed: Texts, file = "the sample"): string | undefined {
  const names = Object.keys(changed).map((name) => `\`${name}\``);
  return names.length > 0 ? `Changed to suit ${file}: ${names.join(", ")}.` : undefined;
}

/** The area becomes the box round the outline. A plain distance was meant for the area that it replaces. */
function forOutline({ size, radius = "" }: Texts, hasRadiusMap: boolean): Texts {
  const keepsRadius = !size || hasRadiusMap || !Number(radius);
  return { size: "", origin: "", ...(!keepsRadius && { radius: "", count: String(USUAL_COUNT) }) };
}

/** The area becomes that of the points, unless it holds them. Points to start from also settle the count. */
function forPoints(texts: Texts, points: PointSet, option: string): Texts {
  const { domain, coordinates } = points;
  const count = pointCount(points);
  const [size, origin] = [texts.size || "1", texts.origin || "0"].map((text) => text.split(/[x×,]/).map(Number));
  const isInside = (value: number, at: number): boolean => {
    const axis = at % domain.size.length;
    const offset = value - (origin[axis] ?? origin[0]);
    return offset >= 0 && offset < (size[axis] ?? size[0]);
  };
  const fits = option === "initial" && Math.max(2, size.length) === domain.size.length && coordinates.every(isInside);
  const area = fits
    ? {}
    : { size: domain.size.join("x"), origin: domain.origin.some(Boolean) ? domain.origin.join() : "" };
  if (option === "start") return { ...area, count: String(count) } as Texts;
  const keepsAmount = texts.radius ? fits : Number(texts.count) > count;
  return { ...area, ...(!keepsAmount && { count: String(2 * count), ...(texts.radius && { radius: "" }) }) } as Texts;
}

/** A map of distances needs a range of them. */
function forRadiusMap({ radius = "" }: Texts): Texts {
  const [, length, unit] = /^([\d.]+)([a-z]*)$/i.exec(radius) ?? [];
  return Number(length) ? { radius: `${Number(length) / 4}..${length}${unit}` } : {};
}

/** As wide as `size`, and of the picture's shape. */
function sizeLike(size: string, { width, height }: Image): string {
  const across = Number.parseFloat(size);
  return `${across}x${Number(((across * height) / width).toPrecision(3))}`;
}

/** A file that cannot be read is left for the job to report. */
async function isNarrower(file: File, width: number): Promise<boolean> {
  if (file.size > SMALL_PHOTO_BYTES) return false;
  const { decodePhoto } = await import("@bluenoise/photo");
  return decodePhoto(new Uint8Array(await file.arrayBuffer())).then(
    (photo) => photo.width < width,
    () => false,
  );
}
