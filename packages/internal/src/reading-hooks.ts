// Lets our apps learn more from core's readers of points than the public options tell.

/** The keys are registered symbols, so that they are the same in each package's copy of this file. */
export const ON_UNREAD = Symbol.for("bluenoise.onUnread");
export const ON_TABLE = Symbol.for("bluenoise.onTable");

/** Gives a table's header and the rows of these points, byte for byte. */
export type CopyRows = (indices: Uint32Array) => Uint8Array;

export interface ReadingHooks {
  /** Is called if the file is a table and attributes are asked for. The reader then leaves them in the file. */
  [ON_TABLE]?: (copyRows: CopyRows) => void;
  /** Hears the unread columns that no message has named: those beside the ones that a user picked, and GeoJSON's properties. */
  [ON_UNREAD]?: (columns: string[]) => void;
}
