// The everyday controls. Each shows an option's text, and sets it.

import type { OptionInfo } from "@bluenoise/core";
import type { VNode } from "preact";
import { randomSeed } from "../page.js";
import { buttonsFor } from "../views/view-controls.js";

export interface Control {
  info: OptionInfo;
  label: string;
  text: string;
  /** The default, as text or in words. */
  usual: string;
  /** For the element that the label and the help belong to. */
  marks: { id: string; "aria-describedby": string; "aria-invalid"?: boolean };
  set(text: string, isTyping?: boolean): void;
}

const SLIDER_STEPS = 200;

/** The default, where it is short enough to stand in a box. */
const plainDefault = (usual: string): string => /^[^\s,]+(,\S+)*(?=$|, )/.exec(usual)?.[0] ?? "";

export function TextBox({ text, usual, marks, set, placeholder }: Control & { placeholder?: string }): VNode {
  return (
    <input
      {...marks}
      type="text"
      value={text}
      placeholder={placeholder ?? (plainDefault(usual) || "auto")}
      autocomplete="off"
      spellcheck={false}
      onInput={({ currentTarget }) => set(currentTarget.value, true)}
    />
  );
}

/** A box, with the usual values to pick. */
export function Typed(control: Control): VNode {
  const { info, text, usual, set, label } = control;
  const { range: [least, most] = [1, 0], examples = [] } = info.hints ?? {};
  const sides = [16, 32, 64, 128, 256, 512, 1024].filter((side) => side >= least && side <= most).slice(-5);
  const presets = sides.length > 0 ? sides.map(String) : examples.filter(({ length }) => length < 10);
  const words = presets.map((preset) => preset.replaceAll("x", "×"));
  return (
    <div class="row">
      {presets.length > 0 && (
        <span class="segments" role="group" aria-label={`Usual values of ${label}`}>
          {buttonsFor(presets, text || usual, (preset) => set(preset === text && !usual ? "" : preset), words)}
        </span>
      )}
      <TextBox {...control} />
    </div>
  );
}

/** A number with a slider, or buttons where there are only a few. */
export function NumberBox(control: Control & { range?: readonly [number, number] }): VNode {
  const { info, text, usual, set, label, range } = control;
  const isWhole = info.expected?.includes("whole") ?? false;
  const [, from, to] = (/from (\d) to (\d)$/.exec(info.expected ?? "") ?? []).map(Number);
  if (!range && isWhole && to > from)
    return <Choice {...control} choices={Array.from({ length: to - from + 1 }, (_, step) => String(from + step))} />;
  if (!range) return <Typed {...control} />;

  const [least, most] = range;
  const isLog = least > 0 && most / least >= 20;
  const steps = isWhole && !isLog ? Math.min(SLIDER_STEPS, most - least) : SLIDER_STEPS;
  const value = Number(text || plainDefault(usual) || NaN);
  const share = isLog ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
  const valueAt = (step: number): number => {
    const exact = isLog ? least * (most / least) ** (step / steps) : least + ((most - least) * step) / steps;
    const rounded = Number(exact.toPrecision(isLog || exact < 1 ? 2 : 3));
    return isWhole ? Math.round(rounded) : rounded;
  };
  return (
    <div class="row slider">
      <input
        type="range"
        class={Number.isNaN(share) ? "unset" : undefined}
        aria-label={`${label} slider`}
        aria-valuetext={text || usual || "not set"}
        max={steps}
        // Rounding would pull the thumb back from under the arrow keys, so it is left alone while it gives this value.
        ref={(slider) => {
          if (slider && valueAt(slider.valueAsNumber) !== value)
            slider.valueAsNumber = Number.isFinite(share) ? share * steps : steps / 2;
        }}
        onInput={({ currentTarget }) => set(String(valueAt(currentTarget.valueAsNumber)))}
      />
      <TextBox {...control} />
    </div>
  );
}

export function Choice(
  props: Control & { choices: readonly string[]; hasFile?: boolean; isRequired?: boolean; unset?: string },
): VNode {
  const { choices, text, usual, marks, set, hasFile, isRequired, unset = "auto" } = props;
  const hasDefault = choices.includes(usual) || isRequired;
  const chosen = hasFile ? undefined : text || (hasDefault ? usual : "");
  const offered = [...(hasDefault ? [] : [""]), ...choices];
  const words = offered.map((choice) => ({ "": unset, true: "yes", false: "no" })[choice] ?? choice);
  return (
    <div {...marks} class="segments" role="group" aria-labelledby={`${marks.id}-label`}>
      {buttonsFor(offered, chosen, set, words)}
    </div>
  );
}

export function Switch({ text, usual, marks, set }: Control): VNode {
  return (
    <input
      {...marks}
      type="checkbox"
      checked={/^(true|1)$/.test(text || usual)}
      onChange={({ currentTarget: { checked } }) => set(checked || usual ? String(checked) : "")}
    />
  );
}

export function Seed(control: Control): VNode {
  return (
    <div class="row">
      <TextBox {...control} />
      <button type="button" onClick={() => control.set(randomSeed())}>
        Roll another
      </button>
    </div>
  );
}
