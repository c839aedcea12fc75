// The time that a new process takes to import the package.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Job } from "./harness.js";

function nanosecondsToImport(name: string): number {
  const code = `const start = performance.now(); await import("${name}"); console.log(String(performance.now() - start));`;
  const options = { cwd: fileURLToPath(new URL(".", import.meta.url)), encoding: "utf8" } as const;
  return 1e6 * Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], options));
}

export function* jobs(): Generator<Job> {
  yield {
    name: "Importing the whole package",
    unit: "ns",
    turns: 21,
    ours: () => nanosecondsToImport("mojo-std"),
    peers: [{ name: "long.js", target: 3, run: () => nanosecondsToImport("long") }],
  };
}
