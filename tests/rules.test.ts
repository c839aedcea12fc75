import { readdirSync } from "node:fs";
import { format } from "node:util";
import { membersOf, SAMPLES } from "./support/members.js";

/**
 * The members that have a rule under each top heading, found by loading the tests without running them. A rule names a
 * member in backticks, or stands under a heading of that member's name, as in tests/conformance/.
 */
function collectRules() {
  const named = {};
  const headings = [];
  const withEach = (declare) =>
    Object.assign(declare, {
      each: (rows) => (title, body) =>
        rows.map((row) => [row].flat()).forEach((args) => declare(format(title, args[0]), () => body(...args))),
    });
  const { describe, test, beforeAll, afterAll } = globalThis;
  Object.assign(globalThis, {
    describe: withEach((title, body) => {
      headings.push(title);
      body();
      headings.pop();
    }),
    test: withEach((title) => {
      const [type, ...members] = headings.map((heading) => (heading === "__init__" ? "constructor" : heading));
      (named[type] ??= []).push(...members, ...(title.match(/(?<=`)[\w.]+(?=`)/g) ?? []));
    }),
    beforeAll() {},
    afterAll() {},
  });
  try {
    const files = readdirSync(__dirname, { recursive: true, encoding: "utf8" });
    for (const file of files.filter((each) => /[\\/].*\.test\.ts$/.test(each))) jest.requireActual(`./${file}`);
  } finally {
    Object.assign(globalThis, { describe, test, beforeAll, afterAll });
  }
  return named;
}

const named = collectRules();

/** A member that one type inherits from a base shared with another is covered by the other's rule. */
const SHARES_WITH = { UInt: "Int", CustomInt: "Int", Counter: "Dict", HashSet: "Dict" };

function inheritedFrom(value, name) {
  while (value && !Object.hasOwn(value, name)) value = Object.getPrototypeOf(value);
  return value;
}

function hasRule(type, value, member) {
  // Exported classes have headings of their own, or a rule under any.
  if (type === "Functions") return member in SAMPLES || Object.values(named).flat().includes(member);
  if (named[type].includes(member) || (member === "constructor" && ["CustomInt", "Hashing"].includes(type)))
    return true;
  const sibling = SHARES_WITH[type];
  const key = member === "Symbol.iterator" ? Symbol.iterator : member;
  return (
    sibling !== undefined &&
    inheritedFrom(value, key) === inheritedFrom(SAMPLES[sibling][0](), key) &&
    named[sibling].includes(member)
  );
}

describe("Conformance", () => {
  test.each(Object.keys(SAMPLES))("every public member of %s is named by a rule", (type) => {
    const members = SAMPLES[type]
      .map((make) => make())
      .flatMap((value) => membersOf(value).map((member) => [value, member]));
    expect(members.length).toBeGreaterThan(0);
    expect(members.filter(([value, member]) => !hasRule(type, value, member)).map(([, member]) => member)).toEqual([]);
  });
});
