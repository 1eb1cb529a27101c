import { describeOptions } from "@bluenoise/core";
import type { Call, Entry } from "./entry.js";

/** The TypeScript that makes the same result. The options in `fromFiles` become variables that hold their bytes. */
export function libraryCall(
  entry: Entry,
  options: Record<string, unknown>,
  fromFiles: string[],
  columns?: string,
): string {
  const reading = columns ? `, { columns: ${sourceOf(columns)} }` : "";
  const read = describeOptions(entry.options).filter(({ name }) => fromFiles.includes(name));
  const sources = Object.fromEntries([
    ...Object.entries(options).map(([name, value]) => [name, sourceOf(value)]),
    ...read.map(({ name, form, hints }) => [
      name,
      hints?.file ? name : `optionFromFile("${form}", ${name}Bytes${reading}) as never`,
    ]),
  ]);
  const call = { options, sources };
  return (
    (read.some(({ hints }) => !hints?.file) ? importing("optionFromFile", "core/files") : "") +
    (entry.code?.(call) ?? plainCall(entry.name, entry.name, call))
  );
}

/** A call of the function that is named like a command. `first` are its arguments before the options. */
export function plainCall(command: string, from: string, { options, sources }: Call, ...first: string[]): string {
  const isAsync = options.backend === "gpu";
  const callee = command.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) + (isAsync ? "Async" : "");
  const args = [...first, ...(Object.keys(sources).length > 0 ? [objectOf(sources)] : [])];
  return `${importing(callee, from)}\nconst result = ${isAsync ? "await " : ""}${callee}(${args.join(", ")});`;
}

export function importing(names: string, from: string): string {
  return `import { ${names} } from "@bluenoise/${from}";\n`;
}

export function objectOf(sources: Record<string, string | undefined>): string {
  const given = Object.entries(sources).filter(([, source]) => source !== undefined);
  return given.length > 0 ? `{ ${given.map(([name, source]) => `${name}: ${source}`).join(", ")} }` : "{}";
}

export function sourceOf(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(sourceOf).join(", ")}]` : JSON.stringify(value);
}
