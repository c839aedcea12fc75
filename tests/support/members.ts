import * as library from "mojo-std";

const { Counter, DefaultHasher, Dict, DType, Fnv1a, HashSet, Int, PackedArray, ScaledArray, signed, SIMD, U24, UInt } =
  library;

/** Makers of everything that has public members, under the heading that its rules have. */
export const SAMPLES = {
  Functions: [() => ({ ...library })],
  Int: [() => new Int(-7), () => Int],
  UInt: [() => new UInt(7), () => UInt],
  CustomInt: [() => new U24(7), () => new (signed(70))(-7)],
  WidthClass: [() => U24],
  DType: [() => DType.float16, () => DType.int64, () => DType],
  Dict: [
    () =>
      new Dict([
        [1, 2],
        ["a", 3],
      ]),
    () => Dict,
  ],
  Counter: [() => new Counter(1, 1, "a"), () => Counter],
  HashSet: [() => HashSet.of(1, "a"), () => HashSet],
  ScaledArray: [() => ScaledArray.from(DType.int8, [1, 2, 3], { block: 2 }), () => ScaledArray],
  PackedArray: [() => PackedArray.from(U24, [1, 2, 3]), () => PackedArray],
  SIMD: [
    () => new SIMD(DType.int16, [1, -2]),
    () => new SIMD(DType.float16, 1.5),
    () => new SIMD(DType.bool, [true, false]),
    () => SIMD,
  ],
  Hashing: [() => new Fnv1a(), () => new DefaultHasher()],
};

/** The public members of a value, inherited ones included. Internal ones start with a single underscore. */
export function membersOf(value) {
  const names = new Set();
  for (
    let owner = value;
    Object.getPrototypeOf(owner) && owner !== Function.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
    if (Object.hasOwn(owner, Symbol.iterator)) names.add("Symbol.iterator");
  }
  const builtIn = typeof value === "function" ? ["length", "name", "prototype"] : ["__esModule"];
  return [...names].filter((name) => !/^_[^_]/.test(name) && !builtIn.includes(name));
}
