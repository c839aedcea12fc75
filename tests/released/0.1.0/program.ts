// A user's program for 0.1.0, which compiled and ran it. Never edit it to make a later version pass.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Counter, Dict, DType, Fnv1a, hash, Hasher, Int, len, PackedArray, repr, sizeof, str, U24 } from "mojo-std";
import { KeyError, OverflowError, signed, unsigned, ValueError, ZeroDivisionError } from "mojo-std";
import type { ByteOrder, CounterSource, CountTuple, CustomInt, DictEntry, DictSource, ElementOf } from "mojo-std";
import type { ElementType, Integer, IntegerOperand, KeyedCollection, KeyElement, Scalar } from "mojo-std";
import type { WidthClass, WidthName } from "mojo-std";

test("an integer's plain names reach the dunders that a subclass overrides", () => {
  class Percent extends Int {
    override __mul__(other: IntegerOperand): Int {
      return super.__mul__(other).floordiv(100);
    }
    override __sub__(other: IntegerOperand): Int {
      return super.__sub__(other).abs();
    }
  }
  assert.deepEqual([new Percent(50).mul(30).value, new Percent(5).sub(8).value], [15n, 3n]);
});

test("an integer's subclass has fields, private members and annotated overrides", () => {
  class Port extends Int {
    #scheme = "https";
    high = 65535;
    override to_bytes(order: ByteOrder = "big"): Uint8Array {
      return super.to_bytes(order).subarray(6);
    }
    override toJSON(): string {
      return `${this.#scheme}:${super.toJSON()}`;
    }
  }
  const port = new Port(8443);
  assert.deepEqual([[...port.to_bytes()], JSON.stringify(port)], [[0x20, 0xfb], '"https:8443"']);
  assert.deepEqual([port.high, port.add(1).value, port.copy().value], [65535, 8444n, 8443n]);
});

test("a width's subclass has statics and methods of its own", () => {
  class Colour extends (U24 as new (value: number) => U24) {
    static wraps = true;
    red(): number {
      return this.shr(16).value;
    }
  }
  assert.equal(new Colour(0xff8000).red(), 255);
  assert.throws(() => new Colour(0xffffff).add(1), OverflowError);
});

test("a Dict's subclass sees calls of set and of __setitem__ apart", () => {
  const calls: string[] = [];
  class Audited<K, V> extends Dict<K, V> {
    override set(key: K, value: V): this {
      calls.push("set");
      return super.set(key, value);
    }
    override __setitem__(key: K, value: V): void {
      calls.push("__setitem__");
      super.__setitem__(key, value);
    }
    override update(source: DictSource<K, V>): void {
      calls.push("update");
      super.update(source);
    }
    override popitem(): DictEntry<K, V> {
      return super.popitem();
    }
  }
  const audited = new Audited<string, number>().set("a", 1);
  audited.__setitem__("b", 2);
  audited.update([["c", 3]]);
  assert.deepEqual([calls, audited.popitem().key, audited.size], [["set", "__setitem__", "update"], "c", 2]);
});

test("a Dict's subclass overrides its iterators, with an annotation or as a generator", () => {
  class Visible extends Dict<string, number> {
    override keys(): IterableIterator<string> {
      return [...super.keys()].filter((key) => !key.startsWith("_")).values();
    }
    override *values() {
      for (const value of super.values()) yield -value;
    }
    override *entries(): IterableIterator<[string, number]> {
      for (const key of this.keys()) yield [key, this.__getitem__(key)];
    }
  }
  const visible = new Visible().set("_a", 1).set("b", 2);
  assert.deepEqual([[...visible.keys()], [...visible.values()], [...visible.entries()]], [["b"], [-1, -2], [["b", 2]]]);
});

