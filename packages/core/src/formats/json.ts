import * as v from "valibot";
import { InputError } from "@bluenoise/internal/errors";
import { decodeText } from "@bluenoise/internal/text";

/** Far more than any format needs, and far less than overflows the stack of whatever walks the result. */
const MAX_DEPTH = 200;
const [QUOTE, BACKSLASH, OPENING, CLOSING] = [...'"\\{}'].map((mark) => mark.charCodeAt(0));

export function parseJson(bytes: Uint8Array, onLegacy?: () => void): unknown {
  return parseJsonText(decodeText(bytes, onLegacy));
}

/** A number, or else a run of strings, coordinates and other text that is short enough not to overflow the stack. */
const TOKEN = /(-?\d[\d.eE+-]*)|(?:"coordinates"\s*:\s*\[[^"{}]*|"[^"\\]*(?:\\.[^"\\]*)*"|[^"\d-]+){1,999}/g;
/** Starts a string that stands for a number. It is a control character, which no real text starts with. */
const NUMBER_MARK = "\\u0000#";

/**
 * Parses a file that is known to be JSON so that `literalOf` can give each number as it is written, except in
 * `coordinates`. Nothing if `parseJson` loses no digit.
 */
export function parseJsonLiterals(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  const marked = text.replace(TOKEN, (token, number) =>
    number && `${Number(number)}` !== number ? `"${NUMBER_MARK}${number}"` : token,
  );
  return marked.length > text.length ? JSON.parse(marked) : undefined;
}

/** The JSON of a value from `parseJsonLiterals`. */
export function literalOf(value: unknown): string {
  return JSON.stringify(value).replace(/"\\u0000#([\d.e+-]+)"/gi, "$1");
}

export function parseJsonText(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The JSON is damaged: ${(error as Error).message.replace(/\s+/g, " ")}.`);
  }
}

function checkDepth(text: string): void {
  for (let at = 0, depth = 0, isInString = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(code === BACKSLASH);
    // Square brackets differ from braces in this one bit.
    else if ((code | 32) === CLOSING) depth--;
    else if ((code | 32) === OPENING && ++depth > MAX_DEPTH)
      throw new InputError(`The JSON is nested more than ${MAX_DEPTH} levels deep, which is the limit.`);
  }
}

export function checkJson<Output>(what: string, schema: v.GenericSchema<unknown, Output>, document: unknown): Output {
  const result = v.safeParse(schema, document, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const found = issue.input === undefined ? "missing" : issue.received.replace(/\s+/g, " ").slice(0, 40);
  const expected = issue.input === undefined || !issue.expected ? "" : ` where ${issue.expected} belongs`;
  throw new InputError(`The JSON is not ${what}: ${v.getDotPath(issue) ?? "its top level"} is ${found}${expected}.`);
}
