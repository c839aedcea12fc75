import REFERENCE from "../conformance/reference.json";
import { headingsIn, readRules, RULE_FILES, SOURCES, textOf } from "./headings.js";

describe("Conformance", () => {
  test.each(Object.entries(REFERENCE.members))(
    "%s has a heading for each member, in the reference's order, and a test under it uses that member",
    (type, members) => {
      const headings = headingsIn(textOf(type.toLowerCase()), type);
      expect(headings).toEqual(members.map((member) => ({ member, isUsed: true })));
    },
  );

  test("every rule is a plain test under its headings, where the report finds it", () => {
    expect(readRules()).toHaveLength(
      RULE_FILES.map(textOf)
        .join("")
        .match(/(?<![.\w])(test|it)[.(]/g).length,
    );
  });

  test("every rule says where it comes from", () => {
    const hasSource = ({ title }) => Object.keys(SOURCES).some((source) => title.endsWith(` (${source})`));
    expect(readRules().filter((rule) => !hasSource(rule))).toEqual([]);
  });

  test.each([
    ["a call is a use", "pop", `test("", () => dict.pop(1));`, true],
    ["a read is a use", "size", `test("", () => { expect(dict.size).toBe(0); });`, true],
    ["new is a use of the constructor", "__init__", `test("", () => new Dict());`, true],
    ["new of another class is no use", "__init__", `test("", () => new Map());`, false],
    ["a title is no use", "pop", `test("dict.pop(1) removes", () => dict.clear());`, false],
    ["a string or a comment is no use", "pop", `test("", () => check("dict.pop(1)" /* dict.pop(1) */));`, false],
    ["a longer name is no use", "pop", `test("", () => dict.popitem());`, false],
    ["a call outside any test is no use", "pop", `dict.pop(1); test("", () => check());`, false],
    ["a call in a skipped test is no use", "pop", `test.skip("", () => dict.pop(1));`, false],
  ])("under a heading, %s", (_, member, tests, isUsed) => {
    const source = `describe("Dict", () => { describe("${member}", () => { ${tests} }); });`;
    expect(headingsIn(source, "Dict")).toEqual([{ member, isUsed }]);
  });
});
