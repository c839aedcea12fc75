import { element } from "../explorer/element.js";
import recipesPage from "../recipes.md?raw";
import { createEditor } from "./editor.js";
import { Runner } from "./runner.js";
import { codeIn, hashOf, samplesIn } from "./samples.js";

/** The playground. Code that comes in the URL may be anyone's, so it waits for Run. */
export function mount(root: HTMLElement, left: AbortSignal): void {
  const recipes = samplesIn(recipesPage);
  const own = element("option", { value: "", hidden: true }, "Your own code");
  const menu = element(
    "select",
    { ariaLabel: "Recipe" },
    own,
    ...[...recipes].map(([title, value]) => element("option", { value }, title)),
  );
  const runButton = element("button", { className: "run", title: "Ctrl+Enter or ⌘+Enter", onclick: run }, "Run");
  const stopButton = element("button", { disabled: true, onclick: () => runner.stop() }, "Stop");
  const status = element("span", { role: "status" });
  const source = element("div", { className: "source" });
  const output = element("div", { className: "output", role: "log", ariaLabel: "Output", tabIndex: 0 });
  root.replaceChildren(
    element("div", { className: "controls" }, menu, runButton, stopButton, status),
    element("div", { className: "panes" }, source, output),
  );

  const runner = new Runner(
    ({ kind, text, line }) =>
      output.append(
        element(
          "div",
          { className: kind },
          element("small", {}, line ? `line ${line}` : ""),
          element("samp", {}, text),
        ),
      ),
    (text, isRunning) => {
      status.textContent = text;
      stopButton.disabled = !isRunning;
    },
  );
  const editor = createEditor(source, { run, edit: remember });

  function run(): void {
    output.replaceChildren();
    runner.run(editor.state.doc.toString());
  }

  function remember(): void {
    const code = editor.state.doc.toString();
    menu.value = [...recipes.values()].includes(code) ? code : "";
    history.replaceState(history.state, "", hashOf(code));
  }

  function open(code: string): void {
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: code } });
    if (menu.value) return run();
    runner.stop();
    output.replaceChildren();
    status.textContent = "Press Run";
  }

  const openUrl = (): void => open(codeIn(location.hash) ?? [...recipes.values()][0]);
  menu.addEventListener("change", () => open(menu.value));
  addEventListener("hashchange", () => codeIn(location.hash) !== null && openUrl(), { signal: left });
  left.addEventListener("abort", () => {
    runner.stop();
    editor.destroy();
  });
  openUrl();
}
