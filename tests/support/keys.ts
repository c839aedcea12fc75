// Arbitraries for keys, and an oracle for key equality: equal keys, and only those, have the same text.
import fc from "fast-check";
import { DefaultHasher, DType, Fnv1a, Hasher, Int, U24 } from "mojo-std";

export class Point {
  constructor(public x) {}
  __hash__(hasher) {
    hasher.update(this.x);
  }
  __eq__(other) {
    return this.x === other.x;
  }
  static __copyinit__(existing) {
    return new Point(existing.x);
  }
}

export class Colliding extends Hasher {
  update_bytes() {}
  finish() {
    return 7n;
  }
}

export const hashers = fc.constantFrom(DefaultHasher, Fnv1a, Colliding);

export function keyText(key) {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key === "number") return Number.isInteger(key) ? String(BigInt(key)) : String(key);
  if (typeof key !== "object" || key === null) return String(key);
  if (key instanceof DType) return `dtype ${key.value}`;
  if (key instanceof Point) return `point ${key.x}`;
  if (ArrayBuffer.isView(key)) return `bytes ${key.join()}`;
  if (Array.isArray(key)) return `[${key.map(keyText)}]`;
  if ("__int__" in key) return String(key.value);
  const fields = Object.entries(key).map(([name, value]) => `${JSON.stringify(name)}:${keyText(value)}`);
  return `{${fields.sort()}}`;
}

const small = fc.nat(2);
const leaf = fc.oneof(
  fc.nat(40),
  small.chain((n) => fc.constantFrom(n, BigInt(n), new Int(n), new U24(n), String(n), new Point(n))),
  fc.constantFrom(-0, NaN, 0.5, Infinity, 2 ** 32, 2n ** 32n, 2 ** 60, 2n ** 60n, new Int(2n ** 60n), 2n ** 60n + 1n),
  fc.constantFrom("", "a", "ab", "\0", true, false, null, undefined, DType.bool, DType.int8, "bool"),
  fc.array(small, { maxLength: 2 }).chain((bytes) => fc.constantFrom(Uint8Array.from(bytes), Buffer.from(bytes))),
);
const compound = (item) =>
  fc.oneof(fc.array(item, { maxLength: 2 }), fc.dictionary(fc.constantFrom("a", "b", "0"), item, { maxKeys: 2 }));

/** Drawn from few values, so that equal keys of different kinds meet often. */
export const keys = fc.oneof(
  { weight: 4, arbitrary: leaf },
  compound(small),
  compound(fc.oneof(leaf, compound(small))),
);

/** Wraps a value in that many levels. */
export function nest(depth, wrap = (inner) => [inner], value = 0) {
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}
