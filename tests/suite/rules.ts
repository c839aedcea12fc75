// Finds the public members that no rule names. scripts/rules-reporter.js gives it the results of a whole run.
import { membersOf, SAMPLES } from "../support/members.js";

/**
 * The members that have a rule under each top heading. A rule names a member in backticks, or stands under a heading of
 * that member's name, as in tests/conformance/. One that was skipped does not count.
 */
function namedBy(rules) {
  const named = {};
  for (const { ancestorTitles, title } of rules.filter(({ status }) => status === "passed" || status === "failed")) {
    const [type, ...members] = ancestorTitles.map((heading) => (heading === "__init__" ? "constructor" : heading));
    (named[type] ??= []).push(...members, ...(title.match(/(?<=`)[\w.]+(?=`)/g) ?? []));
  }
  return named;
}

/** A member that one type inherits from a base shared with another is covered by the other's rule. */
const SHARES_WITH = { UInt: "Int", CustomInt: "Int", Counter: "Dict", HashSet: "Dict" };

function inheritedFrom(value, name) {
  while (value && !Object.hasOwn(value, name)) value = Object.getPrototypeOf(value);
  return value;
}

function hasRule(named, type, value, member) {
  // Exported classes have headings of their own, or a rule under any.
  if (type === "Functions") return member in SAMPLES || Object.values(named).flat().includes(member);
  if (named[type]?.includes(member) || (member === "constructor" && ["CustomInt", "Hashing"].includes(type)))
    return true;
  const sibling = SHARES_WITH[type];
  const key = member === "Symbol.iterator" ? Symbol.iterator : member;
  return (
    sibling !== undefined &&
    SAMPLES[sibling].some((make) => inheritedFrom(make(), key) === inheritedFrom(value, key)) &&
    named[sibling]?.includes(member)
  );
}

export function membersWithoutRule(rules) {
  const named = namedBy(rules);
  const lacking = (type, value) =>
    membersOf(value)
      .filter((member) => !hasRule(named, type, value, member))
      .map((member) => `${type}.${member}`);
  return [
    ...new Set(Object.entries(SAMPLES).flatMap(([type, makers]) => makers.flatMap((make) => lacking(type, make())))),
  ];
}
