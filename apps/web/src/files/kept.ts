// Keeps the user's files for undo and for a reload. They stay in this browser, for a day.

import { del, entries, set } from "idb-keyval";

/** What an entry of the history holds in a file's place. */
export interface KeptFile {
  id: string;
  name: string;
}

/** A larger file would take long to store. It outlasts undo, but not a reload. */
const MOST_STORED_BYTES = 2 ** 27;
const LIFETIME_MS = 24 * 3600 * 1000;

const ids = new Map<File, string>();

export function keep(file: File): KeptFile {
  let id = ids.get(file);
  if (!id) {
    const key = (id = `${Date.now()}-${ids.size}`);
    ids.set(file, id);
    if (file.size <= MOST_STORED_BYTES) void unlessRefused(() => set(key, file));
  }
  return { id, name: file.name };
}

export const recall = ({ id }: KeptFile): File | undefined => [...ids].find(([, own]) => own === id)?.[0];

/** Settles when the files of earlier visits can be recalled. This fetches only handles, and none of their bytes. */
export const keptFilesLoaded = unlessRefused(async () => {
  for (const [id, file] of await entries<string, File>()) {
    ids.set(file, id);
    if (Date.now() - Number.parseInt(id) > LIFETIME_MS) await del(id);
  }
});

/** A browser may refuse to store anything. The page then says which file is missing after a reload. */
export async function unlessRefused(use: () => unknown): Promise<void> {
  try {
    await use();
  } catch {
    // All else works without it.
  }
}
