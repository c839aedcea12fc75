import { membersWithoutRule } from "./rules.js";

describe("Conformance", () => {
  test.each([
    ["a title with its name in backticks", "Dict.pop", ["Dict"], "`pop` removes", "passed", true],
    ["a heading of its name", "Dict.pop", ["Dict", "pop"], "removes", "passed", true],
    ["the heading __init__", "Dict.constructor", ["Dict", "__init__"], "starts empty", "passed", true],
    ["a rule for the same inherited member", "UInt.write_to", ["Int"], "`write_to` writes", "passed", true],
    ["a rule for the same inherited static", "UInt.BITWIDTH", ["Int", "BITWIDTH"], "is 64", "passed", true],
    ["a rule for a member that each type has by itself", "UInt.add", ["Int"], "`add` adds", "passed", false],
    ["a title without backticks", "Dict.pop", ["Dict"], "pop removes", "passed", false],
    ["a rule of another type", "Dict.pop", ["Int"], "`pop` removes", "passed", false],
    ["a skipped rule", "Dict.pop", ["Dict", "pop"], "removes", "pending", false],
  ])("%s: whether it gives %s a rule", (_, member, ancestorTitles, title, status, counts) => {
    expect(membersWithoutRule([])).toContain(member);
    expect(!membersWithoutRule([{ ancestorTitles, title, status }]).includes(member)).toBe(counts);
  });
});
