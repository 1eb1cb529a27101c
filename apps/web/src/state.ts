import { element, selectOf } from "./dom.js";

const MAX_LENGTH = 8000;
/** Keys that start with this belong to the view. The rest, but for `tool`, are options as typed. */
const VIEW = "_";

/** Everything that the page shows, but for the user's files. It is kept in the URL's fragment. */
export class State {
  private writing?: number;

  constructor(
    readonly tool: string,
    readonly options: Record<string, string> = {},
    private readonly view: Record<string, string> = {},
  ) {}

  /** Throws for a link that is too long or that this page did not write. */
  static fromUrl(optionNamesOf: (tool: string) => string[], firstTool: string): State {
    const text = location.hash.slice(1);
    if (text.length > MAX_LENGTH) throw new Error(`it has ${text.length} characters, and the limit is ${MAX_LENGTH}`);
    const { tool = firstTool, ...rest } = Object.fromEntries(new URLSearchParams(text));
    const known = optionNamesOf(tool);
    const entries = Object.entries(rest);
    const unknown = entries.find(([key]) => !key.startsWith(VIEW) && !known.includes(key));
    if (unknown) throw new Error(`there is no option "${unknown[0].slice(0, 40)}"`);
    const part = (isView: boolean): Record<string, string> =>
      Object.fromEntries(entries.filter(([key]) => key.startsWith(VIEW) === isView));
    return new State(tool, part(false), part(true));
  }

  text(key: string): string {
    return this.view[VIEW + key] ?? "";
  }

  number(key: string, fallback: number, min: number, max: number): number {
    const value = Number.parseFloat(this.text(key));
    return Math.max(min, Math.min(max, Number.isFinite(value) ? value : fallback));
  }

  set(key: string, value: string | number): void {
    this.view[VIEW + key] = String(value);
    // Browsers limit how often the address may change, and a drag changes it at every frame.
    this.writing ??= window.setTimeout(() => this.write(), 150);
  }

  write(): void {
    this.close();
    const entries = Object.entries({ tool: this.tool, ...this.options, ...this.view }).filter(
      ([, value]) => value !== "",
    );
    history.replaceState(null, "", `#${new URLSearchParams(entries).toString().replaceAll("%2C", ",")}`);
  }

  close(): void {
    clearTimeout(this.writing);
    this.writing = undefined;
  }
}

/** A labelled control for a part of the view's state. */
export interface Control<Value> {
  node: HTMLElement;
  value(): Value;
}

export function slider(
  state: State,
  label: string,
  [min, max, step, fallback]: number[],
  onChange: () => void,
): Control<number> {
  const key = label.toLowerCase();
  const value = (): number => {
    const stored = state.number(key, fallback, min, max);
    return step === 1 ? Math.round(stored) : stored;
  };
  const output = element("output", { "aria-hidden": true }, String(value()));
  const oninput = (): void => {
    state.set(key, input.value);
    output.value = input.value;
    onChange();
  };
  const input = element("input", { type: "range", min, max, step, value: value(), oninput, "aria-label": label });
  return { node: element("label", { hidden: min === max }, label, input, output), value };
}

export function toggle(state: State, label: string, onChange: () => void): Control<boolean> {
  const key = label.toLowerCase().replaceAll(" ", "-");
  const onchange = (): void => (state.set(key, input.checked ? 1 : ""), onChange());
  const input = element("input", { type: "checkbox", checked: state.text(key) !== "", onchange });
  return { node: element("label", {}, input, label), value: () => input.checked };
}

export function picker<Choice extends string>(
  state: State,
  label: string,
  choices: readonly Choice[],
  onChange: () => void,
): Control<Choice> {
  const key = label.toLowerCase();
  const value = (): Choice => choices.find((choice) => choice === state.text(key)) ?? choices[0];
  const select = selectOf(choices, value(), {
    "aria-label": label,
    onchange: () => (state.set(key, select.value), onChange()),
  });
  return { node: element("label", { hidden: choices.length < 2 }, label, select), value };
}
