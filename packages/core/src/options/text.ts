import { badOption } from "@bluenoise/internal/errors";
import type { OptionForm } from "./option.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const SEPARATORS: Partial<Record<OptionForm, string>> = { size: "x", range: ".." };

/**
 * Reads an option as a person types it: `256`, `640x480`, `1.9,1.7`, `2..10`. A trailing separator makes a list of one, so
 * `64x` is a line where `64` is a square. Text that cannot be read comes back as it is, for the schema to refuse by name.
 */
export function optionFromText(form: OptionForm, text: string): unknown {
  if (typeof text !== "string") throw badOption("text", "a string", text);
  switch (form) {
    case "number":
    case "seed":
      return numberFromText(text);
    case "size":
      return listFromText(withCommas(text), /[x×,]/i);
    case "numbers":
      return listFromText(withCommas(text), /[x,]/i);
    case "range":
      return listFromText(text, /\.\./);
    case "flag":
      return flagFromText(text);
    case "wrap":
      return /[, ]/.test(text) ? withCommas(text).split(",").map(flagFromText) : flagFromText(text);
    default:
      return text;
  }
}

/** The text that `optionFromText` reads as this value. */
export function optionToText(form: OptionForm, value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  const separator = SEPARATORS[form] ?? ",";
  return value.join(separator) + (value.length === 1 ? separator : "");
}

/** Whether an option of this form is read from a file. */
export function isFileForm(form: OptionForm): boolean {
  return ["image", "points", "json", "curve", "spectrum"].includes(form);
}

/** PowerShell takes `1,2` for an array, and hands it to a program as `1 2`. */
function withCommas(text: string): string {
  return text.replace(/([\d.]|true|false) +(?=[-+.\dtf])/g, "$1,");
}

function flagFromText(text: string): boolean | string {
  if (text === "true" || text === "1") return true;
  return text === "false" || text === "0" ? false : text;
}

function numberFromText(text: string): number | string {
  return DECIMAL.test(text.trim()) ? Number(text) : text;
}

function listFromText(text: string, separator: RegExp): unknown {
  const parts = text.split(separator);
  if (parts.length === 1) return numberFromText(text);
  if (parts.length === 2 && parts[1] === "") parts.pop();
  const values = parts.map(numberFromText);
  return values.every((value) => typeof value === "number") ? values : text;
}
