import type { VNode } from "preact";
import { canGo, go, type Direction } from "./steps.js";

export function undoByKey(event: KeyboardEvent): void {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  // A box of text has an undo of its own.
  if (!["z", "y"].includes(key) || (event.target as Element).matches("input[type=text]")) return;
  event.preventDefault();
  go(key === "z" && !event.shiftKey ? "undo" : "redo");
}

/** Buttons for what the browser's Back and Forward do. */
export function Undo(): VNode {
  const button = (direction: Direction, label: string): VNode => (
    <button type="button" aria-label={label} title={label} disabled={!canGo(direction)} onClick={() => go(direction)}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9" />
      </svg>
    </button>
  );
  return <span class="undo">{[button("undo", "Undo"), button("redo", "Redo")]}</span>;
}
