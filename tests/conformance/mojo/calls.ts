// The table of calls. Each row is a member, the arguments to draw for it, and how each side computes its answer.
// - `mojo` is statements parted by semicolons, of which the last is the answer. `python` is an expression.
//   Either may be a function of the dtypes and the oracle, which gives nothing where the oracle lacks the member.
// - `types` lists the dtypes that the member is called with, `T` and perhaps `U`.
import * as library from "mojo-std";
import { written } from "../../support/outcome.js";
import * as kinds from "./arguments.js";
import { mojoFileOf, printedHere, PROGRAMS } from "./programs.js";
import { byVersion, NEW, OLD } from "./versions.js";

const { Counter, Dict, DType, Int, repr, SIMD, str } = library;
const { counter, dict, dtype, int, key, keys, set, small, vector, FLOAT8S, FLOATS, INTEGERS, SMALL_FLOATS } = kinds;

/** Members that a compiler lacks. */
export const ABSENT = {
  [OLD]: [
    "__neg__",
    "__ceil__",
    "__floor__",
    "__trunc__",
    "bit_width",
    "bit_reverse",
    "byte_swap",
    "rotate_bits_left",
    "rotate_bits_right",
  ].map((name) => `UInt.${name}`),
  [NEW]: ["UInt.__ipow__"],
};

/** Rows of one type. Unless a row says otherwise, our answer is that of the first argument's method. */
function family(owner, types, rows) {
  return rows.map(([name, args, mojo, ours = (a, ...rest) => a[name](...rest), more = {}]) => {
    return { member: `${owner}.${name}`, types: types.map((each) => [each].flat()), args, mojo, ours, ...more };
  });
}

/** Our side of a call that needs its dtypes. */
const withTypes = (make) => ({ withTypes: make });
const oldOnly = (source) => byVersion(source, undefined);
const newOnly = (source) => byVersion(undefined, source);
const each = (table, row) =>
  (Array.isArray(table) ? table.map((name) => [name]) : Object.entries(table)).map(([name, value]) => row(name, value));

/** A call that changes its receiver is answered by its result and the receiver, or by the receiver alone. */
const changing = (name, args, call, method = name) => [
  name,
  args,
  `var result = ${call}; listed(show(result), show(a))`,
  (a, ...rest) => [a[method](...rest), a],
];
const updating = (name, args, statement) => [name, args, `${statement}; a`, (a, ...rest) => (a[name](...rest), a)];

const ARITHMETIC = { add: "+", sub: "-", mul: "*", floordiv: "//", mod: "%", pow: "**" };
const BITWISE = { and: "&", or: "|", xor: "^" };
const SHIFTS = { lshift: "<<", rshift: ">>" };
const COMPARISONS = { lt: "<", le: "<=", eq: "==", ne: "!=", gt: ">", ge: ">=" };
const UNARY = { __neg__: "-a", __pos__: "+a", __invert__: "~a", __abs__: "abs(a)", __bool__: "Bool(a)" };
const ROUNDINGS = { __ceil__: "ceil(a)", __floor__: "floor(a)", __trunc__: "trunc(a)" };
const ROTATIONS = ["rotate_bits_left", "rotate_bits_right"];
const BIT_COUNTS = ["pop_count", "count_leading_zeros", "count_trailing_zeros"];

/** The older compiler rotates no signed dtype. */
const rotating = (source) => (types, oracle) => !(oracle === OLD && types[0]?.is_signed()) && source;

const writing = (name, a, inVersion = (source) => source) => [
  name,
  { a },
  inVersion(`var text = String(); a.${name}(text); quoted(text)`),
  (x) => written((to) => x[name](to)),
];
/** Mojo's `repr` names types that are not here, so each side is compared with its own. */
const writingRepr = (a) => [
  "write_repr_to",
  { a },
  newOnly("var text = String(); a.write_repr_to(text); text == repr(a)"),
  (x) => written((to) => x.write_repr_to(to)) === repr(x),
];
const printing = (a) => [
  ["__str__", { a }, "quoted(String(a))"],
  ["__repr__", { a }, "quoted(repr(a))"],
  writing("write_to", a),
];
const hashing = (a) => ["__hash__", { a, b: a }, "hash(a) == hash(b)", (x, y) => x.__hash__() === y.__hash__()];

