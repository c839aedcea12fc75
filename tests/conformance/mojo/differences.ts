// Every known difference from Mojo. The suite enforces this table, and the site's page of differences shows it.
// - `example` is a call from calls.ts, or Mojo's code beside a function that does the same here.
// - `answers` are the example's: of Mojo 0.25.7, of Mojo 1.2.0, and ours.
// - `claims` picks calls of the `members` by their inputs. They are not sent to a compiler whose answer differs.
import { Counter, Dict, DType, Fnv1a, hash, HashSet, repr, SIMD, U8, vectorize } from "mojo-std";
import { INT } from "../../support/integers.js";
import { written } from "../../support/outcome.js";
import { counter, dict, rangeOf, replay, set } from "./arguments.js";
import { CALLS } from "./calls.js";
import { abs, boundsOfCall, operatorOf } from "./models.js";
import { show } from "./notation.js";
import { byVersion } from "./versions.js";

/** In place of an answer, these say why the example is not run. */
export const NOT_RUN = {
  undefined: "Undefined",
  crash: "A crash",
  stall: "A stall",
  absent: "Does not compile",
  untried: "Not run",
};
const { absent: ABSENT, crash: CRASH, stall: STALL, undefined: UNDEFINED, untried: UNTRIED } = NOT_RUN;

const of = (owners, names) => owners.split(" ").flatMap((owner) => names.split(" ").map((name) => `${owner}.${name}`));
const operators = (...names) =>
  names.flatMap((name) => [...of("Int UInt", `__${name}__ __r${name}__ __i${name}__`), `FixedWidth.__${name}__`]);
const SHIFTS = [...operators("lshift", "rshift"), ...of("SIMD", "__lshift__ __rshift__")];
const CEILDIVS = [...of("Int UInt FixedWidth", "__ceildiv__"), "math.ceildiv"];
const EXTREMES = of("SIMD", "min max clamp reduce_min reduce_max");

const always = () => true;
const anyLane = (lanes, test) => [lanes].flat(2).some(test);
const hasNaN = (values) => anyLane(values, Number.isNaN);
const isLeastByMinusOne = ([a, b], call) =>
  [a].flat().some((x, i) => x === boundsOfCall(call).min && [b].flat()[i] === -1n);
const subsetsOf = (lanes) => lanes.reduce((sets, x) => [...sets, ...sets.map((some) => [...some, x])], [[]]).slice(1);
const int32s = (...lanes) => new SIMD(DType.int32, lanes);

/** Whether an in-place operator has an entry to remove from its result. */
function removes(histories, call) {
  const [a, b] = histories.map(replay);
  if (call.name === "__iand__") return [...a.keys()].some((key) => !b.has(key));
  const sign = operatorOf(call) === "add" ? 1n : -1n;
  return [...a.keys(), ...b.keys()].some((key) => (a.get(key) ?? 0n) + sign * (b.get(key) ?? 0n) <= 0n);
}

/** Whether the steps that build some collections remove a key, and store more than a new table has room for. */
function mayCompact(values) {
  const steps = values.filter(Array.isArray).flat();
  const stores = steps.filter((step) => step.length === 2).length;
  return stores > 6 && stores < steps.length;
}

