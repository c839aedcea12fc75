import { times } from "./data.js";
import { inFreshProcess, type Row, selection } from "./harness.js";
import { byWorkload, ratioOf } from "./report.js";

/** What the engine inlines differs from one process to the next, and stays so. A job counts at its worst. */
const PROCESSES = 8;

export function integers(): Row[] {
  if (selection.sweeps) return inFreshProcess("integer-members", "members");
  const runs = times(PROCESSES, () => byWorkload(inFreshProcess("integer-jobs", "jobs")));
  // All of a job's rows come from one process, so that the job has one time.
  return [...runs[0].keys()].flatMap((name) =>
    runs.map((run) => run.get(name)!).reduce((worst, rows) => (ratioOf(rows[0]) > ratioOf(worst[0]) ? rows : worst)),
  );
}
