// Reads a conformance file's syntax tree, in which a title, a string or a comment cannot pass for a use of a member.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import REFERENCE from "../conformance/reference.json";
import { ROOT } from "../support/processes.js";

/** The names of the files of rules in tests/conformance/. */
export const RULE_FILES = [...Object.keys(REFERENCE.members).map((type) => type.toLowerCase()), "newest"];

export const textOf = (name) => readFileSync(join(ROOT, `tests/conformance/${name}.test.ts`), "utf8");

const parse = (source) => ts.createSourceFile("", source, ts.ScriptTarget.Latest);

/** The calls `name("title", body)` that are statements of this block. One that is skipped or in a branch is not found. */
function declared(name, block) {
  return (block.statements ?? [])
    .map((statement) => statement.expression)
    .filter((call) => call && ts.isCallExpression(call) && call.expression.text === name)
    .map(({ arguments: [title, fn] }) => ({ title: title.text, body: fn.body }));
}

function uses(node, type, member) {
  const isUse =
    member === "__init__"
      ? ts.isNewExpression(node) && node.expression.text === type
      : ts.isPropertyAccessExpression(node) && node.name.text === member;
  return isUse || Boolean(ts.forEachChild(node, (child) => uses(child, type, member)));
}

/** The headings under a type's own, in order. A member is used if a test under it has `.member`, or `new Type`. */
export function headingsIn(source, type) {
  return declared("describe", parse(source))
    .filter(({ title }) => title === type)
    .flatMap(({ body }) => declared("describe", body))
    .map(({ title: member, body }) => ({
      member,
      isUsed: declared("test", body).some((test) => uses(test.body, type, member)),
    }));
}

/** Each rule's title, and what it stands under: a type, such as `Int`, or a member, such as `Int.MAX`. */
export function rulesIn(source) {
  const under = (headings, block) => [
    ...declared("test", block).map(({ title }) => ({ subject: headings.join("."), title })),
    ...declared("describe", block).flatMap(({ title, body }) => under([...headings, title], body)),
  ];
  return under([], parse(source));
}

export const readRules = () => RULE_FILES.map(textOf).flatMap(rulesIn);

/** Where a rule can come from. In its title, each part is followed by one of these words in parentheses. */
export const SOURCES = {
  reference: "Mojo's reference says so.",
  compiler: "The reference does not say, and the recorded calls show that a Mojo compiler does so.",
  port: "This library decided it, where JavaScript needs an answer of its own or where it differs from Mojo.",
};