/** Both give an answer, and the answers differ. */
const SILENT = [
  {
    title: "`Set.insert` of a new element",
    members: ["Set.insert"],
    example: { mojo: "var a = Set[Int](); Bool(a.insert(1))", ours: () => new HashSet().insert(1) },
    answers: [ABSENT, "false", "true"],
    why: "Mojo returns the equal element that the set had, if any. Here the result says whether the element is new, so a ported `if` is reversed.",
  },
  {
    title: "`/` on `Int` and `UInt`",
    members: of("Int UInt", "__truediv__"),
    example: "Int.__truediv__(-7, 2)",
    answers: ["-3.5", "-3", "-3.5"],
    claims: always,
    why: "Mojo 1 divides toward zero, which is `truncdiv` here.",
  },
  {
    title: "`/` on a fixed width",
    members: ["FixedWidth.__truediv__"],
    example: "FixedWidth.__truediv__[int64](-7, 2)",
    answers: ["-3", "-3", "-3.5"],
    claims: always,
    why: "`__truediv__` gives a `number` on every integer type. Mojo's `/` is `truncdiv`.",
  },
  {
    title: "`/=` with a negative quotient",
    members: ["Int.__itruediv__"],
    example: "Int.__itruediv__(-7, 2)",
    answers: ["-4", "-3", "-4"],
    claims: ([a, b]) => a * b < 0n && a % b !== 0n,
    why: "It is the same as `//=`, which rounds down.",
  },
  {
    title: "`round` to tens, hundreds and so on",
    members: ["Int.__round__"],
    example: "Int.__round__(19, -1)",
    answers: ["10", "10", "20"],
    claims: ([, digits]) => digits < 0n,
    why: "Mojo rounds down. Here it is to the nearest, with ties to even, as in Python.",
  },
  {
    title: "A shift by the width or more",
    members: SHIFTS,
    example: "Int.__lshift__(1, 64)",
    answers: [UNDEFINED, UNDEFINED, "0"],
    claims: ([, n], call) => anyLane(n, (count) => count >= boundsOfCall(call).bits),
    why: "Mojo's answer depends on the processor. Here every bit is shifted out.",
  },
  {
    title: "`Set.pop`",
    members: ["Set.pop"],
    example: "Set.pop([[1, 1], [2, 1]])",
    answers: ["[1, [2]]", "[2, [1]]", "[2, [1]]"],
    claims: ([a]) => replay(a).size > 1,
    why: "It removes the newest element. Mojo 0.25.7 removes the oldest.",
  },
  {
    title: "The order of a set after `&=`",
    members: of("Set", "__iand__ intersection_update"),
    example: "Set.__iand__([[1, 1], [2, 1], [3, 1]], [[2, 1], [1, 1]])",
    answers: ["[1, 2]", "[2, 1]", "[1, 2]"],
    claims: ([a, b]) => replay(a).size > replay(b).size,
    why: "The receiver keeps its order. Mojo 1 takes the order of the smaller set.",
  },
  {
    title: "Counts of zero or less after `|=`",
    members: ["Counter.__ior__"],
    example: "Counter.__ior__([[1, 0]], [])",
    answers: ["[[1, 0]]", "[[1, 0]]", "[]"],
    claims: ([a]) => [...replay(a).values()].some((count) => count <= 0n),
    why: "They are removed, as by `|` and as in Python.",
  },
  {
    title: "The order of ties in `most_common`",
    members: ["Counter.most_common"],
    example: {
      mojo: "Counter[Int]([i for i in range(40)]).most_common(2)[1][0][Int]",
      ours: () => new Counter(Array(40).keys()).most_common(2)[1][0],
    },
    answers: ["38", "38", "1"],
    why: "Mojo does not specify it, and its sort of many keys is not stable. Here ties are in insertion order.",
  },
  {
    title: "Overwriting the value of an equal key",
    members: of("Dict", "__setitem__ insert"),
    example: {
      mojo: "var a = Dict[Float64, Int](); a[0.0] = 1; a[-0.0] = 2; Bool(1 / a.popitem().key > 0)",
      ours: () => 1 / new Dict().set(0, 1).set(-0, 2).popitem()[0] > 0,
    },
    answers: ["false", "false", "true"],
    why: "Mojo stores the new key. Here the old one stays, as in Python.",
  },
  {
    title: "The order of the calls in `clear_with`",
    members: ["Dict.clear_with"],
    example: {
      mojo:
        "var a = {1: 0, 2: 0, 3: 0, 4: 0}; var keys = List[Int](); " +
        "def note(var key: Int, var value: Int) {mut keys}: keys.append(key); a.clear_with(note); keys",
      ours: () => {
        const keys = [];
        Dict.fromkeys([1, 2, 3, 4], 0).clear_with((key) => keys.push(key));
        return show(keys);
      },
    },
    answers: [ABSENT, "[1, 2, 4, 3]", "[1, 2, 3, 4]"],
    why: "Mojo does not follow the order of insertion. Here the oldest entry comes first.",
  },
  {
    title: "`hash`",
    members: of("Int DType", "__hash__"),
    example: { mojo: "hash(1) == 7121024052126637824", ours: () => hash(1) === 7121024052126637824n },
    answers: ["true", "true", "false"],
    why: "Mojo's hash is the same in each process. Here it has a random seed, so that chosen keys do not collide. `Fnv1a` has none.",
  },
  {
    title: "`Fnv1a` of a string",
    members: [],
    example: { mojo: 'hash[HasherType=Fnv1a](String("a"))', ours: () => hash("a", Fnv1a) },
    answers: ["12638187200555641996", "12638187200555641996", "9023278012663358624"],
    why: "Mojo hashes the raw bytes. Here it is [a header and UTF-16](keys.md#the-bytes-of-a-key). Use `update_bytes` for raw bytes.",
  },
  {
    title: "Comparing float lanes with a number that they cannot hold",
    members: of("SIMD", "lt le eq ne gt ge min max clamp"),
    example: {
      mojo: "SIMD[DType.float16, 2](1, Float16.MAX).eq(100000)",
      ours: () => show(new SIMD(DType.float16, [1, Infinity]).eq(100000)),
    },
    answers: ["[false, true]", "[false, true]", "[false, false]"],
    why: "Mojo first rounds the number, in this case to the infinity that it calls `MAX`. Here comparisons, `min`, `max` and `clamp` go by its exact value.",
  },
  {
    title: "`min`, `max` and `clamp` with a NaN lane",
    members: EXTREMES,
    example: "SIMD.reduce_max[float32]([NaN, 1.0, 2.0, 3.0])",
    answers: ["3", "3", "NaN"],
    claims: hasNaN,
    why: "Mojo skips a NaN. Here it spreads, as in NumPy and `Math.max`.",
  },
  {
    title: "`min`, `max` and `clamp` of 0 and -0",
    members: EXTREMES,
    example: "SIMD.reduce_min[float32]([0.0, -0.0, 0.0, 0.0])",
    answers: [UNDEFINED, UNDEFINED, "-0.0"],
    claims: (values) => [0, -0].every((zero) => anyLane(values, (x) => Object.is(x, zero))),
    why: "Which zero Mojo gives depends on the dtype and the order. Here -0 is the smaller, as in `Math.min`.",
  },
  {
    title: "`ne` of a NaN lane, and its cast to `bool`",
    members: of("SIMD", "ne cast"),
    example: "SIMD.cast[float32, bool]([NaN, 0.0, 0.0, 0.0])",
    answers: ["[false, false, false, false]", "[false, false, false, false]", "[true, false, false, false]"],
    claims: (values, { name, types }) => hasNaN(values) && (name === "ne" || types[1] === DType.bool),
    why: "NaN is unequal to everything, as in IEEE 754 and NumPy.",
  },
  {
    title: "`clamp` of lanes with low above high",
    members: ["SIMD.clamp"],
    example: "SIMD.clamp[int8]([0, 0, 0, 0], [2, 0, 0, 0], [1, 0, 0, 0])",
    answers: ["[2, 0, 0, 0]", "[2, 0, 0, 0]", "[1, 0, 0, 0]"],
    claims: ([, low, high]) => low.some((x, i) => x > high[i]),
    why: "The upper bound wins, as in NumPy.",
  },
  {
    title: "`reduce_add` and `reduce_mul` of floats",
    members: of("SIMD", "reduce_add reduce_mul"),
    example: "SIMD.reduce_add[float16]([2048.0, 1.0, 0.0, 0.0])",
    answers: ["2048", "2048", "2049"],
    claims: ([lanes], { name, types: [T] }) =>
      T.is_floating_point() &&
      subsetsOf(lanes)
        .map((some) => some.reduce((x, y) => (name === "reduce_add" ? x + y : x * y)))
        .some((partial) => !Object.is(T.cast(partial), partial)),
    why: "Mojo rounds each step to the vector's type. Here they are computed in float64.",
  },
  {
    title: "`reduce_add` of lanes that are all -0",
    members: ["SIMD.reduce_add"],
    example: "SIMD.reduce_add[float32]([-0.0, -0.0, -0.0, -0.0])",
    answers: ["-0.0", "-0.0", "0"],
    claims: ([lanes]) => lanes.every((x) => Object.is(x, -0)),
    why: "The sum starts from 0.",
  },
  {
    title: "`a * b + c` on floats",
    members: of("SIMD", "__mul__ __add__"),
    example: {
      mojo: "var a = Float32(at_run_time(4097)); a * a - 16785408",
      ours: () => new SIMD(DType.float32, 4097).mul(4097).sub(16785408).get(0),
    },
    answers: ["1", "1", "0"],
    why: "Mojo fuses the two steps, and rounds once. Here each is rounded.",
  },
  {
    title: "A cast of a float to an integer type that cannot hold it",
    members: ["SIMD.cast"],
    example: "SIMD.cast[float32, int8]([300.0, -300.0, NaN, 0.0])",
    answers: [UNDEFINED, UNDEFINED, "[127, -128, 0, 0]"],
    claims: ([lanes], { types: [T, U] }) =>
      T.is_floating_point() && U.is_integral() && lanes.some((x) => !rangeOf(U).fits(Math.trunc(x))),
    why: "Mojo's answer depends on the processor. Here it saturates, and NaN gives 0.",
  },
  {
    title: "A cast to `bfloat16` from a type that `float32` cannot hold",
    members: ["SIMD.cast"],
    example: "SIMD.cast[int32, bfloat16]([16842753, 0, 0, 0])",
    answers: ["[16777216, 0, 0, 0]", "[16777216, 0, 0, 0]", "[16908288, 0, 0, 0]"],
    claims: ([lanes], { types }) => types[1] === DType.bfloat16 && lanes.some((x) => Math.fround(Number(x)) != x),
    why: "Mojo goes through `float32`, and so rounds twice. Here it is rounded once.",
  },
  {
    title: "A cast from `float64` to float8",
    members: ["DType.cast"],
    example: {
      mojo: "at_run_time(1.0625000001).cast[DType.float8_e4m3fn]().cast[DType.float32]()",
      ours: () => DType.float8_e4m3fn.cast(1.0625000001),
    },
    answers: ["1", "1", "1.125"],
    why: "Mojo goes through `float32`, and so rounds twice. Here it is rounded once.",
  },
  {
    title: "A cast to float8 that overflows",
    members: ["DType.cast"],
    example: "DType.cast[float8_e4m3fn](480.0)",
    answers: ["448", "448", "NaN"],
    claims: ([x], { types: [T] }) => Math.abs(x) > T.finfo().max,
    why: "Mojo saturates. Here it gives an infinity or NaN, as ml_dtypes does, unless you pass `saturate`.",
  },
  {
    title: "A cast to `float8_e8m0fnu`",
    members: ["DType.cast"],
    example: "DType.cast[float8_e8m0fnu](1.25)",
    answers: [CRASH, "2", "1"],
    claims: ([x], { types: [T] }) =>
      T === DType.float8_e8m0fnu && !(x >= 2 ** -126 && 2 ** Math.round(Math.log2(x)) === x),
    why: "Mojo rounds up, and drops the sign. Here it rounds to the nearest power of two, as ml_dtypes does.",
  },
  {
    title: "`is_numeric` of two small floats",
    members: ["DType.is_numeric"],
    example: 'DType.is_numeric("float4_e2m1fn")',
    answers: ["false", "false", "true"],
    claims: ([name]) => name === "float4_e2m1fn" || name === "float8_e8m0fnu",
    model: () => true,
    why: "Every float is numeric, `float4_e2m1fn` and `float8_e8m0fnu` too.",
  },
  {
    title: "`is_signed` of `float8_e8m0fnu`",
    members: ["DType.is_signed"],
    example: 'DType.is_signed("float8_e8m0fnu")',
    answers: ["true", "true", "false"],
    why: "The format has no sign bit.",
  },
];

