// The site's search, in which an exact name finds its entry in the reference before anything else.
// VitePress sends these functions to the browser as text, so each may use nothing from outside itself.
import type { DefaultTheme } from "vitepress";

interface Section {
  id: string;
  title: string;
  titles: string[];
  text: string;
}

/**
 * Adds the field `names` to each entry of the reference. Its terms have marks too long for a misspelt word to match.
 * Every name is there in lower case. An export or `Class.member` is also there as it is spelt, and so ranks higher.
 */
function fieldOf(section: Section, field: string): string {
  if (field !== "names") return section[field as keyof Section] as string;
  const { id, title, titles, text } = section;
  if (!/\/api\/.+\/(?!.*#group-)/.test(id)) return "";
  // The page of the named widths is called "U8, UInt32 and other widths".
  const owner = (titles[0] ?? title).split(",")[0];
  const dunders = text.match(/^__\w+__$/gm) ?? [];
  const members = titles.length === 0 || title.startsWith("new ") ? [] : [title.replace(/.*\./, ""), ...dunders];
  const full = titles.length === 0 ? [owner] : members.map((member) => `${owner}.${member}`);
  return [...full.map((name) => `(exact)${name}`), ...[...full, ...members].map((name) => `(lower)${name}`)].join(" ");
}

/** A query, which has no field, is both its words and one whole name. An operator stands for its method. */
function tokenize(text: string, field?: string): string[] {
  if (field === "names") return text.split(" ");
  const words = text.split(/[\s\p{P}]+/u);
  if (field) return words;

  // prettier-ignore
  const stems: Record<string, string> = {
    "+": "add", "-": "sub", "*": "mul", "/": "truediv", "//": "floordiv", "%": "mod", "**": "pow",
    "<<": "lshift", ">>": "rshift", "&": "and", "|": "or", "^": "xor", "~": "invert", "[]": "getitem",
    "==": "eq", "===": "eq", "!=": "ne", "!==": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge",
  };
  // It may stand between letters, as in `a >> b`.
  const operator = /^\s*\w?\s*([^\w\s]+)\s*\w?\s*$/.exec(text)?.[1] ?? "";
  const inPlace = stems[operator.replace(/=$/, "")];
  const dunder = stems[operator] ? `__${stems[operator]}__` : inPlace && `__i${inPlace}__`;
  const method = operator.startsWith(">>>") ? "ushr" : dunder;
  if (method) return [`(exact)Int.${method}`, `(lower)${method}`, "operator"];

  const name = text.trim().replace(/^new |\(\)?$/g, "");
  // The case tells the class `UInt32` from the dtype `uint32`.
  const listed = name.replace(/^([UuIi]\d+|U?Int\d+|CustomInt)\b/, "U8");
  return [...words, `(exact)${listed}`, `(lower)${listed}`, ...(listed === name ? [] : [`(lower)${name}`])];
}

export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    detailedView: true,
    miniSearch: {
      options: {
        // VitePress passes `fields` on, though its type leaves it out.
        ...{ fields: ["title", "titles", "text", "names"] },
        extractField: fieldOf,
        tokenize,
        processTerm: (term) => (term.startsWith("(exact)") ? term : term.toLowerCase()),
      },
      searchOptions: {
        boost: { names: 1000, title: 4, text: 2, titles: 1 },
        prefix: (term) => !term.startsWith("("),
        // A word with a digit, such as bfloat16, is one letter away from a different thing.
        fuzzy: (term) => (/^\(|\d/.test(term) ? false : 0.2),
        // Inherited members repeat on many pages, and would crowd out the guides and the classes.
        boostDocument: (id) => (id.includes("/api/classes/") ? 0.25 : id.includes("/api/") ? 0.2 : 1),
      },
    },
    _render(source, env, md) {
      // The home page only sums up the guides, and the report's hundreds of headings would crowd them out.
      if (["index.md", "conformance-report.md"].includes(env.relativePath)) return "";
      return md.render(source, env).replace(/<div class="guide">.*?<\/div>/gs, "");
    },
  },
};
