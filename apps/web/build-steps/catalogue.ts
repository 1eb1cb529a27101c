// The catalogue as plain data, which the build puts into the page. Only the workers load the entries themselves.

import {
  describePresets,
  loadCatalogue,
  noiseOptions,
  presetOptionFor,
  readingOptionsFor,
  type Entry,
} from "@bluenoise/catalogue";
import type { Card, PageInfo, Texts } from "@bluenoise/catalogue/page";
import { bayerMask } from "@bluenoise/catalogue/reference-masks";
import { describeOptions, type OptionInfo, type OptionSchemas } from "@bluenoise/core";
import { dither } from "@bluenoise/dither";
import { INPUT, manualHref, takesFile, type Job, type Tool, type Way } from "../src/tool.js";
import { plugins } from "./plugins.js";

/** The cards of these entries come first, in this order. */
const ORDER = ["void-and-cluster", "vector-mask", "dither", "stipple", "poisson-disk", "scatter", "surface"];

export const textsOf = (link = ""): Texts => Object.fromEntries(new URLSearchParams(link));

/** What stands in for the parts of `page` that an entry leaves out. */
function pageFromSchema(entry: Entry): PageInfo {
  const { name, summary, examples } = entry;
  const options = describeOptions(entry.options);
  const basic = options.filter(({ hints }) => !hints?.advanced).map((info) => info.name);
  const typed = Object.entries(examples?.[0]?.options ?? {}).filter(
    ([option]) => !options.some((info) => info.name === option && takesFile(info)),
  );
  const title = name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
  return {
    card: { title, short: title, blurb: `${summary}.`, picture: `${name}-example.svg` },
    about: `${summary}.`,
    example: new URLSearchParams(typed).toString(),
    groups: { Options: entry.kind === "tool" ? [INPUT, ...basic] : basic },
    takes: entry.kind === "tool" ? { [INPUT]: ["photo", "noise", "model", "cloud", "table", "map", "other"] } : {},
  };
}

function describe(entry: Entry): Tool {
  const { name, samples = [], isProgressive, isForIntegration, isEndless } = entry;
  const { groups = {}, folded = {}, labels = {}, starters = [], takes = {}, example } = entry.page ?? {};
  const tool = entry.kind === "tool" ? entry : undefined;
  const showsInput = tool?.gives === "analysis";
  const takesPhoto = tool?.input.isPicture === true;
  const label = showsInput ? "Files to measure" : takesPhoto ? "Photo" : `Your ${tool?.input.name}`;
  const input: OptionInfo[] = tool
    ? [{ name: INPUT, form: "image", help: tool.input.help, required: false, hints: { label } }]
    : [];
  const own = describeOptions({ ...entry.options, ...readingOptionsFor(entry.options) } as OptionSchemas);
  const labelled = (info: OptionInfo): OptionInfo =>
    info.name in labels ? { ...info, hints: { ...info.hints, label: labels[info.name] } } : info;
  const presets = describePresets(entry);
  const byKind = Object.fromEntries(
    Object.entries(takes).flatMap(([option, kinds]) => kinds.map((kind) => [kind, option])),
  );
  return {
    name,
    plugin: plugins.get(name)?.specifier,
    options: [
      ...describeOptions(presetOptionFor(entry)),
      ...input,
      ...own.filter(({ form, hints }) => form !== "code" || hints?.file).map(labelled),
    ],
    example: Object.fromEntries(Object.entries(textsOf(example)).filter(([key]) => !key.startsWith("_"))),
    presets,
    starters: starters.map(([label, options, about, small]) => ({
      label,
      about: about || presets.find((preset) => preset.name === textsOf(options).preset)?.about,
      texts: textsOf(options),
      small: textsOf(small),
    })),
    groups: Object.entries(groups).map(([heading, options]) => ({ heading, options, opensFor: folded[heading] })),
    takes: byKind.photo ? { swatches: byKind.palette ?? byKind.photo, ...byKind } : byKind,
    reading: Object.keys((showsInput ? noiseOptions : tool?.input.options) ?? {}),
    samples: samples.map(({ name, command }) => ({ name, command })),
    takesPhoto,
    isProgressive,
    isForIntegration,
    isEndless,
    showsInput,
  };
}

function wayOf({ name, page = {} }: Entry, card: Card): Way {
  const {
    title = card.title,
    label = page.card === card ? card.short : name,
    about = "",
    manual = name,
    example,
  } = page;
  const link = example ? `tool=${name}&${example}` : `tool=${name}`;
  const ranks = { swatches: page.ranks?.photo, ...page.ranks };
  return { tool: name, link, title, label, about, manual: plugins.has(name) ? undefined : manualHref(manual), ranks };
}

function jobOf(entry: Entry): Job {
  const card = entry.page?.card as Card;
  const sharing = entries.filter(({ page }) => page?.card === entry.name);
  return { ...card, ways: [entry, ...sharing].map((each) => wayOf(each, card)) };
}

export const entries: Entry[] = [...(await loadCatalogue()), ...[...plugins.values()].map(({ entry }) => entry)].map(
  (entry) => ({ ...entry, page: { ...pageFromSchema(entry), ...entry.page } }),
);
const placeOf = ({ name }: Entry): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

export const descriptions = entries.map(describe);
export const jobs = entries
  .filter(({ page }) => typeof page?.card !== "string")
  .sort((a, b) => placeOf(a) - placeOf(b))
  .map(jobOf);

const pixel = { width: 1, height: 1, data: Uint8Array.of(0) };

/** The palettes on offer: what each is called, how it is typed, and its colours. */
export const palettes = [
  ["Black and white", "black,white"],
  ["Game Boy", "game-boy"],
  ["Dusk", "#10162c,#4a4680,#d98a8f,#ffe9bd"],
  ["Six-ink e-paper", "black,white,red,yellow,blue,lime"],
  ["PICO-8", "pico-8"],
  ["CGA", "cga"],
].map(([label, text]) => {
  const colours = dither(pixel, { mask: bayerMask(2), palette: text }).palette?.colours ?? [];
  return { label, text, colours: colours.map((colour) => `#${colour.toString(16).padStart(6, "0")}`) };
});
