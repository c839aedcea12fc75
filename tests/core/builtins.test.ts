import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Counter, Dict, DType, Int, len, PackedArray, repr, sizeof, str, U24, unsigned } from "mojo-std";
import { nest } from "../support/keys.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

describe("Functions", () => {
  test("`len` is __len__(), or the length or size of an array, Map or Set", () => {
    const sized = [
      new Dict([[1, 2]]),
      new Counter(1, 2),
      new PackedArray(U24, 3),
      Array(4),
      new Uint8Array(5),
      { __len__: () => 6 },
    ];
    expect([...sized, new Map([[1, 1]]), new Set()].map((x) => len(x))).toEqual([1, 2, 3, 4, 5, 6, 1, 0]);
    for (const x of ["abc", 1, null, { length: 1 }, new DataView(new ArrayBuffer(1))])
      expect(failure(() => len(x))).toMatch(/^TypeError: .*__len__/);
  });

  test("`sizeof` gives the bytes of one value of Int, a dtype or a custom width", () => {
    expect([Int, new Int(), DType.float16, U24, new U24(1), unsigned(7), unsigned(65)].map(sizeof)).toEqual([
      8, 8, 2, 3, 3, 1, 9,
    ]);
    for (const x of [1, {}, Dict, null]) expect(failure(() => sizeof(x))).toMatch(/^TypeError: expected Int, a DType/);
  });

  test.each([
    [[true, false, null, undefined], "[True, False, None, None]"],
    [
      [1, -2.5, 10n, -0, 1e21, -1.25e-7, 1e-10, NaN],
      "[1, -2.5, 10, 0, 1000000000000000000000, -0.000000125, 0.0000000001, NaN]",
    ],
    ['it\'s "é😀" \\\n\r\t', String.raw`'it\'s "é😀" \\\n\r\t'`],
    ["\0\x7f\xa0\xff\u0100\u200b\ud800\uffff\u{e0001}", "'\\x00\\x7f\\xa0ÿĀ\\u200b\\ud800\\uffff\\U000e0001'"],
    ["\u0378\u{1000c}", "'\\u0378\\U0001000c'"],
    [{ x: 1, y: ["a"] }, "{'x': 1, 'y': ['a']}"],
    [[Object.create(null), runInNewContext("({ a: [] })")], "[{}, {'a': []}]"],
    [[new Int(3), new U24(4), DType.bool, { __repr__: () => "mine" }], "[3, U24(4), DType.bool, mine]"],
    [[Uint8Array.of(97, 98, 39, 0, 255), Int16Array.of(-1)], String.raw`[b'ab\'\x00\xff', [-1]]`],
    [[new Map([[1, "a"]]), new Set([1, 2])], "[{1: 'a'}, {1, 2}]"],
    [[Math.abs, Symbol("s"), /a/], "[<function abs>, Symbol(s), <RegExp object>]"],
    [[new Date(0), new Date(NaN)], "[Date('1970-01-01T00:00:00.000Z'), Date(NaN)]"],
  ])("`repr` writes a value as Python would (%#)", (value, text) => expect(repr(value)).toBe(text));

  test("repr gives a number as plain digits that read back", () => {
    forAll([fc.double({ noNaN: true, noDefaultInfinity: true })], (x) => {
      expect(repr(x)).toMatch(/^-?\d+(\.\d+)?$/);
      same(Number(repr(x)), x + 0);
    });
  });

  test("a container inside itself prints as {...} or [...], and one that only repeats prints in full", () => {
    const [list, record, dict, shared] = [[1], {}, new Dict(), [0]];
    list.push(list);
    record.me = record;
    dict.set("me", [dict]);
    expect([list, record, dict, [shared, shared]].map(repr)).toEqual([
      "[1, [...]]",
      "{'me': {...}}",
      "{'me': [{...}]}",
      "[[0], [0]]",
    ]);
  });

  test("repr of data nested past 256 levels is a ValueError, and leaves no trace", () => {
    for (const wrap of [(x) => [x], (x) => ({ x }), (x) => new Dict([[0, x]])]) {
      const deep = nest(256, wrap);
      expect(failure(() => repr(wrap(deep)))).toBe(
        "ValueError: cannot print data that is cyclic or nested deeper than 256 levels",
      );
      expect(outcome(() => repr(nest(20_000, wrap)))).toBe("!ValueError");
      expect(repr(deep)).toMatch(/0[\]}]{256}$/);
    }
  });

  test("`str` is __str__(), a string as it is, and otherwise repr", () => {
    expect(["a", new U24(1), DType.bool, ["a"], null, { __repr__: () => "r" }].map(str)).toEqual([
      "a",
      "1",
      "bool",
      "['a']",
      "None",
      "r",
    ]);
    expect(failure(() => str({ __str__: () => 1 }))).toBe("TypeError: expected a string from __str__(), got 1");
  });

  test("`str` and `repr` print what write_to writes, where they would print only the name of the class", () => {
    class Link {
      constructor(public next) {}
      write_to(writer) {
        writer.write("(");
        writer.write(new Int(1), ", ", this.next, ")");
      }
    }
    const link = new Link(new Link("end"));
    expect([str(link), repr([link])]).toEqual(["(1, (1, end))", "[(1, (1, end))]"]);
    link.next = link;
    expect(str(link)).toBe("(1, <Link object>)");
    expect(outcome(() => str(nest(20_000, (next) => new Link(next))))).toBe("!ValueError");
    expect(str(Object.assign(link, { __repr__: () => "mine" }))).toBe("mine");
  });
});
