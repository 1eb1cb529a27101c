import { INPUT, isDrawnCurve, toolNamed, typedOptions } from "./tools.js";
import type { Request } from "./worker/protocol.js";

const flagOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function shellWord(text: string): string {
  return /^[\w.,+/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command that writes the same file. `more` are the flags of the output. */
export function commandFor({ tool, texts, files }: Request, more: string[], output: string): string {
  const { options } = toolNamed(tool);
  const path = (name: string): string | undefined => files.get(name)?.name.replace(/^-/, "./-");
  const words = options.flatMap((info) => {
    const { name, form } = info;
    const text = path(name) ?? texts[name];
    if (name === INPUT) return [text ?? "photo.png"];
    if (!text) return [];
    if (form === "flag" || (form === "wrap" && !text.includes(","))) {
      const isOn = /^(true|1)$/.test(text);
      return isOn === info.default ? [] : [`--${isOn ? "" : "no-"}${flagOf(name)}`];
    }
    return [`--${flagOf(name)}`, isDrawnCurve(info, texts[name] ?? "") ? "-" : text];
  });
  const drawn = options.find((info) => isDrawnCurve(info, texts[info.name] ?? ""));
  const rows = drawn && (typedOptions(toolNamed(tool), texts)[drawn.name] as number[][]).join(" ");
  const command = ["bluenoise", tool === "analyze" ? "convert" : tool, ...words, ...more, "-o", output]
    .map(shellWord)
    .join(" ");
  return rows ? `printf '%s\\n' ${rows} | ${command}` : command;
}

/** The TypeScript that makes the same result. Files become variables that hold their bytes. */
export function callFor({ tool, texts, files }: Request): string {
  const { options } = toolNamed(tool);
  const typed = typedOptions(toolNamed(tool), texts);
  const name = tool.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const importing = (what: string, from: string): string => `import { ${what} } from "@bluenoise/${from}";\n`;
  if (tool === "analyze") return `${importing("decodeFile", "core/files")}\nconst result = decodeFile(bytes);`;

  const fromFiles = options.filter((info) => info.name !== INPUT && files.has(info.name));
  const entries = [
    ...Object.entries(typed).map(
      ([key, value]) =>
        `${key}: ${JSON.stringify(value).replace(/(?<=[\d\]e]),/g, typeof value === "string" ? "," : ", ")}`,
    ),
    ...fromFiles.map((info) => `${info.name}: optionFromFile("${info.form}", ${info.name}Bytes) as never`),
    ...(tool === "dither"
      ? [`mask: voidAndCluster({ size: 256${typed.distribution === "triangular" ? ", channels: 3" : ""} })`]
      : []),
  ];
  const isAsync = typed.backend === "gpu";
  const callee = name + (isAsync ? "Async" : "");
  const args = [
    ...(options[0].name === INPUT ? ["image"] : []),
    ...(entries.length > 0 ? [`{ ${entries.join(", ")} }`] : []),
  ];
  return [
    fromFiles.length > 0 ? importing("optionFromFile", "core/files") : "",
    importing(callee, tool === "stipple" ? "spectrum-matching" : tool),
    tool === "dither" ? importing("voidAndCluster", "void-and-cluster") : "",
    `\nconst result = ${isAsync ? "await " : ""}${callee}(${args.join(", ")});`,
  ].join("");
}
