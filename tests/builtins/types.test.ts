import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../support/compiler.js";

describe("Types", () => {
  test("the integer and ordering functions declare the types that they return", () => {
    expect(compile([readFileSync(join(__dirname, "programs.ts"), "utf8")])).toEqual([[]]);
  });
});
