// A user's program for 1.0.0, which compiled and ran it. Never edit it to make a later version pass.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Counter, Dict, DType, Int, SIMD, U24, UInt, vectorize } from "mojo-std";
import type { CollectionIterator, DictEntry, IntegerOperand, RowOptions, Writer } from "mojo-std";

type Floats = SIMD<DType<"float32">>;
const floats = (...lanes: number[]): Floats => new SIMD(DType.float32, lanes);
const lanesOf = (vector: SIMD) => vector.toArray();

test("a Dict's subclass overrides the members that hand entries back", () => {
  const released: string[] = [];
  class Pool extends Dict<string, number> {
    override insert(key: string, value: number): DictEntry<string, number> | undefined {
      return super.insert(key.toLowerCase(), value);
    }
    override take_items(): CollectionIterator<DictEntry<string, number>> {
      released.push("all");
      return super.take_items();
    }
    override clear_with(release: (key: string, value: number) => void = (key) => released.push(key)): void {
      super.clear_with(release);
    }
  }
  const pool = new Pool([["a", 1]]);
  assert.deepEqual([pool.insert("A", 2)?.value, pool.insert("B", 3)], [1, undefined]);
  assert.deepEqual([[...pool.take_items()].map(({ key }) => key), pool.size], [["a", "b"], 0]);
  pool.set("c", 4).clear_with();
  assert.deepEqual([released, pool.size], [["all", "c"], 0]);
});

test("a Counter's symmetric difference reaches an overridden dunder, and is a callback", () => {
  class Changes extends Counter<string> {
    override __xor__(other: Counter<string>): Counter<string> {
      return super.__xor__(other).plus(Counter.of("seen"));
    }
  }
  const changes = new Changes(["a", "a"]);
  const [difference] = [Counter.of("a", "b")].map(changes.symmetric_difference, changes);
  assert.deepEqual(Object.fromEntries(difference.entries()), { a: 1, b: 1, seen: 1 });
});

test("a generic helper writes any value's repr, and the facts of a type are callbacks", () => {
  function written(value: { write_repr_to(writer: Writer): void }): string {
    let text = "";
    value.write_repr_to({ write: (piece: string) => (text += piece) });
    return text;
  }
  const values = [new Int(5), new U24(5), DType.int8, new Dict([["a", 1]])];
  assert.deepEqual(
    values.map(written),
    values.map((value) => value.__repr__()),
  );
  assert.deepEqual([DType.bfloat16, DType.float16].map(DType.mantissa_width), [7, 10]);
  assert.deepEqual([DType.exponent_bias(DType.float16), Int.BITWIDTH, UInt.BITWIDTH], [15, 64, 64]);
});

test("selection goes by rows, also in a subclass and through a generic helper", () => {
  class Logits extends SIMD<DType<"float32">> {
    override top_k(k: IntegerOperand, options: RowOptions = { width: 2 }): SIMD<DType<"int32">> {
      return super.top_k(k, options);
    }
  }
  const logits = new Logits(DType.float32, [1, 5, 7, 2]);
  const greatest = <Type extends DType>(x: SIMD<Type>, rows: RowOptions): SIMD<Type> => x.reduce("max", rows);
  const [whole, byRow]: [number, SIMD<DType<"int32">>] = [logits.argmax(), logits.argmax({ width: 2 })];
  assert.deepEqual([whole, lanesOf(byRow), lanesOf(logits.top_k(1))], [2, [1, 0], [1, 0]]);
  assert.deepEqual(lanesOf(greatest(logits, { width: 2 })), [5, 7]);
});

test("a vectorized function is vectorized again with options, and a vector has a length", () => {
  const centred = vectorize(vectorize((x: Floats) => x.sub(x.reduce("mean"))));
  const result = centred(floats(1, 3, 10, 20), { width: 2 });
  assert.deepEqual([lanesOf(result), result.length], [[-1, 1, -5, 5], 4]);
});

test("an argument that would be ignored is a TypeError", () => {
  const tally: { update(...sources: string[][]): void } = new Counter<string>();
  assert.throws(() => tally.update(["a"], ["b"]), TypeError);
});
