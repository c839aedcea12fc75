// JavaScript has no compiler to stop an argument that a call does not take. Every function of the package, and every
// method of vectors and collections, must be in one of these tables, so that a new one cannot ignore it unnoticed.
import * as library from "mojo-std";
import { membersOf } from "../support/members.js";
import { failure, outcome } from "../support/outcome.js";

const { Counter, Dict, DType, HashSet, PackedArray, ScaledArray, SIMD, vectorize } = library;

const floats = (...lanes) => new SIMD(DType.float32, lanes);
const x = floats(1, 2);
const dunders = (names) => names.replace(/\w+/g, "__$&__");
const OPERATORS = "add sub mul truediv floordiv mod lshift rshift and or xor";
const SHARED_BY_COLLECTIONS = `copy keys values entries forEach has delete clear toJSON toString write_to write_repr_to
  ${dunders("len bool contains iter reversed eq ne str repr")}`;
const SHARED_BY_MAPS = `${SHARED_BY_COLLECTIONS} get set pop items asMap __getitem__ __setitem__`;

/**
 * `refusing` has all the arguments that some members take. A function there is given the receiver, and makes them.
 * `lenient` names the members that ignore a further argument, as those of `Map` do.
 */
const API = {
  "a vector": {
    receivers: [() => new SIMD(DType.int32, [1, 2]), () => floats(1, 2), () => new SIMD(DType.bool, [true, false])],
    refusing: {
      [`copy reversed neg abs not pop_count count_leading_zeros count_trailing_zeros sqrt floor ceil trunc round to_bits
        toArray toTypedArray sum reduce_add reduce_mul reduce_min reduce_max reduce_and reduce_or reduce_bit_count
        nonzero ${dunders("neg abs invert floor ceil trunc len str repr")}`]: [],
      [`add sub mul div floordiv mod min max saturating_add saturating_sub shl shr and or xor eq ne lt le gt ge
        interleave ${dunders(OPERATORS)} ${dunders(OPERATORS.replace(/\w+/g, "r$&"))}`]: (v) => [v],
      "get __getitem__ split deinterleave rotate_bits_left rotate_bits_right": [1],
      "slice subarray transpose clamp": [2, 2],
      "set __setitem__": [0, 5, {}],
      "argmax argmin": [{ width: 1 }],
      "top_k bottom_k": [1, {}],
      __round__: [undefined],
      cast: [DType.int8, {}],
      reduce: ["max", {}],
      select: [x, x],
      shuffle: [[0], {}],
      write_to: [{ write() {} }],
    },
    // Other libraries call the first two with options of their own, and `join` reads every argument.
    lenient: "toString toJSON join __eq__ __ne__",
  },
  SIMD: {
    receivers: [() => SIMD],
    refusing: {
      splat: [DType.int8, 1, 2, {}],
      iota: [DType.int8, 2],
      view: [new Uint16Array(2)],
      from_bits: [DType.float32, x.to_bits()],
      __copyinit__: [x],
    },
  },
  "the package": {
    receivers: [() => Object.fromEntries(Object.entries(library).filter(([name]) => /^[a-z]/.test(name)))],
    refusing: {
      "exp log tanh erf isnan isinf isfinite": [x],
      "copysign dot": [x, x],
      matvec: [x, x, floats(0)],
      matmul: [x, x, { width: 2 }],
      vectorize: [(v) => v],
    },
    lenient: `align_down align_up ceildiv compare deserialize divmod format gcd hash isqrt lcm len max min mul_mod
      nlargest nsmallest open_safetensors pow_mod read_safetensors repr serialize signed sizeof sorted str unsigned
      write_safetensors`,
  },
  "a Dict": {
    receivers: [() => new Dict([["a", 1]])],
    refusing: { "update __or__ __ior__": [new Dict([["b", 2]])], popitem: [], clear_with: [() => {}] },
    lenient: `${SHARED_BY_MAPS} take_items find insert setdefault getOrInsert getOrInsertComputed`,
  },
  Dict: {
    receivers: [() => Dict],
    refusing: { fromkeys: [["a"], 0], groupBy: [["a"], String], fromJSON: [new Dict().toJSON()] },
    lenient: dunders("copyinit moveinit str"),
  },
  "a Counter": {
    receivers: [() => new Counter("a", "b")],
    refusing: {
      [`update subtract plus minus union intersection symmetric_difference le lt ge gt
        ${dunders("add sub or and xor iadd isub ior iand ixor le lt ge gt")}`]: [new Counter("a")],
      popitem: [],
      most_common: [1],
    },
    lenient: `${SHARED_BY_MAPS} add total elements ${dunders("pos neg")}`,
  },
  Counter: {
    receivers: [() => Counter],
    refusing: { from: [["a"], {}], fromkeys: [["a"], 1], fromJSON: [new Counter().toJSON()] },
    lenient: "of __copyinit__",
  },
  "a HashSet": {
    receivers: [() => HashSet.of(1, 2)],
    refusing: {
      [`symmetric_difference symmetricDifference symmetric_difference_update
        issubset issuperset isdisjoint isSubsetOf isSupersetOf isDisjointFrom
        ${dunders("or and sub xor ior iand isub ixor le lt ge gt")}`]: [HashSet.of(2, 3)],
    },
    // The first six read every argument.
    lenient: `union intersection difference update intersection_update difference_update ${SHARED_BY_COLLECTIONS}
      add insert remove discard pop`,
  },
  HashSet: { receivers: [() => HashSet], refusing: { fromJSON: [new HashSet().toJSON()] }, lenient: "of __copyinit__" },
};

