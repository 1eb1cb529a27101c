// How the form's options give way to a file that the user has just chosen. Several entries share these.

import { pointCount, type Domain, type Image, type PointSet } from "@bluenoise/core";
import type { Suit, Texts } from "./page.js";

/** A file larger than this is taken to be wider than the example, so that it is not decoded twice. */
const SMALL_PHOTO_BYTES = 2 ** 21;

/** The example's width never enlarges a photo. */
export const suitPhoto: Suit = async ({ size = Infinity, texts, isOfExample, read }): Promise<Texts> => {
  if (size > SMALL_PHOTO_BYTES || !isOfExample("width")) return {};
  const { width } = (await read({ width: "", preset: "" })) as Image;
  return width < Number(texts.width) ? { width: "" } : {};
};

/** The example's area keeps its width, and takes the shape of the picture. */
export const suitDensity: Suit = async ({ texts, isOfExample, read }): Promise<Texts> => {
  if (!isOfExample("size")) return {};
  const { width, height } = (await read()) as Image;
  const across = Number.parseFloat(texts.size);
  return { size: `${across}x${Number(((across * height) / width).toPrecision(3))}` };
};

/** Points to start from settle the area and the count. */
export const suitStart: Suit = async ({ read }) => {
  const points = (await read()) as PointSet;
  return { ...textsOfArea(points.domain), count: String(pointCount(points)) };
};

/** The area must hold the points that are kept, and the count must leave room for more. */
export const suitInitial: Suit = async ({ texts, read }): Promise<Texts> => {
  const points = (await read()) as PointSet;
  const [axes, count] = [points.domain.size.length, pointCount(points)];
  const [size, origin] = [texts.size || "1", texts.origin || "0"].map((text) => text.split(/[x×,]/).map(Number));
  const isInside = (value: number, at: number): boolean => {
    const offset = value - (origin[at % axes] ?? origin[0]);
    return offset >= 0 && offset < (size[at % axes] ?? size[0]);
  };
  const fits = Math.max(2, size.length) === axes && points.coordinates.every(isInside);
  const keepsAmount = texts.radius ? fits : Number(texts.count) > count;
  return { ...(!fits && textsOfArea(points.domain)), ...(!keepsAmount && { count: String(2 * count), radius: "" }) };
};

function textsOfArea({ size, origin }: Domain): Texts {
  return { size: size.join("x"), origin: origin.some(Boolean) ? origin.join() : "" };
}
