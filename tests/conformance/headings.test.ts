import { readFileSync } from "node:fs";
import { join } from "node:path";
import { headingsIn } from "./headings.js";

const read = (file) => readFileSync(join(__dirname, file), "utf8");

describe("Conformance", () => {
  test.each(Object.entries(JSON.parse(read("reference.json"))))(
    "%s has a heading for each member, in the reference's order, and a test under it uses that member",
    (type, members) => {
      const headings = headingsIn(read(`${type.toLowerCase()}.test.ts`), type);
      expect(headings).toEqual(members.map((member) => ({ member, isUsed: true })));
    },
  );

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
