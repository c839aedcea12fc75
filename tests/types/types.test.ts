import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { signed, unsigned } from "mojo-std";
import { compile, instantiationsFor } from "../support/compiler.js";
import { boundsOf, integersIn } from "../support/integers.js";
import { outcome } from "../support/outcome.js";
import { seed } from "../support/property.js";

const IMPORTS = 'import { Dict, I24, signed, U8, U24, U32, unsigned } from "mojo-std"; ';

const WRONG = [
  ["new U24(16777216)", "16777216 is greater than 16777215, the largest U24"],
  ["new U24(-1)", "-1 is less than 0, the smallest U24"],
  ["new U24(1.5)", "1.5 is not a whole number from 0 to 16777215"],
  ["new U24(1e21)", "is greater than 16777215"],
  [`new U24(${"9".repeat(400)}n)`, "is not assignable"],
  ["new I24(-1e21)", "is less than -8388608"],
  ["new I24(1e-7)", "is not a whole number from -8388608 to 8388607"],
  ["new (signed(12))(2048n)", "2048 is greater than 2047, the largest I12"],
  ["new U24(U24.MAX).__add__(new U24(1))", "16777215 + 1 is greater than 16777215, the largest U24"],
  ["new U24(1).__sub__(new U24(2))", "1 - 2 is less than 0, the smallest U24"],
  ["new U24(5).__add__(-1)", "-1 is less than 0"],
  ["new U24(1).__add__(new I24(1))", `Type '"I24"' is not assignable to type '"U24"'`],
  ["new U24(1).__mul__(new (unsigned(7))(1))", `Type '"U7"' is not assignable to type '"U24"'`],
  ["let h = new U32(0); h = h.add(1);", "annotate it as U32"],
  ["const xs = [new U8(1), new U8(2)]; xs.push(new U8(3));", "annotate it as U8"],
  ["[new U8(1)].reduce((a, b) => a.add(b), new U8(0));", "annotate it as U8"],
  ['const d = new Dict([["a", new U8(1)]]); d.set("b", new U8(2));', "annotate it as U8"],
  ["class A { n = new U8(0); f() { this.n = this.n.add(1); } }", "annotate it as U8"],
  ["let x = new (unsigned(7))(0); x = x.add(1);", "annotate it as CustomInt<'U7'>"],
];

/** Sums and differences at every width to 32, each with the result of running it. */
function generated() {
  const cases = fc
    .tuple(fc.integer({ min: 1, max: 32 }), fc.boolean(), fc.constantFrom("__add__", "__sub__"))
    .chain(([bits, isSigned, method]) => {
      const bounds = boundsOf(bits, isSigned);
      // Runs of nines and zeros make carries and borrows ripple.
      const round = fc
        .tuple(fc.nat(9), fc.bigInt(-1n, 1n), fc.constantFrom(1n, -1n))
        .map(([zeros, offset, sign]) => sign * (10n ** BigInt(zeros) + offset));
      const values = fc.oneof(integersIn(bounds), round.map(bounds.clamp)).map(Number);
      return fc.tuple(values, values).map(([a, b]) => {
        const factory = isSigned ? signed : unsigned;
        const make = (x) => `new (${factory.name}(${bits}))(${x})`;
        return {
          code: `${make(a)}.${method}(${make(b)})`,
          result: outcome(() => new (factory(bits))(a)[method](b).value),
        };
      });
    });
  return fc.sample(cases, { seed, numRuns: 600 });
}

describe("Types", () => {
  let cases, rightErrors, generatedErrors, wrongErrors;
  beforeAll(() => {
    cases = generated();
    const lines = cases.map(({ code, result }, i) =>
      typeof result === "number" ? `const x${i}: ${result} = ${code}.value;` : `${code};`,
    );
    const programs = readFileSync(join(__dirname, "programs.ts"), "utf8");
    [rightErrors, generatedErrors, ...wrongErrors] = compile([
      programs,
      IMPORTS + lines.join("\n"),
      ...WRONG.map(([code]) => IMPORTS + code),
    ]);
  });

  test("right programs compile, with exactly the documented types", () => expect(rightErrors).toEqual([]));

  test("so do programs with vectors, subclasses of arrays and web APIs", () => {
    const options = { strict: true, target: "es2022", lib: ["es2022", "dom"], module: "nodenext", types: [] };
    expect(compile([readFileSync(join(__dirname, "vectors.ts"), "utf8")], options)).toEqual([[]]);
  });

  WRONG.forEach(([code, text], i) => {
    test(`${code.slice(0, 60)} does not compile, and the error says why`, () =>
      expect(wrongErrors[i]).toEqual([expect.stringContaining(text)]));
  });

  test("a literal sum or difference has the type that running it gives, and fails to compile exactly when it overflows", () => {
    const overflowing = cases.flatMap(({ result }, i) =>
      result === "!OverflowError" ? [expect.stringMatching(`^${i + 1}: .* is (greater|less) than`)] : [],
    );
    expect(generatedErrors).toEqual(overflowing);
    expect([overflowing.length > 50, cases.length - overflowing.length > 300]).toEqual([true, true]);
  });

  test("a literal addition of seven digits costs the compiler about a thousand instantiations", () => {
    const sums = Array.from(
      { length: 500 },
      (_, i) => `new U24(${1e6 + i * 7919}).__add__(new U24(${8e6 - i * 6007}));`,
    );
    expect(instantiationsFor(IMPORTS + sums.join("\n"))).toBeLessThan(500 * 1250);
  });
});
