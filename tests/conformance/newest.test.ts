// The members of today's Mojo that the reference lacks, in the order of newest.json.
import fc from "fast-check";
import { Counter, Dict, DType, Int, repr } from "mojo-std";
import { maps } from "../support/counts.js";
import { factsOf } from "../support/dtypes.js";
import { FORMATS } from "../support/floats.js";
import { int64 } from "../support/integers.js";
import { keyText } from "../support/keys.js";
import { outcome, raise, same, written } from "../support/outcome.js";
import { dictAgrees, KEY, store, values } from "../support/pairs.js";
import { forAll } from "../support/property.js";
import { withEnds } from "./int-oracles.js";

const LAYOUTS = { ...FORMATS, float8_e8m0fnu: { e: 8, m: 0, bias: 127 } };

function ofEachFloat(call, expected) {
  for (const type of DType.all) {
    const answer = outcome(() => call(type));
    same(answer, type.value in LAYOUTS ? expected(LAYOUTS[type.value]) : "!TypeError", type);
  }
}

const braced = (pairs) => `{${pairs.map(([key, value]) => `${key}: ${value}`).join(", ")}}`;
const mostCommonFirst = (map) => [...map].sort(([, a], [, b]) => b - a);

describe("Int", () => {
  describe("BITWIDTH", () => {
    test("is 64 (compiler)", () => {
      expect(Int.BITWIDTH).toBe(64);
    });
  });

  describe("is_power_of_two", () => {
    test("holds for a positive integer that has one bit set (compiler)", () => {
      const powers = Array.from({ length: 63 }, (_, n) => 2n ** BigInt(n));
      const check = (a) => same(new Int(a).is_power_of_two(), powers.includes(a), a);
      for (const power of powers) [power - 1n, power, power + 1n, -2n * power].forEach(check);
      forAll([withEnds], check);
    });
  });

  describe("write_repr_to", () => {
    test("writes what repr gives (compiler), which is the decimal digits (port)", () => {
      forAll([int64], (a) => {
        const text = written((writer) => new Int(a).write_repr_to(writer));
        expect([text, repr(new Int(a))]).toEqual([`${a}`, `${a}`]);
      });
    });
  });
});

describe("DType", () => {
  describe("int", () => {
    test("is a signed integer (compiler), and the same object as index (port)", () => {
      expect(DType.int).toBe(DType.index);
    });
  });

  describe("uint", () => {
    test("is an unsigned integer (compiler) of 64 bits (port)", () => {
      expect(factsOf(DType.uint)).toEqual(["uint", 64, "numeric integral unsigned"]);
    });
  });

  describe("float4_e2m1fn", () => {
    test("is a signed float (compiler) of 4 bits, which counts as numeric (port)", () => {
      expect(factsOf(DType.float4_e2m1fn)).toEqual(["float4_e2m1fn", 4, "numeric floating_point signed"]);
    });
  });

  describe("float6_e2m3fn", () => {
    test("is a float (compiler) of 6 bits, which counts as signed and numeric (port)", () => {
      expect(factsOf(DType.float6_e2m3fn)).toEqual(["float6_e2m3fn", 6, "numeric floating_point signed"]);
    });
  });

  describe("float6_e3m2fn", () => {
    test("is a float (compiler) of 6 bits, which counts as signed and numeric (port)", () => {
      expect(factsOf(DType.float6_e3m2fn)).toEqual(["float6_e3m2fn", 6, "numeric floating_point signed"]);
    });
  });

  describe("float8_e8m0fnu", () => {
    test("is a float of 8 bits (compiler), which counts as numeric and not as signed (port)", () => {
      expect(factsOf(DType.float8_e8m0fnu)).toEqual(["float8_e8m0fnu", 8, "numeric floating_point float8"]);
    });
  });

  describe("write_repr_to", () => {
    test("writes the name after 'DType.' (compiler)", () => {
      for (const type of DType.all) expect(written((writer) => type.write_repr_to(writer))).toBe(`DType.${type.value}`);
    });
  });

  describe("mantissa_width", () => {
    test("gives the mantissa bits that a float stores (compiler); any other dtype is a TypeError (port)", () => {
      ofEachFloat(
        (type) => DType.mantissa_width(type),
        ({ m }) => m,
      );
    });
  });

  describe("max_exponent", () => {
    test("gives 2^(exponent_width - 1) for a float (compiler); any other dtype is a TypeError (port)", () => {
      ofEachFloat(
        (type) => DType.max_exponent(type),
        ({ e }) => 2 ** (e - 1),
      );
    });
  });

  describe("exponent_width", () => {
    test("gives the exponent bits of a float (compiler); any other dtype is a TypeError (port)", () => {
      ofEachFloat(
        (type) => DType.exponent_width(type),
        ({ e }) => e,
      );
    });
  });

  describe("exponent_bias", () => {
    test("gives what a float adds to an exponent to store it (compiler); any other dtype is a TypeError (port)", () => {
      ofEachFloat(
        (type) => DType.exponent_bias(type),
        ({ bias }) => bias,
      );
    });
  });
});

