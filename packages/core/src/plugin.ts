import { badOption } from "@bluenoise/internal/errors";
import type { Helper } from "@bluenoise/internal/thread-pool";
import type { OptionSchemas } from "./options/describe.js";
import { parseOptions, type OptionsInput, type ParsedOptions } from "./options/parse.js";
import type { Preset } from "./options/preset.js";
import { startProgress, withProgress, type Report, type RunOptions } from "./progress.js";
import type { Plane, PointSet, Source, Texture, TextureLayout, VectorTexture } from "./results.js";
import { checkLayout, createTexture, setPlane } from "./texture/layout.js";

export interface PluginInfo<Schemas extends OptionSchemas = OptionSchemas> {
  /** Lower case with hyphens. It is the plugin's subcommand. */
  name: string;
  /** What it makes, in one line. */
  summary: string;
  /** The schema of each option, from the builders in `option`. */
  options: Schemas;
  /** The command's help shows them, and a page opens on the first. */
  examples?: readonly Example[];
  /** By name, in lower case with hyphens. The apps offer them as `preset`, and code uses `withPreset`. */
  presets?: Readonly<Record<string, Preset>>;
}

export interface Example {
  /** What it makes, in a few words. */
  about: string;
  /** The name of a tool's file. */
  input?: string;
  /** As a person types them. */
  options?: Readonly<Record<string, string>>;
  /** The name of the file to write. */
  output?: string;
}

/** A generator of points, from `defineSampler`. */
export interface SamplerPlugin<Schemas extends OptionSchemas = OptionSchemas> extends PluginInfo<Schemas> {
  kind: "sampler";
  generate(options: OptionsInput<Schemas>, run?: RunOptions): PointSet;
  /** Gives the same, and can also use what has to be waited for, such as a GPU. Apps call this one. */
  generateAsync(options: OptionsInput<Schemas>, run?: RunOptions): Promise<PointSet>;
}

/** A generator of textures, from `defineTexture`. */
export interface TexturePlugin<Schemas extends OptionSchemas = OptionSchemas> extends PluginInfo<Schemas> {
  kind: "texture";
  generate(options: OptionsInput<Schemas>, run?: RunOptions): Texture;
  /** Checks the options, and tells what `generate` would return, but for the ranks. */
  plan(options: OptionsInput<Schemas>): Omit<Texture, "ranks">;
  /** The ranks that `generate` gives one plane, with x varying fastest. */
  generatePlane(options: OptionsInput<Schemas>, plane: Plane, run?: RunOptions): Uint32Array;
}

/** A generator of vector masks. */
export interface VectorPlugin<Schemas extends OptionSchemas = OptionSchemas> extends PluginInfo<Schemas> {
  kind: "vectors";
  generate(options: OptionsInput<Schemas>, run?: RunOptions): VectorTexture;
  /** Checks the options, and tells what `generate` would return, but for the data. */
  plan(options: OptionsInput<Schemas>): Omit<VectorTexture, "data">;
  /** The source of a function that makes any frame from the first. */
  shader(options: OptionsInput<Schemas>, language: "glsl" | "wgsl" | "hlsl"): string;
}

/** A generator of points or of textures. */
export type Plugin = SamplerPlugin | TexturePlugin;

type Sampled = Omit<PointSet, "kind" | "source">;

export interface SamplerDefinition<Schemas extends OptionSchemas> extends PluginInfo<Schemas> {
  /** `warn` passes a message on to the user. `means` has the run's `helpers`. */
  sample(
    options: ParsedOptions<Schemas>,
    report: Report,
    warn: (message: string) => void,
    means?: { helpers?: readonly Helper[] },
  ): Sampled;
  /** Only for a sampler that can do more when it may wait. */
  sampleAsync?(...same: Parameters<SamplerDefinition<Schemas>["sample"]>): Promise<Sampled>;
  /** The options that the work settled for itself. The result's source records these in place of those given. */
  optionsUsed?(options: ParsedOptions<Schemas>, points: Sampled): object;
}

