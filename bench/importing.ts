// The time that a new process takes to import the package.
import { execFileSync } from "node:child_process";
import { times } from "./data.js";
import { isSelected, median, type Row, THIS_HOST } from "./harness.js";

const TURNS = 21;

function nanosecondsToImport(name: string): number {
  const code = `const start = performance.now(); await import("${name}"); console.log(String(performance.now() - start));`;
  const options = { cwd: THIS_HOST.folder, encoding: "utf8" } as const;
  return 1e6 * Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], options));
}

export function importing(): Row[] {
  const [workload, peer] = ["Importing the whole package", "long.js"];
  if (!isSelected(workload, peer)) return [];
  const turns = times(TURNS, () => ["mojo-std", "long"].map(nanosecondsToImport));
  const [ours, theirs] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return [{ workload, peer, unit: "ns", operations: 1, ours, theirs, target: 3 }];
}
