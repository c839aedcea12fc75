// Works every part of the built library, and gives hashes of the results, which must be the same in any engine.
import * as std from "../../dist/index.js";

const { Counter, Dict, DType, Fnv1a, hash, HashSet, Int, PackedArray, repr, ScaledArray, signed, UInt, unsigned } = std;
const { SIMD, vectorize } = std;

const ARITHMETIC = ["add", "sub", "mul", "div", "min", "max", "neg", "abs"];
const ON_INTEGERS = [
  ...ARITHMETIC,
  "floordiv",
  "mod",
  "and",
  "or",
  "xor",
  "not",
  "saturating_add",
  "saturating_sub",
  "pop_count",
  "count_leading_zeros",
  "count_trailing_zeros",
];
const ON_FLOATS = [...ARITHMETIC, "sqrt", "floor", "ceil", "trunc", "round"];
const CASTS = [DType.bool, DType.int8, DType.uint32, DType.int64, DType.bfloat16, DType.float32, DType.float64];

/** Every operator of a type, on vectors that are long enough for WebAssembly and end in a few plain lanes. */
function computeIn(type, integers, floats) {
  const source = type.is_integral() ? integers : floats;
  const [a, b] = [source.slice(0, 83).cast(type), source.slice(100, 183).cast(type)];
  const isFloat = type.is_floating_point() && type.is_signed() && type.bitwidth() >= 8;
  const everything = vectorize((x, y) => {
    const results = [x.lt(y).select(x, y), x.eq(y), x.ge(1), ...CASTS.map((to) => x.cast(to))];
    if (isFloat) results.push(...ON_FLOATS.map((name) => x[name](y)));
    if (isFloat) results.push(std.exp(x), std.log(x), std.tanh(x), std.erf(x), std.copysign(x, y));
    if (!type.is_integral()) return results;
    return [
      ...results,
      ...ON_INTEGERS.map((name) => x[name](y.or(1))),
      x.shl(y.and(type.bitwidth() - 1)),
      x.shr(y.max(0)),
      x.shr(1),
      x.rotate_bits_left(1),
    ];
  });
  if (!isFloat && !type.is_integral()) return everything(a, b).map((vector) => vector.toJSON());
  const inRows = vectorize((x) => x.sub(x.reduce("max")).mul(x.reduce("add")))(source.cast(type), { width: 20 });
  const vectors = [...everything(a, b), a.mul(b), a.sub(b).to_bits(), inRows, a.shuffle(b.top_k(9)).transpose(3)];
  return [
    vectors.map((vector) => vector.toJSON()),
    a.sum(),
    a.reduce_add(),
    a.reduce_mul(),
    a.reduce_min(),
    a.reduce_max(),
  ];
}

export function workout() {
  const state = new Int(1);
  const next = () => state.__imul__(6364136223846793005n).__iadd__(1442695040888963407n).copy();
  const ints = Array.from({ length: 3000 }, (_, i) =>
    next()
      .shr(i % 63)
      .or(1),
  );
  const floats = Float32Array.from(ints, (x, i) => Number(x.mod(4097)) * (1 << (i % 30)) * (i % 2 ? 1e-9 : -1e-6));
  const pairwise = (values, names) => values.slice(1).map((x, i) => names.map((name) => repr(x[name](values[i]))));
  const counter = new Counter(ints.map((x) => [x.mod(7), String(x.mod(5))]));
  const dict = new Dict(ints.map((x, i) => [x.value, i]));
  for (const x of ints.slice(100)) dict.delete(x);
  const set = new HashSet(ints.map((x) => ({ day: new Date(Number(x.mod(9))), bytes: x.mod(3).to_bytes() })));
  const scaled = ScaledArray.from(DType.float4_e2m1fn, floats, { block: 32, scale_type: DType.float8_e8m0fnu });

  const results = {
    int: [
      pairwise(ints, ["add", "sub", "mul", "floordiv", "mod", "xor", "lt"]),
      ints.map((x) => new Int(x.toString(36), 36)),
    ],
    widths: [unsigned(7), signed(32), unsigned(100)].map((Type) =>
      pairwise(
        ints.map((x) => Type.wrap(x)),
        ["wrapping_mul", "saturating_add"],
      ),
    ),
    bits: pairwise(ints.map(UInt.wrap), ["mulhi", "rem", "rotate_bits_left", "pop_count", "bit_reverse"]),
    collections: [repr(counter), repr(dict), repr(set)],
    saved: JSON.stringify(
      std.serialize(std.deserialize(JSON.stringify(std.serialize([counter, set, floats, scaled])))),
    ),
    file: [...std.write_safetensors({ a: { shape: [floats.length], data: scaled.elements } }), scaled.toFloat32Array()],
    simd: DType.all.slice(1).map((type) => computeIn(type, new SIMD(DType.int64, ints), SIMD.view(floats))),
    products: [DType.int4, DType.int16, DType.bfloat16, DType.float8_e4m3fn].map((type) => {
      const matrix = PackedArray.from(type, floats, { saturate: true });
      const rows = [floats.subarray(0, 750), matrix.subarray(0, 750)];
      return rows.map((each) => [
        std.matvec(matrix, each),
        std.matmul(each, matrix, { width: 150 }),
        std.dot(each, each),
      ]);
    }),
    maths: ints.slice(0, 200).map((x, i) => {
      const y = ints[i + 1];
      return [std.gcd(x, y), std.pow_mod(x, y.abs(), 2n ** 61n - 1n), std.format(x, "+#_x"), std.format(x, ">30,")];
    }),
    sorted: [std.sorted(ints), std.sorted(ints, { key: (x) => [x.mod(3), String(x)], reverse: true })],
    codecs: DType.all.slice(1).map((type) => {
      const packed = PackedArray.from(type, floats);
      return [
        packed.toJSON(),
        [...packed.toFloat64Array()],
        Array.from(floats, (x) => type.encode(x / 3, { saturate: true })),
      ];
    }),
  };
  return Object.entries(results)
    .map(([name, result]) => `${name} ${hash(result, Fnv1a)}`)
    .join("\n");
}