/** Mojo gives an answer, and the library throws. */
const ERRORS = [
  {
    title: "Integer division by zero",
    members: [
      ...operators("floordiv", "mod"),
      ...of("Int UInt", "__divmod__"),
      ...of("Int UInt FixedWidth", "truncdiv"),
      "Int.__itruediv__",
      ...CEILDIVS,
    ],
    example: "Int.__floordiv__(1, 0)",
    answers: ["0", "0", "ZeroDivisionError"],
    claims: ([, b]) => b === 0n,
    why: "Mojo's 0 is a placeholder.",
  },
  {
    title: "A zero divisor in a lane",
    members: of("SIMD", "__truediv__ __floordiv__ __mod__"),
    example: "SIMD.__floordiv__[int8]([6, 6, 6, 6], [0, 1, 2, 3])",
    answers: ["[0, 0, 0, 0]", "[0, 6, 3, 2]", "ZeroDivisionError"],
    claims: ([, b]) => b.includes(0n),
    why: "Mojo's 0 is a placeholder. In 0.25.7, `/` crashes.",
  },
  {
    title: "A negative exponent",
    members: operators("pow"),
    example: "Int.__pow__(2, -1)",
    answers: ["0", "0", "ValueError"],
    claims: ([, b]) => b < 0n,
    why: "The result is not an integer.",
  },
  {
    title: "A negative shift count",
    members: SHIFTS,
    example: "Int.__lshift__(1, -1)",
    answers: ["0", UNDEFINED, "ValueError"],
    claims: ([, n]) => anyLane(n, (count) => count < 0n),
    why: "Only the `Int` of Mojo 0.25.7 defines it, with a placeholder.",
  },
  {
    title: "Overflow of `U8`, `I32` and the other checked widths",
    members: [],
    example: { mojo: "UInt8(255) + 1", ours: () => new U8(255).add(1) },
    answers: ["0", "0", "OverflowError"],
    why: "`UInt8`, `Int32` and the others with Mojo's names wrap, as do the `wrapping_*` methods.",
  },
  {
    title: "An `Int` from a `UInt` of 2^63 or more",
    members: ["Int.__init__", "UInt.__int__"],
    example: "Int.__init__(18446744073709551615)",
    answers: ["-1", "-1", "OverflowError"],
    claims: ([a]) => a > INT.max,
    why: "Use `Int.wrap` to keep the bits.",
  },
  {
    title: "An index beyond 2^53 - 1",
    members: ["Int.__index__"],
    example: "Int.__index__(9007199254740992)",
    answers: ["9007199254740992", "9007199254740992", "OverflowError"],
    claims: ([a]) => abs(a) >= 2n ** 53n,
    why: "An index is a `number`, which would not be exact.",
  },
  {
    title: "`align_up`, `align_down` and `lcm` past the range",
    members: of("math", "align_up align_down lcm"),
    example: "math.align_up(9223372036854775807, 2)",
    answers: ["-9223372036854775808", "-9223372036854775808", "OverflowError"],
    claims: ([a, b], { name }) => (name === "lcm" ? abs(a * b) : abs(a) + b) > INT.max,
    why: "The maths functions never wrap.",
  },
  {
    title: "Aligning to a unit below 1",
    members: of("math", "align_up align_down"),
    example: "math.align_down(5, 0)",
    answers: ["0", "0", "ValueError"],
    claims: ([, unit]) => unit < 1n,
    why: "There is no such multiple.",
  },
  {
    title: "The square root of a negative integer",
    members: ["math.isqrt"],
    example: "math.isqrt(-1)",
    answers: ["0", "0", "ValueError"],
    claims: ([a]) => a < 0n,
    why: "Mojo's 0 is a placeholder.",
  },
  {
    title: "`clamp` of an integer with low above high",
    members: ["math.clamp"],
    example: "math.clamp(0, 2, 1)",
    answers: ["2", "2", "ValueError"],
    claims: ([, low, high]) => low > high,
    why: "The range is empty.",
  },
  {
    title: "A number that does not fit an integer lane",
    members: ["SIMD.__add__"],
    example: { mojo: "SIMD[DType.uint8, 2](1, 2) + 256", ours: () => new SIMD(DType.uint8, [1, 2]).add(256) },
    answers: ["[1, 2]", "[1, 2]", "OverflowError"],
    why: "Mojo wraps the number.",
  },
  {
    title: "`//` and `%` on float lanes",
    members: of("SIMD", "__floordiv__ __mod__"),
    example: { mojo: "SIMD[DType.float32, 2](7, -7) // 2", ours: () => new SIMD(DType.float32, [7, -7]).floordiv(2) },
    answers: ["[3, -4]", "[3, -4]", "TypeError"],
    why: "Write `a.div(b).floor()`.",
  },
  {
    title: "`sqrt` and `round` on integer lanes",
    members: of("SIMD", "sqrt __round__"),
    example: { mojo: "sqrt(SIMD[DType.int32, 2](4, 10))", ours: () => int32s(4, 10).sqrt() },
    answers: ["[2, 3]", "[2, 3]", "TypeError"],
    why: "Cast to a float type first.",
  },
  {
    title: "`+=` on a `SIMD`",
    members: ["SIMD.__add__"],
    example: { mojo: "var a = SIMD[DType.int32, 2](1, 2); a += 1; a", ours: () => int32s(1, 2).__iadd__(1) },
    answers: ["[2, 3]", "[2, 3]", "TypeError"],
    why: "There are no in-place operators. Write `a = a.add(b)`.",
  },
];

