// Installs the newest Bun, Deno and Node from npm, and compares their results with this Node's.
import { writeFileSync } from "node:fs";
import { output, temporaryFolder } from "../support/processes.js";
import { WORKOUT, workoutInNode } from "../support/workout.js";

describe("Runtimes", () => {
  const inFolder = temporaryFolder();

  beforeAll(() => {
    writeFileSync(inFolder("package.json"), JSON.stringify({ allowScripts: { bun: true, deno: true, node: true } }));
    writeFileSync(inFolder("main.mjs"), `import { workout } from ${JSON.stringify(WORKOUT)};\nconsole.log(workout());`);
    output("npm", ["install", "--no-audit", "bun@latest", "deno@latest", "node@latest"], inFolder());
  }, 600_000);

  test.each([
    ["bun", []],
    ["deno", ["run", "--allow-read"]],
    ["node", []],
  ])("%s gives the same results", (name, args) => {
    const program = inFolder("node_modules/.bin", name);
    console.log(name, output(program, ["--version"]).split("\n")[0]);
    expect(output(program, [...args, "main.mjs"], inFolder()).trim()).toBe(workoutInNode());
  });
});