function operators({ any, count, exponent }, { inPlace }) {
  return each({ ...ARITHMETIC, ...BITWISE, ...SHIFTS }, (name, symbol) => {
    const args = { a: any, b: name in SHIFTS ? count : name === "pow" ? exponent : any };
    const plain = [`__${name}__`, args, `a ${symbol} b`];
    const reflected = [`__r${name}__`, args, `b.__r${name}__(a)`, (a, b) => b[`__r${name}__`](a)];
    return inPlace ? [plain, reflected, updating(`__i${name}__`, args, `a ${symbol}= b`)] : [plain];
  }).flat();
}

/** What every integer type has. A rotation's count is fixed while Mojo compiles. */
const integers = ({ any: a }) => [
  ...each(COMPARISONS, (name, symbol) => [`__${name}__`, { a, b: a }, `a ${symbol} b`]),
  ...each(UNARY, (name, mojo) => [name, { a }, mojo]),
  ...each([...BIT_COUNTS, "bit_width", "bit_reverse", "byte_swap"], (name) => [name, { a }, `${name}(a)`]),
  ...each(ROTATIONS, (name) => [name, { a }, rotating(`${name}[5](a)`), (x) => x[name](5)]),
  ["truncdiv", { a, b: a }, newOnly("a / b")],
  ["__truediv__", { a, b: a }, "a / b"],
  ["__ceildiv__", { a, b: a }, "ceildiv(a, b)"],
  ...printing(a),
];

const words = (name, kind) => [
  ...each(["MAX", "MIN"], (limit) => [limit, {}, `${name}.${limit}`, () => library[name][limit]]),
  ...operators(kind, { inPlace: true }),
  ...integers(kind),
  ...each(ROUNDINGS, (member, mojo) => [member, { a: kind.any }, mojo]),
  ["copy", { a: kind.any }, "a.copy()"],
  ["__int__", { a: kind.any }, "Int(a)"],
  ["__divmod__", { a: kind.any, b: kind.any }, "var both = divmod(a, b); listed(show(both[0]), show(both[1]))"],
  hashing(kind.any),
];

const ints = { a: int.any, b: int.any };

const collections = (a) => [
  ["__bool__", { a }, "Bool(a)"],
  ["__len__", { a }, "len(a)"],
  ["__contains__", { a, key }, "key in a"],
  ["__iter__", { a }, "[key for key in a]"],
  updating("clear", { a }, "a.clear()"),
];

const mappings = (a) => [
  ...collections(a),
  ["__getitem__", { a, key }, "a[key]"],
  updating("__setitem__", { a, key, value: small(-3, 9) }, "a[key] = value"),
  ["get", { a, key }, "listed(show(a.get(key)), show(a.get(key, -1)))", (x, k) => [x.get(k), x.get(k, -1)]],
  changing("pop", { a, key }, "a.pop(key)"),
  ["keys", { a }, "[key for key in a.keys()]"],
  ["values", { a }, "[value for value in a.values()]"],
  ["items", { a }, "a"],
  updating("update", { a, b: a }, "a.update(b)"),
  writing("write_to", a, newOnly),
  writingRepr(a),
];

