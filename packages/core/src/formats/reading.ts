import { ON_TABLE, ON_UNREAD, type ReadingHooks } from "@bluenoise/internal/reading-hooks";
import { badOption, InputError } from "@bluenoise/internal/errors";
import { optionsOf } from "../arguments.js";

/** How a file of points or a curve is read. */
export interface ReadOptions {
  /** The columns to read, by name or by number from 1, as a list or with commas between. */
  columns?: string | readonly (string | number)[];
  /** Also read the columns that are no coordinates, as the points' `attributes`. Default: false. */
  attributes?: boolean;
  /** Hears, in one line, whatever the reader had to assume or passed over. */
  onMessage?: (message: string) => void;
}

function readOptionsOf(given: ReadOptions | undefined): ReadOptions {
  // `map` and its kind pass an index.
  const options = optionsOf(typeof given === "number" ? undefined : given, ["columns", "attributes", "onMessage"]);
  if (options.onMessage !== undefined && typeof options.onMessage !== "function")
    throw badOption("onMessage", "a function", options.onMessage);
  return options;
}

/** Runs a reader, and then passes its notes to `onMessage`. */
export function withNotes<Result>(
  given: ReadOptions | undefined,
  read: (notes: Notes, wanted: string[] | undefined) => Result,
): Result {
  const options = readOptionsOf(given);
  const notes = new Notes(Boolean(options.attributes), (options as ReadingHooks)[ON_TABLE]);
  const wanted = wantedColumns(options);
  try {
    const result = read(notes, wanted);
    notes.flush(options);
    return result;
  } catch (error) {
    // PowerShell hands `lng,lat` over as "lng lat". A name may hold a space too, so the whole text is tried first.
    const words = typeof options.columns === "string" && wanted?.length === 1 ? wanted[0].split(/ +/) : [];
    if (words.length < 2 || !(error instanceof InputError) || error.option !== "columns") throw error;
    return withNotes({ ...options, columns: words }, read);
  }
}

/** What a reader assumed or passed over in one file. */
export class Notes {
  private readonly parts: string[] = [];
  private unread: string[] = [];

  /** With `keepsAttributes`, the reader keeps the columns that it would else have to name as unread. */
  constructor(
    readonly keepsAttributes = false,
    readonly onTable?: ReadingHooks[typeof ON_TABLE],
  ) {}

  /** A clause that starts in lower case. */
  add(part: string | false | undefined): void {
    if (part) this.parts.push(part);
  }

  /** Records columns that are not in the result, and that no note names. An app names them if it writes the points. */
  leaveUnread(columns: string[]): void {
    this.unread = columns;
  }

  flush({ onMessage, [ON_UNREAD]: onUnread }: ReadOptions & ReadingHooks): void {
    if (this.unread.length > 0) onUnread?.(this.unread);
    const line = this.parts.join("; ");
    if (line) onMessage?.(`${line[0].toUpperCase()}${line.slice(1)}.`);
  }
}

function wantedColumns({ columns }: ReadOptions): string[] | undefined {
  if (columns === undefined) return undefined;
  const list: unknown = typeof columns === "string" ? columns.split(",") : columns;
  const isName = (item: unknown): boolean => ["string", "number"].includes(typeof item) && String(item).trim() !== "";
  if (!Array.isArray(list) || list.length === 0 || list.length > 64 || !list.every(isName)) {
    throw badOption("columns", "1 to 64 names or numbers, such as lng,lat or 2,3", columns);
  }
  return list.map((item) => String(item).trim());
}

/** "a", "a and b", "a, b and c"; of a long list, the first few and how many more there are. */
export function inWords(items: readonly (string | number)[], total = items.length): string {
  const shown = total > 6 ? [...items.slice(0, 4), `${total - 4} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** "line 1", or "lines 1 and 2". */
export function counted(noun: string, items: readonly (string | number)[], total = items.length): string {
  return `${noun}${total > 1 ? "s" : ""} ${inWords(items, total)}`;
}
