import type { Texts } from "@bluenoise/catalogue/page";
import type { OptionInfo } from "@bluenoise/core";
import { keep, recall, type KeptFile } from "./files/kept.js";
import { isNamedIn, placed } from "./files/placing.js";
import { noteOn, only, withChanges, type Choices } from "./form/rules.js";
import { isReadyMade, withStarter } from "./form/starter-texts.js";
import { linkOfTool, remember, visited } from "./jobs.js";
import { linkText, type Dropped, type Link, type Saved, type Visit } from "./link.js";
import { record, write } from "./steps.js";
import { FILE_SETTINGS, filesIn, INPUT, textsIn, type Given, type Tool } from "./tool.js";
import { exampleOf, readLink, toolNamed, tools } from "./tools.js";
import { paintsMap } from "./views/painted-map.js";
import type { Request } from "./worker/protocol.js";

/** These parts of the view change what is made. */
const MAKING = ["sample", "shown", "map"];
/** This part of the view lists the options that have files, so that a link can say what it lacks. */
const WITH_FILES = "own";
/** These options say how a photo should look, whatever is made of it. */
const OF_THE_PHOTO = ["rotate", "autoLevels", "contrast", "gamma", "profile"];

/** What the user has chosen for one tool: its options, its files and the view. */
export class Page implements Choices {
  given: Given;
  aside: Given = {};
  edited: string[] = [];
  private view: Texts;
  /** Further files to compare, or those that a mesh's file refers to. */
  more: File[] = [];
  /** What was wrong with the link, or with files that were dropped. */
  notice = "";
  /** What the last change did beside what was asked. */
  note = "";
  /** `isTyping` says that more changes are likely to follow. */
  onChange: (change: { remakes: boolean; isTyping?: boolean }) => void = () => {};
  /** The files that it was opened for, until something is changed. */
  arrived?: Dropped;
  readonly tool: Tool;
  /** The option whose file is new, until the other options have been suited to that. */
  private unsuited?: string;
  private suited: Saved["suited"] = {};
  private lastEdited = "";

  private constructor({ tool, texts, view }: Link) {
    this.tool = toolNamed(tool);
    this.given = only(withPickedSeed(texts), () => true);
    this.view = view;
  }

  /** A tool keeps the files that it had, and a photo goes along from one tool to the next. */
  static open({ link, dropped, saved }: Visit): Page {
    let page: Page;
    try {
      page = new Page(readLink(link));
    } catch (error) {
      page = new Page(exampleOf(tools[0]));
      page.notice = `This link cannot be used, as ${(error as Error).message}. The page has started afresh.`;
    }
    const { tool } = page;
    page.restore(saved ?? visited.get(tool.name), link);
    const withPhoto = [...visited.keys()].findLast((name) => tools.find((each) => each.name === name)?.takesPhoto);
    if (tool.takesPhoto && !saved && withPhoto && withPhoto !== tool.name)
      page.carryPhoto(visited.get(withPhoto) as Saved, link === linkOfTool(tool.name));
    if (dropped) page.place(dropped.files, tool.takes[dropped.kind] ?? INPUT, true);
    page.arrived = dropped;
    record(page.save());
    write();
    return page;
  }

  get texts(): Texts {
    return textsIn(this.given);
  }

  get files(): Map<string, File> {
    return filesIn(this.given);
  }

  get request(): Request {
    const { tool, texts, files, more, unsuited } = this;
    const sample = (tool.samples.find(({ name }) => name === this.text("sample")) ?? tool.samples[0])?.name;
    const paint = paintsMap(tool, texts, files) ? this.text("map") : undefined;
    const shown = Math.round(this.number("shown", 0, 0, files.has(INPUT) ? more.length : tool.samples.length - 1));
    return { tool: tool.name, described: tool, texts, files, more, sample, unsuited, shown, paint };
  }

  /** The option that holds what the tool works on, if it has one. */
  get mainFile(): string | undefined {
    const isMain = (info: OptionInfo): boolean => [INPUT, "mesh"].includes(info.name) || info.form === "spectrum";
    return this.tool.options.find(isMain)?.name;
  }

  /** The option that takes these files when they are dropped anywhere, if there is one. */
  async optionFor({ files, kind }: Dropped): Promise<string | undefined> {
    const model = this.mainFile === "mesh" && this.files.get("mesh");
    return model && (await isNamedIn([model, ...this.more], files)) ? "mesh" : this.tool.takes[kind];
  }

