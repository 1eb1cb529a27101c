import type { Plugin, Tool } from "@bluenoise/core";

/** The plugins that a module exports. It looks into arrays and objects too, since CommonJS exports arrive inside the default one. */
export function pluginsIn(exported: unknown, depth = 0): (Plugin | Tool)[] {
  if (typeof exported !== "object" || exported === null || depth > 2) return [];
  if ("name" in exported && ("generate" in exported || "kind" in exported)) return [exported as Plugin | Tool];
  return Object.values(exported).flatMap((value) => pluginsIn(value, depth + 1));
}
