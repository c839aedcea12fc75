// The section of a guide that teaches each export and member. It is found in the text, so headings may change freely.
import { ReflectionKind } from "typedoc";
import { MAIN_CLASSES, WIDTHS } from "./reference-order.mjs";
import { sectionsOf } from "./sections.mjs";

/** @import { DeclarationReflection, Reflection } from "typedoc" */
/** @import { Section } from "./sections.mjs" */

/** The first pattern that matches an export, written as `path#name`, gives its guide. */
const GUIDES = Object.entries({
  "io/safetensors": "safetensors",
  "io/|allocated": "interop",
  "#[mM]atmul": "simd",
  "scaled|matvec": "quantising",
  "simd/": "simd",
  "builtins/": "math",
  "packed/|dtype/": "dtype",
  "width/|int/|integer": "int",
  "dict/|set/|counter/": "dict",
  "hash/|key/": "keys",
  traits: "from-mojo-and-python",
  "core/": "getting-started",
}).map(([pattern, guide]) => ({ pattern: new RegExp(pattern), sections: sectionsOf(guide) }));

/** @type {(model: Reflection) => string} */
const sourceOf = (model) => model.project.getSymbolIdFromReflection(model)?.packagePath ?? "";

/** @param {Reflection} model */
function guideOf(model) {
  const guide = GUIDES.find(({ pattern }) => pattern.test(`${sourceOf(model)}#${model.name}`));
  if (!guide) throw new Error(`${model.name} in ${sourceOf(model)} has no guide: add its folder to GUIDES`);
  return guide.sections;
}

/** @param {DeclarationReflection} model */
function groupOf(model) {
  const { groups } = /** @type {DeclarationReflection} */ (model.parent);
  return groups?.find(({ children }) => children.includes(model));
}

/** @type {(text: string) => string} */
const codeIn = (text) => text.match(/`[^`]+`/g)?.join(" ") ?? "";

/**
 * How much a section says of a name. The page's opening touches on everything, so it counts for less.
 * @param {Section} section
 * @param {string} name
 */
function scoreOf({ title, path, prose, samples }, name) {
  /** @type {(code: string) => number} */
  const count = (code) =>
    code
      // `Math.round` is not the library's `round`, and an import teaches nothing.
      .replace(/\b(Math|Object|Array|JSON|Number)\.\w+|^import .*/gm, "")
      .split(/\W+/)
      .filter((word) => word === name).length;
  const inSentences = count(codeIn(prose.replace(/^\|.*/gm, "")));
  const anywhere = count(`${codeIn(prose)}\n${samples}`);
  const hasRow = count(codeIn(prose.match(/^\| [^|]*/gm)?.join() ?? "")) > 0;
  const score = 2 * Math.min(inSentences, 3) + Math.min(anywhere, 4) + (hasRow ? 10 : 0);
  if (path.length === 1) return 0.7 * score;
  return score > 0 && count(title.replace(/ (and|or|not) /g, " ")) > 0 ? score + 20 : score;
}

/**
 * The section that says most of a name. A heading that begins with the name's `@group`, such as "Creating a dict" for
 * "Creating", is preferred. One that is exactly the group will do for a name that no section has.
 * @param {Section[]} sections
 * @param {DeclarationReflection} model
 */
function teacherOf(sections, model) {
  const group = groupOf(model)?.title;
  const isOfGroup = (/** @type {Section} */ { title, path }) => !!group && path.length > 1 && title.startsWith(group);
  if (model.kindOf(ReflectionKind.Constructor)) return sections.find(isOfGroup);
  const scores = sections.map((section) => {
    const score = scoreOf(section, model.name);
    return score > 0 && isOfGroup(section) ? score + 8 : score;
  });
  const best = Math.max(...scores);
  return best > 0 ? sections[scores.indexOf(best)] : sections.find(({ title }) => title === group);
}

/** @type {(name: string) => string} */
const headingOf = (name) => (name === WIDTHS.owner ? WIDTHS.heading : name);

/**
 * A main class has a heading of its own, or else the whole page. A type that no guide names goes with its file.
 * @param {DeclarationReflection} model
 * @returns {Section}
 */
export function sectionOfExport(model) {
  const sections = guideOf(model);
  const taught = (/** @type {DeclarationReflection} */ each) =>
    MAIN_CLASSES.includes(each.name)
      ? sections.find(({ title }) => title === headingOf(each.name))
      : teacherOf(sections, each);
  const neighbours = (model.project.children ?? []).filter((each) => sourceOf(each) === sourceOf(model));
  const candidates = model.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Interface)
    ? [model, ...neighbours]
    : [model];
  return candidates.map(taught).find(Boolean) ?? sections[0];
}

/**
 * For a member that no section names, such as `checked_mul`: the one section that teaches the rest of its group, if its
 * heading shares a word with the group's.
 * @param {Section[]} sections
 * @param {DeclarationReflection} member
 */
function teacherOfGroup(sections, member) {
  const group = groupOf(member);
  const peers = /** @type {DeclarationReflection[]} */ (group?.children ?? []);
  const [only, another] = new Set(peers.flatMap((peer) => teacherOf(sections, peer) ?? []));
  const words = group?.title.toLowerCase().match(/\w{5,}/g) ?? [];
  return !another && words.some((word) => only?.anchor.includes(word)) ? only : undefined;
}

/**
 * Only a class's own sections count, if it has any: `HashSet` and `Counter` share a guide and an `add`.
 * @param {DeclarationReflection} member
 */
export function sectionOfMember(member) {
  const owner = member.parent;
  if (!owner || !MAIN_CLASSES.includes(owner.name)) return undefined;
  // What is said of subclasses names members only in passing.
  const sections = guideOf(owner).filter(({ title }) => !/subclass|override/i.test(title));
  const own = sections.filter(({ path }) => path.includes(owner.name));
  const shared = sections.filter(({ path }) => !MAIN_CLASSES.some((name) => path.includes(headingOf(name))));
  const candidates = own.length > 0 ? own : shared;
  return teacherOf(candidates, member) ?? teacherOfGroup(candidates, member);
}