/** What Mojo's `Dict` has gained since the reference. */
const NEWER_DICT = [
  [
    "insert",
    { a: dict, key, value: small(0, 9) },
    newOnly(
      "var old = a.insert(key, value); " +
        'listed(listed(show(old.value().key), show(old.value().value)) if old else String("null"), show(a))',
    ),
    (a, ...entry) => [a.insert(...entry), a],
  ],
  [
    "__eq__",
    { a: dict, b: dict },
    newOnly("var c = Dict[Int, Int](); for key in reversed(a): c[key] = a[key]; listed(show(a == b), show(a == c))"),
    (a, b) => [a.__eq__(b), a.__eq__(new Dict(a.toJSON().reverse()))],
  ],
  [
    "take_items",
    { a: dict, most: small(1, 6) },
    "var taken = Dict[Int, Int](); for item in a.take_items():;   taken[item.key] = item.value; " +
      "  if len(taken) == most: break; listed(show(taken), show(a))",
    (a, most) => {
      const taken = [];
      for (const item of a.take_items()) if (taken.push(item) === most) break;
      return [taken, a];
    },
  ],
  [
    // The order of the calls differs, so they are sorted.
    "clear_with",
    { a: dict },
    newOnly(
      "var seen = List[Int](); def release(var key: Int, var value: Int) {mut seen}: seen.append(100 * key + value); " +
        "a.clear_with(release); sort(seen); listed(show(seen), show(a))",
    ),
    (a) => {
      const seen = [];
      a.clear_with((key, value) => seen.push(100 * key + value));
      return [seen.sort((x, y) => x - y), a];
    },
  ],
];

const algebra = (a, symbols) =>
  each(symbols, (name, symbol) => [
    [`__${name}__`, { a, b: a }, `a ${symbol} b`],
    updating(`__i${name}__`, { a, b: a }, `a ${symbol}= b${a === set ? ".copy()" : ""}`),
  ]).flat();

/** Short and long vectors run on different back ends here, so a call is also made on its lanes repeated. */
function onBothBackEnds(run) {
  return (...args) => {
    const short = run(...args);
    const repeat = (x) => (x instanceof SIMD ? new SIMD(x.type, Array(17).fill(x.toArray()).flat()) : x);
    const long = run(...args.map(repeat));
    return long.toArray().every((lane, i) => Object.is(lane, short.get(i % 4))) ? short : long;
  };
}

const lanewise = (name, args, mojo, ours = (a, ...rest) => a[name](...rest), more = {}) => [
  name,
  args,
  mojo,
  onBothBackEnds(ours),
  more,
];
const one = { a: vector };
const two = { a: vector, b: vector };
const NUMBERS = [...INTEGERS, ...FLOATS];
const FLOAT6S = kinds.named("float6_e2m3fn", "float6_e3m2fn");
const LANES = [DType.bool, ...NUMBERS];
// One piece of code makes all twelve fixed widths, and each dtype here adds seconds to the compilers' work.
const WIDTHS = kinds.named("uint8", "int16", "uint32", "int64", "uint64", "int128", "uint256");
const pairsOf = (types) => types.flatMap((T) => types.map((U) => [T, U]));
const inMojo =
  (source) =>
  ([T], oracle) =>
    (FLOAT8S.includes(T) || (T === DType.float8_e8m0fnu && oracle === NEW)) && source;