describe("Dict", () => {
  describe("insert", () => {
    test("stores the value, and gives the entry that it replaced, if any (compiler); of two equal keys the first is kept (port)", () => {
      dictAgrees(
        [KEY, values],
        (dict, key, value) => {
          const replaced = dict.insert(key, value);
          return replaced && [replaced.key, replaced.value];
        },
        (list, key, value) => {
          const replaced = list.find(([each]) => keyText(each) === keyText(key))?.slice();
          store(list, key, value);
          return replaced;
        },
      );
    });
  });

  describe("__eq__", () => {
    test("holds for the same keys with equal values, in any order (compiler)", () => {
      forAll([maps, maps], (a, b) => {
        const isEqual = a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);
        same(new Dict(a).__eq__(new Dict(b)), isEqual);
        same(new Dict(a).__eq__(new Dict([...a].reverse())), true);
        same(new Dict(a).set(0, 1).__eq__(new Dict(a).set(0, 2)), false);
      });
    });
  });

  describe("write_to", () => {
    test("writes the entries between braces, oldest first (compiler), with keys and values by repr (port)", () => {
      forAll([maps], (a) => expect(written((writer) => new Dict(a).write_to(writer))).toBe(braced([...a])));
      expect(written((writer) => new Dict([["a", "b"]]).write_to(writer))).toBe("{'a': 'b'}");
    });
  });

  describe("write_repr_to", () => {
    test("writes what repr gives (compiler), which names no type (port)", () => {
      forAll([maps], (a) => {
        const text = written((writer) => new Dict(a).write_repr_to(writer));
        expect([text, repr(new Dict(a))]).toEqual([braced([...a]), braced([...a])]);
      });
    });
  });

  describe("take_items", () => {
    test("removes and gives the entries, oldest first; a loop that stops early leaves the rest (compiler)", () => {
      dictAgrees(
        [fc.integer({ min: 1, max: 12 })],
        (dict, most) => {
          const taken = [];
          for (const { key, value } of dict.take_items()) if (taken.push([key, value]) === most) break;
          return taken;
        },
        (list, most) => list.splice(0, most),
      );
    });
  });

  describe("clear_with", () => {
    test("calls a function with each key and value, and removes every entry (compiler); the oldest comes first (port)", () => {
      dictAgrees(
        [],
        (dict) => {
          const calls = [];
          dict.clear_with((...args) => calls.push(args));
          return calls;
        },
        (list) => list.splice(0),
      );
    });

    test("removes nothing if the function throws, or is none (port)", () => {
      const dict = new Dict("abc".split("").entries());
      const failures = [(key) => key === 2 && raise("Stop"), undefined].map((fn) => outcome(() => dict.clear_with(fn)));
      expect([failures, [...dict], outcome(() => new Dict().clear_with(1))]).toEqual([
        ["!Stop", "!TypeError"],
        [0, 1, 2],
        "!TypeError",
      ]);
    });
  });
});

describe("Counter", () => {
  describe("write_to", () => {
    test("writes the entries between braces, highest count first (compiler), with ties in insertion order (port)", () => {
      forAll([maps], (a) => {
        expect(written((writer) => new Counter(a).write_to(writer))).toBe(braced(mostCommonFirst(a)));
      });
    });
  });

  describe("write_repr_to", () => {
    test("writes what repr gives (compiler), which is the entries inside 'Counter()' (port)", () => {
      forAll([maps], (a) => {
        const text = written((writer) => new Counter(a).write_repr_to(writer));
        expect([text, repr(new Counter(a))]).toEqual(Array(2).fill(`Counter(${braced(mostCommonFirst(a))})`));
      });
    });
  });
});
