import { badOption } from "@bluenoise/internal/errors";

/** For each option that it names: the values that count, or `true` where any given value does. */
type Condition<Name extends string> = { readonly [Other in Name]?: readonly string[] | true };

/** How an app should offer an option. Hints change neither what is accepted nor the result. */
export interface OptionHints<Name extends string = string> {
  /** A few plain words, for a form. Default: the option's name. */
  label?: string;
  /** Plural, as in "pixels". */
  unit?: string;
  /** The values that people usually want, which a slider spans. */
  range?: readonly [number, number];
  /** Shown after the basic options, or folded away. */
  advanced?: boolean;
  /** It applies only if all of this holds. */
  when?: Condition<Name>;
  /** It does not apply if any of this holds. */
  unless?: Condition<Name>;
  /** The options that cannot be given with it. */
  replaces?: readonly Name[];
  /** Values as a person types them. */
  examples?: readonly string[];
  /** What stands for the value in the command's help, where the form's own word would mislead. */
  placeholder?: string;
  /** For a switch that is on by default: what happens when it is off. It is the help of its `--no-` flag. */
  whenOff?: string;
  /** It may be given several times, and then arrives as a list of texts. */
  repeats?: boolean;
  /** For an option whose value comes from a kind of file that the apps have no reader for. */
  file?: {
    /** `readBeside`, which not every app passes, reads another file by its path relative to this one. */
    read(
      bytes: Uint8Array,
      warn: (message: string) => void,
      readBeside?: (name: string) => Promise<Uint8Array>,
    ): unknown;
    /** For an option that can be typed too: whether this text is the value, and not the name of a file. */
    isText?(text: string): boolean;
  };
}

/**
 * The same schemas, with hints for those that are named.
 *
 * @example
 * withHints({ count, radius }, { radius: { unit: "metres", range: [1, 20], replaces: ["count"] } });
 */
export function withHints<
  // A narrower bound would take part in inferring the types of the builders that are called inside the argument.
  Schemas extends object,
>(
  schemas: Schemas,
  hints: { [Name in keyof NoInfer<Schemas>]?: OptionHints<keyof NoInfer<Schemas> & string> },
): Schemas {
  for (const [name, value] of Object.entries({ schemas, hints }))
    if (typeof value !== "object" || !value) throw badOption(name, "an object", value);
  const hinted = Object.entries(schemas).map(([name, schema]) => {
    const own = hints[name as keyof Schemas];
    return [name, own ? { ...schema, hints: own } : schema];
  });
  return Object.fromEntries(hinted);
}
