import { readFileSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT } from "../support/processes.js";

describe("Documentation", () => {
  test("the mutation scores are those of the records, as `npm run mutate -- --scores` writes them", () => {
    const script = `import { pageWithScores } from "./scripts/mutation/scores.js";
      process.stdout.write(await pageWithScores());`;
    expect(readFileSync(join(ROOT, "docs/mutation-testing.md"), "utf8")).toBe(
      output(process.execPath, ["--input-type=module", "--eval", script]),
    );
  });
});
