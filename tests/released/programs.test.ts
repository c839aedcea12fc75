// Each release has a user's program that it compiled and ran. The built package must do both too.
import { run } from "../support/processes.js";
import { RELEASES } from "./releases.js";

describe("Programs written for a release", () => {
  let compiled;
  beforeAll(() => {
    compiled = run(process.execPath, [require.resolve("typescript/bin/tsc"), "--project", __dirname]);
  });

  test("they compile", () => expect(compiled).toEqual({ status: 0, stdout: "", stderr: "" }));

  test.each(RELEASES)("the program for %s runs", (version) => {
    const { status, stdout, stderr } = run(process.execPath, [`build/released/${version}/program.js`]);
    if (status !== 0) throw new Error(stdout + stderr);
    expect(stdout).toMatch(/ pass [1-9]/);
  });
});
