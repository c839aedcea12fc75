// Every operator on every type of up to 64 bits, beside the loop that a user would write: over a typed array where the
// type has one, and otherwise between `toFloat32Array` and `PackedArray.from`.
import { DType, PackedArray, SIMD } from "mojo-std";
import { randomBits, randomFraction } from "./data.js";
import { measure, type Row, type Workload } from "./harness.js";

const LENGTH = 2 ** 20;

/** What a loop does with the elements `x` and `y`, and the flag `m`. A reduction's result so far is `y`. */
type Expressions = Record<string, string>;

const COMPARISONS: Expressions = { eq: "x === y", ne: "x !== y", lt: "x < y", le: "x <= y", gt: "x > y", ge: "x >= y" };
const BITWISE: Expressions = { and: "x & y", or: "x | y", xor: "x ^ y", reduce_and: "x & y", reduce_or: "x | y" };
const ARITHMETIC: Expressions = {
  add: "x + y",
  sub: "x - y",
  mul: "x * y",
  div: "x / y",
  neg: "-x",
  abs: "Math.abs(x)",
  min: "Math.min(x, y)",
  max: "Math.max(x, y)",
  reduce_add: "x + y",
  reduce_mul: "x * y",
  reduce_min: "x < y ? x : y",
  reduce_max: "x > y ? x : y",
};
const FLOATS: Expressions = {
  ...ARITHMETIC,
  sqrt: "Math.sqrt(x)",
  floor: "Math.floor(x)",
  ceil: "Math.ceil(x)",
  trunc: "Math.trunc(x)",
  round: "Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)",
};

function integerExpressions(type: DType): Expressions {
  const [bits, isSigned] = [type.bitwidth(), type.is_signed()];
  const shared = { ...ARITHMETIC, ...BITWISE, not: "~x", shl: "x << y", mod: isSigned ? "((x % y) + y) % y" : "x % y" };
  if (bits === 64) {
    const wrap = `BigInt.${isSigned ? "asIntN" : "asUintN"}`;
    return {
      ...shared,
      abs: "x < 0n ? -x : x",
      min: "x < y ? x : y",
      max: "x > y ? x : y",
      floordiv: isSigned ? "x < 0n !== y < 0n && x % y !== 0n ? x / y - 1n : x / y" : "x / y",
      shr: "x >> y",
      reduce_add: `${wrap}(64, x + y)`,
      reduce_mul: `${wrap}(64, x * y)`,
    };
  }
  return {
    ...shared,
    mul: "Math.imul(x, y)",
    floordiv: "Math.floor(x / y)",
    shr: isSigned ? "x >> y" : "x >>> y",
    reduce_add: "(x + y) | 0",
    reduce_mul: "Math.imul(x, y)",
  };
}

function expressionsFor(type: DType): Expressions {
  const always = { ...COMPARISONS, select: "m ? x : y", cast: "Number(x)" };
  if (type === DType.bool) return { ...always, ...BITWISE, not: "x ^ 1" };
  if (type.is_integral()) return { ...always, ...integerExpressions(type) };
  return type.bitwidth() >= 8 && type.is_signed() ? { ...always, ...FLOATS } : always;
}

/** The array that a user's loop would run over, if it is the vector's own memory. */
function builtInArray(vector: SIMD): ArrayLike<number | bigint> | undefined {
  if (vector.type === DType.bool) return vector.data.bytes;
  return /^(index|uint|u?int(8|16|32|64)|float(32|64))$/.test(vector.type.value) ? vector.toTypedArray() : undefined;
}

type Loop = (a: unknown, b: unknown, mask: unknown, Result: unknown) => never;

/** Each loop is compiled from a text of its own, so that it sees one kind of array, as a user's would. */
function compileLoop(title: string, expression: string, isReduction: boolean): Loop {
  const body = isReduction
    ? `let y = a[0]; for (let i = 1; i < a.length; i++) { const x = a[i]; y = ${expression}; } return y;`
    : `const out = new Result(a.length);
       for (let i = 0; i < a.length; i++) {
         ${["x = a[i]", "y = b[i]", "m = mask[i]"].map((read) => (new RegExp(`\\b${read[0]}\\b`).test(expression) ? `const ${read};` : "")).join("")}
         out[i] = ${expression};
       }
       return out;`;
  return new Function("a", "b", "mask", "Result", `// ${title}\n${body}`) as Loop;
}

function workload(name: string, expression: string, a: SIMD, b: SIMD, mask: SIMD<typeof DType.bool>): Workload {
  const { type } = a;
  const title = `\`${name}\` on 2^20 \`${type.value}\``;
  const isReduction = name.startsWith("reduce");
  const loop = compileLoop(title, expression, isReduction);
  const castTo = type === DType.float64 ? DType.float32 : DType.float64;
  const [x, y] = [builtInArray(a), builtInArray(b)];
  const OtherArray =
    name in COMPARISONS ? Uint8Array : name === "cast" ? SIMD.iota(castTo, 0).toTypedArray().constructor : undefined;
  const readsSecond = !isReduction && /\by\b/.test(expression);

  function plain(): unknown {
    if (x) return loop(x, y, mask.data.bytes, OtherArray ?? x.constructor);
    const floats = loop(
      a.data.toFloat32Array(),
      readsSecond && b.data.toFloat32Array(),
      mask.data.bytes,
      OtherArray ?? Float32Array,
    );
    return isReduction || OtherArray ? floats : PackedArray.from(type, floats);
  }
  function ours(): unknown {
    if (name === "select") return mask.select(a, b);
    return name === "cast" ? a.cast(castTo) : a[name as "add"](b);
  }
  // A few lanes show that both sides do the same work. A loop's reduction has yet to be wrapped.
  function sample(result: unknown): number[] {
    if (isReduction) return [Math.fround(Number(type.is_integral() ? type.cast(result as number) : result))];
    const lanes = result as SIMD & number[];
    return [0, 1, 2, 12345, LENGTH - 1].map((i) => Number("get" in lanes ? lanes.get(i) : lanes[i]) + 0);
  }
  return {
    name: title,
    operations: LENGTH,
    milliseconds: 10,
    sweep: "Every `SIMD` operator on every type, beside a plain loop",
    ours: () => sample(ours()),
    peers: [{ name: "a plain loop", target: 1, run: () => sample(plain()) }],
  };
}

/** Values that every operator takes: floats of moderate size, and integers other than zero. */
function randomVector(type: DType): SIMD {
  if (type === DType.bool)
    return new SIMD(
      type,
      new Uint8Array(LENGTH).map(() => randomFraction() * 2),
    );
  if (!type.is_integral())
    return new SIMD(
      type,
      new Float32Array(LENGTH).map(() => 0.25 + 3 * randomFraction()),
    );
  return SIMD.view(new BigInt64Array(LENGTH).map(() => randomBits(64) | 1n)).cast(type);
}

export function* workloads(): Generator<Workload> {
  const mask = randomVector(DType.bool).cast(DType.bool);
  for (const type of DType.all.filter((each) => each.bitwidth() > 0 && each.bitwidth() <= 64)) {
    const [a, b] = [randomVector(type), randomVector(type)];
    for (const [name, expression] of Object.entries(expressionsFor(type))) {
      const second = name === "shl" || name === "shr" ? b.and(type.bitwidth() - 1) : b;
      yield workload(name, expression, a, second, mask);
    }
  }
}

export function* sweep(): Generator<Row> {
  for (const each of workloads()) yield* measure(each);
}
