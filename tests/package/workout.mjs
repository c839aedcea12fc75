// Works every part of the built library, and gives hashes of the results, which must be the same in any engine.
import { Counter, Dict, DType, Fnv1a, hash, Int, PackedArray, repr, signed, unsigned } from "../../dist/index.js";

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
    collections: [repr(counter), repr(dict)],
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
