import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { javascript, typescriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { EditorState, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import * as library from "mojo-std";

const EXPORTS: Record<string, unknown> = library;

/** The public names on an object and on its prototypes. */
function membersOf(object: unknown): string[] {
  if (!object || object === Object.prototype || object === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => !/^_[^_]|^(constructor|prototype)$/.test(name));
  return [...own, ...membersOf(Object.getPrototypeOf(object))];
}

/** Types are not known here, so after a dot this offers a class's statics, or else the members of every class. */
function complete(context: CompletionContext): CompletionResult | null {
  if (/Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const [, owner, word] = /(?:(\w*)\.)?(\w*)$/.exec(context.matchBefore(/[\w.]*/)?.text ?? "") ?? [];
  if (/^\d/.test(owner ?? word) || (owner === undefined && word === "" && !context.explicit)) return null;
  const instances = (): string[] => Object.values(EXPORTS).flatMap((each) => membersOf(Object(each).prototype));
  const names = owner === undefined ? Object.keys(EXPORTS) : owner in EXPORTS ? membersOf(EXPORTS[owner]) : instances();
  return {
    from: context.pos - word.length,
    options: [...new Set(names)].map((label) => ({ label, boost: label.startsWith("__") ? -1 : 0 })),
    validFor: /^\w*$/,
  };
}

export interface Editor {
  code(): string;
  /** Shows another program. This is not an edit, so Undo cannot turn one program into another. */
  open(code: string): void;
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
    typescriptLanguage.data.of({ autocomplete: complete }),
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
    destroy: () => view.destroy(),
  };
}