export const CALLS = [
  ...family(
    "Int",
    [[]],
    [
      ...words("Int", int),
      ["__init__", { a: kinds.uint.any }, "Int(a)", (a) => new Int(a)],
      ["__as_bool__", { a: int.any }, oldOnly("a.__as_bool__()")],
      ["__index__", { a: int.any }, "index(a)"],
      updating("__itruediv__", ints, "a /= b"),
      ["__round__", { a: int.any, digits: small(-3, 9) }, "round(a, digits)"],
      [
        "write_padded",
        { a: int.any, width: small(0, 24) },
        "var text = String(); a.write_padded(text, width); quoted(text)",
        (a, width) => written((to) => a.write_padded(to, width)),
      ],
      ["is_power_of_two", { a: int.any }, "a.is_power_of_two()"],
      ["BITWIDTH", {}, oldOnly("Int(Int.BITWIDTH)"), () => Int.BITWIDTH],
      writingRepr(int.any),
      [
        "parse",
        { text: kinds.numeral, base: kinds.base },
        "atol(text, base)",
        Int.parse.bind(Int),
        { python: "int(np.int64(int(text, base)))" },
      ],
    ],
  ),
  ...family("UInt", [[]], words("UInt", kinds.uint)),
  ...family(
    "FixedWidth",
    [...INTEGERS, ...kinds.WIDE_INTEGERS],
    [
      ...each(["MAX", "MIN"], (limit) => [
        limit,
        {},
        `Scalar[T].${limit}`,
        withTypes((T) => () => kinds.fixedWidthOf(T)[limit]),
      ]),
    ],
  ),
  ...family("FixedWidth", WIDTHS, [...operators(kinds.fixed, { inPlace: false }), ...integers(kinds.fixed)]),
  ...family("FixedWidth", pairsOf(WIDTHS), [
    ["__init__", { a: kinds.fixed.any }, "a.cast[U]()", withTypes((_T, U) => (a) => new (kinds.fixedWidthOf(U))(a))],
  ]),
  ...family(
    "math",
    [[]],
    [
      ...each(["gcd", "lcm", "ceildiv", "align_up", "align_down", "min", "max"], (name) => [
        name,
        ints,
        `${name}(a, b)`,
        library[name],
      ]),
      ["isqrt", { a: int.any }, "sqrt(a)", library.isqrt],
      ["clamp", { a: int.any, low: int.any, high: int.any }, "clamp(a, low, high)"],
      ...each({ hex: "#x", bin: "#b", oct: "#o" }, (name, spec) => [
        name,
        { a: int.any },
        `quoted(${name}(a))`,
        (a) => library.format(a, spec),
      ]),
    ],
  ),

  ...family(
    "DType",
    [[]],
    [
      ...each(kinds.DTYPE_NAMES, (name) => [name, {}, `quoted(String(DType.${name}))`, () => str(DType[name])]),
      ...each(FLOAT6S.map(String), (name) => [
        name,
        {},
        newOnly(`listed(quoted(String(DType.${name})), show(DType.${name}.is_floating_point()))`),
        () => [str(DType[name]), DType[name].is_floating_point()],
      ]),
      ["invalid", {}, oldOnly("quoted(String(DType.invalid))"), () => str(DType.invalid)],
      ...each({ eq: "==", ne: "!=", is: "is", isnot: "is not" }, (name, symbol) => [
        `__${name}__`,
        { a: dtype, b: dtype },
        byVersion(`a ${symbol} b`, name.startsWith("is") ? undefined : `a ${symbol} b`),
      ]),
      ...each(["unsigned", "signed", "integral", "floating_point", "float8", "half_float", "numeric"], (name) => [
        `is_${name}`,
        { a: dtype },
        `a.is_${name}()`,
      ]),
      ...each(["copy", "__init__", "get_value"], (name) => [
        name,
        { a: dtype },
        name === "copy" ? "a.copy() == a" : "DType(mlir_value=a.get_value()) == a",
        (a) => (name === "copy" ? a.copy() : new DType(a.get_value())) === a,
      ]),
      ...printing(dtype),
      writing("write_repr_to", dtype, newOnly),
      hashing(dtype),
    ],
  ),
  ...family(
    "DType",
    [DType.float4_e2m1fn, ...FLOAT6S, ...FLOAT8S, ...FLOATS],
    each(["mantissa_width", "max_exponent", "exponent_width", "exponent_bias"], (name) => [
      name,
      {},
      ([T], oracle) => !(oracle === OLD && FLOAT6S.includes(T)) && `DType.${name}[T]()`,
      withTypes((T) => () => DType[name](T)),
    ]),
  ),
  ...family("DType", SMALL_FLOATS, [
    [
      "decode",
      { code: kinds.code },
      inMojo("bitcast[T](code).cast[DType.float32]()"),
      withTypes((T) => (code) => T.decode(code)),
      { python: "np.uint8(code).view(T)" },
    ],
    [
      "cast",
      { x: kinds.float32 },
      inMojo("x.cast[T]().cast[DType.float32]()"),
      withTypes((T) => (x) => T.cast(x)),
      { python: "x.astype(T)" },
    ],
  ]),

  ...family(
    "Dict",
    [[]],
    [
      ...mappings(dict),
      ...algebra(dict, { or: "|" }),
      ...each(["EMPTY", "REMOVED"], (name) => [name, {}, oldOnly(`Dict[Int, Int].${name}`), () => Dict[name]]),
      ["__init__", { a: dict }, "a", (a) => a],
      ["__copyinit__", { a: dict }, "var b = a.copy(); a.clear(); b", (a) => [Dict.__copyinit__(a), a.clear()][0]],
      ["__moveinit__", { a: dict }, "var b = a^; b", Dict.__moveinit__.bind(Dict)],
      ["copy", { a: dict }, "var b = a.copy(); a.clear(); b", (a) => [a.copy(), a.clear()][0]],
      ["fromkeys", { keys, value: small(0, 9) }, "Dict[Int, Int].fromkeys(keys, value)", Dict.fromkeys.bind(Dict)],
      ["__reversed__", { a: dict }, "[key for key in reversed(a)]"],
      ["__str__", { a: dict }, byVersion("quoted(a.__str__())", "quoted(String(a))")],
      ["find", { a: dict, key }, "a.find(key)"],
      [
        "popitem",
        { a: dict },
        "var item = a.popitem(); listed(listed(show(item.key), show(item.value)), show(a))",
        (a) => [a.popitem(), a],
      ],
      changing("setdefault", { a: dict, key, value: small(0, 9) }, "a.setdefault(key, value)"),
      ...NEWER_DICT,
    ],
  ),
  ...family(
    "Counter",
    [[]],
    [
      ...mappings(counter),
      ...algebra(counter, { add: "+", sub: "-", and: "&", or: "|" }),
      ["__init__", { keys }, "Counter[Int](keys)", (list) => new Counter(list)],
      ["fromkeys", { keys, count: small(0, 9) }, "Counter[Int].fromkeys(keys, count)", Counter.fromkeys.bind(Counter)],
      ["__neg__", { a: counter }, "-a"],
      ["__pos__", { a: counter }, "+a"],
      ["__eq__", { a: counter, b: counter }, "a == b"],
      ...each(["le", "lt", "gt", "ge"], (name) => [name, { a: counter, b: counter }, `a.${name}(b)`]),
      changing("popitem", { a: counter }, "a.popitem()"),
      ["total", { a: counter }, "a.total()"],
      ["most_common", { a: counter, n: small(0, 6) }, byVersion("a.most_common(UInt(n))", "a.most_common(n)")],
      ["elements", { a: counter }, "a.elements()"],
      updating("subtract", { a: counter, b: counter }, "a.subtract(b)"),
    ],
  ),
  ...family(
    "Set",
    [[]],
    [
      ...collections(set),
      ...algebra(set, { sub: "-", ...BITWISE }),
      ...each(COMPARISONS, (name, symbol) => [`__${name}__`, { a: set, b: set }, `a ${symbol} b`]),
      ...each(
        ["union", "intersection", "difference", "symmetric_difference", "issubset", "issuperset", "isdisjoint"],
        (name) => [name, { a: set, b: set }, `a.${name}(b)`],
      ),
      ...each(["update", "intersection_update", "difference_update", "symmetric_difference_update"], (name) =>
        updating(name, { a: set, b: set }, `a.${name}(b)`),
      ),
      ...each(["add", "remove", "discard"], (name) => updating(name, { a: set, key }, `a.${name}(key)`)),
      changing("pop", { a: set }, "a.pop()"),
      ["__str__", { a: set }, byVersion("quoted(a.__str__())", "quoted(String(a))")],
    ],
  ),

  ...family("SIMD", NUMBERS, [
    ...each({ add: "+", sub: "-", mul: "*", truediv: "/" }, (name, symbol) =>
      lanewise(`__${name}__`, two, `a ${symbol} b`),
    ),
    ...each(COMPARISONS, (name) => lanewise(name, two, `a.${name}(b)`)),
    ...each(["min", "max"], (name) => lanewise(name, two, `${name}(a, b)`)),
    lanewise("__neg__", one, "-a"),
    lanewise("__abs__", one, "abs(a)"),
    lanewise("clamp", { a: vector, low: kinds.lows, high: kinds.highs }, "a.clamp(low, high)"),
    lanewise("select", { mask: kinds.mask, ...two }, "mask.select(a, b)"),
    ["__eq__", two, "a == b"],
    ...each(["add", "mul"], (name) => [`reduce_${name}`, { a: kinds.summable }, `a.reduce_${name}()`]),
    ...each(["min", "max"], (name) => [`reduce_${name}`, one, `a.reduce_${name}()`]),
  ]),
  ...family("SIMD", INTEGERS, [
    ...each(SHIFTS, (name, symbol) => lanewise(`__${name}__`, { a: vector, b: kinds.counts }, `a ${symbol} b`)),
    ...each({ floordiv: "//", mod: "%" }, (name, symbol) => lanewise(`__${name}__`, two, `a ${symbol} b`)),
    ...each(BIT_COUNTS, (name) => lanewise(name, one, `${name}(a)`)),
    ...each(ROTATIONS, (name) => lanewise(name, one, rotating(`${name}[5](a)`), (a) => a[name](5))),
    [
      "reduce",
      one,
      "joined([show(a.reduce_add()), show(a.reduce_mul()), show(a.reduce_min()), show(a.reduce_max())])",
      (a) => ["add", "mul", "min", "max"].map((name) => a.reduce(name).get(0)),
    ],
    ["__str__", one, "quoted(String(a))"],
  ]),
  ...family("SIMD", kinds.named("uint8", "bfloat16", "int64"), [
    ...each(["join", "interleave"], (name) => [name, two, `a.${name}(b)`]),
    ...each(["split", "deinterleave"], (name) => [
      name,
      one,
      `var both = a.${name}(); listed(show(both[0]), show(both[1]))`,
    ]),
    ["reversed", one, "a.reversed()"],
    ["shuffle", one, "a.shuffle[2, 0, 3, 3]()", (a) => a.shuffle([2, 0, 3, 3])],
  ]),
  ...family(
    "SIMD",
    [DType.bool, ...INTEGERS],
    [
      ...each(BITWISE, (name, symbol) => lanewise(`__${name}__`, two, `a ${symbol} b`)),
      lanewise("__invert__", one, "~a"),
      ...each(["and", "or", "bit_count"], (name) => [`reduce_${name}`, one, `a.reduce_${name}()`]),
    ],
  ),
  ...family("SIMD", FLOATS, [
    ...each({ ...ROUNDINGS, __round__: "round(a)", sqrt: "sqrt(a)" }, (name, mojo) => lanewise(name, one, mojo)),
  ]),
  ...family("SIMD", pairsOf(LANES), [
    ["cast", one, "a.cast[U]()", withTypes((_T, U) => onBothBackEnds((a) => a.cast(U)))],
  ]),
  // Mojo has no arithmetic on float8 on a CPU.
  ...family(
    "float8",
    SMALL_FLOATS.filter((T) => T.bitwidth() === 8 && T.is_signed()),
    [
      ...each({ add: "+", sub: "-", mul: "*", div: "/" }, (name, symbol) =>
        lanewise(name, two, undefined, undefined, { python: `a ${symbol} b` }),
      ),
    ],
  ),

  ...family(
    "program",
    [[]],
    each(PROGRAMS, (name) => [name, {}, (_types, oracle) => mojoFileOf(name, oracle), () => printedHere(name)]),
  ),
];
