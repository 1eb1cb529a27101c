import { InputError } from "@bluenoise/internal/errors";
import { asBytes } from "./arguments.js";
import type { DotOptions } from "./formats/points/drawing/dots.js";
import type { OptionSchemas } from "./options/describe.js";
import { parseOptions, type OptionsInput, type ParsedOptions } from "./options/parse.js";
import { infoOf, type PluginInfo } from "./plugin.js";
import type { RunOptions } from "./progress.js";
import { checkPluginName } from "./registry.js";
import type { Image, PointSet } from "./results.js";

/** A file that is given to a tool. */
export interface InputFile {
  /** For messages and reports. The content decides how the file is read. */
  name: string;
  /** The whole of its content. */
  bytes: Uint8Array;
}

/** The file that a tool works on. Tools that take the same kind of file can share one. */
export interface ToolInput<Input = unknown, Schemas extends OptionSchemas = OptionSchemas> {
  /** One word, as in `bluenoise dither <image>`. */
  name: string;
  help: string;
  /** It is read as an `Image`, which an app may show beside the result. */
  isPicture?: boolean;
  /** Options that say how the file is read. */
  options?: Schemas;
  read(file: InputFile, options: ParsedOptions<Schemas>, warn: (message: string) => void): Input | Promise<Input>;
}

/** How a file stores a picture's pixels. */
export interface Packing {
  /** The bits of a grey, or of an index. Default: 8 for a grey, and as few as hold an index. */
  depth?: 1 | 2 | 4 | 8;
  /** Store the palette, and each pixel's place in it. */
  indexed?: boolean;
  /** 16 bits a pixel: 5 of red, 6 of green and 5 of blue. It takes the place of `depth` and `indexed`. */
  rgb565?: boolean;
  /** With `rgb565`, whether the low or the high byte comes first in "bin" and "h". Default: "little". */
  byteOrder?: "little" | "big";
  /** The index to store for each colour, as in `{ "#ffffff": 0, "#000000": 1 }`. It implies `indexed`. */
  codes?: Readonly<Record<string, number>>;
  /** In "bin" and "h", store a whole picture of one bit for each bit of a pixel, the lowest first. */
  planes?: boolean;
  /** In "h", keep the pixels in flash memory on Arduino. Default: true where there are `codes`. */
  progmem?: boolean;
  /** For some formats, a packing that takes the place of this one. */
  byFormat?: Readonly<Record<string, Packing>>;
}

/** The picture that a tool gives. */
export interface ImageResult extends Image {
  kind: "image";
  /** Its colours as 0xrrggbb, and each pixel's place among them. */
  palette?: { colours: readonly number[]; indices: Uint8Array };
  /** How each of the palette's colours looks on its device, as 0xrrggbb, where that differs. */
  inks?: readonly number[];
  /** How it is meant to be stored. */
  packing?: Packing;
  /** Its pixels to the inch on paper. */
  dpi?: number;
}

/** Points that are meant to be drawn in a certain way. */
export interface DrawnPoints extends PointSet {
  look?: DotOptions;
}

/** A plugin that works on a file, from `defineTool`. */
export interface Tool<
  Input = unknown,
  Schemas extends OptionSchemas = OptionSchemas,
  Result extends { kind: string } = { kind: string },
> extends PluginInfo<Schemas> {
  kind: "tool";
  input: Omit<ToolInput, "read">;
  /** The kind of result, by which an app picks its flags, formats and view: "image", "points" or "texture". */
  gives: Result["kind"];
  /** `read`, and then `apply`. */
  run(file: InputFile, options?: OptionsInput<Schemas>, run?: RunOptions): Promise<Result>;
  read(file: InputFile, options?: OptionsInput<Schemas>, run?: RunOptions): Promise<Input>;
  apply(input: Input, options?: OptionsInput<Schemas>, run?: RunOptions): Promise<Result>;
}

export interface ToolDefinition<
  Input,
  Reading extends OptionSchemas,
  Schemas extends OptionSchemas,
  Result extends { kind: string },
> extends PluginInfo<Schemas> {
  /** The kind of file that it takes, and how that is read. */
  input: ToolInput<Input, Reading>;
  /** The kind of its result: "image", "points" or "texture". */
  gives: Result["kind"];
  /** Does the work, on what `input` has read. */
  apply(input: Input, options: ParsedOptions<Schemas>, run: RunOptions): Result | Promise<Result>;
}

/** Makes a tool that checks its options, and names the file in whatever it has to say of it. */
export function defineTool<
  Input,
  Schemas extends OptionSchemas,
  Result extends { kind: string },
  Reading extends OptionSchemas = Record<never, never>,
>(definition: ToolDefinition<Input, Reading, Schemas, Result>): Tool<Input, Schemas & Reading, Result> {
  checkDefinition({ ...definition });
  const { name, input, gives } = definition;
  const reading = input.options ?? ({} as Reading);
  const all = { ...definition.options, ...reading };
  const parsePart = <Part extends OptionSchemas>(part: Part, given: unknown): ParsedOptions<Part> => {
    const entries = Object.entries(parseOptions(all, given)).filter(([option]) => Object.hasOwn(part, option));
    return Object.fromEntries(entries) as ParsedOptions<Part>;
  };
  const tool: Tool<Input, Schemas & Reading, Result> = {
    kind: "tool",
    ...infoOf(definition),
    options: all,
    input,
    gives,
    async read(file, given, { onMessage } = {}) {
      const options = parsePart(reading, given);
      try {
        return await input.read({ ...file, name: file?.name, bytes: asBytes(file?.bytes) }, options, (message) =>
          onMessage?.(`${file.name}: ${message}`),
        );
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${file?.name}: ${error.message}`, error.option) : error;
      }
    },
    async apply(value, given, run = {}) {
      const result = await definition.apply(value, parsePart(definition.options, given), run);
      if (result?.kind !== gives) throw new Error(`The tool "${name}" must give a result whose kind is "${gives}".`);
      return result;
    },
    run: async (file, given, run) => tool.apply(await tool.read(file, given, run), given, run),
  };
  return tool;
}

function checkDefinition({ name, summary, options, input, gives, apply }: Record<string, unknown>): void {
  checkPluginName(name);
  const { name: inputName, read } = (input ?? {}) as Partial<ToolInput>;
  const parts = {
    summary: typeof summary === "string",
    options: typeof options === "object" && options !== null,
    input: typeof inputName === "string" && typeof read === "function",
    gives: typeof gives === "string",
    apply: typeof apply === "function",
  };
  const missing = Object.entries(parts).find(([, present]) => !present)?.[0];
  if (missing) throw new InputError(`The tool "${name}" has no valid "${missing}".`);
}
