// What other programs call their columns.

import { InputError, quote } from "@bluenoise/internal/errors";
import { inWords } from "../reading.js";
import { otherAxes, QUALIFIER, UNIT, USUAL_AXES } from "./axis-words.js";

const INDEX =
  /^(|i|n|no|nr|num|number|row|row(names?|id|num)|index|idx|[fgou]?id|ogcfid|objectid\d*|(point|pt|feature)id|unnamed\d+|(vertex|vert|vtx)(id|index)?|ptnum|lfdnr|lp)$/;
const WEIGHT =
  /^((vertex)?weights?|density|gewicht(ung)?|dichte|poids|densite|pesos?|densidade?|densita|waga|vaha|vikt|вес|вага|βαροσ)$/;
/** One component of a position, as ParaView ("Points:0", "Points_0") and Houdini ("P[x]", "P[0]") name it. */
const COMPONENT = /^(points?|p|pos|position|(?:point )?coord(?:inate)?s?) ?[_:.[(]([012xyz])[\])]?$/i;
/** Letters that do not come apart into a plain letter and an accent, and the Greek final sigma. */
const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };
/** Cyrillic and Greek letters that are typed for the Latin axes, which they look like. */
const LOOKALIKES: Record<string, string> = { х: "x", у: "y", υ: "y", ζ: "z" };

/** Patterns for the letters of all scripts take longer to compile than a small table takes to read. */
function isAscii(name: string): boolean {
  return /^[ -~]*$/.test(name);
}

/** Lower case, without accents, spaces or units. */
export function plainName(name: string): string {
  if (isAscii(name)) return name.toLowerCase().replace(/[([][^)\]]*|[^a-z\d]/g, "");
  const plain = name
    .toLowerCase()
    .normalize("NFD")
    .replace(/[([][^)\]]*|°\s*[ne]\b|[^\p{L}\d]/gu, "")
    .replace(/[ßæøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
  return LOOKALIKES[plain] ?? plain;
}

export function isIndexName(name: string): boolean {
  return INDEX.test(plainName(name));
}

/** The columns that these names call coordinates, in the order of their axes. */
export function namedAxes(names: readonly string[]): number[] | undefined {
  const plain = names.map(plainName);
  if (plain.every((name) => /^[\de]*$/.test(name))) return undefined;
  const numbered = (first: number): string[] => Array.from({ length: 64 }, (_, axis) => `x${first + axis}`);
  const [letters, ...words] = USUAL_AXES;
  const exactly = (lists: string[][]): number[] | undefined => {
    const columns = lists.map((list) => columnsOf(list, plain, names)).reduce((a, b) => (b.length > a.length ? b : a));
    return columns.length > 1 ? columns : undefined;
  };
  if (names.length === 1 && [...USUAL_AXES.map(([word]) => word), "x0", "x1"].includes(plain[0])) return [0];
  return (
    exactly([letters, numbered(1), numbered(0), ...words]) ??
    positionComponents(names) ??
    alikeButForAxis(USUAL_AXES, plain, names) ??
    exactly(otherAxes()) ??
    alikeButForAxis(otherAxes(), plain, names)
  );
}

/** A note on which names were taken for the coordinates, if others would fit too. */
export function rivalAxesNote(names: readonly string[], taken: number[]): string | undefined {
  const quoted = (columns: number[]): string => inWords(columns.map((column) => quote(names[column])));
  // A name that comes twice is left out, since it would be refused.
  const isLeft = (name: string, column: number): boolean =>
    !taken.includes(column) && names.findIndex((other) => plainName(other) === plainName(name)) === column;
  const rivals = namedAxes(names.map((name, column) => (isLeft(name, column) ? name : "")));
  const places = rivals?.map((column) => column + 1);
  return rivals && `took ${quoted(taken)} as the coordinates, and \`columns\` ${places} would take ${quoted(rivals)}`;
}

function positionComponents(names: readonly string[]): number[] | undefined {
  const parts = names.map((name) => COMPONENT.exec(name));
  const position = parts.find((part) => part && /[0x]/i.test(part[2]))?.[1];
  const axes = parts.map((part) => (part && part[1] === position ? "xyz012".indexOf(part[2].toLowerCase()) % 3 : -1));
  const columns = [0, 1, 2].map((axis) => axes.indexOf(axis));
  return columns[1] < 0 ? undefined : columns.filter((column) => column >= 0);
}

/** Names that differ only in the axis: first with usual additions, as POINT_X, and then with any, as pickup_longitude. */
function alikeButForAxis(lists: string[][], plain: string[], names: readonly string[]): number[] | undefined {
  const wordsOf = (name: string): string[] =>
    name
      .replace(/[([°].*/, "")
      .split(isAscii(name) ? /[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/ : /[^\p{L}\p{M}\d]+|(?<=\p{Ll})(?=\p{Lu})/u)
      .map(plainName);
  const words = names.map(wordsOf);
  const joined = words.map((own, column) => (isAscii(names[column]) ? plain[column] : own.join("")));
  const present = lists.filter((list) => list.slice(0, 2).every((axis) => joined.some((name) => name.includes(axis))));
  for (const isUsual of [true, false]) {
    for (const list of present) {
      const [axis] = list;
      const usual = new RegExp(`^(${QUALIFIER}|)${axis}((?:${QUALIFIER})?(?:${UNIT})?)$`);
      for (const [column, name] of joined.entries()) {
        const at = words[column].indexOf(axis);
        const byWords = at >= 0 && [words[column].slice(0, at).join(""), words[column].slice(at + 1).join("")];
        // A name in one case, such as pickuplongitude, does not show its words. Shorter axes would be found by chance.
        const byLetters = /^l[on]/.test(axis) && name.includes(axis) && name.split(axis);
        const beforeAndAfter = isUsual ? usual.exec(name)?.slice(1) : byWords || byLetters;
        const siblings = beforeAndAfter ? list.map((word) => beforeAndAfter.join(word)) : [];
        const found = columnsOf(siblings, joined, names);
        if (found.length > 1) return found;
      }
    }
  }
  return undefined;
}

/**
 * The column of each word, up to the first word that is missing. R calls its row numbers `X`, so where a header has
 * both `X` and `x`, the one is meant that is in the same case as the next axis.
 */
function columnsOf(words: string[], plain: string[], names: readonly string[]): number[] {
  const isUpper = (column: number): boolean => names[column] === names[column]?.toUpperCase();
  const found: number[][] = [];
  for (const word of words) {
    if (!plain.includes(word)) break;
    found.push([...plain.keys()].filter((column) => plain[column] === word));
  }
  if (found.length < 2) return found.map(([column]) => column);
  return found.map((columns, axis) => {
    const next = found[(axis + 1) % found.length];
    const meant = columns.length > 1 ? columns.filter((column) => isUpper(column) === isUpper(next[0])) : columns;
    if (meant.length === 1) return meant[0];
    throw new InputError(`The header has two columns named ${words[axis]}; rename one, or give \`columns\` by number.`);
  });
}

export function namedWeights(names: readonly string[]): number[] | undefined {
  const column = names.findIndex((name) => WEIGHT.test(plainName(name)));
  const found = column >= 0 ? column : names.map(plainName).indexOf("w");
  return found < 0 ? undefined : [found];
}

export function namedCurve(names: readonly string[]): number[] | undefined {
  const columns = [/^(f$|freq|dist|radius)/, /^(p$|power|dens)/].map((pattern) =>
    names.findIndex((name) => pattern.test(plainName(name))),
  );
  return columns.includes(-1) ? undefined : columns;
}
