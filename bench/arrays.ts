import { inFreshProcess, type Row, selection } from "./harness.js";

// Fresh pages from the system cost twenty times the copy that fills them, and fall on either side by chance.
const KEEP_FREED_MEMORY = "glibc.malloc.trim_threshold=4000000000:glibc.malloc.mmap_max=0";

/** From processes whose allocator reuses memory. The other suites keep the default allocator. */
export function arrays(): Row[] {
  const modules = selection.sweeps ? ["floats", "types", "elements"] : ["quantising", "floats"];
  return modules.flatMap((name) => inFreshProcess(name, name, { GLIBC_TUNABLES: KEEP_FREED_MEMORY }));
}