  /** Sets an option, and sets aside those that no longer go with it. */
  edit(name: string, text: string, isTyping = false): void {
    // Only the first key of a word has these effects, and they should still be told after the last.
    const told = name === this.lastEdited ? this.note : "";
    if (name === this.mainFile) this.more = [];
    if (!this.edited.includes(name)) this.edited = [...this.edited, name];
    const next = withChanges(this.tool, this.unsuit(name), withPickedSeed({ [name]: text }));
    this.choose(next, (other) => other === name);
    Object.assign(this, { note: this.note || told, lastEdited: name });
    this.changed(name, isTyping);
  }

  /** Picks a starter or a preset. */
  start(texts: Texts): void {
    const { tool, given, aside } = this;
    const expects = (name: string): boolean => !(name in given || name in aside) || isReadyMade(tool, this, name);
    this.choose(withStarter(tool, this, texts), expects);
    this.unsuited = INPUT;
    this.changed(JSON.stringify(texts));
  }

  /** `isGuessed`: the page chose the option, and not the user. */
  take(dropped: File[], name: string, isGuessed: boolean): void {
    this.place(dropped, name, isGuessed);
    this.changed(`${name} ${dropped[0].name} ${this.more.length}`);
  }

  /** Takes over the options that the worker has suited to a new file, as part of the same step. */
  suit(texts: Texts): void {
    const names = Object.keys(texts).map((name) => `\`${name}\``);
    const { unsuited = INPUT, texts: before } = this;
    const file = this.files.get(unsuited);
    if (file && names.length > 0)
      this.suited[unsuited] = Object.entries(texts).map(([name, text]) => [name, before[name] ?? "", text]);
    if (names.length > 0) this.note += ` Changed to suit ${file?.name ?? "the sample"}: ${names.join(", ")}.`;
    this.given = only({ ...this.given, ...texts }, () => true);
    this.unsuited = undefined;
    this.changed();
  }

  /** Removes one of the files that are compared. */
  remove(index: number): void {
    const [first = "", ...rest] = [this.given[INPUT] as File, ...this.more].toSpliced(index, 1);
    this.choose(withChanges(this.tool, this, { [INPUT]: first }), () => true);
    this.more = rest;
    this.view.shown = "";
    this.changed(`remove ${rest.length}`);
  }

  /** Goes back to the tool's example. Its own file stays. */
  reset(): void {
    const { texts, view } = exampleOf(this.tool);
    const own = only(this.given, (name) => name === this.mainFile && this.files.has(name));
    this.view = view;
    this.choose({ given: { ...texts, ...own }, aside: {}, edited: [] }, () => true);
    this.unsuited = this.mainFile;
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
    const subject = [...MAKING, "format", ...FILE_SETTINGS].find((key) => key in values);
    record(this.save(), subject && `_${subject}`);
    this.onChange({ remakes: MAKING.some((key) => key in values) });
  }

  private place(dropped: File[], name: string, isGuessed: boolean): void {
    const had = this.files.get(name);
    const isCompared = this.tool.showsInput && name === INPUT;
    const { first, more, notes } = placed(dropped, had ? [had, ...this.more] : [], name, isCompared);
    const expected = [name, ...(this.suited[name] ?? []).map(([other]) => other)];
    const next = withChanges(this.tool, first === had ? this : this.unsuit(name), { [name]: first });
    this.choose(next, (other) => expected.includes(other));
    if (name === this.mainFile) this.more = more;
    else if (isGuessed) this.note = `${first.name} is taken for \`${name}\`. ${this.note}`;
    if (isGuessed && name === "palette" && /\.(png|gif|bmp)$/i.test(first.name))
      this.note += " If it is a photo, undo and drop it on the photo's field.";
    if (isCompared) this.view.shown = String((had && more.length) || "");
    if (first !== had) this.unsuited = name;
    this.notice = notes.join(" ");
  }

  /** For a file that goes: the choices without what was done to suit it, where the user has left that alone. */
  private unsuit(option: string): Choices {
    const left = (this.suited[option] ?? []).filter(([name, , after]) => (this.given[name] ?? "") === after);
    this.suited[option] = [];
    const earlier: Texts = Object.fromEntries(left.map(([name, before]) => [name, before]));
    // They come back as the oldest, so that they displace nothing that the user has set.
    return { given: only(this.given, (name) => !(name in earlier)), aside: { ...earlier, ...this.aside } };
  }

