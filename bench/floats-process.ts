import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Row, selection } from "./harness.js";

// Fresh pages from the system cost twenty times the copy that fills them, and fall on either side by chance.
const KEEP_FREED_MEMORY = "glibc.malloc.trim_threshold=4000000000:glibc.malloc.mmap_max=0";

/** The float rows, from a process whose allocator reuses memory. The other suites keep the default allocator. */
export function floatsInOwnProcess(): Row[] {
  const script = fileURLToPath(new URL("floats-child.js", import.meta.url));
  const json = execFileSync(process.execPath, [...process.execArgv, script, selection.pattern.source], {
    env: { ...process.env, GLIBC_TUNABLES: KEEP_FREED_MEMORY },
    encoding: "utf8",
  });
  return JSON.parse(json) as Row[];
}
