import { element } from "../explorer/element.js";
import recipesPage from "../recipes.md?raw";
import { createEditor } from "./editor.js";
import { savedPrograms, saveEdit, titleOf } from "./programs.js";
import { Runner } from "./runner.js";
import { codeIn, hashOf, samplesIn } from "./samples.js";
import type { Line } from "./worker.js";

const option = (title: string, value: string): HTMLOptionElement => element("option", { value }, title);

/** The playground. Only a recipe runs by itself: code that comes in the URL may be anyone's, so it waits for Run. */
export function mount(root: HTMLElement, left: AbortSignal): void {
  const samples = samplesIn(recipesPage);
  const recipes = [...samples.values()];
  const own = element("optgroup", { label: "Your programs" });
  const menu = element(
    "select",
    { ariaLabel: "Program" },
    element("option", { value: "", hidden: true }, "Not saved"),
    own,
    element("optgroup", { label: "Recipes" }, ...[...samples].map(([title, code]) => option(title, code))),
  );
  const newButton = element("button", { title: "Start an empty program", onclick: startNew }, "New");
  const runButton = element("button", { className: "run", title: "Ctrl+Enter or ⌘+Enter", onclick: runInView }, "Run");
  const stopButton = element("button", { disabled: true, onclick: () => runner.stop() }, "Stop");
  const status = element("span", { role: "status" });
  const source = element("div", { className: "source" });
  const output = element("div", { className: "output", role: "log", ariaLabel: "Output", tabIndex: 0 });
  root.replaceChildren(
    element("div", { className: "controls" }, menu, newButton, runButton, stopButton, status),
    element("div", { className: "panes" }, source, output),
  );

  const runner = new Runner(print, (text, isRunning) => {
    status.textContent = text;
    stopButton.disabled = !isRunning;
  });
  const editor = createEditor(source, { run: runInView, edit });

  function print({ kind, text, line }: Line): void {
    if (kind === "clear") return output.replaceChildren();
    const place = element("small", {}, line ? `line ${line}` : "");
    const row = element("div", { className: kind }, place, element("samp", {}, text));
    output.append(row);
    if (kind === "error") row.scrollIntoView({ block: "nearest" });
  }

  function run(): void {
    output.replaceChildren();
    runner.run(editor.code());
  }

  /** On a narrow screen, the output is below the editor. */
  function showOutput(): void {
    output.scrollIntoView({ block: "nearest" });
  }

  function runInView(): void {
    run();
    showOutput();
  }

  function startNew(): void {
    open("");
    editor.focus();
  }

  function edit(before: string, after: string): void {
    const isStored = saveEdit(before, recipes.includes(after) ? "" : after);
    if (!isStored) status.textContent = "The browser cannot store this program. Keep its URL.";
    showInMenuAndUrl(after);
  }

  function showInMenuAndUrl(code: string): void {
    const programs = [...new Set(savedPrograms())];
    own.replaceChildren(...programs.map((program) => option(titleOf(program), program)));
    own.hidden = programs.length === 0;
    menu.value = [...programs, ...recipes].includes(code) ? code : "";
    history.replaceState(history.state, "", hashOf(code));
  }

  function open(code: string): void {
    editor.open(code);
    showInMenuAndUrl(code);
    if (recipes.includes(code)) return run();
    runner.stop();
    output.replaceChildren();
    status.textContent = "Press Run";
  }

  const openUrl = (): void => open(codeIn(location.hash) ?? savedPrograms()[0] ?? recipes[0]);
  menu.addEventListener("change", () => {
    open(menu.value);
    if (recipes.includes(menu.value)) showOutput();
  });
  addEventListener("hashchange", () => codeIn(location.hash) !== null && openUrl(), { signal: left });
  left.addEventListener("abort", () => {
    runner.stop();
    editor.destroy();
  });
  openUrl();
}
