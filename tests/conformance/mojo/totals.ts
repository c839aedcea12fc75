// Counts of verdicts, for the tests, the live command and the report.
import { CALLS } from "./calls.js";
import { agree, ROWS, sourceOf } from "./compare.js";
import { isExhaustive } from "./draw.js";
import { ORACLES } from "./versions.js";

/** A call of a member that the oracle has is claimed if it is not sent, or if it is an example that differs. */
export function tally(verdicts, oracle) {
  const counts = { compared: 0, agreeing: 0, claimed: 0 };
  for (const { call, answers, ours, problems } of verdicts) {
    if (oracle in answers) counts.compared++;
    if (oracle in answers && agree(ours, answers[oracle])) counts.agreeing++;
    else if (problems.length === 0 && sourceOf(call, oracle)) counts.claimed++;
  }
  return counts;
}

export function byMember(verdicts) {
  const groups = new Map([...ROWS.keys()].map((member) => [member, []]));
  for (const verdict of verdicts) groups.get(verdict.call.member)?.push(verdict);
  return groups;
}

/** The members with fewer than a hundred calls that agree with an oracle. One with fewer inputs needs only one. */
export function thinlyCompared(verdicts) {
  const groups = byMember(verdicts);
  return CALLS.filter((row) => {
    const calls = groups.get(row.member);
    const needed = isExhaustive(row) && calls.length < 100 ? 1 : 100;
    return ORACLES.every((oracle) => tally(calls, oracle).agreeing < needed);
  }).map(({ member }) => member);
}
