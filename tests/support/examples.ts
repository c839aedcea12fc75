import { writeFileSync } from "node:fs";
import { run, temporaryFolder } from "./processes.js";

/** A function that runs an example on a file of the given bytes, or without them on a missing file. */
export function exampleRunner() {
  const inFolder = temporaryFolder();
  return (example, bytes) => {
    const file = inFolder(bytes === undefined ? "missing" : "input");
    if (bytes !== undefined) writeFileSync(file, bytes);
    return run(process.execPath, [`docs/examples/${example}.mjs`, file]);
  };
}

/** How an example ends on a file that it cannot read. */
export const oneLine = (reason) => ({
  status: 1,
  stdout: "",
  stderr: expect.stringMatching(`^Cannot read .*: .*${reason}.*\n$`),
});
