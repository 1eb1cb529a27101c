import type { VNode } from "preact";
import { TextBox, type Control } from "./controls.js";

/** `palettes` from build-steps/catalogue.ts, which the build puts here as data. */
declare const PALETTES: { label: string; text: string; colours: string[] }[];

export function Palettes(control: Control): VNode {
  const { info, text, usual, set } = control;
  return (
    <>
      <div class="palettes" role="group" aria-label="Ready palettes">
        {PALETTES.map((palette) => (
          <button
            type="button"
            aria-pressed={palette.text === text}
            onClick={() => set(palette.text === text ? "" : palette.text)}
          >
            <span class="swatches">
              {palette.colours.map((colour) => (
                <i style={{ backgroundColor: colour }} />
              ))}
            </span>
            {palette.label}
          </button>
        ))}
      </div>
      <div class="row">
        <TextBox {...control} placeholder={info.default === undefined ? "Your own, as in black,#f80,white" : usual} />
      </div>
    </>
  );
}
