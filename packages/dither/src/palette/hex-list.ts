// Reads a list of colours that has no format of its own. Labels and numbers may stand beside the colours, and some of
// them ("100", "facade", "red") could be colours too, so the lines are read together.

import { InputError } from "@bluenoise/core";
import { isColour, parseColour, warnOfCount } from "./colours.js";

export interface Line {
  text: string;
  number: number;
}

interface Row extends Line {
  words: string[];
}

type Warn = (message: string) => void;

const MARKED = /^(#|0x)([\da-f]{6}|[\da-f]{8})$/i;
const LIKELY = /^([\da-f]{6}|[\da-f]{8}|#[\da-f]{3})$/i;
const WITH_ALPHA = /^(#|0x)?[\da-f]{8}$/i;
/** A colour with a digit too many, too few or mistyped. */
const MISTYPED = /^(#\w{4,}|(?=\w*\d)(?=\w{5,9}$)[\da-f]*\w?[\da-f]*)$/i;

/** How surely a word is a colour. */
const [LABEL, MAYBE, PROBABLY, SURELY] = [0, 1, 2, 3];

function certaintyOf(word: string): number {
  if (MARKED.test(word)) return SURELY;
  if (LIKELY.test(word)) return PROBABLY;
  return isColour(word) ? MAYBE : LABEL;
}

/** The red, green and blue that a line starts with, as in "20 24 40 night". */
export function leadingNumbers(text: string): number[] | undefined {
  return /^(\d+)[\s,;]+(\d+)[\s,;]+(\d+)(\s|$)/.exec(text)?.slice(1, 4).map(Number);
}

export function badLine({ text, number }: Line, expected: string): InputError {
  return new InputError(`Line ${number} of the palette is ${JSON.stringify(text.slice(0, 40))}, not ${expected}.`);
}

/** Returns the colours as 0xrrggbb. `isAlphaFirst` is set where the file says that its colours are AARRGGBB. */
export function readHexList(lines: Line[], isAlphaFirst: boolean, warn: Warn): number[] {
  const rows = lines.map(rowOf).filter(({ words }) => words.length > 0);
  const words = hasLabels(rows) ? withoutLabels(rows, warn) : rows.flatMap((row) => row.words);
  warnOfCount(words, warn);
  const withAlpha = words.filter((word) => WITH_ALPHA.test(word));
  const start = isAlphaFirst || startsWithAlpha(withAlpha, warn) ? 2 : 0;
  return words.map((word) =>
    parseColour(WITH_ALPHA.test(word) ? word.slice(-8).slice(start, start + 6) : word.replace(/^0x/i, "")),
  );
}

function rowOf(line: Line): Row {
  const words = line.text.split(/[\s,;:=|"'()[\]]+/).filter(Boolean);
  const isDecimal = words.slice(0, 3).every((word) => word.length < 4) && !words.some((word) => MARKED.test(word));
  const numbers = isDecimal ? leadingNumbers(line.text) : undefined;
  if (!numbers) return { ...line, words };
  if (numbers.some((value) => value > 255)) throw badLine(line, "three numbers from 0 to 255");
  return { ...line, words: [`#${numbers.map((value) => value.toString(16).padStart(2, "0")).join("")}`] };
}

/**
 * Whether some words are labels. That is plain if a word cannot be a colour. If every word could be one, the list has
 * labels only where its lines tend to have a single word that is more surely a colour than the rest.
 */
function hasLabels(rows: Row[]): boolean {
  if (rows.some(({ words }) => words.some((word) => certaintyOf(word) === LABEL))) return true;
  const counts = (isColour: (word: string) => boolean): number[] =>
    rows.map(({ words }) => words.filter(isColour).length);
  const likely = counts((word) => certaintyOf(word) >= PROBABLY);
  const labelled = rows.filter(({ words }, at) => likely[at] === 1 && words.length > 1).length;
  if (rows.length < 2 || likely.includes(0)) return false;
  return (
    2 * labelled >= rows.length ||
    [likely, counts((word) => word.startsWith("#"))].some((each) => each.every((count) => count === 1))
  );
}

/** The words of a row that are most surely colours. A number among other numbers is none. */
function surestIn({ words }: Row): string[] {
  const best = words.reduce((most, word) => Math.max(most, certaintyOf(word)), MAYBE);
  const isNumber = (word: string): boolean => /^\d+$/.test(word);
  const hasNumbers = best === MAYBE && words.filter(isNumber).length > 1;
  return words.filter((word) => certaintyOf(word) === best && !(hasNumbers && isNumber(word)));
}

/** The column in which all unambiguous rows have their colour, if they agree. A negative one counts from the end. */
function colourColumn(rows: Row[]): number | undefined {
  const single = rows.flatMap((row) => {
    const surest = surestIn(row);
    return surest.length === 1 && row.words.length > 1 ? [{ words: row.words, colour: surest[0] }] : [];
  });
  const likely = single.filter(({ colour }) => certaintyOf(colour) >= PROBABLY);
  const clear = likely.length > 0 ? likely : single;
  if (clear.length === 0) return undefined;
  const first = clear[0].words.indexOf(clear[0].colour);
  return [first, first - clear[0].words.length].find((column) =>
    clear.every(({ words, colour }) => words.at(column) === colour),
  );
}

function withoutLabels(rows: Row[], warn: Warn): string[] {
  const column = colourColumn(rows);
  const isMistyped = (word: string): boolean => certaintyOf(word) === LABEL && MISTYPED.test(word);
  let doubtful: string | undefined;
  const colours = rows.flatMap((row, index) => {
    const surest = surestIn(row);
    const certainty = certaintyOf(surest[0] ?? "");
    const inColumn = column === undefined ? undefined : row.words.at(column);
    let taken = surest;
    if (certainty < SURELY && inColumn !== undefined && surest.includes(inColumn)) {
      taken = [inColumn];
    } else if (certainty <= MAYBE && !(surest.length === 1 && row.words.length === 1)) {
      if (index > 0 || rows.length === 1 || row.words.some(isMistyped)) throw badLine(row, "a colour such as ff8800");
      warn(`Line ${row.number} of the palette, ${JSON.stringify(row.text.slice(0, 40))}, is taken for a heading.`);
      return [];
    } else if (surest.length > 1) {
      // Several colours on a line are a list, and a list is read whole.
      if (row.words.some(isMistyped)) throw badLine(row, "colours such as ff8800");
      taken = row.words.filter((word) => certaintyOf(word) >= PROBABLY);
    }
    const kept = new Set(taken);
    doubtful ??= row.words.find((word) => certaintyOf(word) > LABEL && !kept.has(word));
    return taken;
  });
  if (doubtful) warn(`Words beside the palette's colours, such as "${doubtful}", are taken for labels.`);
  return colours;
}

/** Paint.NET and Android put alpha first, and CSS last. Palettes are mostly opaque, so it is the end that is mostly ff. */
function startsWithAlpha(words: string[], warn: Warn): boolean {
  const digits = words.map((word) => word.slice(-8).toLowerCase());
  if (digits.every((each) => each.slice(2) === each.slice(0, 6))) return true;
  const first = digits.filter((each) => each.startsWith("ff")).length;
  const last = digits.filter((each) => each.endsWith("ff")).length;
  const isClear = first !== last && 2 * Math.max(first, last) > words.length;
  const isFirst = isClear ? first > last : !words[0].startsWith("#");
  if (!isClear || Math.max(first, last) < words.length) {
    warn(
      `The palette's colours of eight digits could have alpha first or last, and are read as ${isFirst ? "AARRGGBB" : "RRGGBBAA"}; write six digits to be sure.`,
    );
  }
  return isFirst;
}
