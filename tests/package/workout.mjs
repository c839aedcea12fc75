// Works every part of the built library, and gives hashes of the results, which must be the same in any engine.
import * as std from "../../dist/index.js";

const { Counter, Dict, DType, Fnv1a, hash, HashSet, Int, PackedArray, repr, ScaledArray, signed, UInt, unsigned } = std;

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
