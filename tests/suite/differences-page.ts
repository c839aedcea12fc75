// docs/differences.md, from the table that the suite enforces.
import { DIFFERENCES, NOT_RUN, SECTIONS } from "../conformance/mojo/differences.js";
import { COMPILERS, NEW } from "../conformance/mojo/versions.js";
import { code, page, table } from "./markdown.js";

function difference({ title, example, answers, why }) {
  const shown = example.mojo?.call?.(null, [], NEW) ?? example.mojo ?? example;
  const cells = answers.map((answer) => (Object.values(NOT_RUN).includes(answer) ? answer : code(answer)));
  return [`### ${title}`, why, table(["Example", ...COMPILERS, "Here"], [[code(shown), ...cells]])];
}

export const differencesPage = () =>
  page("Differences from Mojo", [
    `These are the ${DIFFERENCES.length} known differences from two versions of Mojo. The [conformance suite](conformance.md) runs
each example, and fails on a disagreement that is not listed here. It does not ask Mojo where a table has words in place
of an answer.`,
    `An example is Mojo's code, or a call in [the recording's notation](conformance.md#the-recording). There a collection is
written as the steps that build it, and a call that changes one is answered by what it leaves. \`FixedWidth\` is \`UInt8\`,
\`Int32\` and their kin.`,
    ...Object.entries(SECTIONS).flatMap(([heading, rows]) => [`## ${heading}`, ...rows.flatMap(difference)]),
  ]);
