import { flagWords, shellLine } from "@bluenoise/catalogue/command-line";
import { INPUT, isDrawnCurve, toolNamed, typedOptions } from "../tools.js";
import type { Request } from "../worker/protocol.js";

/** The command that writes the same file. `more` are the flags of the output. */
export function commandFor({ tool: name, texts, files }: Request, more: string[], output: string): string {
  const tool = toolNamed(name);
  const path = (option: string): string | undefined => files.get(option)?.name.replace(/^-/, "./-");
  const drawn = tool.options.find((info) => isDrawnCurve(info, texts[info.name] ?? ""));
  const words = tool.options.flatMap((info) =>
    info.name === INPUT
      ? [path(INPUT) ?? tool.sample?.name ?? ""]
      : flagWords(info, info === drawn ? "-" : (path(info.name) ?? texts[info.name])),
  );
  const command = shellLine(["bluenoise", tool.showsInput ? "convert" : name, ...words, ...more, "-o", output]);
  const rows = drawn && (typedOptions(tool, texts)[drawn.name] as number[][]).join(" ");
  const first = !files.has(INPUT) && tool.sample?.command;
  return `${first ? `${first}\n` : ""}${rows ? `printf '%s\\n' ${rows} | ` : ""}${command}`;
}
