import fc from "fast-check";

export const seed = Number(process.env.SEED ?? 20261221);
const scale = process.env.LONG ? 100 : 1;

/** A predicate that only asserts returns nothing. Any other falsy result is a failure. */
function holds(result) {
  if (typeof result?.then !== "function") return result === undefined || Boolean(result);
  // The error below is the report; a rejection would otherwise end the whole run.
  result.then(undefined, () => {});
  throw new TypeError("forAll does not wait for a promise: the predicate must be synchronous");
}

/** Checks that a predicate neither throws nor returns false for generated values. A failure says how to replay it. */
export function forAll(arbitraries, predicate, runs = 100) {
  const outcome = fc.check(
    fc.property(fc.tuple(...arbitraries), (values) => holds(predicate(...values))),
    { seed, numRuns: runs * scale },
  );
  if (!outcome.failed) return;
  const name = expect.getState().currentTestName.replace(/[^\w ]/g, ".");
  const replay = `SEED=${seed}${scale > 1 ? " LONG=1" : ""} npm test -- -t '${name}'`;
  const cause = outcome.errorInstance;
  throw new Error(`${fc.defaultReportMessage(outcome)}\n${cause?.stack ?? cause}\n\nReplay with: ${replay}`);
}
