import { defineTool, InputError, option, pointCount, withHints } from "@bluenoise/core";
import { isImage, withProgress } from "@bluenoise/core/kit";
import { createScatter } from "@bluenoise/progressive/scatter";
import type { Entry } from "../entry.js";
import { sampleTile, tileInput } from "../inputs/tile.js";
import { classesOf, isLength, isRange, mixOf, rectangleOf, withMap } from "./object-classes.js";

const rectangle = {
  isValid: (value: unknown): value is number[] =>
    Array.isArray(value) && value.length === 4 && value.every(Number.isFinite) && value.slice(2).every(isLength),
  form: "numbers",
  expected: "x,y,width,height, with a width and a height above 0",
} as const;

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((text) => typeof text === "string");

export const scatterOptions = withHints(
  {
    region: option.checked("The rectangle of the world to fill, as x,y,width,height (default: one tile)", rectangle),
    spacing: option.checked(
      "The least distance between objects, where there is only one kind. With a spacing map, write 2..8 for its black and its white",
      {
        isValid: isRange,
        form: "range",
        expected: "a number above 0, or two as in 2..10",
      },
    ),
    scale: option.number("World units for each pixel of the image", { above: 0, default: 1 }),
    orientation: option.number("Quarter turns of the tile; 4 to 7 also mirror it", {
      integer: true,
      min: 0,
      max: 7,
      default: 0,
    }),
    spacingMap: option.checked("An image whose brightness picks the spacing within its range", {
      isValid: isImage,
      form: "image",
      expected: "an image",
    }),
    mapRegion: option.checked("The rectangle of the world that the map covers (default: the region)", rectangle),
    class: option.checked("A kind of object. Its clearance is a radius round it that smaller kinds keep out of", {
      isValid: isTexts,
      form: "text",
      expected: "a list of texts like tree:8:3",
    }),
    mix: option.checked("Splits a class into species. Write tree=oak:3,birch:1 for three oaks to each birch", {
      isValid: isTexts,
      form: "text",
      expected: "a list of texts like tree=oak:3,birch:1",
    }),
    random: option.number("How many random numbers each object gets, for its size, turn and tint", {
      integer: true,
      min: 0,
      max: 16,
      default: 0,
    }),
    seed: option.seed(),
  },
  {
    region: { examples: ["-500,0,1000,400"] },
    spacing: { range: [2, 50], replaces: ["class"] },
    scale: { advanced: true, range: [0.1, 10] },
    orientation: { advanced: true },
    spacingMap: { advanced: true },
    mapRegion: { advanced: true, when: { spacingMap: true } },
    class: {
      label: "Kinds of object",
      placeholder: "name:spacing[:clearance]",
      repeats: true,
      replaces: ["spacing"],
      examples: ["tree:20:4"],
    },
    mix: { label: "Species", placeholder: "class=species:weight,...", repeats: true, when: { class: true } },
    random: { label: "Random columns" },
  },
);

export const scatterTool: Entry = {
  ...defineTool({
    name: "scatter",
    summary: "Place objects in an endless world, from a progressive point set image",
    input: tileInput,
    options: scatterOptions,
    examples: [
      { about: "Objects 8 apart, over one tile", input: "tile.png", options: { spacing: "8" }, output: "objects.csv" },
      {
        about: "Oaks and birches, and grass that keeps clear of them",
        input: "tile.png",
        options: { region: "0,0,400,300", class: "tree:20:6,grass:4", mix: "tree=oak:3,birch:1" },
        output: "meadow.svg",
      },
    ],
    gives: "points",
    apply(image, { scale, orientation, random, seed, ...given }, run) {
      const { onMessage } = run;
      const tile = orientation % 2 ? [image.height, image.width] : [image.width, image.height];
      const region = rectangleOf(given.region ?? [0, 0, scale * tile[0], scale * tile[1]]);
      const covered = given.mapRegion ? rectangleOf(given.mapRegion) : region;
      const typed = classesOf(given.spacing, given.class);
      if (given.spacingMap && typed.every(({ spacing }) => typeof spacing === "number"))
        throw new InputError("`spacingMap` needs a spacing that is a range, such as 2..10.", "spacingMap");
      const world = createScatter(image, { scale, orientation, onWarning: onMessage });
      const variety = { mix: mixOf(given.mix), random, seed };
      const kinds = withMap(typed, given.spacingMap, covered);
      const { classes, ...points } = withProgress(run, () => world.place(region, kinds, variety));
      if (pointCount(points) === 0)
        onMessage?.("No point of the region has so large a spacing; lower it, or raise `scale`.");
      return given.class ? { ...points, classes } : points;
    },
  }),
  samples: [sampleTile],
  call: "scatterObjects",
  isEndless: true,
  page: {
    card: {
      title: "Fill a world",
      short: "World",
      blurb: "Trees, bushes and grass without end. Paint where they grow.",
      picture: "world.svg",
    },
    label: "Place objects",
    about: "Places kinds of object over an endless world, from one small tile. Paint to make them thick or thin.",
    manual: "progressive#placing-objects",
    example: "region=-96,-64,192,128&class=tree:6..40:2.4,bush:4..14:1.2,grass:1.5..5&_map=meadow",
    groups: { Objects: ["class", "mix", "spacing", "seed"], "What is downloaded": ["region", "random"] },
    starters: [
      ["Meadow", "class=tree:6..40:2.4,bush:4..14:1.2,grass:1.5..5&mix=", "Trees, bushes and grass"],
      ["Forest", "class=tree:4..16:1.8,shrub:3..8:0.8&mix=tree=pine:3,birch:1", "Two species, with undergrowth"],
      ["Heath", "class=rock:8..30:3,flower:3..9:0.7,grass:2..4&mix=", "Rocks among flowers"],
    ],
    takes: { file: ["noise", "other"], spacingMap: ["photo"] },
    // The picture stays where it was dropped, so that regions agree with their neighbours.
    suits: { spacingMap: ({ texts }) => ({ mapRegion: texts.mapRegion || texts.region || "0,0,256,256" }) },
  },
};
