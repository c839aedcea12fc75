import { statSync } from "node:fs";
import { CALLS } from "./calls.js";
import { differsFrom, exampleOf, judge } from "./compare.js";
import { DIFFERENCES } from "./differences.js";
import { parseCall } from "./notation.js";
import { readRecording, RECORDING } from "./recording.js";
import { thinlyCompared } from "./totals.js";
import { COMPILERS, NEW, OLD } from "./versions.js";

const OWNERS = [...new Set(CALLS.map(({ member }) => member.split(".")[0])), "example"];

describe("Mojo", () => {
  let verdicts;
  beforeAll(() => {
    verdicts = readRecording().map(judge);
  }, 300_000);

  test.each(OWNERS)("the recorded calls of %s give the oracles' answers, or differ as the table says", (owner) => {
    const own = verdicts.filter(({ call }) => call.owner === owner);
    expect(own.length).toBeGreaterThan(0);
    expect(own.flatMap(({ problems }) => problems).slice(0, 20)).toEqual([]);
  });

  test("the recording has only members of the table, and is smaller than a megabyte", () => {
    expect(verdicts.filter(({ call }) => !OWNERS.includes(call.owner))).toEqual([]);
    expect(statSync(RECORDING).size).toBeLessThan(1_000_000);
  });

  test("every row of differences has a recorded example of its own, which differs from a compiler", () => {
    const recorded = new Set(verdicts.map(({ call }) => call.text));
    const isSound = (row) => recorded.delete(exampleOf(row)) && COMPILERS.some((oracle) => differsFrom(row, oracle));
    expect(DIFFERENCES.filter((row) => !isSound(row)).map(({ title }) => title)).toEqual([]);
  });

  test("a row that claims calls claims its own example", () => {
    const claimsExample = (row, call) => row.members.includes(call.member) && row.claims(call.values, call);
    const astray = DIFFERENCES.filter((row) => row.claims && !claimsExample(row, parseCall(exampleOf(row))));
    expect(astray.map(({ title }) => title)).toEqual([]);
  });

  test("no claim hides a member: each has a hundred calls that agree, but for those that always differ", () => {
    expect(thinlyCompared(verdicts)).toEqual(["UInt.__repr__", "FixedWidth.__truediv__", "DType.int"]);
  });

  test.each([
    ["an answer that is not ours", "Int.__add__(1, 2)", { [OLD]: "3", [NEW]: "4" }],
    ["a missing answer", "Int.__add__(1, 2)", { [OLD]: "3" }],
    ["an answer to a claimed call", "Int.__mod__(5, 0)", { [OLD]: "0", [NEW]: "0" }],
    ["an example that no longer differs", "Int.__round__(19, -1)", { [OLD]: "10", [NEW]: "20" }],
    ["the example of a row that is gone", "example.gone()", {}],
  ])("%s is a problem", (_, text, answers) => {
    expect(judge({ call: parseCall(text), answers }).problems).toHaveLength(1);
  });
});