const isOperandAfter = (last, literal) => [literal.constructor, Dict, Counter, HashSet].includes(last?.constructor);
const wordsOf = (text = "") => text.match(/\S+/g) ?? [];

describe.each(Object.entries(API))("Hard use", (title, { receivers, refusing, lenient }) => {
  const calls = Object.entries(refusing).flatMap(([names, args]) => wordsOf(names).map((name) => [name, args]));

  test(`every function of ${title} either refuses a further argument or is known to ignore it`, () => {
    const sample = receivers[0]();
    const methods = membersOf(sample).filter((name) => typeof sample[name] === "function" && name !== "constructor");
    expect(methods.sort()).toEqual([...calls.map(([name]) => name), ...wordsOf(lenient)].sort());
  });

  /** Gives `check` each member's name, its last argument, and what it does with a further one. */
  function forEachCall(check) {
    for (const [name, given] of calls) {
      const argumentsFor = (receiver) => (Array.isArray(given) ? given : given(receiver));
      const call = (receiver, ...extra) => receiver[name](...argumentsFor(receiver), ...extra);
      const make = receivers.find((each) => failure(() => call(each())) === "no error");
      expect([name, typeof make]).toEqual([name, "function"]);
      check(name, argumentsFor(make()), make, call);
    }
  }

  test(`on ${title}, options or an operand too many is a TypeError that changes nothing`, () => {
    forEachCall((name, given, make, call) => {
      const options = "width out axis dim dtype last hasher capacity power_of_two_initial_capacity".split(" ");
      const last = given.at(-1);
      const operands = given.length === 0 ? [] : [floats(0, 0, 0), new Float32Array(3), new Map(), DType.int8];
      const alike = [["a"], { a: 1 }].filter((literal) => isOperandAfter(last, literal));
      for (const extra of [...options.map((option) => ({ [option]: 1 })), ...operands, ...alike]) {
        const receiver = make();
        expect(`${name}: ${failure(() => call(receiver, extra))}`).toMatch(/^\w+: TypeError: expected .+; \w/);
        expect(String(receiver)).toBe(String(make()));
      }
    });
  });

  test(`on ${title}, an argument too many that asks for nothing is ignored, as it was in every release`, () => {
    forEachCall((name, given, make, call) => {
      const last = given.at(-1);
      const extras = [
        ...[0, undefined, null, "text"],
        ...[["a"], { type: "click" }].filter((literal) => !isOperandAfter(last, literal)),
        ...(given.length === 0 ? [make(), new Map()] : []),
      ];
      const expected = String(call(make()));
      for (const extra of extras) expect([name, String(call(make(), extra))]).toEqual([name, expected]);
    });
  });
});

