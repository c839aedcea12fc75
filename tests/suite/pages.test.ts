import { readFileSync } from "node:fs";
import { join } from "node:path";
import { judge } from "../conformance/mojo/compare.js";
import { DIFFERENCES } from "../conformance/mojo/differences.js";
import { readRecording } from "../conformance/mojo/recording.js";
import { byMember, tally } from "../conformance/mojo/totals.js";
import { COMPILERS } from "../conformance/mojo/versions.js";
import { GUIDES } from "../docs/pages.js";
import { ROOT } from "../support/processes.js";
import { readRules } from "./headings.js";
import { anchorOf } from "./markdown.js";
import { pagesOf } from "./pages.js";
import { totalsOf } from "./report-page.js";

describe("Conformance", () => {
  let verdicts;
  beforeAll(() => {
    verdicts = readRecording().map(judge);
  }, 300_000);

  test("the committed pages are what `npm run conformance:pages` writes", () => {
    for (const [file, text] of Object.entries(pagesOf(verdicts)))
      expect(readFileSync(join(ROOT, file), "utf8")).toBe(text);
  });

  test("the README gives the report's totals, and no guide gives others", () => {
    const text = GUIDES.map((guide) => guide.text.replace(/\s+/g, " ")).join(" ");
    const stated = text.match(/[\d,]+ (calls agree with Mojo [\d.]*\d|known differences)/g);
    expect(new Set(stated)).toEqual(new Set(totalsOf(verdicts)));
  });

  test("each difference has an anchor of its own", () => {
    expect(new Set(DIFFERENCES.map(({ title }) => anchorOf(title))).size).toBe(DIFFERENCES.length);
  });

  test("a rule that cites the compiler is of a member that was compared with one", () => {
    const groups = byMember(verdicts);
    const isCompared = (member) => COMPILERS.some((oracle) => tally(groups.get(member) ?? [], oracle).compared > 0);
    const citing = readRules().filter(({ title }) => title.includes("(compiler)"));
    expect(citing.filter(({ subject }) => !isCompared(subject))).toEqual([]);
  });
});
