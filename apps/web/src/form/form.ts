import { optionToText, type OptionInfo } from "@bluenoise/core";
import { curveEditor } from "./curve-editor.js";
import { button, byId, element, inWords, selectOf, withLabels } from "../dom.js";
import { isDrawnCurve, takesFile, type Tool } from "../tools.js";

export interface FormValues {
  texts: Record<string, string>;
  files: Map<string, File>;
}

/** A field for each option, chosen by the option's form alone. They change `values`, and then call `onChange`. */
export function buildForm({ options }: Tool, values: FormValues, onChange: () => void): void {
  const form = byId<HTMLFormElement>("form");
  form.onsubmit = (event) => event.preventDefault();
  form.replaceChildren(
    ...options.map((info) => {
      const id = `option-${info.name}`;
      const label = element("label", { htmlFor: id }, inWords(info.name));
      const notes = [
        element("p", { id: `${id}-help`, className: "help" }, info.help),
        element("p", { id: `${id}-error`, className: "error", role: "alert" }),
      ];
      const field = element("div", { className: "field" }, label, ...controlsOf(info, id, values, onChange), ...notes);
      field.querySelector(`#${id}`)?.setAttribute("aria-describedby", `${id}-help ${id}-error`);
      return field;
    }),
  );
}

function controlsOf(info: OptionInfo, id: string, { texts, files }: FormValues, onChange: () => void): HTMLElement[] {
  const { name, form } = info;
  // A box cannot say that it was left alone.
  const choices = form === "wrap" && info.default === undefined ? ["true", "false"] : info.choices;
  const fallback = info.default === undefined ? "" : optionToText(form, info.default);
  const set = (text: string): void => {
    texts[name] = text === fallback ? "" : text.trim();
    files.delete(name);
    onChange();
  };
  if (form === "flag" || (form === "wrap" && !choices && !texts[name]?.includes(","))) {
    const box = element("input", {
      id,
      type: "checkbox",
      checked: /^(true|1)$/.test(texts[name] || fallback),
      onchange: () => set(String(box.checked)),
    });
    return [box];
  }
  const select =
    choices &&
    selectOf([...(fallback ? [] : [""]), ...choices], texts[name] || fallback, {
      id,
      onchange: () => set(select?.value ?? ""),
    });
  const isTyped = !select && (form === "text" || !takesFile(info));
  const input = element("input", {
    id,
    type: "text",
    value: texts[name] ?? "",
    placeholder: fallback,
    autocomplete: "off",
    oninput: () => set(input.value),
  });
  if (!takesFile(info)) return [select ?? input];

  const picker = element("input", {
    type: "file",
    ...(select || isTyped ? { "aria-label": `${inWords(name)} from a file` } : { id }),
  });
  const remove = button("Remove the file", () => set(""), { hidden: true });
  const forgetFile = (): void => {
    picker.value = "";
    remove.hidden = true;
  };
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    if (!file) return remove.click();
    files.set(name, file);
    texts[name] = input.value = "";
    remove.hidden = false;
    if (select) select.selectedIndex = -1;
    onChange();
  };
  remove.addEventListener("click", forgetFile);
  select?.addEventListener("change", forgetFile);
  input.addEventListener("input", forgetFile);
  const onDrawn = (text: string): void => {
    forgetFile();
    if (select) select.selectedIndex = -1;
    set(text);
  };
  const pad =
    form === "spectrum" ? curveEditor(isDrawnCurve(info, texts[name] ?? "") ? texts[name] : "", onDrawn) : undefined;
  return [isTyped ? input : select, picker, remove, pad].filter((control) => control !== undefined);
}

/** Shows the message beside its option's field, or above the result where it has none. No message clears them all. */
export function showError(message = "", option?: string): void {
  for (const note of document.querySelectorAll(".error")) note.textContent = "";
  for (const field of document.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  const note = document.getElementById(`option-${option}-error`);
  (note ?? byId("alert")).textContent = withLabels(message);
  if (note) byId(`option-${option}`).setAttribute("aria-invalid", "true");
}

/** Gives a dropped file to the field that it was dropped on, or else to the first that takes one. False if none does. */
export function dropFile(transfer: DataTransfer, target: Element): boolean {
  const picker = (target.closest(".field")?.querySelector("input[type=file]") ??
    document
      .querySelector("#option-file, #form .curve")
      ?.closest(".field")
      ?.querySelector("input[type=file]")) as HTMLInputElement | null;
  if (!picker) return false;
  picker.files = transfer.files;
  picker.dispatchEvent(new Event("change"));
  return true;
}
