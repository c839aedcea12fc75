// Draws calls from the table.
import fc from "fast-check";
import { CALLS } from "./calls.js";
import { exampleOf, isAsked } from "./compare.js";
import { DIFFERENCES } from "./differences.js";
import { parseCall, showCall } from "./notation.js";
import { ORACLES } from "./versions.js";

const product = (lists) => lists.reduce((tuples, list) => tuples.flatMap((t) => list.map((x) => [...t, x])), [[]]);

/** Whether a member has so few inputs that all are tried. */
export const isExhaustive = (row) => Object.values<{ all? }>(row.args).every((kind) => kind.all);

/** Draws until one oracle has `count` calls to answer. Calls that are claimed from all are kept from one round only. */
function drawFor(row, types, seed, count) {
  const kinds = Object.values<{ all?; draw? }>(row.args);
  const callOf = (values) => parseCall(showCall(row.member, types, values));
  if (isExhaustive(row)) return product(kinds.map((kind) => kind.all(types[0]))).map(callOf);
  const arbitrary = fc.tuple(...kinds.map((kind) => kind.draw(types[0])));
  const kept = new Map();
  const asked = Object.fromEntries(ORACLES.map((oracle) => [oracle, 0]));
  for (let round = 0; round < 20; round++) {
    for (const values of fc.sample(arbitrary, { seed: seed + 1000 * round, numRuns: count, unbiased: true })) {
      const call = callOf(values);
      const oracles = ORACLES.filter((oracle) => isAsked(call, oracle));
      if (kept.has(call.text) || (round > 0 && oracles.length === 0)) continue;
      kept.set(call.text, call);
      if (oracles.some((oracle) => ++asked[oracle] === count)) return [...kept.values()];
    }
  }
  return [...kept.values()];
}

/** About `count` calls of each member, shared among its dtypes, and the examples of the differences. */
export function drawCalls(seed, count) {
  const drawn = CALLS.flatMap((row) => {
    const share = Math.ceil(count / Math.min(row.types.length, 30));
    return row.types.flatMap((types, i) => drawFor(row, types, seed + i, share));
  });
  const examples = DIFFERENCES.map((row) => parseCall(exampleOf(row)));
  return [...new Map([...drawn, ...examples].map((call) => [call.text, call])).values()];
}