test("a copy of a subclass with private or bound members is apart from its original", () => {
  class Stack extends Dict<number, string> {
    #next = 0;
    push = (item: string): this => this.set(this.#next++, item);
  }
  const stack = new Stack().push("a");
  const copy = stack.copy().set(5, "b");
  assert.deepEqual([str(stack), str(copy)], ["{0: 'a'}", "{0: 'a', 5: 'b'}"]);
});

test("a Counter's subclass overrides its overloaded members with one signature", () => {
  class Votes extends Counter<string> {
    override update(source: CounterSource<string>): void {
      super.update(source);
      this.delete("spoilt");
    }
    override most_common(n: IntegerOperand = 1): CountTuple<string>[] {
      return super.most_common(n);
    }
  }
  const votes = new Votes();
  votes.update(["spoilt", "spoilt", "yes"]);
  assert.deepEqual(
    votes.most_common().map(({ value, count }) => `${value} ${count}`),
    ["yes 1"],
  );
});

test("a PackedArray's subclass annotates its overrides", () => {
  class Samples extends PackedArray<DType<"int16">> {
    override toFloat32Array(out?: Float32Array): Float32Array {
      return super.toFloat32Array(out).map((x) => x / 32768);
    }
    override toFloat64Array(): Float64Array {
      return Float64Array.from(this.toFloat32Array());
    }
  }
  assert.deepEqual([...new Samples(DType.int16, 2).fill(16384).toFloat64Array()], [0.5, 0.5]);
});

test("a user's keys and hashers work", () => {
  class Name implements KeyElement<Name> {
    constructor(readonly text: string) {}
    __hash__(hasher: Hasher): void {
      hasher.update(this.text.toLowerCase());
    }
    __eq__(other: Name): boolean {
      return other.text.toLowerCase() === this.text.toLowerCase();
    }
  }
  class ByteCount extends Hasher {
    count = 0n;
    update_bytes(bytes: Uint8Array): void {
      this.count += BigInt(bytes.length);
    }
    finish(): bigint {
      return this.count;
    }
  }
  const ages = new Dict([[new Name("Ada"), 36]], { hasher: ByteCount });
  assert.deepEqual([ages.get(new Name("ADA")), ages.get(new Name("Bob"))], [36, undefined]);
  assert.deepEqual([hash([1, 2], ByteCount), hash(new Int(5), Fnv1a)], [20n, hash(5n, Fnv1a)]);
});

test("functions and members are callbacks", () => {
  assert.deepEqual([[1], [2, 3]].map(len), [1, 2]);
  assert.deepEqual(["a", null].map(repr).concat([true].map(str)), ["'a'", "None", "True"]);
  assert.deepEqual([DType.float16, U24].map(sizeof), [2, 3]);
  assert.deepEqual([3, 2n ** 64n].map(Int.wrap, Int).sort(Int.compare).map(String), ["0", "3"]);
  assert.deepEqual(
    [7, 12].map(unsigned).map((width) => width.MAX),
    [127, 4095],
  );

  const [prices, tally] = [new Dict<string, number>(), new Counter<string>()];
  [new Map([["tea", 2]]), new Map([["jam", 3]])].forEach(prices.update, prices);
  [
    ["a", "b"],
    ["a", "a"],
  ].forEach(tally.update, tally);
  [["a"]].forEach(tally.subtract, tally);
  assert.deepEqual([["tea", "ale"].filter(prices.has, prices), tally.get("a")], [["tea"], 2]);
});

test("generic helpers take any integer, width, collection or array", () => {
  const square = <T extends Integer<T, T | number>>(x: T): T => x.mul(x);
  const largest = <Name extends WidthName>(width: WidthClass<Name>): CustomInt<Name> => width.saturate(2n ** 99n);
  const keysOf = <K, V>(collection: KeyedCollection<K, V>): IterableIterator<K> => collection.keys();
  const merged = <K, V>(first: DictSource<K, V>, second: DictSource<K, V>): Dict<K, V> =>
    new Dict(first).__or__(second);
  const rounded = <Type extends ElementType>(type: Type, x: Scalar): ElementOf<Type> =>
    PackedArray.from(type, [x]).get(0);

  assert.deepEqual([square(new Int(9)).value, largest(signed(5)).value], [81n, 15]);
  assert.deepEqual([...keysOf(merged([["a", 1]], new Map([["b", 2]])))], ["a", "b"]);
  assert.equal(rounded(DType.bfloat16, 257), 256);
});

test("a variable that holds a result is assigned again", () => {
  const packed = PackedArray.from(DType.float16, [1, 2]);
  const shared: Float32Array = new Float32Array(new SharedArrayBuffer(8));
  let floats = packed.toFloat32Array();
  assert.deepEqual([...floats], [1, 2]);
  floats = shared;
  assert.equal(packed.toFloat32Array(floats), shared);

  let bytes = new Int(1).to_bytes();
  assert.equal(bytes.length, 8);
  bytes = packed.bytes;
  assert.equal(bytes.length, 4);

  let total: U24 = new U24(1);
  for (const step of [2, 3]) total = total.mul(step);
  const three: 3 = new U24(1).__add__(new U24(2)).value;
  assert.equal(total.value, 2 * three);
});

test("errors keep their types", () => {
  assert.throws(
    () => new Dict().__getitem__([1]),
    (error) => error instanceof KeyError && repr(error.key) === "[1]",
  );
  assert.throws(() => new Int("twelve"), ValueError);
  assert.throws(() => new Int(1).add(0.5), ValueError);
  assert.throws(() => new Int(1).mod(0), ZeroDivisionError);
  assert.throws(() => U24.saturate(2 ** 30).add(1), OverflowError);
  assert.throws(() => new Int(1).add("1" as never), TypeError);
  assert.throws(() => new PackedArray(DType.int8, 1).get(1), RangeError);
});

test("an integer works through a proxy, and the JSON of collections opens in their constructors", () => {
  const grid = new Dict<[number, number], string>();
  grid.set([0, 1], "wall");
  assert.equal(new Dict<unknown, string>(JSON.parse(JSON.stringify(grid))).get([0, 1]), "wall");
  assert.equal(new Counter(new Dict<string, number>(JSON.parse(JSON.stringify(Counter.from("aab"))))).get("a"), 2);
  assert.equal(new Proxy(new Int(6), {}).mul(7).value, 42n);
});
