// Installs the newest Bun, Deno, Node and workerd from npm, and compares their results with this Node's.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { output, temporaryFolder } from "../support/processes.js";
import { WORKOUT, workoutInNode } from "../support/workout.js";

const RUNTIMES = ["bun", "deno", "node", "workerd"];

describe("Runtimes", () => {
  const inFolder = temporaryFolder();

  function run(name, args) {
    const program = inFolder("node_modules/.bin", name);
    console.log(name, output(program, ["--version"]).split("\n")[0]);
    return output(program, args, inFolder()).trim();
  }

  beforeAll(() => {
    const allowScripts = Object.fromEntries(RUNTIMES.map((name) => [name, true]));
    writeFileSync(inFolder("package.json"), JSON.stringify({ allowScripts }));
    writeFileSync(inFolder("main.mjs"), `import { workout } from ${JSON.stringify(WORKOUT)};\nconsole.log(workout());`);
    output("npm", ["install", "--no-audit", ...RUNTIMES.map((name) => `${name}@latest`)], inFolder());
  }, 600_000);

  test.each([
    ["bun", []],
    ["deno", ["run", "--allow-read"]],
    ["node", []],
  ])("%s gives the same results", (name, args) => {
    expect(run(name, [...args, "main.mjs"])).toBe(workoutInNode());
  });

  describe("a Cloudflare Worker", () => {
    let report;

    beforeAll(() => {
      const entryPoints = [join(__dirname, "cloudflare-worker.mjs")];
      buildSync({ entryPoints, bundle: true, format: "esm", outfile: inFolder("worker.js") });
      // With an earlier date, a Worker may not compile even while it starts.
      const config = { main: "worker.js", no_bundle: true, compatibility_date: "2025-06-01" };
      writeFileSync(inFolder("wrangler.json"), JSON.stringify(config));
      // `workerd test` calls the worker's `test` handler directly, so no port is needed.
      report = JSON.parse(run("workerd", ["test", "wrangler.json"]));
    });

    test("creates a Dict at its top level, and gives the same results", () => {
      expect(report).toMatchObject({ cached: 144, results: workoutInNode() });
    });

    test("uses in a request the WebAssembly of a call at its top level, and runs the rest without", () => {
      expect(report.prepared).toEqual({ lane: 4.5, usedWebAssembly: true, wasRefused: false });
      expect(report.unprepared).toEqual({ lane: 249_500, usedWebAssembly: false, wasRefused: true });
      expect(report.preparedAgain).toEqual(report.prepared);
    });
  });
});
