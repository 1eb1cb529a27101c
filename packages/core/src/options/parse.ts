import * as v from "valibot";
import { badOption, InputError, quote } from "@bluenoise/internal/errors";
import { attached, checkSchemas, type OptionSchemas } from "./describe.js";

/** The options as a caller writes them. */
export type OptionsInput<Schemas extends OptionSchemas> = v.InferInput<v.ObjectSchema<Schemas, undefined>>;

/** The options as a generator gets them: checked, with the defaults filled in. */
export type ParsedOptions<Schemas extends OptionSchemas> = v.InferOutput<v.ObjectSchema<Schemas, undefined>>;

/** Throws an `InputError` for the first option that is unknown, missing or wrong. */
export function parseOptions<Schemas extends OptionSchemas>(
  schemas: Schemas,
  input: unknown = {},
): ParsedOptions<Schemas> {
  checkSchemas(schemas);
  const known = `The options are ${Object.keys(schemas).join(", ")}.`;
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    throw new InputError(`Options must be an object, not ${quote(input)}. ${known}`);
  }
  const unknown = Object.keys(input).find((name) => !Object.hasOwn(schemas, name));
  if (unknown !== undefined) throw new InputError(`There is no option ${quote(unknown)}. ${known}`, unknown);

  const parsed: Record<string, unknown> = {};
  for (const [name, schema] of Object.entries(schemas)) {
    const value = (input as Record<string, unknown>)[name];
    const given = value === undefined ? v.getDefault(schema) : value;
    if (given === undefined && "default" in schema) continue;
    const { output, issues } = v.safeParse(schema, given);
    const expected = attached(schema, "about")?.expected;
    if (issues) {
      if (value === undefined) throw new InputError(`\`${name}\` is required${expected ? `: ${expected}` : ""}.`, name);
      if (expected) throw badOption(name, expected, value);
      throw new InputError(`\`${name}\` cannot be ${quote(value)}. ${issues[0].message}`, name);
    }
    parsed[name] = output;
  }
  return parsed as ParsedOptions<Schemas>;
}
