// Arbitraries for keys, and an oracle for key equality: equal keys, and only those, have the same text.
import fc from "fast-check";
import { Counter, DefaultHasher, Dict, DType, Fnv1a, Hasher, HashSet, Int, U24 } from "mojo-std";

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

export const hashers = fc.constantFrom(DefaultHasher, DefaultHasher, DefaultHasher, Fnv1a, Colliding);

export function keyText(key) {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key === "number") return Number.isInteger(key) ? String(BigInt(key)) : String(key);
  if (typeof key !== "object" || key === null) return String(key);
  if (key instanceof DType) return `dtype ${key.value}`;
  if (key instanceof Point) return `point ${key.x}`;
  if (key instanceof Date) return `date ${key.getTime()}`;
  if (key instanceof HashSet) return `set(${[...key].map(keyText).sort()})`;
  if (key instanceof Dict) return `dict(${key.toJSON().map(keyText).sort()})`;
  if (key instanceof Counter)
    return `counter(${key
      .toJSON()
      .filter(([, count]) => count)
      .map(keyText)
      .sort()})`;
  if (ArrayBuffer.isView(key)) return `${key[Symbol.toStringTag]}(${key.join()})`;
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
  fc.constantFrom(
    new Date(0),
    new Date(0),
    new Date(1),
    new Date(NaN),
    Int8Array.of(0),
    Float32Array.of(-0),
    Float32Array.of(0),
  ),
);
const compound = (item) =>
  fc.oneof(fc.array(item, { maxLength: 2 }), fc.dictionary(fc.constantFrom("a", "b", "0"), item, { maxKeys: 2 }));

/** Drawn from few values, so that equal keys of different kinds meet often. */
export const keys = fc.oneof(
  { weight: 4, arbitrary: leaf },
  compound(small),
  compound(fc.oneof(leaf, compound(small))),
  fc
    .array(fc.tuple(small, small), { maxLength: 2 })
    .chain((pairs) => fc.constantFrom(new HashSet(pairs), new Dict(pairs), new Counter(new Map(pairs)))),
);

const part = fc.oneof({ weight: 6, arbitrary: fc.nat(6) }, fc.constantFrom("a", 1n, NaN, -0, 0.5, null, undefined));
const wide = fc.integer({ min: -20, max: 20 }).map((n) => BigInt(n) << 58n);

const day = fc.constantFrom(0, 1, 2 ** 40, NaN).map((time) => new Date(time));
const id = wide.map((n) => new Int(n));

/** An equal key with other kinds of number, and its properties the other way round. */
export function twinOf(key) {
  if (Number.isSafeInteger(key)) return key % 2 ? new Int(key) : BigInt(key);
  if (key instanceof Int) return key.value;
  if (Array.isArray(key)) return key.map(twinOf);
  if (key?.constructor !== Object) return key;
  return Object.fromEntries(
    Object.entries(key)
      .reverse()
      .map(([name, value]) => [name, twinOf(value)]),
  );
}

const recordOf = (fields) => fc.record(fields, { noNullPrototype: true });

/** Mostly keys of one source, which a table lays flat, with now and then a twin or a stranger that makes a seam. */
export const mostly = (usual) => fc.oneof({ weight: 30, arbitrary: usual }, usual.map(twinOf), keys);

/** Sources of keys: any, or mostly of one shape. */
export const keyFamilies = [
  keys,
  ...[
    fc.oneof(fc.nat(9), fc.constantFrom("a", "b")),
    fc.tuple(part, part),
    recordOf({ a: part, b: part }),
    id,
    fc.tuple(fc.tuple(small, part), id),
    recordOf({ at: recordOf({ x: small }), day, tags: fc.array(small, { maxLength: 2 }) }),
  ].map(mostly),
];

const PARTS = [
  small,
  part,
  day,
  id,
  small.map((n) => new U24(n)),
  small.map((n) => new Point(n)),
  small.map((n) => Uint8Array.of(n)),
  fc.array(small, { maxLength: 12, size: "max" }),
  fc.array(fc.nat(1), { minLength: 30, maxLength: 34, size: "max" }),
];

/** Draws a source of keys: parts of every kind, nested at random, some of which vary in shape from key to key. */
export const keySources = fc.letrec((tie) => ({
  source: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom(...PARTS),
    tie("tuple"),
    tie("record"),
    tie("either"),
  ),
  tuple: fc.array(tie("source"), { maxLength: 3 }).map((items) => fc.tuple(...items)),
  record: fc.dictionary(fc.constantFrom("a", "b", "0", "toString"), tie("source"), { maxKeys: 3 }).map(recordOf),
  either: fc.tuple(tie("source"), tie("source")).map((choices) => fc.oneof(...choices)),
})).source;

/** Like `keyText`, but it also tells apart equal keys of different kinds, and the order of a record's properties. */
export function exactText(key) {
  if (typeof key !== "object" || key === null) return `${typeof key} ${Object.is(key, -0) ? "-0" : keyText(key)}`;
  const isCompound = Array.isArray(key) || [null, Object.prototype].includes(Object.getPrototypeOf(key));
  if (!isCompound) return `${key.constructor.name} ${keyText(key)}`;
  return `${Array.isArray(key)}(${Object.entries(key).map(([name, value]) => `${name}: ${exactText(value)}`)})`;
}

/** Wraps a value in that many levels. */
export function nest(depth, wrap = (inner) => [inner], value = 0) {
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}

/** A collection of any of the three classes, with those keys. */
export const filled = (type, keys) => (type.fromkeys ? type.fromkeys(keys, 2) : type.of(...keys));
export const store = (collection, key) => (collection.set ? collection.set(key, 1) : collection.add(key));