describe("Hard use", () => {
  const packed = PackedArray.from(DType.int8, [1]);
  const WITH_OPTIONS = [
    (options) => new SIMD(DType.int8, [1], options),
    (options) => SIMD.splat(DType.int8, 1, 2, options),
    (options) => x.copy().set(0, 1, options),
    (options) => x.cast(DType.int8, options),
    (options) => x.shuffle([0], options),
    (options) => vectorize((v) => v)(x, options),
    (options) => new Dict([], options),
    (options) => new HashSet([], options),
    (options) => Counter.from([], options),
    ...["cast", "encode"].map((name) => (options) => DType.int8[name](1, options)),
    ...[PackedArray, ScaledArray].map((type) => (options) => type.from(DType.int8, [1], options)),
    (options) => packed.set(0, 1, options),
    (options) => packed.fill(1, 0, 1, options),
    (options) => packed.cast(DType.int8, options),
    (options) => library.sorted([1], options),
    ...["nlargest", "nsmallest"].map((name) => (options) => library[name](1, [1], options)),
    (options) => library.serialize(1, options),
    (options) => library.deserialize(library.serialize(1), options),
  ];

  test("everywhere, options are a plain object of known names that is not iterable, and undefined leaves them out", () => {
    const right = [undefined, {}, Object.create(null)];
    const wrong = [{ unknown: 1 }, [], new Map(), new (class {})(), { *[Symbol.iterator]() {} }];
    for (const call of WITH_OPTIONS) {
      const errors = [...right, ...wrong].map((options) => failure(() => call(options)).split(":")[0]);
      expect([String(call), errors]).toEqual([
        String(call),
        [...right.map(() => "no error"), ...wrong.map(() => "TypeError")],
      ]);
    }
  });

  test("members that gained { width } refuse an option that they cannot obey, and ignore what releases ignored", () => {
    const calls = [
      (options) => x.reduce("add", options),
      ...["argmax", "argmin"].map((name) => (options) => x[name](options)),
      ...["top_k", "bottom_k"].map((name) => (options) => x[name](1, options)),
    ];
    for (const call of calls) {
      for (const options of [{ axis: 1 }, { out: x }, { width: 1, sorted: false }])
        expect(outcome(() => call(options))).toBe("!TypeError");
      for (const stray of [{}, { width: undefined }, { type: "click" }, "text", [1], x])
        expect(String(call(stray))).toBe(String(call(undefined)));
    }
  });

  test("two lists or two records of counts are refused by update, as two counters are", () => {
    const counter = new Counter();
    for (const source of [["a"], { a: 1 }]) expect(outcome(() => counter.update(source, source))).toBe("!TypeError");
    expect(counter.size).toBe(0);
  });

  test("a vector's constructor and join refuse an object too many", () => {
    expect([outcome(() => new SIMD(DType.int8, [1], {}, {})), outcome(() => x.join(x, { out: x }))]).toEqual([
      "!TypeError",
      "!TypeError",
    ]);
  });

  test("a vectorized function refuses one vector too many, unless a default or a rest parameter uses it", () => {
    const y = floats(10, 20);
    const twice = vectorize((a) => a.add(a));
    for (const refuses of [twice, twice, vectorize(twice), vectorize((a, b) => twice(a, b))])
      expect(failure(() => refuses(x, y))).toMatch(/^TypeError: expected 1 vector, got 2.*out/);
    const users = [(a, b = a) => b, (a, ...rest) => a.max(rest[0]), (a, like = a) => a.mul(10).cast(like.type)];
    for (const fn of users) expect(vectorize(fn)(x, y).toArray()).toEqual([10, 20]);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It has the parameter, so it is not one too many.
    expect(vectorize((a, unused) => a)(x, y).toArray()).toEqual([1, 2]);
  });

  test("as callbacks, members of vectors never read the index or the collection", () => {
    const y = floats(3, 0);
    const twice = vectorize((v) => v.add(v));
    const callbacks = [
      [x.cast.bind(x), [DType.int8, DType.bool]],
      [x.cast.bind(x, DType.int8), [{ saturate: true }, undefined]],
      [x.join.bind(x), [x, y]],
      [x.add.bind(x), [y, 1]],
      [x.clamp.bind(x, 0), [1, 2]],
      [x.reduce.bind(x), ["min", "max"]],
      [x.top_k.bind(x), [1, 2]],
      [x.bottom_k.bind(x), [2, 1]],
      [SIMD.splat.bind(SIMD, DType.int8, 7), [1, 2]],
      [SIMD.view, [Uint8Array.of(1), y.data]],
      [library.exp, [x, y]],
      [library.dot.bind(undefined, x), [x, y]],
    ];
    for (const [callback, items] of callbacks) {
      const expected = items.map((item) => String(callback(item)));
      expect([items.map(callback).map(String), Array.from(items, callback).map(String)]).toEqual([expected, expected]);
    }
    for (const collection of [new Set([y]), new Map([["y", y]])]) collection.forEach(x.join, x);
    new Map([["narrow", DType.int8]]).forEach(x.cast, x);
    expect([5, 6].map(SIMD.splat.bind(SIMD, DType.int8)).map(String)).toEqual(["[]", "[6]"]);
    expect([1, 2].map(x.slice, x).map(String)).toEqual(["[]", "[]"]);
    expect([x, y].map(twice).map(String)).toEqual(["[2, 4]", "[6, 0]"]);
    expect(String([x, y, y].reduce(vectorize((a, b) => a.add(b))))).toBe("[7, 2]");
    // A number beside a vector is not an index.
    expect(outcome(() => twice(x, 0))).toBe("!TypeError");
  });
});
