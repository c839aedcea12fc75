// A minifier renames classes. What prints or stores a class's name must not show it.
import { join } from "node:path";
import { inspect } from "node:util";
import { buildSync } from "esbuild";
import * as ours from "mojo-std";
import { failure } from "../support/outcome.js";
import { ROOT } from "../support/processes.js";

function loadMinified() {
  const entryPoints = [join(ROOT, "src/index.ts")];
  const [{ text }] = buildSync({ entryPoints, bundle: true, minify: true, format: "cjs", write: false }).outputFiles;
  const module = { exports: undefined };
  new Function("module", text)(module);
  return module.exports;
}

const CLASSES = Object.keys(ours).filter((name) => /^[A-Z]/.test(name));
const namesIn = (std) => CLASSES.map((name) => std[name].name);

/** The first line that `console.log` prints for a value of each class, and how an error speaks of that value. */
function textsIn(std) {
  const { Counter, Dict, DType, HashSet, Int, PackedArray, ScaledArray, SIMD, U24, UInt } = std;
  const values = [
    ...[Int, UInt, U24, std.KeyError, std.ValueError, std.OverflowError, std.ZeroDivisionError].map((T) => new T("1")),
    ...[Dict.fromkeys("a"), Counter.of("a")].flatMap((keyed) => [keyed.copy(), keyed.asMap(), keyed.popitem()]),
    HashSet.of(1),
    DType.int8,
    PackedArray.from(Int, [1]),
    ScaledArray.from(DType.int8, [1]),
    new SIMD(DType.int8, [1]),
    new std.Fnv1a(),
  ];
  return values.map((value) => [inspect(value).split("\n")[0], failure(() => std.sizeof([value]))]);
}

describe("Beside other code", () => {
  let minified;
  beforeAll(() => void (minified = loadMinified()));

  test("in a minified bundle, every class has its name", () => {
    expect(minified.repr.name).not.toBe("repr");
    expect(namesIn(minified)).toEqual(namesIn(ours));
    // Mojo's names of the fixed widths, such as UInt8, may be other names of a class.
    const named = CLASSES.filter((name) => !/Int\d/.test(name));
    expect(named.map((name) => ours[name].name)).toEqual(named);
  });

  test("in a minified bundle, values print as they do elsewhere, and integer classes are serialized alike", () => {
    expect(textsIn(minified)).toEqual(textsIn(ours));
    expect(minified.serialize([minified.Int, minified.UInt])).toEqual(ours.serialize([ours.Int, ours.UInt]));
  });

  test("in a minified bundle, a subclass keeps its own name", () => {
    class Board extends minified.Dict {}
    expect([inspect(new minified.Dict()), inspect(new Board())]).toEqual(["Dict(0) {}", "Board(0) {}"]);
    expect(CLASSES.map((name) => class Mine extends minified[name] {}.name)).toEqual(CLASSES.map(() => "Mine"));
  });
});
