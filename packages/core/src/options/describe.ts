import * as v from "valibot";
import { badOption } from "@bluenoise/internal/errors";
import type { OptionHints } from "./hints.js";
import type { OptionForm } from "./option.js";

/** A valibot schema for each option's name. The builders under `option` make them, and plain ones work too. */
export type OptionSchemas = v.ObjectEntries;

/** What an app needs to offer an option as a flag, a form field or a row in a table. */
export interface OptionInfo {
  name: string;
  form: OptionForm;
  help: string;
  /** Completes "It must be ...". */
  expected?: string;
  required: boolean;
  default?: unknown;
  choices?: string[];
  hints?: OptionHints;
}

/** The parts of valibot's schemas and actions that are read here. */
interface SchemaNode {
  type: string;
  pipe?: SchemaNode[];
  wrapped?: SchemaNode;
  description?: string;
  options?: unknown;
  /** What the builders under `option` add. */
  about?: Pick<OptionInfo, "form" | "help" | "expected" | "choices">;
  hints?: OptionHints;
}

/** What `option` or `withHints` attached to a schema, also from inside a wrapper such as `v.optional`. */
export function attached<Key extends "about" | "hints">(node: SchemaNode, key: Key): SchemaNode[Key] | undefined {
  return node[key] ?? (node.wrapped && attached(node.wrapped, key));
}

/** The form of an option that is a plain valibot schema, by the schema's type. */
const PLAIN_FORMS: Partial<Record<string, OptionForm>> = {
  number: "number",
  boolean: "flag",
  picklist: "choice",
  string: "text",
  array: "numbers",
  tuple: "numbers",
};

export function checkSchemas(schemas: OptionSchemas): void {
  if (typeof schemas !== "object" || !schemas || !Object.values(schemas).every((schema) => schema?.kind === "schema"))
    throw badOption("schemas", "an object with a schema for each option", schemas);
}

/** Each option's name, help, form, default and hints, as plain data from which an app makes flags or a form. */
export function describeOptions(schemas: OptionSchemas): OptionInfo[] {
  checkSchemas(schemas);
  return Object.entries(schemas).map(([name, schema]) => {
    const nodes = flatten(schema as SchemaNode);
    const hints = attached(schema, "hints");
    return {
      name,
      form: nodes.map((node) => PLAIN_FORMS[node.type]).find(Boolean) ?? "code",
      help: nodes.findLast((node) => node.description)?.description ?? "",
      required: !("default" in schema),
      default: v.getDefault(schema),
      choices: nodes.find((node) => node.type === "picklist")?.options as string[] | undefined,
      ...attached(schema, "about"),
      ...(hints && { hints }),
    };
  });
}

/** All the schemas and actions inside a schema's pipes and wrappers. */
function flatten(node: SchemaNode): SchemaNode[] {
  if (node.pipe) return node.pipe.flatMap(flatten);
  return node.wrapped ? flatten(node.wrapped) : [node];
}
