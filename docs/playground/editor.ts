import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, Prec } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { completion } from "./completion.js";

export interface Editor {
  code(): string;
  /** Shows another program. This is not an edit, so Undo cannot turn one program into another. */
  open(code: string): void;
  focus(): void;
  destroy(): void;
}

export function createEditor(
  parent: HTMLElement,
  on: { run(): void; edit(before: string, after: string): void },
): Editor {
  const run = (): boolean => {
    on.run();
    return true;
  };
  const extensions = [
    basicSetup,
    javascript({ typescript: true }),
    completion,
    placeholder("Write TypeScript here. Int, Dict and the other exports need no import."),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Code" }),
    Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
    EditorView.updateListener.of(({ docChanged, startState, state }) => {
      if (docChanged) on.edit(startState.doc.toString(), state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent });
  return {
    code: () => view.state.doc.toString(),
    open: (doc) => view.setState(EditorState.create({ doc, extensions })),
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
