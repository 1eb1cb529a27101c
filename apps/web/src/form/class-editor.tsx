import { repeatedTexts } from "@bluenoise/catalogue/command-line";
import type { VNode } from "preact";
import { coloursOf } from "../views/world-look.js";
import type { Control } from "./controls.js";

const COLUMNS = ["Name", "Spacing, thick", "Spacing, thin", "Clear round it"];
const NEW_NAMES = ["tree", "bush", "grass", "rock", "flower"];

/** A row for each kind of object. The option's text is `name:thick..thin:clearance`, with commas between. */
export function ClassEditor({ text, marks, set }: Control): VNode {
  const rows = repeatedTexts(text).map((each) => {
    const [name, spacing = "", clearance = ""] = each.split(":");
    const [thick, thin = ""] = spacing.split(/\.\.(?!\.)/);
    return [name, thick, thin, clearance];
  });
  const colours = coloursOf(rows.map(([name]) => name));
  const write = (all: string[][], isTyping = false): void =>
    set(
      all
        .map(
          ([name, thick, thin, clearance]) => `${name}:${thick}${thin && `..${thin}`}${clearance && `:${clearance}`}`,
        )
        .join(","),
      isTyping,
    );
  const unused = NEW_NAMES.find((name) => !rows.some(([own]) => own === name)) ?? `kind${rows.length + 1}`;
  return (
    <div {...marks} class="classes" role="group" aria-labelledby={`${marks.id}-label`}>
      {rows.length > 0 && (
        <div class="class-row" aria-hidden="true">
          <span />
          {COLUMNS.map((column) => (
            <small>{column}</small>
          ))}
        </div>
      )}
      {rows.map((row, index) => (
        <div class="class-row">
          <i class="dot" style={{ backgroundColor: colours[index] }} />
          {row.map((cell, column) => (
            <input
              type="text"
              inputMode={column ? "decimal" : "text"}
              aria-label={`${COLUMNS[column]} of kind ${index + 1}`}
              value={cell}
              placeholder={["", "", "same", "0"][column]}
              onInput={({ currentTarget }) =>
                write(rows.with(index, row.with(column, currentTarget.value.replace(/[:,]/g, column ? "." : ""))), true)
              }
            />
          ))}
          <button
            type="button"
            aria-label={`Remove ${row[0]}`}
            disabled={rows.length === 1}
            onClick={() => write(rows.toSpliced(index, 1))}
          >
            ×
          </button>
        </div>
      ))}
      <button type="button" onClick={() => write([...rows, [unused, "9", "24", "1"]])}>
        Add a kind
      </button>
    </div>
  );
}
