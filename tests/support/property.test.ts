import fc from "fast-check";
import { forAll } from "./property.js";

const check = (predicate) => () => forAll([fc.nat(1000)], predicate);

describe("Conformance", () => {
  test("a property holds if its predicate returns true or nothing", () => {
    expect(check((n) => n >= 0)).not.toThrow();
    expect(check(() => {})).not.toThrow();
  });

  test("a property fails, with the smallest example, if its predicate returns false or throws", () => {
    expect(check((n) => n < 10)).toThrow(/Counterexample: \[\[10\]\][^]*Replay with/);
    expect(check((n) => expect(n).toBeLessThan(10))).toThrow(/Counterexample: \[\[10\]\][^]*Replay with/);
    for (const falsy of [0, "", null, NaN]) expect(check(() => falsy)).toThrow("returning false");
  });

  test("a property fails if its predicate returns a promise, which nothing would wait for", () => {
    expect(check(async () => true)).toThrow("must be synchronous");
    expect(check(() => Promise.reject(new Error("late")))).toThrow("must be synchronous");
  });
});
