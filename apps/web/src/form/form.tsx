import type { OptionInfo } from "@bluenoise/core";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lazy } from "../lazy.js";
import type { Page } from "../page.js";
import { takesFile } from "../tool.js";
import { labelOf, withLabels } from "../words.js";
import type { Work } from "../work.js";
import { Choice, NumberBox, Seed, Switch, Typed, type Control } from "./controls.js";
import { FileZone } from "./file-zone.js";
import { optionsUnderPreset, PRESET } from "./presets.js";
import { applies, helpAndDefault } from "./rules.js";
import { Starters } from "./starters.js";

const ClassEditor = lazy(async () => (await import("./class-editor.js")).ClassEditor);
const FocusPicker = lazy(async () => (await import("./focus-picker.js")).FocusPicker);
const Palettes = lazy(async () => (await import("./palettes.js")).Palettes);
const SpectrumEditor = lazy(async () => (await import("./spectrum-editor.js")).SpectrumEditor);

/** The presets, then the tool's groups of fields, and then all other options that apply, folded. */
export function Form({ page, work, afterGroups }: { page: Page; work: Work; afterGroups?: ComponentChildren }): VNode {
  const { tool, given, texts, files } = page;
  const isGiven = ({ name }: OptionInfo): boolean => name in given;
  const offered = optionsUnderPreset(tool, given, work.shown?.leftOutOfPreset).filter(
    (info) => isGiven(info) || applies(info, tool, given),
  );
  const faulty = work.status === "failed" ? work.failure?.option : undefined;
  const field = (info: OptionInfo): VNode => (
    <Field
      key={info.name}
      info={info}
      page={page}
      work={work}
      error={info.name === faulty ? work.failure?.message : undefined}
    />
  );
  const grouped = tool.groups.flatMap(({ options }) => options);
  const rest = offered.filter(({ name }) => !grouped.includes(name));
  const restGiven = rest.filter((info) => isGiven(info) && info.name !== PRESET).length;
  return (
    <form novalidate onSubmit={(event) => event.preventDefault()} aria-label="Options">
      <Starters page={page} work={work} />
      {tool.groups.map(({ heading, options, opensFor }) => {
        const own = options.flatMap((name) => offered.filter((info) => info.name === name));
        const isInUse = own.some((info) => isGiven(info) || info.name === faulty);
        return opensFor ? (
          <Fold key={heading} heading={heading} opens={isInUse || opensFor.includes(texts[PRESET])}>
            {own.map(field)}
          </Fold>
        ) : (
          <section key={heading}>
            <h2>{heading}</h2>
            {own.map(field)}
          </section>
        );
      })}
      {afterGroups}
      <Fold
        heading={<>More options{restGiven > 0 && <small>{restGiven} set</small>}</>}
        opens={rest.some(({ name }) => name === faulty || files.has(name))}
      >
        {rest.map(field)}
        <button type="button" onClick={() => page.reset()}>
          Back to the example
        </button>
      </Fold>
    </form>
  );
}

/** It opens by itself when `opens` comes true, and only the user closes it. */
function Fold(props: { heading: ComponentChildren; opens: boolean; children: ComponentChildren }): VNode {
  const fold = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => void (props.opens && fold.current && (fold.current.open = true)), [props.opens]);
  return (
    <details ref={fold}>
      <summary>{props.heading}</summary>
      {props.children}
    </details>
  );
}

function Field({ info, page, work, error }: { info: OptionInfo; page: Page; work: Work; error?: string }): VNode {
  const { name, form, hints } = info;
  const id = `option-${name}`;
  const { help, usual: own } = helpAndDefault(info);
  // While another option stands in for this one, its default is not in use.
  const isReplaced = page.tool.options.some((other) => other.hints?.replaces?.includes(name) && page.given[other.name]);
  const usual = isReplaced && info.default === undefined ? "" : own;
  const text = page.texts[name] ?? "";
  const preset = name === PRESET ? page.tool.presets.find((each) => each.name === text) : undefined;
  const isSwitch = form === "flag" || (form === "wrap" && info.default !== undefined && !text.includes(","));
  const control: Control = {
    info,
    label: labelOf(info),
    text,
    usual,
    marks: { id, "aria-describedby": `${id}-help ${id}-error`, "aria-invalid": error ? true : undefined },
    set(next, isTyping) {
      // A box can be emptied, but these have no other way back to their default.
      const isUsual = (isSwitch || info.choices) && !isTyping && next === usual && info.default !== undefined;
      if (name === PRESET && next && page.tool.presets.length > 0) page.start({ [PRESET]: next });
      else page.edit(name, isUsual ? "" : next, isTyping);
    },
  };
  const isFileOnly = takesFile(info) && !info.choices && form !== "text";
  return (
    <div class={isSwitch ? "field switch" : "field"} data-takes={takesFile(info) ? name : undefined}>
      <label for={id} id={`${id}-label`}>
        {control.label}
      </label>
      {hints?.unit && <small>{hints.unit}</small>}
      {isSwitch ? <Switch {...control} /> : !isFileOnly && controlFor(control, page, work)}
      {takesFile(info) && <FileZone {...control} page={page} isAlone={isFileOnly} />}
      <p id={`${id}-help`} class="help">
        {preset?.about ?? help}.
      </p>
      <p id={`${id}-error`} class="error">
        {error && withLabels(error, page.tool)}
      </p>
    </div>
  );
}

function controlFor(control: Control, page: Page, work: Work): VNode {
  const { name, form, choices, hints } = control.info;
  const hasFile = page.files.has(name);
  if (form === "seed") return <Seed {...control} />;
  if (form === "spectrum")
    return <SpectrumEditor {...control} hasFile={hasFile} target={work.target} achieved={work.achieved} />;
  if (name === PRESET && choices) return <Choice {...control} choices={choices} unset="none" />;
  if (name === "palette") return <Palettes {...control} />;
  if (name === "focus" && page.tool.takesPhoto) return <FocusPicker {...control} shown={work.shown} />;
  if (name === "class") return <ClassEditor {...control} />;
  if (choices) return <Choice {...control} choices={choices} hasFile={hasFile} />;
  if (form === "wrap" && !control.text.includes(",")) return <Choice {...control} choices={["true", "false"]} />;
  if (form === "text" && hints?.file && hints.examples)
    return <Choice {...control} choices={hints.examples} hasFile={hasFile} isRequired />;
  if (form === "number" || form === "range" || (form === "numbers" && hints?.range))
    return (
      <NumberBox {...control} range={hints?.range ?? (name === "radius" ? distancesIn(page.texts.size) : undefined)} />
    );
  return <Typed {...control} />;
}

/** The distances between points that suit a domain of this size. */
function distancesIn(size = ""): [number, number] | undefined {
  const lengths = size.split(/[x×,]/).map(Number);
  const shortest = Math.min(...lengths);
  return shortest > 0 ? [shortest / (lengths.length > 2 ? 30 : 200), shortest / 6] : undefined;
}
