import fc from "fast-check";
import * as exact from "../../src/core/exact.js";
import { fromBigInt } from "../../src/core/integer-value.js";
import { anyInteger, OPERATORS } from "../support/integers.js";
import { outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const SAFE = 2n ** 53n - 1n;
const EDGES = [0n, 1n, 3n, 2n ** 27n + 1n, SAFE, SAFE + 1n].flatMap((x) => [x, -x]);
const oneForm = (x) => (-SAFE <= x && x <= SAFE ? Number(x) : x);

describe("Functions", () => {
  test.each([
    ["add", OPERATORS.add],
    ["subtract", OPERATORS.sub],
    ["negate", (a) => -a],
    ["multiply", OPERATORS.mul],
    ["floorDivide", OPERATORS.floordiv],
    ["modulo", OPERATORS.mod],
  ])("the %s under every integer type is exact, and gives a number, never -0, while that is safe", (name, oracle) => {
    function check(a, b) {
      same(
        outcome(() => exact[name](fromBigInt(a), fromBigInt(b))),
        outcome(() => oneForm(oracle(a, b))),
      );
    }
    for (const a of EDGES) for (const b of EDGES) check(a, b);
    forAll([fc.oneof(anyInteger, fc.constantFrom(...EDGES)), anyInteger], check);
  });
});
