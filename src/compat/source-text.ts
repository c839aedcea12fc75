// Just enough reading of JavaScript to tell a function's code from the text in it.

const COMMENT_OR_STRING = /^(\/\*[^]*?\*\/|\/\/.*|(["'])(\\[^]|(?!\2)[^\\\n])*\2)/;
const PATTERN = /^\/(\\.|\[(\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
/** From a backtick, or the brace that ends a substitution, to the next backtick or substitution. */
const TEMPLATE_TEXT = /^.(\\[^]|[^\\])*?(`|\$\{)/;
/** A character that may start one of those, or a run of the others. */
const CODE = /^([^"'`/{}]+|.)/;
/** After an operand, a slash divides. Anywhere else it starts a pattern. */
const ENDS_IN_OPERAND = /([\w$)\]"]|\+\+|--)$(?<!\b(return|case|typeof|in|of|else|yield|await))/;
/** How a compiler for older engines writes a field, whose name would be lost with the other strings. */
const COMPILED_FIELD = /\(this,\s*"([\w$]+)",/g;

/** A function's source without its comments, and with `""` for each string, pattern and piece of a template's text. */
export function codeOf(fn: object): string {
  let rest = Function.prototype.toString.call(fn).replace(COMPILED_FIELD, "(this.$1 =");
  let code = "";
  const take = (token: RegExp): string => {
    const text = token.exec(rest)?.[0] ?? "";
    rest = rest.slice(text.length);
    return text;
  };
  const openBraces: ("block" | "substitution")[] = [];
  while (rest) {
    const first = rest[0];
    if (first === "{") openBraces.push("block");
    if ((first === "`" || (first === "}" && openBraces.pop() === "substitution")) && TEMPLATE_TEXT.test(rest)) {
      const goesOn = take(TEMPLATE_TEXT).endsWith("{");
      if (goesOn) openBraces.push("substitution");
      code += goesOn ? '""+' : '""';
    } else if (take(COMMENT_OR_STRING)) code += first === "/" ? " " : '""';
    else if (first === "/" && !ENDS_IN_OPERAND.test(code.trimEnd().slice(-8)) && take(PATTERN)) code += '""';
    else code += take(CODE);
  }
  return code;
}

/** The code from `start` up to the bracket that closes the one which is open there. */
export function restOfBrackets(code: string, start: number): string {
  let depth = 0;
  for (let end = start; end < code.length; end++) {
    if ("({".includes(code[end])) depth++;
    else if (")}".includes(code[end]) && depth-- === 0) return code.slice(start, end);
  }
  return code.slice(start);
}
