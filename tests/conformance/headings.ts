// Reads a conformance file's syntax tree, in which a title, a string or a comment cannot pass for a use of a member.
import ts from "typescript";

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
  return declared("describe", ts.createSourceFile("", source, ts.ScriptTarget.Latest))
    .filter(({ title }) => title === type)
    .flatMap(({ body }) => declared("describe", body))
    .map(({ title: member, body }) => ({
      member,
      isUsed: declared("test", body).some((test) => uses(test.body, type, member)),
    }));
}
