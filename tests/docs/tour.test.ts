import { writeFileSync } from "node:fs";
import { Fnv1a } from "mojo-std";
import { output, temporaryFolder } from "../support/processes.js";

describe("The tour", () => {
  const inFolder = temporaryFolder();
  const start = (...args) => output("npm", ["start", "--silent", "--", ...args]);
  let text;
  beforeAll(() => (text = start()));

  test("its hashes are FNV-1a", () => {
    const hasher = new Fnv1a();
    hasher.update_bytes(Buffer.from("mojo"));
    expect(text).toContain('"foobar" is 0x85944171f73967e8');
    expect(text).toContain(`"mojo" is 0x${hasher.finish().toString(16).padStart(16, "0")}`);
  });

  test("it draws as many steps through the maze as it counts", () => {
    const [, steps, maze] = /has (\d+) steps\n([^]*?)\n\n/.exec(text);
    expect([Number(steps), maze.match(/[.E]/g).length]).toEqual([51, 51]);
  });

  test("it groups, and loads what it saved", () => {
    expect(text).toContain("Oslo 2025  {'tea': 2, 'coffee': 1}");
    expect(text).toMatch(/saved +(.*'exact'.*)\n +loaded +\1\n +equal +true/);
  });

  test("each smaller form of the weights has a larger error", () => {
    const rows = [...text.matchAll(/(\d+) bytes +([\d.]+)% error/g)];
    expect(rows.map(([, bytes]) => Number(bytes))).toEqual([2 * 4096, 4096 + 4, 4096 / 2 + 4096 / 32]);
    const [bfloat16, int8, mxfp4] = rows.map(([, , percent]) => Number(percent));
    expect([0 < bfloat16, bfloat16 < int8, int8 < mxfp4, mxfp4 < 25]).toEqual([true, true, true, true]);
  });

  test("it rounds each step of a formula to 11, 8 and 4 significant bits", () => {
    expect(text).toContain("in float16 is [1.25, 10, 290, 401]");
    expect(text).toContain("in bfloat16 is [1.25, 10, 288, 400]");
    expect(text).toContain("in float8_e4m3fn is [1.25, 10, 256, 384]");
  });

  test("given a file, it counts the words", () => {
    writeFileSync(inFolder("text"), "to be or not to be");
    expect(start(inFolder("text"))).toMatch(/^6 words, 4 different\n/);
  });
});
