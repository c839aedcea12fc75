import fc from "fast-check";
import { Counter, DefaultHasher, Dict, DType, Fnv1a, hash, Hasher, HashSet, Int, U24 } from "mojo-std";
import { tableHash } from "../../src/key/table-hash.js";
import { anyInteger, kindsOf } from "../support/integers.js";
import { keys, keyText, Point } from "../support/keys.js";
import { failure, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

class Recorder extends Hasher {
  hex = "";
  update_bytes(bytes) {
    this.hex += Buffer.from(bytes).toString("hex");
  }
  finish() {
    return -1n;
  }
}

function fed(key) {
  const recorder = new Recorder();
  recorder.update(key);
  return recorder.hex.replace(/.{8}(?!$)/g, "$& ");
}

function freshLibrary() {
  let library;
  jest.isolateModules(() => (library = jest.requireActual("mojo-std")));
  return library;
}

describe("Hashing", () => {
  test("`Fnv1a` is 64-bit FNV-1a over what `update_bytes` took, when `finish` is called", () => {
    forAll([fc.array(fc.uint8Array())], (pieces) => {
      const hasher = new Fnv1a();
      let expected = 0xcbf29ce484222325n;
      for (const piece of pieces) {
        hasher.update_bytes(piece);
        for (const byte of piece) expected = ((expected ^ BigInt(byte)) * 0x100000001b3n) % 2n ** 64n;
        same(hasher.finish(), expected);
      }
    });
  });

  // Stored Fnv1a hashes depend on these bytes: a change here breaks them.
  test.each([
    [undefined, "00000000"],
    [null, "10000000"],
    [false, "01000000"],
    [true, "11000000"],
    [-2, "12000000 feffffff"],
    [2 ** 31, "22000000 00000080 00000000"],
    [-(2n ** 64n), "32000000 00000000 00000000 ffffffff"],
    [1.5, "23000000 00000000 0000f83f"],
    [NaN, "23000000 00000000 0000f87f"],
    [0.1, "23000000 9a999999 9999b93f"],
    ["abc", "34000000 61006200 63000000"],
    ["ab", "24000000 61006200"],
    [Uint8Array.of(1, 2), "25000000 0102"],
    [[true, []], "26000000 11000000 06000000"],
    [{ b: null, a: true }, "27000000 14000000 61000000 11000000 14000000 62000000 10000000"],
    [DType.bool, "08000000 44000000 62006f00 6f006c00"],
    [new Date(2 ** 32), "09000000 22000000 00000000 01000000"],
    [new Date(NaN), "09000000 23000000 00000000 0000f87f"],
    [Int8Array.of(-2), "1a000000 94000000 49006e00 74003800 41007200 72006100 79000000 12000000 feffffff"],
    [HashSet.of(1, true, 256), "3b000000 11000000 12000000 00010000 12000000 01000000"],
    [Counter.of(true, true, null).set(false, 0), "2c000000 10000000 12000000 01000000 11000000 12000000 02000000"],
    [
      new Dict([
        [true, null],
        [false, new HashSet()],
      ]),
      "2d000000 01000000 0b000000 11000000 10000000",
    ],
    [new Point(true), "11000000"],
    [{ __hash__: () => 5n, __eq__: () => true }, "12000000 05000000"],
  ])("a `Hasher`'s `update` feeds each key in the stable encoding (%#)", (key, hex) => expect(fed(key)).toBe(hex));

  test("`hash` is alike for equal keys and differs for others, under both hashers", () => {
    forAll(
      [keys, keys],
      (a, b) => {
        // A Point feeds only its number.
        const [textA, textB] = [a, b].map((key) => keyText(key).replaceAll("point ", ""));
        for (const hasher of [undefined, Fnv1a]) same(hash(a, hasher) === hash(b, hasher), textA === textB);
      },
      500,
    );
  });

  test("an integer hashes alike as a number, bigint, Int or custom width", () => {
    forAll(
      [anyInteger],
      (a) => {
        for (const x of [...kindsOf(a), ...(BigInt(Number(a)) === a ? [Number(a)] : [])]) {
          same(fed(x), fed(a));
          same(tableHash(x, DefaultHasher), tableHash(a, DefaultHasher));
          same(tableHash([x, [x]], DefaultHasher), tableHash([a, [a]], DefaultHasher));
        }
      },
      300,
    );
  });

  test("hash is an unsigned 64-bit bigint, whatever finish returns", () => {
    expect(hash(1, Recorder)).toBe(2n ** 64n - 1n);
    const hashes = Array.from({ length: 200 }, (_, i) => hash(i));
    expect([hashes.reduce((a, b) => a | b), hashes.reduce((a, b) => a & b)]).toEqual([2n ** 64n - 1n, 0n]);
  });

  test("a hasher is chosen by its class, and takes only bytes", () => {
    for (const bad of [new Fnv1a(), Hasher, Date, null])
      expect(failure(() => hash(1, bad))).toMatch(/^TypeError: expected a subclass of Hasher/);
    for (const type of [Fnv1a, DefaultHasher])
      expect(failure(() => new type().update_bytes("a"))).toMatch(/^TypeError: expected a Uint8Array/);
    expect(
      failure(() =>
        hash(
          1,
          class Bad extends Recorder {
            finish = () => 1;
          },
        ),
      ),
    ).toBe("TypeError: expected a bigint from Bad's finish(), got 1");
  });

  test("`DefaultHasher` gives one hash for one stream, however it is split, and finish does not end it", () => {
    forAll([fc.array(fc.oneof(fc.uint8Array({ maxLength: 5 }), keys))], (pieces) => {
      const [piecewise, whole, recorder] = [new DefaultHasher(), new DefaultHasher(), new Recorder()];
      for (const piece of pieces) {
        for (const hasher of [piecewise, recorder])
          hasher[piece instanceof Uint8Array ? "update_bytes" : "update"](piece);
        piecewise.finish();
      }
      whole.update_bytes(Buffer.from(recorder.hex, "hex"));
      same(piecewise.finish(), whole.finish());
    });
  });

  test("the default hasher is seeded anew in each process, from crypto where there is one, and Fnv1a is not", () => {
    const hashesOf = (library) => [
      library.hash("a"),
      ...[1, "a", [1]].map((key) => new library.Dict([[key, 0]])._table.hashAt(0)),
    ];
    const differ = () => {
      const [a, b] = [hashesOf(freshLibrary()), hashesOf(freshLibrary())];
      return a.every((each, i) => each !== b[i]);
    };
    const random = jest.spyOn(Math, "random");
    expect([differ(), random.mock.calls.length]).toEqual([true, 0]);
    random.mockRestore();
    const crypto = Object.getOwnPropertyDescriptor(globalThis, "crypto");
    delete globalThis.crypto;
    try {
      expect(differ()).toBe(true);
    } finally {
      Object.defineProperty(globalThis, "crypto", crypto);
    }
    const other = freshLibrary();
    expect(other.hash("a", other.Fnv1a)).toBe(hash("a", Fnv1a));
  });

  const binary = (i, zero, one) =>
    [...i.toString(2).padStart(10, "0")].map((bit) => (bit === "1" ? one : zero)).join("");
  test.each([
    ["consecutive integers", (i) => i],
    ["multiples of 2^20", (i) => i << 20],
    ["multiples of 2^32", (i) => i * 2 ** 32],
    ["integers with equal halves", (i) => new Int(i * 2 ** 32 + i)],
    ["pairs [i, i]", (i) => [i, i]],
    ["the cells of a grid", (i) => [i % 23, Math.floor(i / 23)]],
    ["tuples that differ in a string", (i) => [0, `${i}`, 0]],
    ["tuples that differ in a fraction", (i) => [i / 1024]],
    ["tuples of zeros", (i) => Array(i).fill(0)],
    ["Aa and BB blocks", (i) => binary(i, "Aa", "BB")],
    ["strings that differ in the middle", (i) => `${"x".repeat(99)}${i}${"x".repeat(99)}`],
    ["strings that differ in the last unit", (i) => `${"x".repeat(i % 4)}${String.fromCharCode(i)}`],
    ["strings of NUL", (i) => "\0".repeat(i)],
    ["tuples of 0 and []", (i) => [...binary(i, "0", "1")].map((bit) => (bit === "1" ? [] : 0))],
    ["records whose fields have one sum", (i) => ({ x: i, y: -i })],
    ["records whose value is their name", (i) => ({ [`k${i}`]: `k${i}` })],
    ["dates 2^32 ms apart", (i) => new Date(i * 2 ** 32)],
    ["sets with one sum", (i) => HashSet.of(i, -i)],
    ["dicts from a key to itself", (i) => new Dict([[i, i]])],
    [
      "sets of sets of the same numbers",
      (i) =>
        new HashSet([0, 1].map((side) => new HashSet([...Array(10).keys()].filter((n) => ((i >> n) & 1) === side)))),
    ],
    ["bytes of zero", (i) => new Uint8Array(i)],
  ])("%s spread over a table as random keys do", (_, keyOf) => {
    for (const hasher of [DefaultHasher, Fnv1a]) {
      const slots = new Set(Array.from({ length: 512 }, (_, i) => tableHash(keyOf(i), hasher) & 1023));
      // Random keys reach 403 of the slots, give or take 8.
      expect(slots.size).toBeGreaterThan(340);
    }
  });
});

describe.each([
  ["Int", new Int(2n ** 40n)],
  ["CustomInt", new U24(5)],
  ["DType", DType.float16],
])("%s", (_, value) => {
  test("`__hash__` without an argument equals hash(x), and with a hasher feeds it", () => {
    const hasher = new Fnv1a();
    expect(value.__hash__(hasher)).toBeUndefined();
    expect([value.__hash__(), hasher.finish()]).toEqual([hash(value), hash(value, Fnv1a)]);
    expect(failure(() => value.__hash__(Fnv1a))).toMatch(/^TypeError: expected an instance of a Hasher/);
  });
});
