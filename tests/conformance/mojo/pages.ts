// Writes the site's page of differences and its conformance report, from a run of the rules and of the recording.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { slugify } from "../../../docs/.vitepress/markdown.js";
import { ROOT, run } from "../../support/processes.js";
import REFERENCE from "../reference.json";
import { CALLS } from "./calls.js";
import { judge } from "./compare.js";
import { DIFFERENCES, NOT_RUN, SECTIONS } from "./differences.js";
import { readRecording } from "./recording.js";
import { byMember, tally, thinlyCompared } from "./totals.js";
import { COMPILERS, NEW, ORACLES } from "./versions.js";

const code = (text) => `\`${text}\``;
const figure = (n) => n.toLocaleString("en");

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

function difference({ title, example, answers, why }) {
  const shown = example.mojo?.call?.(null, [], NEW) ?? example.mojo ?? example;
  const cells = answers.map((answer) => (Object.values(NOT_RUN).includes(answer) ? answer : code(answer)));
  return [`### ${title}`, why, table(["Example", ...COMPILERS, "Here"], [[code(shown), ...cells]])];
}

const differencesPage = () => [
  "# Differences from Mojo",
  `These are the ${DIFFERENCES.length} known differences from two versions of Mojo. The [conformance suite](conformance.md) runs
each example, and fails on a disagreement that is not listed here. It does not ask Mojo where a table has words in place
of an answer.`,
  `An example is Mojo's code, or a call in [the recording's notation](conformance.md#the-recording). There a collection is
written as the steps that build it, and a call that changes one is answered by what it leaves. \`FixedWidth\` is \`UInt8\`,
\`Int32\` and their kin.`,
  ...Object.entries(SECTIONS).flatMap(([heading, rows]) => [`## ${heading}`, ...rows.flatMap(difference)]),
];

/** Runs the tests of the reference's types, and gives each with its headings, title and status. */
function runRules() {
  const results = join(ROOT, "build/conformance/rules.json");
  const files = Object.keys(REFERENCE).map((type) => `tests/conformance/${type.toLowerCase()}.test.ts`);
  writeFileSync(results, "");
  const { stderr } = run(process.execPath, [
    require.resolve("jest/bin/jest"),
    "--json",
    `--outputFile=${results}`,
    ...files,
  ]);
  const report = JSON.parse(readFileSync(results, "utf8") || "null");
  if (report?.numRuntimeErrorTestSuites !== 0) throw new Error(`The reference's rules did not run.\n${stderr}`);
  return report.testResults.flatMap(({ assertionResults }) => assertionResults);
}

/** Outside code, Markdown would read a title's underscores, stars and angle brackets. */
const literally = (title) =>
  title.replace(/`[^`]*`|[_*<[\\{]/g, (match) => (match.length > 1 ? match : `&#${match.charCodeAt(0)};`));

const linksOf = (member) =>
  DIFFERENCES.filter(({ members }) => members.includes(member))
    .map(({ title }) => `[${title}](differences.md#${slugify(title)})`)
    .join("; ");

function reportPage(rules, verdicts) {
  const groups = byMember(verdicts);
  const countsOf = (member, oracles) =>
    oracles.map((oracle) => figure(tally(groups.get(member) ?? [], oracle).compared));

  function referenceMember(type, name) {
    const member = `${type}.${name}`;
    const own = rules.filter(({ ancestorTitles }) => ancestorTitles[0] === type && ancestorTitles[1] === name);
    const compared = countsOf(member, COMPILERS).map((count, i) => `${count} with ${COMPILERS[i]}`);
    return [
      `### ${code(member)}`,
      own.map(({ title, status }) => `- ${status === "passed" ? "" : "**Fails:** "}${literally(title)}`).join("\n"),
      groups.has(member)
        ? `Calls compared: ${compared.join(", and ")}.`
        : "Neither compiler has this member in this form, so it is held to the reference alone.",
      linksOf(member) && `Differences: ${linksOf(member)}.`,
    ];
  }

  const inReference = Object.entries(REFERENCE).flatMap(([type, names]) => names.map((name) => `${type}.${name}`));
  const others = CALLS.map(({ member }) => member).filter((member) => !inReference.includes(member));
  const passed = rules.filter(({ status }) => status === "passed");
  return [
    // Its hundreds of headings would crowd the guides out of a search.
    "---\nsearch: false\n---",
    "# Conformance report",
    `This page comes from a run of the [conformance suite](conformance.md). Mojo's reference gives ${inReference.length} members to
${Object.keys(REFERENCE).map(code).join(", ")}. Of their ${rules.length} rules, ${passed.length} pass. There are
[${DIFFERENCES.length} known differences](differences.md).`,
    table(
      ["Oracle", "Calls compared", "Agreeing", "Claimed by a difference"],
      ORACLES.map((oracle) => [oracle, ...Object.values(tally(verdicts, oracle)).map(figure)]),
    ),
    `Of the claimed calls, only the examples are compared. Python stands for its own \`int\` and for ml_dtypes. These members
have fewer than a hundred calls that agree, or none if they have fewer inputs: ${thinlyCompared(verdicts).map(code).join(", ")}.`,
    ...Object.entries(REFERENCE).flatMap(([type, names]) => [
      `## ${type}`,
      ...names.flatMap((name) => referenceMember(type, name)),
    ]),
    "## Other members",
    "These are the calls compared for members that are not in those four parts of the reference.",
    table(
      ["Member", ...ORACLES, "Differences"],
      others.map((member) => [code(member), ...countsOf(member, ORACLES), linksOf(member)]),
    ),
  ];
}

const write = (name, blocks) =>
  writeFileSync(join(ROOT, `docs/${name}.md`), `${blocks.filter(Boolean).join("\n\n")}\n`);

write("differences", differencesPage());
write("conformance-report", reportPage(runRules(), readRecording().map(judge)));
