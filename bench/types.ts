// Every dtype, from and into a Float32Array, as a multiple of our own float16.
import { DType, I24, PackedArray, ScaledArray, unsigned, type WidthClass } from "mojo-std";
import { measure, type Row } from "./harness.js";
import { randomWeights, spot } from "./weights.js";

const LENGTH = 2 ** 20;

type Type = DType | WidthClass;

interface Case {
  name: string;
  encode: () => { get(index: number): unknown; toFloat32Array(): Float32Array };
  /** One element, worked out without the bulk kernels. */
  expected: (index: number) => number;
}

function stored(type: Type, value: number, options?: Parameters<DType["cast"]>[1]): number {
  return Number(new PackedArray(type, 1).fill(value, 0, 1, options).get(0));
}

function packedCase(type: Type, weights: Float32Array): Case {
  const isFloat = type instanceof DType && type.is_floating_point();
  const factor = isFloat ? 1 : 2 ** (Math.min(type.bitwidth(), 62) - 1) / 1.5;
  const values = weights.map((weight) => factor * (type.is_signed() ? weight : Math.abs(weight)));
  return {
    name: `\`${type instanceof DType ? type.value : type.name}\``,
    encode: () => PackedArray.from(type, values),
    expected: (index) => stored(type, values[index]),
  };
}

function scaledCase(name: string, type: DType, weights: Float32Array, block?: number, scale_type?: DType): Case {
  const encode = (): ScaledArray => ScaledArray.from(type, weights, { block, scale_type });
  const { scales } = encode();
  function expected(index: number): number {
    const scale = Number(scales.get(Math.floor(index / (block ?? LENGTH))));
    const element = stored(type, Math.fround(weights[index] / scale), { saturate: true, rounding: "nearest" });
    return Math.fround(element * scale);
  }
  return { name, encode, expected };
}

function* besideFloat16({ name, encode, expected }: Case, weights: Float32Array): Generator<Row> {
  const [array, halves] = [encode(), PackedArray.from(DType.float16, weights)];
  const check = (made: typeof array): number[] => spot(LENGTH, (i) => Number(made.get(i)));
  const checkFloats = (floats: Float32Array): number[] => spot(LENGTH, (i) => floats[i]);
  const ways = {
    to: [() => check(encode()), () => check(PackedArray.from(DType.float16, weights))],
    from: [() => checkFloats(array.toFloat32Array()), () => checkFloats(halves.toFloat32Array())],
  };
  for (const [way, [ours, run]] of Object.entries(ways)) {
    yield* measure({
      name: `2^20 floats ${way} ${name}`,
      operations: LENGTH,
      milliseconds: 30,
      sweep: "Every type beside our `float16`",
      ours,
      peers: [{ name: "our `float16`", run, expected: () => spot(LENGTH, expected) }],
    });
  }
}

export function* types(): Generator<Row> {
  const weights = randomWeights(LENGTH);
  const dtypes = DType.all.filter((type) => type !== DType.invalid && type !== DType.float16);
  for (const type of [...dtypes, I24, unsigned(7), unsigned(12)]) {
    yield* besideFloat16(packedCase(type, weights), weights);
  }
  yield* besideFloat16(scaledCase("MXFP4", DType.float4_e2m1fn, weights, 32, DType.float8_e8m0fnu), weights);
  yield* besideFloat16(scaledCase("`int8` with one scale", DType.int8, weights), weights);
}
