import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as std from "mojo-std";
import { missingFrom } from "./names.js";
import { RELEASES } from "./releases.js";

describe("Released names", () => {
  test.each(RELEASES)("every export and member of %s still exists", (version) => {
    const rows = readFileSync(join(__dirname, version, "names.tsv"), "utf8");
    expect([rows.includes("most_common"), missingFrom(std, rows)]).toEqual([true, []]);
  });

  test("a missing export, static or member is named", () => {
    const rows = "Dict Deque\tfromkeys of\tget peek\n";
    expect(missingFrom(std, rows)).toEqual(["Dict.of", "Dict.prototype.peek", "Deque"]);
  });
});
