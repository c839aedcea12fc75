import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import * as library from "mojo-std";

const EXPORTS: Record<string, unknown> = library;

/** The public names on an object and on its prototypes. */
function membersOf(object: unknown): string[] {
  if (!object || object === Object.prototype || object === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => !/^_[^_]|^(constructor|prototype)$/.test(name));
  return [...own, ...membersOf(Object.getPrototypeOf(object))];
}

/** Types are not known here, so anything but an export or a built-in such as `Math` has the members of every class. */
function namesAfter(owner: string): string[] {
  if (owner in EXPORTS) return membersOf(EXPORTS[owner]);
  if (/^[A-Z]|^console$/.test(owner) && owner in globalThis) return membersOf(Reflect.get(globalThis, owner));
  return Object.values(EXPORTS).flatMap((each) => membersOf(Object(each).prototype));
}

function complete(context: CompletionContext): CompletionResult | null {
  if (/Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const [, owner, word] = /(?:(\w*)\.)?(\w*)$/.exec(context.matchBefore(/[\w.]*/)?.text ?? "") ?? [];
  if (/^\d/.test(owner ?? word) || (owner === undefined && word === "" && !context.explicit)) return null;
  const names = owner === undefined ? Object.keys(EXPORTS) : namesAfter(owner);
  return {
    from: context.pos - word.length,
    options: [...new Set(names)].map((label) => ({ label, boost: label.startsWith("__") ? -1 : 0 })),
    validFor: /^\w*$/,
  };
}

function acceptChosenOrFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/**
 * The list cannot know every right name, so nothing in it is chosen until the reader chooses. Enter then starts a new
 * line, and Tab completes. With no name chosen by accident, a key need not wait for the list to be seen.
 */
export const completion: Extension = [
  autocompletion({ selectOnOpen: false, filterStrict: true, interactionDelay: 0 }),
  typescriptLanguage.data.of({ autocomplete: complete }),
  keymap.of([{ key: "Tab", run: acceptChosenOrFirst }]),
];
