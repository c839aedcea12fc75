import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/processes.js";
import { CODE_BLOCK } from "./pages.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");

describe("Documentation", () => {
  test("the guide's Mojo code is from a program that the compiler has run", () => {
    const [, , code] = [...read("docs/from-mojo-and-python.md").matchAll(CODE_BLOCK)].find(
      (block) => block[1] === "text",
    );
    expect(read("tests/conformance/programs/pcg32.mojo")).toContain(code);
  });
});
