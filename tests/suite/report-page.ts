// docs/conformance-report.md, from the rules and from the verdicts on the recorded calls.
import { CALLS } from "../conformance/mojo/calls.js";
import { DIFFERENCES } from "../conformance/mojo/differences.js";
import { byMember, tally, thinlyCompared } from "../conformance/mojo/totals.js";
import { COMPILERS, ORACLES } from "../conformance/mojo/versions.js";
import NEWEST from "../conformance/newest.json";
import REFERENCE from "../conformance/reference.json";
import { SOURCES } from "./headings.js";
import { anchorOf, code, figure, listOf, literally, page, table } from "./markdown.js";

const TYPES = Object.keys(REFERENCE.members);
const membersOf = (type) => REFERENCE.members[type].map((name) => `${type}.${name}`);
const IN_REFERENCE = TYPES.flatMap(membersOf);

/** The figures that the README repeats. */
export const totalsOf = (verdicts) => [
  ...COMPILERS.map((oracle) => `${figure(tally(verdicts, oracle).agreeing)} calls agree with ${oracle}`),
  `${DIFFERENCES.length} known differences`,
];

const linksOf = (member) =>
  DIFFERENCES.filter(({ members }) => members.includes(member))
    .map(({ title }) => `[${title}](differences.md#${anchorOf(title)})`)
    .join("; ");

function summary(rules, newer, verdicts) {
  const [old, newest, differences] = totalsOf(verdicts);
  return [
    `- **What was compared.** The ${IN_REFERENCE.length} members that Mojo's reference gives to ${listOf(TYPES.map(code))}, and
  ${newer.length} more that today's Mojo has, are held to ${rules.length} rules. The same calls were made here and in two Mojo compilers,
  on those types and on [others](#other-members), such as \`Set\` and \`SIMD\`.
- **What agreed.** Every rule holds. ${old}, and ${newest}.
- **Where the rest is.** All the other calls fall under [${differences}](differences.md), such as division by zero.`,
    table(
      ["Compared with", "Calls", "The same answer", "Under a known difference"],
      ORACLES.map((oracle) => {
        const { agreeing, claimed } = tally(verdicts, oracle);
        return [oracle, ...[agreeing + claimed, agreeing, claimed].map(figure)];
      }),
    ),
    `Python stands for its own \`int\` and for ml_dtypes. A call that falls under a difference is not sent to that compiler,
apart from the difference's example. [Conformance](conformance.md) has the method.`,
    `Each member needs a hundred calls that agree, or one if it has fewer inputs. ${listOf(thinlyCompared(verdicts).map(code))}
fall short, since they always differ.`,
  ];
}

const sources = (rules) => [
  "## Where the rules come from",
  `The members were taken from ${REFERENCE.source}. They are in the order of those pages.`,
  "Each part of a rule is followed by its source, so a rule can have several. These marks are model-labelled.",
  table(
    ["Mark", "Meaning", "Rules"],
    Object.entries(SOURCES).map(([source, meaning]) => [
      `_(${source})_`,
      meaning,
      figure(rules.filter(({ title }) => title.includes(`(${source})`)).length),
    ]),
  ),
];

export function reportPage(rules, verdicts) {
  const groups = byMember(verdicts);
  const countOf = (member, oracle) => figure(tally(groups.get(member) ?? [], oracle).compared);
  const mark = new RegExp(`\\((${Object.keys(SOURCES).join("|")})\\)`, "g");
  const rulesOf = (name) =>
    rules
      .filter(({ subject }) => subject === name)
      .map(({ title }) => `- ${literally(title).replace(mark, "_$&_")}`)
      .join("\n");
  const entry = (member) => [
    `### ${code(member)}`,
    rulesOf(member),
    groups.has(member)
      ? `Calls compared: ${COMPILERS.map((oracle) => `${countOf(member, oracle)} with ${oracle}`).join(", and ")}.`
      : "Neither compiler has this member in this form, so it is held to the reference alone.",
    linksOf(member) && `Differences: ${linksOf(member)}.`,
  ];

  const subjects = [...new Set(rules.map(({ subject }) => subject))];
  const newer = subjects.filter((subject) => ![...TYPES, ...IN_REFERENCE].includes(subject));
  const others = CALLS.map(({ member }) => member).filter((member) => !subjects.includes(member));
  return page("Conformance report", [
    ...summary(rules, newer, verdicts),
    ...sources(rules),
    ...TYPES.flatMap((type) => [`## ${type}`, rulesOf(type), ...membersOf(type).flatMap(entry)]),
    "## Today's Mojo",
    `The reference lacks these members. Their names were taken from ${NEWEST.source}.`,
    `[From Mojo and Python](from-mojo-and-python.md#todays-mojo) says what to write for the members that this library lacks.`,
    ...newer.flatMap(entry),
    "## Other members",
    "These are the calls compared for the other types and functions, and for whole programs.",
    table(
      ["Member", ...ORACLES, "Differences"],
      others.map((member) => [code(member), ...ORACLES.map((oracle) => countOf(member, oracle)), linksOf(member)]),
    ),
  ]);
}
