import { typescriptLanguage } from "@codemirror/lang-javascript";
import { type ImportDeclaration, type Node, parse } from "acorn";
import * as library from "mojo-std";
import { transform } from "sucrase";

type SyntaxNode = ReturnType<typeof typescriptLanguage.parser.parse>["topNode"];

/** The expression of a statement, and the line on which the statement ends. */
function partsOf(code: string, statement: SyntaxNode): [expression: string, line: number] {
  const end = statement.getChild(";")?.from ?? statement.to;
  return [code.slice(statement.from, end), code.slice(0, statement.to).split("\n").length];
}

/** Hands each expression that has `// =>` or `// throws` after it to the worker's `__shown` or `__thrown`. */
function withResults(code: string): string {
  let result = "";
  let copied = 0;
  typescriptLanguage.parser.parse(code).iterate({
    enter({ name, from, to, node }) {
      const claim = name === "ExpressionStatement" && /^\s*\/\/ ?(=>|throws)/.exec(code.slice(to));
      if (!claim) return true;
      const [expression, line] = partsOf(code, node);
      const shown = `__shown(${line}, (${expression}));`;
      const statement = claim[1] === "=>" ? shown : `try { ${shown} } catch (error) { __thrown(${line}, error); }`;
      result += code.slice(copied, from) + statement;
      copied = to;
      return false;
    },
  });
  return result + code.slice(copied);
}

/** Hands an expression that ends the program to the worker's `__last`. */
function withLastValue(code: string): string {
  let last = typescriptLanguage.parser.parse(code).topNode.lastChild;
  while (last?.type.isSkipped) last = last.prevSibling;
  if (last?.name !== "ExpressionStatement") return code;
  const [expression, line] = partsOf(code, last);
  return `${code.slice(0, last.from)}__last(${line}, (${expression}));${code.slice(last.to)}`;
}

const errorAt = ({ loc }: Node, message: string): Error => Object.assign(new SyntaxError(message), { loc: loc?.start });

function checkImport({ source, specifiers }: ImportDeclaration): void {
  if (source.value !== "mojo-std") throw errorAt(source, `only "mojo-std" can be imported here, not ${source.raw}`);
  for (const specifier of specifiers) {
    if (specifier.type === "ImportNamespaceSpecifier") continue;
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = imported?.type === "Identifier" ? imported.name : String(imported?.value ?? "default");
    if (!(name in library)) throw errorAt(specifier, `"mojo-std" has no export named ${name}`);
  }
}

/** Throws what loading the code as a module would, with the line in `loc`. Sucrase and `eval` give no such line. */
function check(code: string): void {
  const withoutTypes = transform(code, { transforms: ["typescript"], disableESTransforms: true }).code;
  const { body } = parse(withoutTypes, { ecmaVersion: "latest", sourceType: "module", locations: true });
  for (const statement of body) if (statement.type === "ImportDeclaration") checkImport(statement);
}

/** The body of an async function of `require` and `exports`, with each line where it was. */
export function compile(code: string): string {
  check(code);
  return transform(withLastValue(withResults(code)), {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  }).code;
}
