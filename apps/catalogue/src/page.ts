// What the web app shows of an entry. All of it may be left out, and the app then works from the schema alone.

/** Options as a person types them, by name. */
export type Texts = Record<string, string>;

/** What a dropped file seems to hold. A picture of swatches goes where a palette does, or else where a photo does. */
export type FileKind = "photo" | "noise" | "model" | "cloud" | "table" | "map" | "palette" | "swatches" | "other";

/** A job on the first screen. */
export interface Card {
  title: string;
  /** One word, for the row of jobs. */
  short: string;
  blurb: string;
  /** One that apps/web/build-steps/pictures.ts draws. */
  picture: string;
}

/**
 * A tile above the form, which sets some options. They are written as in a link. `small` overrides them for the tile's
 * thumbnail. One that sets a preset needs no `about`.
 */
export type Starter = [label: string, options: string, about?: string, small?: string];

/** A file that the user has just chosen, and the form as it stands. */
export interface NewFile {
  name: string;
  /** In bytes. A sample has none. */
  size?: number;
  texts: Texts;
  hasFile(option: string): boolean;
  /** Whether an option still has the value that the example gave it. */
  isOfExample(option: string): boolean;
  /** What the file holds, when it is read with these options changed. */
  read(changed?: Texts): Promise<unknown>;
}

/** The options that must change to go with a new file. An empty text clears one. */
export type Suit = (file: NewFile) => Texts | Promise<Texts>;

export interface PageInfo {
  /** Its own card, or the name of the entry whose card it shares. */
  card?: Card | string;
  /** Its heading, where its card's does not fit it. */
  title?: string;
  /** What it is called among the entries of its card. */
  label?: string;
  /** What it is for, in a sentence or two. */
  about?: string;
  /** Its place in the manual, where that is not the page of its own name. */
  manual?: string;
  /** The options and the view that it opens on, as in a link. Default: the first of its `examples`. */
  example?: string;
  /** The options under each heading of the form. The others are folded away under "More options". */
  groups?: Record<string, string[]>;
  /** The groups that stay folded until one of their options is set, or one of the listed presets is picked. */
  folded?: Record<string, string[]>;
  /** For the options whose own label would be unclear in their group. */
  labels?: Record<string, string>;
  starters?: Starter[];
  /** The kinds of dropped file that go to each option. A tool's own input is the option `file`. */
  takes?: Record<string, FileKind[]>;
  /** Its place among the entries that are offered for a kind of file. The one with 1 is opened for it. */
  ranks?: Partial<Record<FileKind, number>>;
  /** By the option that has the new file. */
  suits?: Record<string, Suit>;
}
