import { times } from "./data.js";
import { inFreshProcess, type Row } from "./harness.js";
import { ratioOf } from "./report.js";

/** What the engine inlines differs from one process to the next, and stays so. A job counts at its worst. */
const PROCESSES = 8;

export function* integers(): Generator<Row> {
  const runs = times(PROCESSES, () => inFreshProcess("integer-jobs", "jobs"));
  for (const i of runs[0].keys()) {
    yield runs.map((rows) => rows[i]).reduce((worst, row) => (ratioOf(row) > ratioOf(worst) ? row : worst));
  }
  yield* inFreshProcess("integer-members", "members");
}