/** Mojo contradicts its own reference, or itself. */
const FAULTS = [
  {
    title: "Entries that `+=`, `-=` and `&=` should remove",
    members: of("Counter", "__iadd__ __isub__ __iand__"),
    example: "Counter.__iand__([[1, 1], [2, 1]], [])",
    answers: ["[[2, 1]]", "[[2, 1]]", "[]"],
    claims: removes,
    why: "Mojo leaves some behind, though its `+`, `-` and `&` remove them.",
  },
  {
    title: "A collection that grows after removals",
    members: CALLS.filter(({ args }) => [dict, counter, set].includes(args.a)).map(({ member }) => member),
    example:
      "Dict.__reversed__([[1, 0], [2, 0], [3, 0], [1], [2], [3], [4, 0], [5, 0], [6, 0], [4], [5], [6], [7, 0], [8, 0]])",
    answers: ["[7, 8]", "[8, 7]", "[8, 7]"],
    claims: mayCompact,
    why: "When Mojo 0.25.7 compacts a table, it leaves stale entries. `reversed` and `popitem` find them, and an old value can come back.",
  },
  {
    title: "A negative `total`",
    members: ["Counter.total"],
    example: "Counter.total([[1, -1]])",
    answers: ["18446744073709551615", "-1", "-1"],
    claims: ([a]) => [...replay(a).values()].reduce((x, y) => x + y, 0n) < 0n,
    why: "Mojo 0.25.7 reads it as unsigned.",
  },
  {
    title: "An exponent of 2^31 or more",
    members: of("Int UInt", "__pow__ __rpow__ __ipow__"),
    example: "Int.__pow__(2, 4294967296)",
    answers: ["0", "1", "0"],
    claims: ([, b]) => b >= 2n ** 31n,
    why: "Mojo 1.2.0 keeps only 32 bits of the exponent.",
  },
  {
    title: "An exponent of 2^31 or more, on a fixed width",
    members: ["FixedWidth.__pow__"],
    example: "FixedWidth.__pow__[uint64](2, 4294967296)",
    answers: ["1", "1", "0"],
    claims: ([, b]) => b >= 2n ** 31n,
    why: "Both versions keep only 32 bits of it.",
  },
  {
    title: "`ceildiv` near the top of an unsigned width",
    members: ["FixedWidth.__ceildiv__"],
    example: "FixedWidth.__ceildiv__[uint8](64, 194)",
    answers: ["0", "1", "1"],
    claims: ([a, b], { types: [T] }) => T.is_unsigned() && a + b > rangeOf(T).max,
    why: "Mojo 0.25.7 goes wrong when the sum of the two overflows.",
  },
  {
    title: "`/` on a `UInt` of 2^63 or more",
    members: ["UInt.__truediv__"],
    example: "UInt.__truediv__(18446744073709551615, 1)",
    answers: ["-1", "18446744073709551615", "18446744073709552000"],
    claims: (values) => values.some((x) => x > INT.max),
    why: "Mojo 0.25.7 reads it as signed. Here the result is the nearest `number`.",
  },
  {
    title: "`ceildiv` with the least integer",
    members: CEILDIVS,
    example: "Int.__ceildiv__(29, -9223372036854775808)",
    answers: ["1", "1", "0"],
    claims: (values, call) => values.some((x) => x < 0n && x === boundsOfCall(call).min),
    why: "The true quotient is just below 0. `ceildiv(MIN, 1)` crashes Mojo.",
  },
  {
    title: "The least integer divided by -1",
    members: [
      ...operators("floordiv", "mod"),
      ...of("Int", "__divmod__ __itruediv__"),
      ...of("Int FixedWidth", "truncdiv"),
      ...of("SIMD", "__truediv__ __floordiv__ __mod__"),
    ],
    example: "Int.__floordiv__(-9223372036854775808, -1)",
    answers: [CRASH, CRASH, "-9223372036854775808"],
    claims: isLeastByMinusOne,
    why: "The quotient wraps here, as a product does.",
  },
  {
    title: "`gcd` and `lcm` of huge numbers",
    members: of("math", "gcd lcm"),
    example: "math.gcd(2, 9223372036854775807)",
    answers: [STALL, STALL, "1"],
    claims: (values) => values.some((x) => abs(x) > 2n ** 24n),
    why: "Mojo stalls on a small even number and a huge one.",
  },
  {
    title: "`mantissa_width` of `float4_e2m1fn`",
    members: ["DType.mantissa_width"],
    example: "DType.mantissa_width[float4_e2m1fn]()",
    answers: ["-3", "1", "1"],
    why: "The format has one mantissa bit.",
  },
  {
    title: "Parsing 2^63",
    members: ["Int.parse"],
    example: 'Int.parse("9223372036854775808", 10)',
    answers: ["-9223372036854775808", "Error", "OverflowError"],
    claims: ([text]) => text.replace(/\W|_/g, "").length > 12,
    why: "Mojo 0.25.7 misses the overflow.",
  },
  {
    title: "Parsing text that ends in white space",
    members: ["Int.parse"],
    example: 'Int.parse("7_ ", 10)',
    answers: ["70", "70", "ValueError"],
    claims: ([text]) => /\s$/.test(text),
    why: 'Mojo also refuses `"0\\n"` in base 0. The grammar here is Python\'s.',
  },
];

