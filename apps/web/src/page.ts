import type { OptionInfo } from "@bluenoise/core";
import { editedTexts } from "./form/rules.js";
import { textsWithStarter } from "./form/starter-texts.js";
import { visited } from "./jobs.js";
import { linkText, type Dropped, type Link, type Visit } from "./link.js";
import { Steps, type Snapshot } from "./steps.js";
import type { Starter } from "./tool.js";
import { exampleOf, INPUT, readLink, toolNamed, tools, type Tool } from "./tools.js";
import { paintsMap } from "./views/painted-map.js";
import { labelOf } from "./words.js";
import type { Request } from "./worker/protocol.js";

/** These parts of the view change what is made. */
const MAKING = ["sample", "shown", "map"];
/** This part of the view lists the options that have files, so that a link can say what it lacks. */
const WITH_FILES = "own";
const MOST_FILES = 8;
/** The models that may refer to other files, and those files. */
const MODEL_WITH_FILES = /\.(gltf|glb|obj|ply)$/i;
const BESIDE_A_MODEL = /\.(bin|mtl|png|jpe?g|webp|avif|bmp|gif|tiff?)$/i;

/** The last page of each tool that has been open, by the tool's name. */
const pages = new Map<string, Page>();
let lastWithPhoto: Page | undefined;

/** What the user has chosen for one tool: its options, its files and the view. */
export class Page {
  texts: Record<string, string>;
  private view: Record<string, string>;
  files = new Map<string, File>();
  /** Further files to compare, or those that a mesh's file refers to. */
  more: File[] = [];
  /** What was wrong with the link, or became of files that were dropped. */
  notice = "";
  /** `isTyping` says that more changes are likely to follow. */
  onChange: (change: { remakes: boolean; isTyping?: boolean }) => void = () => {};
  /** The files that it was opened for, until something is changed. */
  arrived?: Dropped;
  readonly tool: Tool;
  readonly steps = new Steps();
  /** The option whose file is new, until the other options have been suited to that. */
  private unsuited?: string;

  private constructor({ tool, texts, view }: Link) {
    this.tool = toolNamed(tool);
    this.texts = withPickedSeed(texts);
    this.view = view;
  }

  /** A tool keeps the files that it had, and a photo goes along from one tool to the next. */
  static open({ link, dropped, restored }: Visit): Page {
    let page: Page;
    try {
      page = new Page(readLink(link));
    } catch (error) {
      page = new Page(exampleOf(tools[0]));
      page.notice = `This link cannot be used, as ${(error as Error).message}. The page has started afresh.`;
    }
    const { tool } = page;
    const last = restored ?? pages.get(tool.name);
    page.files = new Map([...(last?.files ?? [])].filter(([name]) => !page.texts[name]));
    page.more = last?.more ?? [];
    const photo = tool.takesPhoto && !restored ? lastWithPhoto?.files.get(INPUT) : undefined;
    if (photo) page.files.set(INPUT, photo);
    if (tool.takesPhoto) lastWithPhoto = page;
    page.reportMissing(restored?.missing ?? []);
    if (dropped) page.place(dropped.files, tool.takes[dropped.kind] ?? INPUT);
    page.arrived = dropped;
    pages.set(tool.name, page);
    return page;
  }

  get request(): Request {
    const { tool, texts, files, more } = this;
    const sample = tool.samples.find(({ name }) => name === this.text("sample")) ?? tool.samples[0];
    const paint = paintsMap(tool, texts, files) ? this.text("map") : undefined;
    const shown = Math.round(this.number("shown", 0, 0, this.inputNames.length - 1));
    const inputs = { files: new Map(files), more, sample: sample?.name, unsuited: this.unsuited };
    return {
      tool: tool.name,
      described: tool,
      example: exampleOf(tool).texts,
      texts: { ...texts },
      ...inputs,
      shown,
      paint,
    };
  }

  /** The names of the files that a tool compares, or else of its samples. */
  get inputNames(): string[] {
    const first = this.files.get(INPUT);
    return (first ? [first, ...this.more] : this.tool.samples).map(({ name }) => name);
  }

  /** The option that holds what the tool works on, if it has one. */
  get mainFile(): string | undefined {
    const isMain = (info: OptionInfo): boolean => [INPUT, "mesh"].includes(info.name) || info.form === "spectrum";
    return this.tool.options.find(isMain)?.name;
  }

  /** The option that takes these files when they are dropped anywhere, if there is one. */
  optionFor({ files, kind }: Dropped): string | undefined {
    return this.completeModel(files) ? "mesh" : this.tool.takes[kind];
  }

  /** Sets an option, and clears those that no longer go with it. */
  edit(name: string, text: string, isTyping = false): void {
    this.files.delete(name);
    const texts = withPickedSeed({ ...this.texts, [name]: text });
    // A field is often emptied on the way to another value.
    this.settle(isTyping && !text ? { texts, cleared: [] } : editedTexts(this.tool, name, texts, this.files));
    this.changed(name, isTyping);
  }

  start(starter: Starter): void {
    this.settle(textsWithStarter(this.tool, starter, this.texts, this.files));
    this.unsuited = INPUT;
    this.changed(starter.label);
  }

  take(dropped: File[], name: string): void {
    this.place(dropped, name);
    this.changed(`${name} ${dropped[0].name}`);
  }

