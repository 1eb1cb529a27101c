import { byId, element, inWords } from "./dom.js";
import { buildForm, dropFile, showError } from "./form/form.js";
import { State } from "./state.js";
import { INPUT, toolNamed, tools } from "./tools.js";
import { cancel, clearResult, make } from "./workbench.js";

/** Long enough that typing 2048 does not first make 2, 20 and 204. */
const TYPING_PAUSE = 200;

let state: State | undefined;
let pending: number | undefined;

function openFromUrl(): void {
  const [first] = tools;
  try {
    open(
      location.hash.length > 1
        ? State.fromUrl((name) => toolNamed(name).options.map((info) => info.name), first.name)
        : new State(first.name, { ...first.example }),
    );
  } catch (error) {
    open(new State(first.name, { ...first.example }));
    showError(`This link cannot be used, as ${(error as Error).message}. The page has started afresh.`);
  }
}

function open(next: State): void {
  const tool = toolNamed(next.tool);
  const values = { texts: next.options, files: new Map<string, File>() };
  const run = (): void => {
    next.write();
    if (tool.needsFile && !values.files.has(INPUT)) return cancel("Choose a file, or drop one here.");
    void make({ tool: tool.name, texts: { ...values.texts }, files: new Map(values.files) }, next);
  };
  state?.close();
  state = next;
  clearTimeout(pending);
  clearResult();
  document.title = `${inWords(tool.name)} · bluenoise`;
  byId("summary").textContent = `${tool.summary}.`;
  for (const [index, link] of [...byId("tools").children].entries())
    link.ariaCurrent = tools[index] === tool ? "page" : null;
  buildForm(tool, values, () => {
    cancel("Working…");
    showError();
    clearTimeout(pending);
    pending = window.setTimeout(run, TYPING_PAUSE);
  });
  showError();
  run();
}

byId("tools").append(
  ...tools.map(({ name, example }) =>
    element("a", { href: `#${new URLSearchParams({ tool: name, ...example })}` }, inWords(name)),
  ),
);
byId("cancel").onclick = () => cancel("Cancelled.");
window.onhashchange = openFromUrl;
window.ondragover = (event) => event.preventDefault();
window.ondrop = (event) => {
  const { dataTransfer, target } = event;
  if (!dataTransfer?.files.length) return;
  event.preventDefault();
  if (dropFile(dataTransfer, target as Element)) return;
  history.pushState(null, "", location.href);
  open(new State((tools.find(({ showsInput }) => showsInput) ?? tools[0]).name));
  dropFile(dataTransfer, document.body);
};
openFromUrl();
