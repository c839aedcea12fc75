import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");

export function run(command, args, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function output(command, args, cwd = ROOT) {
  const { status, stdout, stderr } = run(command, args, cwd);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** An empty folder that lasts for the tests of one file. It is made on first use. */
export function temporaryFolder() {
  let folder;
  afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));
  return (...parts) => join((folder ??= mkdtempSync(join(tmpdir(), "mojo-std-"))), ...parts);
}
