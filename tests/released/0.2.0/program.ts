// A user's program for 0.2.0, which compiled and ran it. Never edit it to make a later version pass.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Counter, deserialize, Dict, DType, HashSet, Int, KeyError, open_safetensors, PackedArray } from "mojo-std";
import { read_safetensors, ScaledArray, serialize, U8, UInt, ValueError, write_safetensors } from "mojo-std";
import type { ByteSource, Collection, Integer, MachineInt, Serialized, TensorInput } from "mojo-std";

test("a set's methods are callbacks", () => {
  const lists = [
    [1, 2, 3, 4],
    [2, 3, 4, 5],
  ];
  const set = new HashSet<number>();
  lists.forEach(set.update, set);
  assert.deepEqual([...set], [1, 2, 3, 4, 5]);
  lists.forEach(set.intersection_update, set);
  [[4]].forEach(set.difference_update, set);
  [[3, 9]].forEach(set.symmetric_difference_update, set);
  assert.deepEqual([...set], [2, 9]);

  assert.deepEqual([[1], [2]].map(set.union, set).map(String), ["{2, 9, 1}", "{2, 9}"]);
  assert.deepEqual([[2], [9]].map(set.intersection, set).map(String), ["{2}", "{9}"]);
  assert.deepEqual([[2], [9]].map(set.difference, set).map(String), ["{9}", "{2}"]);
  assert.deepEqual(Array.from([[1]], set.union, set).map(String), ["{2, 9, 1}"]);
  assert.deepEqual([[2], [7]].map(set.isdisjoint, set), [false, true]);
  [7, 7].forEach(set.add, set);
  assert.equal(set.size, 3);
});

test("a set's subclass overrides with one operand", () => {
  class Tags extends HashSet<string> {
    override update(other: Iterable<string>): void {
      super.update([...other].map((tag) => tag.toLowerCase()));
    }
    override union(other: Iterable<string>): HashSet<string> {
      return super.union(other).add("merged");
    }
    override issubset(other: Iterable<string>): boolean {
      return super.issubset([...other, "draft"]);
    }
  }
  const tags = new Tags(["draft"]);
  tags.update(["NEW"]);
  assert.deepEqual([[...tags.union(["old"])], tags.issubset(["new"])], [["draft", "new", "old", "merged"], true]);
});

test("copies and static makers keep a subclass, with its fields and whatever its methods are named", () => {
  class Cache extends Dict<string, number> {
    limit = 2;
    _privateSize(): number {
      return this.size;
    }
  }
  class Ballots extends Counter<string> {}
  class Serial extends UInt {}
  const copy = Object.assign(new Cache([["a", 1]]), { limit: 9 }).copy();
  assert.ok(copy instanceof Cache);
  assert.deepEqual([copy.limit, copy._privateSize()], [9, 1]);
  assert.ok(Ballots.of("yes") instanceof Ballots && new Serial(1).copy() instanceof Serial);
});

test("a width's subclass with statics of its own is a type of element", () => {
  class Level extends (U8 as new (value: number) => U8) {
    static wraps = true;
  }
  assert.deepEqual(PackedArray.from(Level as unknown as typeof U8, [0, 255]).toArray(), [0, 255]);
});

test("a ScaledArray's subclass annotates its override", () => {
  class Shifted extends ScaledArray<DType<"int8">> {
    override toFloat32Array(out?: Float32Array): Float32Array {
      return super.toFloat32Array(out).map((x) => x + 1);
    }
  }
  const shifted = new Shifted(PackedArray.from(DType.int8, [2, 4]), PackedArray.from(DType.float32, [0.5]), 2);
  assert.deepEqual([...shifted.toFloat32Array()], [2, 3]);
});

test("generic helpers take any collection or machine integer", () => {
  const first = <K>(collection: Collection<K>): K => collection.keys().next().value;
  const mixed = <T extends MachineInt<T>>(x: T): T => x.xor(x.shl(4));
  const shifted = <T extends Integer<T, Count>, Count>(x: T, count: Count): T =>
    x.shl(count).shr(count).ushr(count).rotate_bits_left(count).rotate_bits_right(count).__lshift__(count);
  const common = <T>(sets: HashSet<T>[]): HashSet<T> => sets.reduce((all, set) => all.intersection(set));
  assert.equal(first(common([HashSet.of("a", "b"), HashSet.of("b")])), "b");
  assert.deepEqual([mixed(new UInt(1)).value, mixed(new Int(2)).value], [17n, 34n]);
  assert.equal(shifted(new Int(8), 2).value, 8n);
  assert.equal(first(Dict.groupBy([3, 4], (n, index) => n * index)), 0);
});

test("deep equality goes by the contents, and arrays are indexed", () => {
  assert.deepEqual(Counter.from("abca").__sub__(Counter.from("c")), Counter.from("aba"));
  assert.notDeepEqual(new Dict([[[1], new Int(1)]]), new Dict([[[1], new Int(2)]]));
  const halves = PackedArray.from(DType.float16, [0.5, 1.5]) as unknown as ArrayLike<number>;
  assert.deepEqual([halves[1], Array.prototype.slice.call(halves)], [1.5, [0.5, 1.5]]);
});

test("a collection works through a proxy", () => {
  const grid = new Proxy(new Dict<[number, number], string>(), {});
  assert.equal(grid.set([0, 1], "wall").copy().get([0, 1]), "wall");
});

test("a subclass is saved under its name, and the makers from JSON are callbacks", () => {
  class Stock extends Counter<string> {}
  const options = { classes: { Stock } };
  const sent: Serialized = structuredClone(serialize([new Stock(["nut", "nut"])], options));
  const [stock] = deserialize<Stock[]>(sent, options);
  assert.deepEqual([stock instanceof Stock, stock.get("nut")], [true, 2]);
  assert.deepEqual([[1], [2, 3]].map(HashSet.fromJSON, HashSet).map(String), ["{1}", "{2, 3}"]);
  assert.throws(() => deserialize("{}"), ValueError);
});

test("a file is written, read from a user's source, and written again as it was read", async () => {
  const tensors: Record<string, TensorInput> = { w: { shape: [2], data: PackedArray.from(DType.bfloat16, [1, 2]) } };
  const parts = write_safetensors(tensors, { format: "pt" });
  const file: Uint8Array = Buffer.concat(parts);
  const source: ByteSource = { size: file.length, read: (offset, length) => file.subarray(offset, offset + length) };
  const opened = await open_safetensors(source);
  assert.deepEqual((await Promise.all(["w"].map(opened.read, opened)))[0].data.toArray(), [1, 2]);
  await assert.rejects(opened.read("absent"), KeyError);

  const [{ tensors: read, metadata }] = [file].map(read_safetensors);
  assert.deepEqual(Buffer.concat(write_safetensors(read, metadata)), file);
});
