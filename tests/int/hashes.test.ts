import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, ROOT, temporaryFolder } from "../support/processes.js";

const EXAMPLE = join(ROOT, "docs/examples/hashes.mjs");

/** The value of an expression that sees the example's exports. */
function evaluate(expression) {
  const source = `import { xxHash64 } from "${pathToFileURL(EXAMPLE)}"; console.log(JSON.stringify(${expression}))`;
  return JSON.parse(output(process.execPath, ["--input-type=module", "-e", source]));
}

/** The buffer of xxHash's own sanity check. */
function sanityBytes() {
  let state = 2654435761n;
  return Array.from({ length: 222 }, () => {
    const byte = Number(state >> 56n);
    state = BigInt.asUintN(64, state * 11400714785074694797n);
    return byte;
  });
}

/** A length of that buffer, a seed, and what the reference library's XXH64 gives. */
const XXH64 = [
  [0, 0, "ef46db3751d8e999"],
  [0, 2654435761, "ac75fda2929b17ef"],
  [1, 0, "e934a84adb052768"],
  [1, 2654435761, "5014607643a9b4c3"],
  [4, 0, "9136a0dca57457ee"],
  [4, 2654435761, "caab286bd8e9fdb5"],
  [14, 0, "8282dcc4994e35c8"],
  [14, 2654435761, "c3bd6bf63deb6df0"],
  [31, 0, "299b39a290e6d783"],
  [31, 2654435761, "da673d5feb5c1d79"],
  [32, 0, "18b216492bb44b70"],
  [32, 2654435761, "b3f33bdf93ade409"],
  [63, 0, "a9efbe0fa0f3f4e7"],
  [63, 2654435761, "6c911fadb05b6fc2"],
  [222, 0, "b641ae8cb691c174"],
  [222, 2654435761, "20cb8ab7ae10c14a"],
];

describe("Examples", () => {
  const inFolder = temporaryFolder();

  test("xxHash64 gives the reference library's hashes, for every kind of tail, with and without a seed", () => {
    const hashes = evaluate(
      `${JSON.stringify(XXH64)}.map(([length, seed]) => xxHash64(Uint8Array.of(${sanityBytes()}).subarray(0, length), seed))`,
    );
    expect(hashes).toEqual(XXH64.map(([, , hash]) => String(BigInt(`0x${hash}`))));
  });

  test("as a command, the example hashes files as xxhsum does, and without any hashes a sample", () => {
    writeFileSync(inFolder("abc.txt"), "abc");
    expect(output(process.execPath, [EXAMPLE, "abc.txt"], inFolder())).toBe("44bc2cf5ad770999  abc.txt\n");
    expect(output(process.execPath, [EXAMPLE])).toBe('xxHash64 of "abc": 44bc2cf5ad770999\n');
  });
});