export interface TextureDefinition<Schemas extends OptionSchemas> extends PluginInfo<Schemas> {
  /** Also the place to refuse options that do not go together. */
  layout(options: ParsedOptions<Schemas>): TextureLayout;
  /** It may use the run's `helpers`, and may save a copy by writing the ranks into `room` and returning that. */
  rank(
    options: ParsedOptions<Schemas>,
    plane: Plane,
    report: Report,
    means?: { helpers?: readonly Helper[]; room?: Uint32Array },
  ): Uint32Array;
}

/** Makes a sampler plugin that checks its options, reports progress, can be cancelled and records its source. */
export function defineSampler<Schemas extends OptionSchemas>(
  definition: SamplerDefinition<Schemas>,
): SamplerPlugin<Schemas> {
  checkFunctions(definition, "sample");
  type Arguments = Parameters<typeof definition.sample>;
  const start = (input: unknown, run: RunOptions): { args: Arguments; finish(points: Sampled): PointSet } => {
    const options = parseOptions(definition.options, input);
    const { report, finish } = startProgress(run);
    const sourceFor = (points: Sampled): Source =>
      sourceOf(definition.name, { ...options, ...definition.optionsUsed?.(options, points) });
    return {
      args: [options, report, run.onMessage ?? ((): void => {}), run],
      finish: (points) => finish({ kind: "points", ...points, source: sourceFor(points) }),
    };
  };
  return {
    kind: "sampler",
    ...infoOf(definition),
    generate(input, run = {}) {
      const { args, finish } = start(input, run);
      return finish(definition.sample(...args));
    },
    async generateAsync(input, run = {}) {
      const { args, finish } = start(input, run);
      return finish(await (definition.sampleAsync ?? definition.sample)(...args));
    },
  };
}

/** Makes a texture plugin, with all that `defineSampler` gives, from a function that ranks one plane. */
export function defineTexture<Schemas extends OptionSchemas>(
  definition: TextureDefinition<Schemas>,
): TexturePlugin<Schemas> {
  checkFunctions(definition, "layout", "rank");
  const { name, options: schemas } = definition;
  const plan = (input: unknown): Omit<Texture, "ranks"> => {
    const options = parseOptions(schemas, input);
    const layout = definition.layout(options);
    checkLayout(layout);
    return { kind: "texture", ...layout, source: sourceOf(name, options) };
  };
  return {
    kind: "texture",
    ...infoOf(definition),
    plan,
    generatePlane(input, plane, run = {}) {
      plan(input);
      return withProgress(run, (report) =>
        definition.rank(parseOptions(schemas, input), plane, report, { helpers: run.helpers }),
      );
    },
    generate(input, run = {}) {
      const options = parseOptions(schemas, input);
      const texture = createTexture(plan(input));
      const planes = texture.layers * texture.channels;
      return withProgress(run, (report) => {
        for (let index = 0; index < planes; index++) {
          const plane = { layer: Math.floor(index / texture.channels), channel: index % texture.channels };
          const means = { helpers: run.helpers, room: planes === 1 ? texture.ranks : undefined };
          const ranks = definition.rank(options, plane, (fraction) => report((index + fraction) / planes), means);
          if (ranks !== texture.ranks) setPlane(texture, plane, ranks);
        }
        return texture;
      });
    },
  };
}

/** The members that every plugin and tool takes from its definition as they are. */
export function infoOf<Schemas extends OptionSchemas>(definition: PluginInfo<Schemas>): PluginInfo<Schemas> {
  const { name, summary, examples, presets, options } = definition;
  return { name, summary, examples, presets, options };
}

function checkFunctions<Definition>(definition: Definition, ...names: (keyof Definition & string)[]): void {
  for (const name of names)
    if (typeof definition?.[name] !== "function") throw badOption(name, "a function", definition?.[name]);
}

/** Functions, images and other bulk cannot go into a file's header, so they are recorded only as having been given. */
function sourceOf(generator: string, options: object): Source {
  const isSimple = (value: unknown): boolean => ["number", "string", "boolean"].includes(typeof value);
  const recorded = (value: unknown): unknown => {
    if (isSimple(value)) return value;
    return Array.isArray(value) && value.length <= 16 && value.every(isSimple) ? [...value] : "given";
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { generator, options: Object.fromEntries(given.map(([name, value]) => [name, recorded(value)])) };
}
