// Runs the samples named on the command line, each as a module in its own folder, and writes what each threw.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";

globalThis.fetch = Socket.prototype.connect = () => assert.fail('a sample that needs the network is "ts no-run"');

let reached;
globalThis.shown = {
  value(line, actual, expected) {
    reached.add(line);
    assert.deepEqual(actual, expected);
  },
  error(line, error, name) {
    reached.add(line);
    assert.equal(error?.name, name, `line ${line} should throw ${name}, and threw ${error ?? "nothing"}`);
  },
};

for (const file of process.argv.slice(2)) {
  reached = new Set();
  process.chdir(dirname(file));
  const failure = await import(pathToFileURL(file)).then(
    () => null,
    (error) => error.stack ?? String(error),
  );
  writeFileSync(`${file}.json`, JSON.stringify({ failure, reached: reached.size }));
}
// A sample may leave a port or a timer open.
process.exit();
