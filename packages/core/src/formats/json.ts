import * as v from "valibot";
import { InputError } from "../errors.js";
import { decodeText } from "./text.js";

export function parseJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The JSON is damaged: ${(error as Error).message.replace(/\s+/g, " ")}.`);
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