  /** Takes over the options that the worker has suited to a new file, as part of the same step. */
  suit(texts: Record<string, string>): void {
    this.texts = { ...this.texts, ...texts };
    this.unsuited = undefined;
    this.changed();
  }

  /** Removes one of the files that are compared. */
  remove(index: number): void {
    const [first, ...rest] = [this.files.get(INPUT) as File, ...this.more].filter((_, at) => at !== index);
    this.more = rest;
    this.view.shown = "";
    if (first) this.files.set(INPUT, first);
    else this.files.delete(INPUT);
    this.changed(`remove ${this.more.length}`);
  }

  /** Goes back to the tool's example. Its own file stays. */
  reset(): void {
    const { texts, view } = exampleOf(this.tool);
    Object.assign(this, { texts, view, notice: "" });
    this.files = new Map([...this.files].filter(([name]) => name === INPUT));
    this.unsuited = INPUT;
    this.changed("reset");
  }

  text(key: string): string {
    return Object.hasOwn(this.view, key) ? this.view[key] : "";
  }

  number(key: string, fallback: number, min: number, max: number): number {
    const value = Number.parseFloat(this.text(key));
    return Math.max(min, Math.min(max, Number.isFinite(value) ? value : fallback));
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice {
    return choices.find((choice) => choice === this.text(key)) ?? choices[0];
  }

  set(values: Record<string, string | number>): void {
    for (const [key, value] of Object.entries(values)) this.view[key] = String(value);
    if ("sample" in values) this.unsuited = INPUT;
    this.changed(MAKING.find((key) => key in values));
  }

  /** Puts the page into the address. */
  write(): void {
    this.steps.record(this.remember());
    this.steps.write();
  }

  /** Whether these are buffers, materials or textures for the model that is already there. */
  private completeModel(files: File[]): boolean {
    return this.mainFile === "mesh" && this.files.has("mesh") && files.every(({ name }) => BESIDE_A_MODEL.test(name));
  }

  private place(dropped: File[], name: string): void {
    const isCompared = this.tool.showsInput && name === INPUT;
    const isNotReplaced = (old: File): boolean => !dropped.some((file) => file.name === old.name);
    const completes = name === "mesh" && this.completeModel(dropped);
    if (completes) dropped = [this.files.get(name) as File, ...dropped, ...this.more.filter(isNotReplaced)];
    const mesh = dropped.find((file) => (name === "mesh" ? MODEL_WITH_FILES : /\.gltf$/i).test(file.name));
    const had = isCompared && this.files.has(INPUT) ? [this.files.get(INPUT) as File, ...this.more] : [];
    const kept = had.filter(isNotReplaced);
    const [first, ...rest] = mesh ? [mesh, ...dropped.filter((file) => file !== mesh)] : [...kept, ...dropped];
    const used = isCompared ? rest.slice(0, MOST_FILES - 1) : mesh ? rest : [];
    const unused = rest.slice(used.length).map((file) => file.name);
    this.files.set(name, first);
    if (name === this.mainFile) this.more = used;
    if (isCompared) this.view.shown = String(Math.min(kept.length, MOST_FILES - 1) || "");
    this.settle(editedTexts(this.tool, name, { ...this.texts, [name]: "" }, this.files));
    if (!completes) this.unsuited = name;
    const limit = isCompared
      ? `Up to ${MOST_FILES} files are compared`
      : `This takes one file at a time, so it has ${first.name}`;
    if (unused.length > 0) this.notice = `${limit}. Left out: ${unused.join(", ")}.`;
  }

  /** Where a file is gone, puts the example's value in its place and tells the user so. */
  private reportMissing(names: string[]): void {
    const wanted = this.text(WITH_FILES).split(",");
    const lacking = this.tool.options.filter(({ name }) => wanted.includes(name) && !this.files.has(name));
    for (const { name } of lacking) this.texts[name] ||= exampleOf(this.tool).texts[name] ?? "";
    const fields = lacking.map((info) => `“${labelOf(info)}”`).join(" and ");
    if (names.length > 0)
      this.notice = `The browser has not kept ${names.join(", ")}, so this is made without it. Drop it here again.`;
    else if (fields)
      this.notice = `This link was made with a file for ${fields}, which a link cannot hold. This is made without it.`;
  }

  private settle({ texts, cleared }: ReturnType<typeof editedTexts>): void {
    this.texts = texts;
    for (const name of cleared) this.files.delete(name);
    // A count of points belongs to the result that it was chosen for.
    this.view.first = this.notice = "";
    this.arrived = undefined;
  }

  /** A change that has a `subject` is a step to undo, and makes the result anew. */
  private changed(subject?: string, isTyping = false): void {
    this.steps.record(this.remember(), subject);
    this.onChange({ remakes: subject !== undefined, isTyping });
  }

  private remember(): Snapshot {
    const { tool, texts, files, more } = this;
    const link = linkText({ tool: tool.name, texts, view: { ...this.view, [WITH_FILES]: [...files.keys()].join() } });
    visited.delete(tool.name);
    visited.set(tool.name, link);
    return { link, files: new Map(files), more };
  }
}

export const randomSeed = (): string => String(Math.floor(Math.random() * 1e6));

/** The number takes the word's place, so that the link and the command give the same result again. */
function withPickedSeed(texts: Record<string, string>): Record<string, string> {
  return texts.seed?.trim().toLowerCase() === "random" ? { ...texts, seed: randomSeed() } : texts;
}
