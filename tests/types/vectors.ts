// Type-level tests of vectors and arrays. This file is compiled and never run.
import { type Allocated, DType, Int, matmul, matvec, type NumericArray, PackedArray } from "mojo-std";
import { type RowOptions, ScaledArray, SIMD, vectorize, write_safetensors } from "mojo-std";

/** Compiles only if the argument's type is exactly the one named. */
declare function typed<Expected>(): <Actual>(
  value: Actual,
  ...same: [Actual, Expected, 0] extends [Expected, Actual, 0 extends 1 & Actual ? 1 : 0] ? [] : [never]
) => void;

type Floats = SIMD<typeof DType.float32>;
type Indexes = SIMD<typeof DType.int32>;
declare const x: Floats;
declare const bytes: SIMD<typeof DType.uint8>;
declare const rows: RowOptions;
declare const maybe: number | undefined;

// A vectorized function stands in for the function that it was made from.
const twice = vectorize((v: Floats) => v.add(v));
const both = vectorize((a: Floats, b: Floats) => [a.add(b), a.lt(b)]);
typed<Floats>()(vectorize(twice)(x));
typed<Floats>()(twice.call(null, x, { width: 2 }));
typed<Floats>()(twice.apply(null, [x, { out: x }]));
export const callables: CallableFunction[] = [twice, [twice, (v: Floats) => v][1]];
typed<Floats>()(vectorize(twice)(x, { width: 2, out: x }));
typed<[Floats, SIMD<typeof DType.bool>]>()(vectorize(both)(x, x));
typed<Floats[]>()([x].map(twice));
typed<[Floats]>()([x] as Parameters<typeof twice>);
typed<Floats>()(x as ReturnType<typeof twice>);
typed<Floats>()(twice.call(undefined, x));
typed<Floats>()(twice.bind(undefined, x)());
export const sizes = (...vectors: Parameters<typeof both>): number[] => vectors.map((vector) => vector.size);
export const plain: typeof twice = (v: Floats) => v;
export const inferred: (v: Floats) => Floats = vectorize((v) => v.add(1));
export const fuse = <V extends SIMD[], R extends SIMD>(f: (...v: V) => R): ((...v: V) => R) => vectorize(f);
export const byRows = <V extends SIMD[], R extends SIMD>(f: (...v: V) => R, ...v: V): R =>
  vectorize(f)(...v, { width: 2 });
typed<Floats>()(fuse(twice)(x));
typed<Floats>()(vectorize<[Floats], Floats>((v) => v.neg())(x, { width: 2 }));
typed<Floats>()(vectorize((...all: Floats[]) => all[0])(x, x, x));

const square = vectorize(<Type extends DType>(v: SIMD<Type>) => v.mul(v));
typed<Floats>()(square(x));
typed<typeof bytes>()(square(bytes, { width: 2, out: bytes }));
typed<Floats>()(vectorize(square)(x));
typed<Floats[]>()([x].map((each) => square(each)));
export const squares: Floats[] = [x].map(square);

// @ts-expect-error -- a vector of another type
twice(bytes);
// @ts-expect-error -- one vector too many
twice(x, x);
// @ts-expect-error -- an unknown option
twice(x, { with: 2 });
// @ts-expect-error -- an out of another type
twice(x, { out: bytes });
// @ts-expect-error -- a number is not a vector
vectorize((n: number) => x.add(n));

// With a width, an index becomes a vector of them.
typed<number>()(x.argmax());
typed<number>()(0 as ReturnType<Floats["argmin"]>);
typed<Indexes>()(x.argmax({ width: 10 }));
typed<number | Indexes>()(x.argmin({ width: maybe }));
typed<Indexes>()(x.top_k(3, rows));
typed<Floats>()(x.reduce("mean", { width: 10n }));
typed<Floats>()(x.shuffle(bytes.data, rows));
// @ts-expect-error -- a width goes in the options
x.top_k(3, 10);
// @ts-expect-error -- sum takes no width
x.sum({ width: 10 });

// Members as callbacks.
typed<Indexes[]>()([DType.int32].map(x.cast, x));
typed<Floats[]>()([x].map(x.join, x));
typed<Floats[]>()(Array.from([x], x.join, x));
typed<Indexes[]>()([1, 2].map(x.top_k, x));
typed<Floats[]>()((["min", "max"] as const).map(x.reduce, x));
export const splats: SIMD[] = [1, 2].map(SIMD.splat.bind(SIMD, DType.int8, 7));

// Subclasses that were written before a member had options, or before there was a length.
export class Scores extends SIMD<typeof DType.float32> {
  length = 3;
  override argmax(): number {
    return super.argmax() + 1;
  }
  override top_k(k: number): Indexes {
    return super.top_k(k);
  }
  override join(other: Floats): Floats {
    return super.join(other);
  }
}
export class Point extends SIMD<typeof DType.float32> {
  get length(): number {
    return Math.hypot(...this);
  }
}
export const vectors: Floats[] = [new Scores(DType.float32, 1), new Point(DType.float32, 1)];

export const lengthOf = (array: NumericArray): number => array.length;

// What the library allocates fits a web API, and any array of its kind can take its place.
declare const packed: PackedArray<typeof DType.float16>;
declare const out: Float32Array;
let product = matvec(packed, [1]);
product = matvec(packed, product, out);
let decoded = packed.toFloat32Array().subarray(1);
decoded = decoded.length > 0 ? out : decoded;
let encoded = new Int(1).to_bytes();
encoded = encoded.length > 0 ? packed.bytes : encoded;
export const allocated: Allocated<Uint8Array> = packed.bytes;
new Blob([product, decoded, encoded, packed.toFloat64Array(), matmul(packed, packed, { width: 1 })]);
new Blob([ScaledArray.from(DType.int8, [1]).toFloat32Array().buffer, ...write_safetensors({})]);
// @ts-expect-error -- another kind of array
export const doubles: typeof product = new Float64Array(1);

export class Framed extends Int {
  override to_bytes(): Uint8Array {
    return super.to_bytes();
  }
}
export class Cached extends PackedArray {
  override toFloat32Array(given?: Float32Array): Float32Array {
    return super.toFloat32Array(given);
  }
}
export class Fresh extends PackedArray {
  override toFloat32Array(): Float32Array {
    return out;
  }
}
