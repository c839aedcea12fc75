import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { javascript, typescriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { Prec } from "@codemirror/state";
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

export function createEditor(parent: HTMLElement, on: { run(): void; edit(): void }): EditorView {
  const run = (): boolean => {
    on.run();
    return true;
  };
  return new EditorView({
    parent,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: complete }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code" }),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
      EditorView.updateListener.of(({ docChanged }) => docChanged && on.edit()),
    ],
  });
}
