// Looks for a cliff in the array engine: a type that costs far more than float16, or a size than one lane fewer.
import { DType, I24, PackedArray, ScaledArray, type ScaleOptions, SIMD, unsigned, type WidthClass } from "mojo-std";
import { LANES, randomWeights, times } from "./data.js";
import type { Job } from "./harness.js";

/** A few elements from all over an array: enough to compare answers, and too few to affect the time. */
const spot = (read: (index: number) => unknown): number[] => times(64, (i) => Number(read(i * (LANES / 64 - 1))));
const spotFloats = (floats: Float32Array): number[] => spot((i) => floats[i]);
const spotPacked = (array: { get(index: number): unknown }): number[] => spot((i) => array.get(i));

interface Format {
  name: string;
  /** Only for types of up to 64 bits, without scales. The others have more work to do than float16. */
  target?: number;
  encode: () => { get(index: number): unknown; toFloat32Array(): Float32Array };
  /** One element, worked out without the engine. */
  expected: (index: number) => unknown;
}

function packed(type: DType | WidthClass, weights: Float32Array): Format {
  const isFloat = type instanceof DType && type.is_floating_point();
  const factor = isFloat ? 1 : 2 ** (Math.min(type.bitwidth(), 62) - 2);
  const values = weights.map((weight) => factor * (type.is_signed() ? weight : Math.abs(weight)));
  return {
    name: type instanceof DType ? type.value : type.name,
    target: type.bitwidth() <= 64 ? 3 : undefined,
    encode: () => PackedArray.from(type, values),
    expected: (i) => new PackedArray(type, 1).fill(values[i]).get(0),
  };
}

function scaled(type: DType, weights: Float32Array, options: ScaleOptions): Format {
  const encode = (): ScaledArray => ScaledArray.from(type, weights, options);
  const { scales } = encode();
  function expected(i: number): number {
    const scale = Number(scales.get(Math.floor(i / Number(options.block ?? LANES))));
    const element = type.cast(Math.fround(weights[i] / scale), { saturate: true, rounding: "nearest" });
    return Math.fround(Number(element) * scale);
  }
  return { name: `scaled ${type.value}`, encode, expected };
}

function* conversions({ name, target, encode, expected }: Format, weights: Float32Array): Generator<Job> {
  const [array, halves] = [encode(), PackedArray.from(DType.float16, weights)];
  const peer = { name: "our `float16`", target, expected: () => spot(expected) };
  yield {
    name: `A million floats to ${name}`,
    ours: () => spotPacked(encode()),
    peers: [{ ...peer, run: () => spotPacked(PackedArray.from(DType.float16, weights)) }],
    milliseconds: 10,
  };
  yield {
    name: `A million floats from ${name}`,
    ours: () => spotFloats(array.toFloat32Array()),
    peers: [{ ...peer, run: () => spotFloats(halves.toFloat32Array()) }],
    milliseconds: 10,
  };
}

/** Each gives the same answer at every size, since all lanes are equal. */
const CALLS: [name: string, type: DType, call: (x: SIMD) => unknown][] = [
  ["add", DType.float32, (x) => x.add(x).get(0)],
  ["mul", DType.float8_e4m3fn, (x) => x.mul(x).get(0)],
  ["reduce_max", DType.int32, (x) => x.reduce_max()],
];

/** Back ends and chunks change at powers of two, so these are each power and the size after it. */
const SIZES = times(12, (i) => 16 << i).flatMap((power) => [power, power + 1]);

function* sizes(name: string, type: DType, call: (x: SIMD) => unknown): Generator<Job> {
  const onLanes = (size: number): (() => unknown) => {
    const x = new SIMD(type, new Float32Array(size).fill(3));
    return () => call(x);
  };
  // Otherwise the first sizes would be timed before the runtime has optimised either back end.
  for (const run of SIZES.map(onLanes)) times(200, run);
  for (const size of SIZES) {
    yield {
      name: `\`${name}\` on ${size} lanes of \`${type.value}\``,
      ours: onLanes(size),
      peers: [{ name: "one lane fewer", target: 1.5, run: onLanes(size - 1) }],
      milliseconds: 4,
    };
  }
}

export function* jobs(): Generator<Job> {
  const weights = randomWeights(LANES);
  const dtypes = DType.all.filter((type) => type !== DType.invalid);
  for (const type of [...dtypes, I24, unsigned(7), unsigned(12)]) yield* conversions(packed(type, weights), weights);
  yield* conversions(scaled(DType.float4_e2m1fn, weights, { block: 32, scale_type: DType.float8_e8m0fnu }), weights);
  yield* conversions(scaled(DType.int8, weights, {}), weights);
  for (const call of CALLS) yield* sizes(...call);
}