  /** Where a file is gone, puts the example's value in its place and tells the user so. */
  private restore(saved: Saved | undefined, link: string): void {
    const missing: string[] = [];
    const fileOf = (kept: KeptFile): File | "" => recall(kept) ?? (missing.push(kept.name), "");
    const wanted = this.text(WITH_FILES).split(",");
    // Any other file could conflict with the options of a link from elsewhere, and so could any but its own sample.
    const staying = this.text("sample") && !this.tool.takesPhoto ? undefined : this.mainFile;
    for (const [name, kept] of saved?.files ?? [])
      if (wanted.includes(name) || name === staying) this.given[name] ??= fileOf(kept);
    this.more = (saved?.more ?? []).map(fileOf).filter((file) => file !== "");
    // An entry that version 1.2 left in the history has files, and no link.
    if (saved?.link === link) {
      for (const [name, value] of saved.aside) this.aside[name] = typeof value === "string" ? value : fileOf(value);
      Object.assign(this, { edited: saved.edited, unsuited: saved.unsuited, suited: { ...saved.suited } });
    } else if (saved?.link && saved.edited.length + saved.files.length > 0)
      this.note = "This link takes the place of your earlier options. The browser's Back returns to them. ";
    const lacking = this.tool.options.filter(({ name }) => wanted.includes(name) && !this.files.has(name));
    for (const { name } of lacking) this.given[name] ||= this.tool.example[name];
    this.given = only(this.given, () => true);
    const fields = lacking.map(({ name }) => `\`${name}\``).join(" and ");
    const it = (missing.length || lacking.length) > 1 ? "them" : "it";
    if (missing.length > 0)
      this.notice = `The browser has not kept ${missing.join(", ")}, so this is made without ${it}. Drop ${it} here again.`;
    else if (fields)
      this.notice = `This link was made with a file for ${fields}, which a link cannot hold. This is made without ${it}.`;
  }

  /** A link from elsewhere has options of its own, so `withOptions` is false for it. */
  private carryPhoto(from: Saved, withOptions: boolean): void {
    const { texts, view } = readLink(from.link);
    const kept = new Map(from.files).get(INPUT);
    const changes: Given = { [INPUT]: (kept && recall(kept)) ?? "" };
    if (changes[INPUT] && changes[INPUT] !== this.given[INPUT]) this.unsuited = INPUT;
    for (const name of withOptions ? OF_THE_PHOTO : []) changes[name] = texts[name] ?? "";
    if (withOptions) this.view.sample = view.sample ?? "";
    const next = { given: only({ ...this.given, ...changes }, () => true), aside: this.aside };
    this.note += noteOn(this, next, (name) => name === INPUT && !this.given[name]);
    this.given = next.given;
  }

  private choose(next: Choices, expects: (name: string) => boolean): void {
    Object.assign(this, { note: noteOn(this, next, expects), notice: "", lastEdited: "", arrived: undefined }, next);
    // A count of points belongs to the result that it was chosen for.
    this.view.first = "";
  }

  /** A change that has a `subject` is a step to undo, and makes the result anew. */
  private changed(subject?: string, isTyping = false): void {
    record(this.save(), subject);
    this.onChange({ remakes: subject !== undefined, isTyping });
  }

  private save(): Saved {
    const { tool, texts, files, more, aside, edited, unsuited, suited } = this;
    return remember(tool.name, {
      link: linkText({ tool: tool.name, texts, view: { ...this.view, [WITH_FILES]: [...files.keys()].join() } }),
      files: [...files].map(([name, file]) => [name, keep(file)]),
      more: more.map(keep),
      aside: Object.entries(aside).map(([name, value]) => [name, typeof value === "string" ? value : keep(value)]),
      edited,
      unsuited,
      suited,
    });
  }
}

export const randomSeed = (): string => String(Math.floor(Math.random() * 1e6));

/** The number takes the word's place, so that the link and the command give the same result again. */
function withPickedSeed(texts: Texts): Texts {
  return texts.seed?.trim().toLowerCase() === "random" ? { ...texts, seed: randomSeed() } : texts;
}
