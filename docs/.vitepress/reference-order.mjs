// Where things stand in the reference: the main classes, and the dunder of each plain name.

/** @import { DeclarationReflection } from "typedoc" */

/** The widths that have a name, such as `U8`, share the page of the type that has their members. */
export const WIDTHS = {
  owner: "CustomInt",
  statics: "WidthClass",
  heading: "Custom widths",
  title: "U8, UInt32 and other widths",
};

/** @type {(name?: string) => boolean} */
export const isNamedWidth = (name = "") => /^(U|I|U?Int)\d+$/.test(name);

/** What the sidebar leads with. */
export const MAIN_CLASSES = [
  "Int",
  "UInt",
  WIDTHS.owner,
  "Dict",
  "HashSet",
  "Counter",
  "DType",
  "PackedArray",
  "ScaledArray",
  "SIMD",
];

/** @type {Record<string, string>} The dunders that are not just their plain name between underscores. */
const DUNDERS = {
  shl: "__lshift__",
  shr: "__rshift__",
  not: "__invert__",
  get: "__getitem__",
  set: "__setitem__",
  has: "__contains__",
  size: "__len__",
  length: "__len__",
  toString: "__str__",
  union: "__or__",
  intersection: "__and__",
  difference: "__sub__",
  symmetric_difference: "__xor__",
  issubset: "__le__",
  issuperset: "__ge__",
};

/**
 * The groups of a class. Each member is a row, but for a dunder, which joins the row of its plain name.
 * @param {DeclarationReflection} model
 */
export function rowsOf({ children = [], groups = [] }) {
  const methods = new Map(children.filter(({ flags }) => !flags.isStatic).map((member) => [member.name, member]));
  /** @type {Map<DeclarationReflection, DeclarationReflection>} */
  const plainNames = new Map();
  for (const [name, member] of methods) {
    const dunder = methods.get(DUNDERS[name] ?? `__${name}__`);
    if (dunder && !plainNames.has(dunder)) plainNames.set(dunder, member);
  }
  return groups
    .map(({ title, children: members }) => ({
      title,
      rows: members.flatMap((member) => {
        if (!member.isDeclaration() || plainNames.has(member)) return [];
        return [[member, ...[...plainNames.keys()].filter((dunder) => plainNames.get(dunder) === member)]];
      }),
    }))
    .filter(({ rows }) => rows.length > 0);
}
