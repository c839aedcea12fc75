// There are few dtypes, so each rule is checked on all of them.
import { DType, hash } from "mojo-std";
import { factsOf } from "../support/dtypes.js";
import { failure, outcome, same, written } from "../support/outcome.js";

const PAIRS = DType.all.flatMap((a) => [...DType.all, a.value].map((b) => [a, b]));

const bitsByName = (name) => Number(/\d+/.exec(name) ?? { invalid: 0, bool: 8, index: 64, uint: 64 }[name]);

function dispatches(call, names, kind) {
  for (const type of DType.all) {
    const fn = jest.fn(() => "result");
    const expected = names.test(type.value) ? ["result", [[type]]] : ["!TypeError", []];
    expect([outcome(() => call(type, fn)), fn.mock.calls]).toEqual(expected);
  }
  expect(failure(() => call(DType.bool, String))).toBe(`TypeError: expected ${kind} dtype, got DType.bool`);
}

describe("DType", () => {
  describe("invalid", () => {
    test("stands for no dtype (reference): it has no bits, and is of no kind (port)", () => {
      expect(factsOf(DType.invalid)).toEqual(["invalid", 0, ""]);
    });
  });

  describe("bool", () => {
    test("is the boolean dtype, which is not numeric (reference), and takes 8 bits (port)", () => {
      expect(factsOf(DType.bool)).toEqual(["bool", 8, ""]);
    });
  });

  describe("int8", () => {
    test("is a signed integer of 8 bits (reference)", () => {
      expect(factsOf(DType.int8)).toEqual(["int8", 8, "numeric integral signed"]);
    });
  });

  describe("uint8", () => {
    test("is an unsigned integer of 8 bits (reference)", () => {
      expect(factsOf(DType.uint8)).toEqual(["uint8", 8, "numeric integral unsigned"]);
    });
  });

  describe("int16", () => {
    test("is a signed integer of 16 bits (reference)", () => {
      expect(factsOf(DType.int16)).toEqual(["int16", 16, "numeric integral signed"]);
    });
  });

  describe("uint16", () => {
    test("is an unsigned integer of 16 bits (reference)", () => {
      expect(factsOf(DType.uint16)).toEqual(["uint16", 16, "numeric integral unsigned"]);
    });
  });

  describe("int32", () => {
    test("is a signed integer of 32 bits (reference)", () => {
      expect(factsOf(DType.int32)).toEqual(["int32", 32, "numeric integral signed"]);
    });
  });

  describe("uint32", () => {
    test("is an unsigned integer of 32 bits (reference)", () => {
      expect(factsOf(DType.uint32)).toEqual(["uint32", 32, "numeric integral unsigned"]);
    });
  });

  describe("int64", () => {
    test("is a signed integer of 64 bits (reference)", () => {
      expect(factsOf(DType.int64)).toEqual(["int64", 64, "numeric integral signed"]);
    });
  });

  describe("uint64", () => {
    test("is an unsigned integer of 64 bits (reference)", () => {
      expect(factsOf(DType.uint64)).toEqual(["uint64", 64, "numeric integral unsigned"]);
    });
  });

  describe("int128", () => {
    test("is a signed integer of 128 bits (reference)", () => {
      expect(factsOf(DType.int128)).toEqual(["int128", 128, "numeric integral signed"]);
    });
  });

  describe("uint128", () => {
    test("is an unsigned integer of 128 bits (reference)", () => {
      expect(factsOf(DType.uint128)).toEqual(["uint128", 128, "numeric integral unsigned"]);
    });
  });

  describe("int256", () => {
    test("is a signed integer of 256 bits (reference)", () => {
      expect(factsOf(DType.int256)).toEqual(["int256", 256, "numeric integral signed"]);
    });
  });

  describe("uint256", () => {
    test("is an unsigned integer of 256 bits (reference)", () => {
      expect(factsOf(DType.uint256)).toEqual(["uint256", 256, "numeric integral unsigned"]);
    });
  });

  describe("float8_e5m2", () => {
    test("is a signed float of 8 bits (reference)", () => {
      expect(factsOf(DType.float8_e5m2)).toEqual(["float8_e5m2", 8, "numeric floating_point signed float8"]);
    });
  });

  describe("float8_e5m2fnuz", () => {
    test("is a signed float of 8 bits (reference)", () => {
      expect(factsOf(DType.float8_e5m2fnuz)).toEqual(["float8_e5m2fnuz", 8, "numeric floating_point signed float8"]);
    });
  });

  describe("float8_e4m3fn", () => {
    test("is a signed float of 8 bits (reference)", () => {
      expect(factsOf(DType.float8_e4m3fn)).toEqual(["float8_e4m3fn", 8, "numeric floating_point signed float8"]);
    });
  });

  describe("float8_e3m4", () => {
    test("is a signed float of 8 bits (reference)", () => {
      expect(factsOf(DType.float8_e3m4)).toEqual(["float8_e3m4", 8, "numeric floating_point signed float8"]);
    });
  });

  describe("float8_e4m3fnuz", () => {
    test("is a signed float of 8 bits (reference)", () => {
      expect(factsOf(DType.float8_e4m3fnuz)).toEqual(["float8_e4m3fnuz", 8, "numeric floating_point signed float8"]);
    });
  });

  describe("bfloat16", () => {
    test("is a signed float of 16 bits, which counts as a half float (reference)", () => {
      expect(factsOf(DType.bfloat16)).toEqual(["bfloat16", 16, "numeric floating_point signed half_float"]);
    });
  });

  describe("float16", () => {
    test("is a signed float of 16 bits, which counts as a half float (reference)", () => {
      expect(factsOf(DType.float16)).toEqual(["float16", 16, "numeric floating_point signed half_float"]);
    });
  });

  describe("float32", () => {
    test("is a signed float that takes 32 bits (reference)", () => {
      expect(factsOf(DType.float32)).toEqual(["float32", 32, "numeric floating_point signed"]);
    });
  });

  describe("tensor_float32", () => {
    test("is a signed float (reference) that takes 32 bits (port)", () => {
      expect(factsOf(DType.tensor_float32)).toEqual(["tensor_float32", 32, "numeric floating_point signed"]);
    });
  });

  describe("float64", () => {
    test("is a signed float that takes 64 bits (reference)", () => {
      expect(factsOf(DType.float64)).toEqual(["float64", 64, "numeric floating_point signed"]);
    });
  });

  describe("index", () => {
    test("is the integer type of the machine's word (reference): signed, and 64 bits wide (port)", () => {
      expect(factsOf(DType.index)).toEqual(["index", 64, "numeric integral signed"]);
    });
  });

  describe("value", () => {
    test("is the name, and is read-only (port)", () => {
      for (const type of DType.all) expect(DType[type.value]).toBe(type);
      expect(outcome(() => (DType.bool.value = "int8"))).toBe("!TypeError");
    });
  });

  describe("__init__", () => {
    test("gives the dtype that has that value (reference), which is always the same object (port)", () => {
      for (const type of DType.all) expect(new DType(type.value)).toBe(type);
    });

    test("refuses anything but an exact name (port)", () => {
      for (const name of ["Float32", " bool", "F32", "toString", "all"])
        expect(outcome(() => new DType(name))).toBe("!ValueError");
      expect(failure(() => new DType(1))).toBe("TypeError: expected a dtype's name as a string, got 1");
    });
  });

  describe("__eq__", () => {
    test("holds for the same dtype only (reference), and not for its name (port)", () => {
      for (const [a, b] of PAIRS) same(a.__eq__(b), a === b, a, b);
    });
  });

  describe("__ne__", () => {
    test("holds for every other dtype (reference), and for a name (port)", () => {
      for (const [a, b] of PAIRS) same(a.__ne__(b), a !== b, a, b);
    });
  });

  describe("__is__", () => {
    test("holds for the same dtype only (reference), and not for its name (port)", () => {
      for (const [a, b] of PAIRS) same(a.__is__(b), a === b, a, b);
    });
  });

  describe("__isnot__", () => {
    test("holds for every other dtype (reference), and for a name (port)", () => {
      for (const [a, b] of PAIRS) same(a.__isnot__(b), a !== b, a, b);
    });
  });

  describe("copy", () => {
    test("gives an equal dtype (reference): the same object, since a dtype cannot change (port)", () => {
      for (const type of DType.all) expect(type.copy()).toBe(type);
    });
  });

  describe("__str__", () => {
    test("gives the name (reference)", () => {
      for (const type of DType.all) expect(type.__str__()).toBe(type.value);
    });
  });

  describe("write_to", () => {
    test("writes the name (reference)", () => {
      for (const type of DType.all) expect(written((writer) => type.write_to(writer))).toBe(type.value);
    });
  });

  describe("__repr__", () => {
    test("gives the name after 'DType.' (reference)", () => {
      for (const type of DType.all) expect(type.__repr__()).toBe(`DType.${type.value}`);
    });
  });

  describe("get_value", () => {
    test("gives the dtype's value (reference), which is its name (port)", () => {
      for (const type of DType.all) expect(type.get_value()).toBe(type.value);
    });
  });

  describe("__hash__", () => {
    test("is the same for one dtype (reference), and differs from that of any other (compiler) and of its name (port)", () => {
      for (const [a, b] of PAIRS) same(a.__hash__() === hash(b), a === b, a, b);
    });
  });

  describe("is_unsigned", () => {
    test("holds for the unsigned integers (reference)", () => {
      for (const type of DType.all) same(type.is_unsigned(), /^u/.test(type.value), type);
    });
  });

  describe("is_signed", () => {
    test("holds for the signed integers (reference) and the floats (compiler), but for one that has no sign bit (port)", () => {
      for (const type of DType.all) same(type.is_signed(), /^int|index|float(?!8_e8m0)/.test(type.value), type);
    });
  });

  describe("is_integral", () => {
    test("holds for the integers (reference), of which bool is not one (compiler)", () => {
      for (const type of DType.all) same(type.is_integral(), /int|index/.test(type.value), type);
    });
  });

  describe("is_floating_point", () => {
    test("holds for the floats of every width (reference)", () => {
      for (const type of DType.all) same(type.is_floating_point(), /float/.test(type.value), type);
    });
  });

  describe("is_float8", () => {
    test("holds for the floats of 8 bits (reference)", () => {
      for (const type of DType.all) same(type.is_float8(), /float8/.test(type.value), type);
    });
  });

  describe("is_half_float", () => {
    test("holds for float16 and bfloat16 (reference)", () => {
      for (const type of DType.all) same(type.is_half_float(), /float16/.test(type.value), type);
    });
  });

  describe("is_numeric", () => {
    test("holds for the integers and the floats (reference)", () => {
      for (const type of DType.all) same(type.is_numeric(), /int|index|float/.test(type.value), type);
    });
  });

  describe("sizeof", () => {
    test("is the width in bytes (reference), rounded up (port)", () => {
      for (const type of DType.all) same(type.sizeof(), Math.ceil(bitsByName(type.value) / 8), type);
    });
  });

  describe("bitwidth", () => {
    test("is the width in bits (reference); it is 0 for invalid, 8 for bool and 64 for index (port)", () => {
      for (const type of DType.all) same(type.bitwidth(), bitsByName(type.value), type);
    });
  });

  describe("dispatch_integral", () => {
    test("calls the function once with the dtype if that is an integer (reference), and otherwise throws a TypeError (port)", () => {
      dispatches((type, fn) => type.dispatch_integral(fn), /int|index/, "an integral");
    });

    test("needs a function (port)", () => {
      expect(failure(() => DType.int8.dispatch_integral())).toMatch(/expected a function/);
    });
  });

  describe("dispatch_floating", () => {
    test("calls the function once with the dtype if that is a float (reference), and otherwise throws a TypeError (port)", () => {
      dispatches((type, fn) => type.dispatch_floating(fn), /float/, "a floating-point");
    });
  });

  describe("dispatch_arithmetic", () => {
    test("calls the function once with the dtype if that is an integer or a float (reference), and otherwise throws a TypeError (port)", () => {
      dispatches((type, fn) => type.dispatch_arithmetic(fn), /int|index|float/, "an integral or floating-point");
    });
  });
});
