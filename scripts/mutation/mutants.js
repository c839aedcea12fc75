// Stryker makes the mutants. It writes all of a file's into one text, each behind a switch.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";

/**
 * @typedef {object} Mutant
 * @property {string} id A hash of what it changes and in which declaration, so it outlasts edits elsewhere in the file.
 * @property {number} switchNumber
 * @property {string} file
 * @property {number} line
 * @property {string} change For people to read.
 */

const oneLine = (/** @type {string} */ code) => code.replace(/\s+/g, " ");
const clipped = (/** @type {string} */ code) => (code.length > 70 ? `${code.slice(0, 69)}…` : code);

/**
 * The names of the declarations around a position, outermost first.
 * @param {ts.Node} node
 * @param {number} position
 * @returns {string[]}
 */
function scopeAt(node, position) {
  const inner = ts.forEachChild(node, (child) => (child.pos <= position && position < child.end ? child : undefined));
  if (!inner) return [];
  const name = ts.isExpression(inner) ? undefined : ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (inner));
  return [...(name ? [name.getText()] : []), ...scopeAt(inner, position)];
}

/**
 * The mutants of some files, and the files' texts with the switches in them.
 * @param {string[]} files
 */
export async function mutantsOf(files) {
  const texts = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  const silent = /** @type {any} */ ({ debug() {}, info() {}, warn() {}, isDebugEnabled: () => false });
  const made = await new Instrumenter(silent).instrument(
    [...texts].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [], noHeader: true },
  );
  /** @type {Mutant[]} */
  const mutants = [];
  for (const [file, text] of texts) {
    const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const repeats = new Map();
    for (const { id: switchNumber, fileName, location, replacement } of made.mutants) {
      if (fileName !== file) continue;
      const [start, end] = [location.start, location.end].map(({ line, column }) =>
        tree.getPositionOfLineAndCharacter(line, column),
      );
      const [scope, before, after] = [scopeAt(tree, start).join("."), text.slice(start, end), replacement].map(oneLine);
      const what = JSON.stringify([file, scope, before, after]);
      repeats.set(what, (repeats.get(what) ?? 0) + 1);
      const id = createHash("sha256")
        .update(what)
        .update(String(repeats.get(what)))
        .digest("hex")
        .slice(0, 8);
      const change = `${scope}: ${clipped(before)} → ${clipped(after)}`;
      mutants.push({ id, switchNumber: Number(switchNumber), file, line: location.start.line + 1, change });
    }
  }
  return { mutants, switched: new Map(made.files.map(({ name, content }) => [name, content])) };
}
