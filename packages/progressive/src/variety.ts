// Each object's species and random numbers. They are a hash of its position and the seed, so they agree between
// rectangles, and differ in each repeat of the tile.

import type { PointSet } from "@bluenoise/core";
import { hash } from "@bluenoise/internal/hash";
import { ensure } from "./tiling.js";

/** How the objects of one class differ from each other. */
export interface Variety {
  /** By the name of a class, the weight of each of its species, as in `{ tree: { oak: 3, birch: 1 } }`. */
  mix?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Gives each object this many numbers in [0, 1), up to 16, as the attributes `random1` and so on. Default: 0. */
  random?: number;
  /** Changes the species and the random numbers, and no position. Default: 0. */
  seed?: number;
}

export type Objects = Required<Pick<PointSet, "classes">> & PointSet;

/** The same objects, with species in place of the classes that are mixed, and with their random numbers. */
export function withVariety(objects: Objects, { mix, random = 0, seed = 0 }: Variety): Objects {
  const { coordinates, classes } = objects;
  ensure(Number.isInteger(random) && random >= 0 && random <= 16, `\`random\` must be 0 to 16, not ${random}.`);
  ensure(Number.isSafeInteger(seed) && seed >= 0, `\`seed\` must be a whole number of at least 0, not ${seed}.`);
  const key = new Float64Array(4);
  const words = new Uint32Array(key.buffer);
  const draws = (stream: number): Float64Array =>
    new Float64Array(classes.indices.length).map((_, at) => {
      [key[0], key[1], key[2], key[3]] = [seed + 0, stream, coordinates[2 * at], coordinates[2 * at + 1]];
      return (words.reduce((mixed, word) => hash(mixed ^ word), 0) >>> 0) / 2 ** 32;
    });
  const attributes = Array.from({ length: random }, (_, nth) => ({ name: `random${nth + 1}`, values: draws(nth + 1) }));
  return { ...objects, ...(mix && { classes: speciesOf(classes, mix, draws(0)) }), ...(random && { attributes }) };
}

/** Species of the same name, in several classes, are one. */
function speciesOf(classes: Objects["classes"], mix: Variety["mix"] & {}, draws: Float64Array): Objects["classes"] {
  const unknown = Object.keys(mix).find((name) => !classes.names.includes(name));
  ensure(unknown === undefined, `\`mix\` splits ${JSON.stringify(unknown)}, which is not the name of a \`class\`.`);
  const species = classes.names.map((name) =>
    Object.entries(Object.hasOwn(mix, name) ? { ...mix[name] } : { [name]: 1 }),
  );
  const names = [...new Set(species.flat().map(([name]) => name))];
  ensure(names.length <= 256, `There can be 256 species and classes, not ${names.length}.`);
  const choices = species.map((weights, index) => {
    let total = 0;
    const ends = weights.map(([, weight]) => (total += typeof weight === "number" && weight >= 0 ? weight : NaN));
    const name = JSON.stringify(classes.names[index]);
    ensure(total > 0 && total < Infinity, `\`mix\` needs weights of at least 0, and not all 0, for ${name}.`);
    return weights.map(([own], nth) => ({ index: names.indexOf(own), end: ends[nth] / total }));
  });
  const indices = classes.indices.map((own, at) => choices[own].find(({ end }) => draws[at] < end)?.index ?? 0);
  return { names, indices };
}