/** Only the printed text differs. */
const PRINTING = [
  {
    title: "The width in `write_padded`",
    members: ["Int.write_padded"],
    example: "Int.write_padded(-3, 3)",
    answers: ['"  -3"', '" -3"', '" -3"'],
    claims: ([a]) => a < 0n,
    why: "The width includes the minus sign.",
  },
  {
    title: "`write_padded` of the least integer",
    members: ["Int.write_padded"],
    example: "Int.write_padded(-9223372036854775808, 21)",
    answers: ['"  -9223372036854775808"', '"-9223372036854775808"', '" -9223372036854775808"'],
    claims: ([a]) => a === INT.min,
    model: ({ values: [a, width] }) => String(a).padStart(Number(width)),
    why: "Neither version pads it to the width.",
  },
  {
    title: "`repr` of an `Int`",
    members: of("Int", "__repr__ write_repr_to"),
    example: "Int.__repr__(3)",
    answers: ['"3"', '"Int(3)"', '"3"'],
    claims: (_values, { name }) => name === "__repr__",
    why: "It is as in the reference.",
  },
  {
    title: "`repr` of a `UInt`",
    members: ["UInt.__repr__"],
    example: "UInt.__repr__(3)",
    answers: ['"UInt(3)"', '"UInt(3)"', '"3"'],
    claims: always,
    why: "A `UInt` prints as an `Int` does.",
  },
  {
    title: "`repr` of a fixed width",
    members: ["FixedWidth.__repr__"],
    example: "FixedWidth.__repr__[uint8](3)",
    answers: ['"SIMD[DType.uint8, 1](3)"', '"UInt8(3)"', '"UInt8(3)"'],
    claims: always,
    why: "It is as in Mojo 1.",
  },
  {
    title: "The name of `DType.int`",
    members: of("DType", "int __str__ __repr__ write_to write_repr_to"),
    example: "DType.int()",
    answers: ['"int"', '"int"', '"index"'],
    claims: ([name = "int"]) => name === "int",
    model: ({ name }) => (name.includes("repr") ? "DType.index" : "index"),
    why: "`DType.int` and `DType.index` are one object, which has the reference's name.",
  },
  {
    title: "Strings in a printed dict",
    members: of("Dict", "__str__ write_to"),
    example: { mojo: byVersion('{"a": 1}.__str__()', 'String({"a": 1})'), ours: () => new Dict([["a", 1]]) },
    answers: ["{'a': 1}", "{a: 1}", "{'a': 1}"],
    why: "They have quotes, as in the reference.",
  },
  {
    title: "`repr` of a dict or a counter",
    members: of("Dict Counter", "write_repr_to"),
    example: {
      mojo: "var text = String(); Counter[Int](7, 7).write_repr_to(text); text",
      ours: () => written((writer) => new Counter(7, 7).write_repr_to(writer)),
    },
    answers: [ABSENT, "Counter[SIMD[DType.int, 1]]({Int(7): Int(2)})", "Counter({7: 2})"],
    why: "It is as in Python, without the types of the keys and values.",
  },
  {
    title: "`repr` of a set",
    members: ["Set.__repr__"],
    example: { mojo: "repr(Set[Int](1))", ours: () => repr(HashSet.of(1)) },
    answers: [
      "{1}",
      "Set[SIMD[DType.int, 1], Hasher=AHasher[[0, 0, 0, 0] : SIMD[DType.uint64, 4]]]({Int(1)})",
      "HashSet({1})",
    ],
    why: "It names the class.",
  },
  {
    title: "Printing float lanes",
    members: ["SIMD.__str__"],
    example: {
      mojo: "String(SIMD[DType.float32, 4](1, Float32(0) / 0, 0.1, -0.0))",
      ours: () => new SIMD(DType.float32, [1, NaN, 0.1, -0]),
    },
    answers: ["[1.0, nan, 0.1, -0.0]", "[1.0, nan, 0.1, -0.0]", "[1, NaN, 0.10000000149011612, -0]"],
    why: "A lane prints as the JavaScript number that it is.",
  },
  {
    title: "Printing a vector of size 1",
    members: ["SIMD.__str__"],
    example: { mojo: "String(SIMD[DType.int32, 1](3))", ours: () => int32s(3) },
    answers: ["3", "3", "[3]"],
    why: "It prints as any other vector does.",
  },
];

