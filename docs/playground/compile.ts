import { typescriptLanguage } from "@codemirror/lang-javascript";
import { transform } from "sucrase";

/** Hands each expression that has `// =>` or `// throws` after it to the worker's `__shown` or `__thrown`. */
function withResults(code: string): string {
  let result = "";
  let copied = 0;
  typescriptLanguage.parser.parse(code).iterate({
    enter({ name, from, to, node }) {
      const claim = name === "ExpressionStatement" && /^\s*\/\/ ?(=>|throws)/.exec(code.slice(to));
      if (!claim) return true;
      const line = code.slice(0, to).split("\n").length;
      const shown = `__shown(${line}, (${code.slice(from, node.getChild(";")?.from ?? to)}));`;
      const statement = claim[1] === "=>" ? shown : `try { ${shown} } catch (error) { __thrown(${line}, error); }`;
      result += code.slice(copied, from) + statement;
      copied = to;
      return false;
    },
  });
  return result + code.slice(copied);
}

/** The body of an async function of `require` and `exports`, with each line where it was. */
export function compile(code: string): string {
  return transform(withResults(code), { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
