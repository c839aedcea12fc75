import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as std from "mojo-std";
import { nest } from "../support/keys.js";
import { failure, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";
import { Box, textOf, values } from "../support/values.js";

const { Counter, Dict, DType, HashSet, Int, PackedArray, ScaledArray, U24, UInt, deserialize, serialize } = std;
const options = { classes: { Box } };
const wrapped = (text) => `{"mojo-std":1,"value":${text}}`;
const reopened = (value) => deserialize(JSON.stringify(serialize(value, options)), options);

/** Version 1 of the format. These texts must open in every later release. */
const PINNED = [
  [[null, true, -1.5, "\ud800é", { a: [] }], '[null,true,-1.5,"\\ud800é",{"a":[]}]'],
  [undefined, '{"$undefined":null}'],
  [
    [NaN, -0, Infinity, -Infinity],
    '[{"$number":"NaN"},{"$number":"-0"},{"$number":"Infinity"},{"$number":"-Infinity"}]',
  ],
  [[0n, -12n], '[{"$bigint":"0"},{"$bigint":"-12"}]'],
  [2n ** 1024n - 1n, `{"$bigint":"${2n ** 1024n - 1n}"}`],
  [[2n ** 1024n, -(2n ** 1024n)], `[{"$bigint":"0x1${"0".repeat(256)}"},{"$bigint":"-0x1${"0".repeat(256)}"}]`],
  [Object.assign(Array(3), { 1: 5 }), '[{"$hole":null},5,{"$hole":null}]'],
  [{ $Int: "5", b: 1 }, '{"$Object":["$Int","5","b",1]}'],
  [JSON.parse('{"__proto__":1}'), '{"$Object":["__proto__",1]}'],
  [Object.assign(Object.create(null), { a: 1 }), '{"$NullObject":["a",1]}'],
  [[new Date(86_400_001), new Date(NaN)], '[{"$Date":"1970-01-02T00:00:00.001Z"},{"$Date":null}]'],
  [new Map([[1, new Set(["a"])]]), '{"$Map":[1,{"$Set":["a"]}]}'],
  [[Uint8Array.of(1, 255), Float32Array.of(1)], '[{"$Uint8Array":"Af8="},{"$Float32Array":"AACAPw=="}]'],
  [BigInt64Array.of(-2n), '{"$BigInt64Array":"/v////////8="}'],
  [[new Int(-5), UInt.MAX, new U24(600)], '[{"$Int":"-5"},{"$UInt":"18446744073709551615"},{"$U24":"600"}]'],
  [[DType.bfloat16, U24, Int], '[{"$DType":"bfloat16"},{"$type":"U24"},{"$type":"Int"}]'],
  [new Dict([[[0, 4], "king"]]).set("b", 2), '{"$Dict":[[0,4],"king","b",2]}'],
  [new Counter("b", "a", "a"), '{"$Counter":["b",1,"a",2]}'],
  [HashSet.of(2, [1]), '{"$HashSet":[2,[1]]}'],
  [[new Dict([["a", 1]]).popitem(), new Counter("a").popitem()], '[{"$DictEntry":["a",1]},{"$CountTuple":["a",1]}]'],
  [PackedArray.from(DType.bfloat16, [1, 2, 3]), '{"$PackedArray":["bfloat16",3,"gD8AQEBA"]}'],
  [
    new ScaledArray(PackedArray.from(DType.int8, [1, -1]), PackedArray.from(DType.float32, [1]), 32),
    '{"$ScaledArray":[{"$PackedArray":["int8",2,"Af8="]},{"$PackedArray":["float32",1,"AACAPw=="]},32]}',
  ],
  [new Box(1n), '{"$class":["Box",{"content":{"$bigint":"1"}}]}'],
];

describe("Saving", () => {
  test("a date is written as its toJSON(), in any year and at either end of a day", () => {
    const years = ["0000", "1970", "9999", "+010000"].map((year) => Date.parse(`${year}-01-01T00:00:00.000Z`));
    const edges = years.flatMap((time) => [time - 1, time, time + 1]).map((time) => new Date(time));
    const usual = fc.date({ min: new Date(years[0]), max: new Date(years[3]) });
    const check = (date) => same(serialize(date).value.$Date, date.toJSON());
    edges.forEach(check);
    forAll([fc.oneof(usual, fc.date())], check, 1000);
  });

  test("`serialize` writes, and `deserialize` reads, the fixed texts of version 1", () => {
    for (const [value, text] of PINNED) {
      expect(JSON.stringify(serialize(value, options))).toBe(wrapped(text));
      expect(textOf(deserialize(wrapped(text), options))).toBe(textOf(value));
    }
  });

  test("any nested value comes back with the kind and order of every part, through JSON and structuredClone", () => {
    forAll(
      [values],
      (value) => {
        const before = textOf(value);
        const data = serialize(value, options);
        for (const sent of [data, JSON.stringify(data), JSON.parse(JSON.stringify(data)), structuredClone(data)]) {
          same(textOf(deserialize(sent, options)), before);
        }
        same(textOf(value), before);
      },
      600,
    );
  });

  test("what serialize gave is itself data that comes back unchanged", () => {
    forAll([values], (value) => {
      const data = serialize(value, options);
      same(JSON.stringify(reopened(data)), JSON.stringify(data));
    });
  });

  test("keys that JSON loses or merges are all kept", () => {
    const keys = [new Int(3), Uint8Array.of(1), Infinity, null, "3", undefined];
    const dict = reopened(new Dict(keys.map((key, i) => [key, i])));
    expect(keys.map((key) => dict.get(key))).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("the data shares nothing with the value, and an object met twice is written twice", () => {
    const shared = Array(100).fill(1);
    const data = serialize([shared, shared]);
    shared[0] = 2;
    const [first, second] = deserialize(data);
    expect([first[0], first === second, first === data.value[0]]).toEqual([1, false, false]);
  });

  test("a Dict of small integers and words is within 1.2 times its toJSON() text", () => {
    const dict = new Dict(Array.from({ length: 20 }, (_, i) => (i % 2 ? [i, "word"] : [`word${i}`, i])));
    expect(JSON.stringify(serialize(dict)).length).toBeLessThan(1.2 * JSON.stringify(dict).length);
  });

  test("values from another realm are read, and a Buffer comes back as its own bytes in a Uint8Array", () => {
    const code = "({ a: [new Map([[1, new Set([new Date(5)])]]), Int16Array.of(-2)] })";
    expect(textOf(reopened(runInNewContext(code)))).toBe(textOf(runInNewContext(code)));
    const bytes = reopened(Buffer.from("abc").subarray(1));
    expect([textOf(bytes), bytes.buffer.byteLength]).toEqual(["Uint8Array(98,99)", 2]);
  });

  test("anything else is a TypeError that gives the path to it", () => {
    class Tally extends Counter {}
    class Stack extends Array {}
    const cases = [
      [Symbol("s"), "value: it is Symbol(s), which is not data"],
      [{ a: [1, { "b c": Math.abs }] }, "value.a[1]['b c']: it is the function abs"],
      [new Dict([[[0, 4], /x/]]), "value.get([0, 4]): it is an instance of RegExp; pass the class in { classes }"],
      [new Map().set(1, 1).set(new Error(), 2), "value.keys()[1]: it is an instance of Error"],
      [new Set([1, new WeakMap()]), "value.keys()[1]: it is an instance of WeakMap"],
      [{ a: 1, $b: new ArrayBuffer(1) }, "value.$b: it is an instance of ArrayBuffer"],
      [new Box(new std.Fnv1a()), "value.toJSON().content: it is an instance of Fnv1a"],
      [[new Tally()], "value[0]: it is an instance of Tally"],
      [new Stack(), "value: it is an instance of Stack"],
      [new (class extends Map {})(), "value: it is an instance of an unnamed class"],
      [new (class Id extends Int {})(1), "value: it is an instance of Id"],
      [new (class Port extends U24 {})(1), "value: it is an instance of Port"],
      [new (class Pixels extends Uint8Array {})(1), "value: it is an instance of Pixels"],
      [Dict, "value: it is the function Dict"],
      [class Port extends U24 {}, "value: it is the function Port"],
      [class U8 {}, "value: it is the function U8"],
      [{ a: Object.assign([1], { unit: "m" }) }, "value.a: the array's property 'unit' would be lost"],
      [Object.assign(Array(1), { unit: "m" }), "value: the array's property 'unit' would be lost"],
    ];
    for (const [value, message] of cases) {
      expect(failure(() => serialize(value, options))).toContain(`TypeError: cannot serialize ${message}`);
    }
  });

  test("an object's class is that of its prototype, whatever its own properties say", () => {
    const posing = Object.assign(new (class Registry extends Map {})(), { constructor: Map });
    expect(failure(() => serialize(posing))).toMatch(/^TypeError/);
    expect(reopened({ constructor: "Ada" })).toEqual({ constructor: "Ada" });
    expect({ ...reopened(Object.setPrototypeOf([5], null)) }).toEqual({ 0: 5 });
  });

  test("a cycle is a ValueError that gives both of its ends", () => {
    const dict = new Dict();
    dict.set("next", [0, dict]);
    expect(failure(() => serialize({ graph: dict }))).toBe(
      "ValueError: cannot serialize value.graph.get('next')[1]: it is a cycle back to value.graph",
    );
  });

  test("all that is written can be read: both stop at 256 levels, with a short message", () => {
    for (const wrap of [(x) => [x], (x) => ({ x }), (x) => new Dict([[1, x]]), (x) => new Map([[x, 1]])]) {
      expect(JSON.stringify(serialize(reopened(nest(256, wrap))))).toBe(JSON.stringify(serialize(nest(256, wrap))));
      expect(failure(() => serialize(nest(257, wrap)))).toMatch(/^ValueError: .{100,200} deeper than 256 levels$/);
    }
    expect(failure(() => deserialize(wrapped(JSON.stringify(nest(257)))))).toMatch(/^ValueError.* deeper than 256/);
  });

  test("every form opens at the greatest depth at which it is written", () => {
    const wraps = [(x) => [x], (x) => new Dict([[1, x]]), (x) => new Set([x]), (x) => ({ $: x }), (x) => new Box(x)];
    for (const [leaf] of PINNED) {
      for (const wrap of wraps) {
        let depth = 256;
        while (/deeper than 256/.test(failure(() => serialize(nest(depth, wrap, leaf ?? null), options)))) depth--;
        const text = JSON.stringify(serialize(nest(depth, wrap, leaf ?? null), options));
        same(JSON.stringify(serialize(deserialize(text, options), options)), text);
      }
    }
    const deepest = nest(256, (x) => [x], PackedArray.from(U24, [7]));
    expect(reopened(deepest).flat(256)[0].toArray()).toEqual([7]);
  });

  test("a loaded Dict shrinks as any other does", () => {
    const keys = Array.from({ length: 100_000 }, (_, i) => i);
    const capacityOnceEmptied = (dict) => {
      for (const key of keys.slice(2)) dict.delete(key);
      return dict.capacity;
    };
    const grown = new Dict();
    for (const key of keys) grown.set(key, 1);
    expect(capacityOnceEmptied(reopened(grown))).toBe(capacityOnceEmptied(grown));
  });

  test("a SIMD is a TypeError that names its data", () => {
    class Vector {
      [Symbol.for("mojo-std.brand")] = "SIMD";
    }
    expect(failure(() => serialize([new Vector()]))).toMatch(
      /^TypeError: cannot serialize value\[0\]: it is a SIMD.* data/,
    );
  });

  test("a class is stored by the name that it is given under, and a subclass needs its own", () => {
    class Crate extends Box {}
    expect(serialize(new Box(1), { classes: { Old: Box } }).value).toEqual({ $class: ["Old", { content: 1 }] });
    expect(failure(() => serialize(new Crate(1), options))).toMatch(/^TypeError.*an instance of Crate/);
    for (const classes of [[Box], { Date }, { Box: new Box(1) }, { Box: null }, "Box"]) {
      expect(failure(() => serialize(1, { classes }))).toMatch(/^TypeError: expected (a class with|classes by name)/);
    }
    expect(failure(() => deserialize(wrapped(1), { Box }))).toMatch(/^TypeError: expected options { classes }/);
  });

  test("a collection's subclass goes through classes, unless its own fields would be lost", () => {
    class Index extends Dict {}
    const classes = { Index };
    const index = new Index([[3n, -0]]);
    expect(textOf(deserialize(serialize(index, { classes }), { classes }))).toBe(textOf(index));
    expect(failure(() => serialize(Object.assign(index, { title: "a" }), { classes }))).toMatch(
      /^TypeError.*'title' would be lost; give Index a toJSON/,
    );
  });
});

describe("Opening untrusted data", () => {
  test("each kind of damage is a ValueError that says what and where", () => {
    const cases = [
      ['{"a":[0,{"$Int":"9223372036854775808"}]}', "value.a[1]: 9223372036854775808 is greater than"],
      ['{"$Dict":["a",{"$U8":"1.5"}]}', "value.$Dict[1]: expected an integer's digits"],
      ...["5", '""', '" 5"', '"05"', '"-0"', '"0x"', '"0x1g"', `"${"9".repeat(310)}"`].map((digits) => [
        `{"$bigint":${digits}}`,
        "value: expected an integer's digits",
      ]),
      ['{"$Dict":[1,2,3]}', "an even number of items"],
      ['{"$Dict":{"length":2}}', "expected an array"],
      ['{"$Dict":[1,2,{"$bigint":"1"},3]}', "the key 1 stands twice"],
      ['{"$Dict":[{"$Map":[]},1]}', "expected a key"],
      ['{"$Counter":["a",0.5]}', "expected an integer"],
      ['{"$HashSet":[[1],[1]]}', "the key [1] stands twice"],
      ['{"$Set":[{"$hole":null}]}', "the tag '$hole'"],
      ['[{"$hole":null,"a":1}]', "a tag alone"],
      ['{"$Object":["a",1,"a",2]}', "the key 'a' stands twice"],
      ['{"$Object":[1,2]}', "a property's name"],
      ['{"$DictEntry":[1]}', "expected 2 items"],
      ['{"$undefined":0}', "expected null"],
      ['{"$number":"5"}', "expected NaN, -0"],
      ['{"$Date":"2026-02-30T00:00:00.000Z"}', "expected a date"],
      ['{"$Date":0}', "expected a date"],
      ['{"$DType":"float17"}', "is not a dtype"],
      ['{"$U2000":"1"}', "a width of 1 to 1024"],
      ['{"$type":"float16"}', "the name of an integer class"],
      ['{"$Uint8Array":"A"}', "base64"],
      ['{"$Float32Array":"AAA="}', "bytes"],
      ['{"$PackedArray":["float64",4000000000,""]}', "4000000000"],
      ['{"$Int":"1","b":2}', "a tag alone"],
      ...["$Function", "$constructor", "$__proto__", "$Array", "$"].map((tag) => [`{"${tag}":[]}`, `the tag '${tag}'`]),
      ...["Header", "constructor", "__proto__"].map((name) => [
        `{"$class":["${name}",1]}`,
        `class '${name}'; pass that`,
      ]),
      ['[{"$class":["Box",null]}]', "value[0]: "],
      ["1e999", "expected JSON data, got Infinity"],
    ];
    for (const [text, message] of cases) {
      const error = failure(() => deserialize(wrapped(text), options));
      expect([text, error]).toEqual([text, expect.stringMatching(/^ValueError: cannot deserialize value/)]);
      expect(error).toContain(message);
    }
  });

  test("a later version, a cut-off text and other JSON are each called that", () => {
    expect(failure(() => deserialize({ "mojo-std": 2, value: 1 }))).toMatch(/^ValueError.*format 2.*upgrade/);
    expect(failure(() => deserialize(wrapped("[1]").slice(0, -2)))).toMatch(/^ValueError.*cut off or not JSON/);
    expect(failure(() => deserialize(JSON.stringify(new Dict())))).toMatch(/^ValueError.*Dict.fromJSON/);
    for (const data of [undefined, null, 1, {}, { "mojo-std": 1 }, { "mojo-std": "1", value: 1 }, Buffer.from("{}")]) {
      expect(failure(() => deserialize(data))).toMatch(/^ValueError: expected what serialize\(\) gave.*got [^;]*$/);
    }
  });

  test("the error of the JSON parser, or of a class's `fromJSON`, is kept as the cause", () => {
    const causeOf = (text) => {
      try {
        deserialize(text, options);
      } catch (error) {
        return error.cause.name;
      }
    };
    expect(["{", wrapped('{"$class":["Box",null]}')].map(causeOf)).toEqual(["SyntaxError", "TypeError"]);
  });

  test("a byte-order mark and another layout do not matter", () => {
    expect(deserialize('\ufeff{\r\n  "value": [-0, 1.0],\r\n  "mojo-std": 1\r\n}\r\n')).toEqual([-0, 1]);
  });

  test("no prototype is changed", () => {
    for (const text of ['{"__proto__":{"admin":true}}', '{"$Object":["__proto__",{"admin":true}]}']) {
      const record = deserialize(wrapped(text));
      expect([record.admin, {}.admin, Object.keys(record)]).toEqual([undefined, undefined, ["__proto__"]]);
    }
  });

  test("a message that is cyclic, sparse, not JSON or larger than it looks is refused", () => {
    const cycle = [];
    cycle.push({ $Set: cycle });
    const long = Array(100).fill(0);
    const bytes = { $Uint8Array: "AAAA".repeat(1000) };
    const fields = ["uint8", 3000, bytes.$Uint8Array];
    const cases = [
      [cycle, "a cycle"],
      [Array(2 ** 32 - 1), "expected JSON data"],
      [[new Map()], "expected JSON data"],
      [nest(200, (x) => [x, x]), "two places"],
      [nest(200, (x) => ({ a: x, b: x })), "two places"],
      [[{ $Map: long.map((_, i) => i) }, { $Set: [long] }, long], "two places"],
      [[bytes, bytes], "two places"],
      [[{ $PackedArray: fields }, { $PackedArray: fields }], "two places"],
    ];
    for (const [value, message] of cases) {
      expect(failure(() => deserialize({ "mojo-std": 1, value }))).toMatch(new RegExp(`^ValueError.*${message}`));
    }
  });

  test("a damaged text gives a ValueError, or a value that can be saved and opened again", () => {
    const pieces = ["", "0", "-1", "1e9", "null", '"', ",", "[", "]", "[]", "{}", "A", "=", "$", '"$Dict"', '"$U8"'];
    // Whole tokens are replaced, since most changes to single characters are stopped by JSON.parse.
    const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|./g;
    const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(), fc.constantFrom(...pieces)), fc.nat(3)), {
      minLength: 1,
      maxLength: 2,
    });
    const outcomes = new Set();
    forAll(
      [fc.oneof(values, fc.constantFrom(...PINNED.map(([value]) => value))), edits],
      (value, changes) => {
        const tokens = JSON.stringify(serialize(value, options).value).match(TOKEN);
        const words = tokens.flatMap((token, i) => (/^["\w-]/.test(token) ? [i] : []));
        for (const [place, piece, how] of changes) {
          const at = (how && words[place % words.length]) || place % tokens.length;
          const text = typeof piece === "number" ? (tokens[words[piece % words.length]] ?? "") : piece;
          const middle = place % (tokens[at].length || 1);
          tokens[at] = how === 1 ? tokens[at].slice(0, middle) + text + tokens[at].slice(middle + 1) : text;
        }
        let opened;
        try {
          opened = deserialize(wrapped(tokens.join("")), options);
        } catch (error) {
          outcomes.add(error.message.includes("not JSON") ? "not JSON" : "refused");
          same(error.name, "ValueError", error.message);
          return same(error.message.length < 450, true, error.message);
        }
        outcomes.add("opened");
        same(textOf(reopened(opened)), textOf(opened));
      },
      3000,
    );
    expect([...outcomes].sort()).toEqual(["not JSON", "opened", "refused"]);
  });
});