/** What Mojo says here comes from its reference, or from a program that it refused to compile. */
const UNRUNNABLE = [
  {
    title: "The size of a `SIMD`",
    members: [],
    example: { mojo: "SIMD[DType.int32, 3](1, 2, 3)", ours: () => int32s(1, 2, 3) },
    answers: [ABSENT, ABSENT, "[1, 2, 3]"],
    why: "In Mojo it is a power of two, fixed while compiling. Here it is any size, including 0.",
  },
  {
    title: "`vectorize`",
    members: [],
    example: { mojo: "vectorize[function, width](size)", ours: () => vectorize((x) => x.add(1))(int32s(1, 2)) },
    answers: [UNTRIED, UNTRIED, "[2, 3]"],
    why: "Mojo's calls a function for each block of a range. Here it [runs a function on vectors](simd.md) in one pass.",
  },
  {
    title: "`dispatch_floating` on an integer dtype",
    members: ["DType.dispatch_floating"],
    example: { mojo: "DType.int8.dispatch_floating[function]()", ours: () => DType.int8.dispatch_floating(String) },
    answers: [ABSENT, ABSENT, "TypeError"],
    why: "The reference allows it. Neither compiler has the member.",
  },
  {
    title: "Dispatch on float8, and on 128- and 256-bit dtypes",
    members: of("DType", "dispatch_integral dispatch_floating dispatch_arithmetic"),
    example: { mojo: "DType.int128.dispatch_integral[function]()", ours: () => DType.int128.dispatch_integral(String) },
    answers: [ABSENT, ABSENT, "int128"],
    why: "Every numeric dtype is dispatched here. Neither compiler has these members.",
  },
  {
    title: "The NaNs of `float8_e3m4`",
    members: ["DType.float8_e3m4"],
    example: {
      mojo: "bitcast[DType.float8_e3m4](UInt8(0b00111111))",
      ours: () => DType.float8_e3m4.decode(0b00111111),
    },
    answers: [UNTRIED, UNTRIED, "1.9375"],
    why: "The reference lists this code as a NaN. Here they are `01111111` and `11111111`. Neither compiler can cast the format.",
  },
  {
    title: "The layout of `float8_e3m4` and `float8_e8m0fnu`",
    members: of("DType", "mantissa_width max_exponent exponent_width exponent_bias"),
    example: { mojo: "DType.exponent_width[DType.float8_e3m4]()", ours: () => DType.exponent_width(DType.float8_e3m4) },
    answers: [ABSENT, ABSENT, "3"],
    why: "Both compilers refuse these two formats. Here every float has a layout.",
  },
  {
    title: "`float8_e3m4_ieee`",
    members: [],
    example: { mojo: "DType.float8_e3m4_ieee", ours: () => DType.float8_e3m4_ieee },
    answers: [ABSENT, ABSENT, "float8_e3m4_ieee"],
    why: "It is [the format of ml_dtypes](dtype.md#names-from-other-tools).",
  },
];

export const SECTIONS = {
  "Results that differ in silence": SILENT,
  "Errors in place of an answer": ERRORS,
  "Faults in Mojo": FAULTS,
  Printing: PRINTING,
  "What Mojo cannot run": UNRUNNABLE,
};

export const DIFFERENCES = Object.values(SECTIONS).flat();
