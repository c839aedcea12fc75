// A value of the library, stated as plain data, so that what a sample must open to depends on no build.
// `std` is the module of one build: a release when samples are written, and today's source when they are opened.

export class Stated {
  constructor(
    readonly kind: keyof typeof KINDS,
    readonly parts: unknown[],
  ) {}
}

/** A class of the user's, for `serialize` and as a custom key. */
export class Account {
  constructor(readonly id) {}
  toJSON() {
    return { id: this.id };
  }
  static fromJSON({ id }) {
    return new Account(id);
  }
  __hash__(hasher) {
    hasher.update(this.id);
    return 7;
  }
  __eq__(other) {
    return other instanceof Account && other.id.eq(this.id);
  }
}

/** The dtype or integer class that has this name. */
export function typeNamed(std, name) {
  const [, sign, bits] = /^([UI])(\d+)$/.exec(name) ?? [];
  if (sign) return (sign === "U" ? std.unsigned : std.signed)(Number(bits));
  return /^[a-z]/.test(name) ? std.DType[name] : std[name];
}

const nameOf = (type) => (typeof type === "function" ? type.name : String(type));
const isA = (name) => (std, value) => value instanceof std[name];

/** For each kind: how its parts make a value, how a value is recognised and taken apart, and how its JSON is parsed. */
export const KINDS = {
  type: {
    make: typeNamed,
    has: (std, value) => value instanceof std.DType || typeof value === "function",
    parts: (type) => [nameOf(type)],
    fromJSON: (std, json) => new std.DType(json),
  },
  integer: {
    make: (std, name, value) => new (typeNamed(std, name))(value),
    has: (_, value) => typeof value?.__index__ === "function",
    parts: (integer) => [integer.type_name ?? integer.constructor.name, BigInt(integer.value)],
    fromJSON: (std, json, name) => new (typeNamed(std, name))(json),
  },
  Dict: {
    make: (std, ...pairs) => new std.Dict(pairs),
    has: isA("Dict"),
    parts: (dict) => [...dict.entries()],
    fromJSON: (std, json) => std.Dict.fromJSON(json),
  },
  Counter: {
    make: (std, ...pairs) => new std.Counter(new std.Dict(pairs)),
    has: isA("Counter"),
    parts: (counter) => [...counter.entries()],
    fromJSON: (std, json) => std.Counter.fromJSON(json),
  },
  HashSet: {
    make: (std, ...items) => new std.HashSet(items),
    has: isA("HashSet"),
    parts: (set) => [...set],
    fromJSON: (std, json) => std.HashSet.fromJSON(json),
  },
  DictEntry: {
    make: (std, key, value) => new std.DictEntry(key, value),
    has: isA("DictEntry"),
    parts: ({ key, value }) => [key, value],
  },
  CountTuple: {
    make: (std, value, count) => new std.CountTuple(value, count),
    has: isA("CountTuple"),
    parts: ({ value, count }) => [value, count],
  },
  PackedArray: {
    make: (std, name, elements) => std.PackedArray.from(typeNamed(std, name), elements),
    has: isA("PackedArray"),
    parts: (packed) => [nameOf(packed.type), packed.toArray()],
    fromJSON: (std, json) => std.PackedArray.fromJSON(json),
  },
  ScaledArray: {
    make: (std, elements, scales, block) => new std.ScaledArray(elements, scales, block),
    has: isA("ScaledArray"),
    parts: (scaled) => [scaled.elements, scaled.scales, scaled.block, [...scaled]],
    fromJSON: (std, json) => std.ScaledArray.fromJSON(json),
  },
  SIMD: {
    make: (std, name, lanes) => new std.SIMD(std.DType[name], lanes),
    has: isA("SIMD"),
    parts: (vector) => [nameOf(vector.type), vector.toArray()],
    fromJSON: (std, json) => std.SIMD.view(std.PackedArray.fromJSON(json)),
  },
  Account: {
    make: (_, id) => new Account(id),
    has: (_, value) => value instanceof Account,
    parts: ({ id }) => [id],
  },
  // These two are stated as lists because equal maps and sets may differ in order.
  Map: { make: (_, ...pairs) => new Map(pairs), has: (_, value) => value instanceof Map, parts: (map) => [...map] },
  Set: { make: (_, ...items) => new Set(items), has: (_, value) => value instanceof Set, parts: (set) => [...set] },
};

/** A copy of an array or a plain object, with `change` applied to what it holds. Any other value is returned as it is. */
function mapContents(value, change) {
  if (Array.isArray(value)) return value.map(change);
  if (typeof value !== "object" || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return value;
  const entries = Object.entries(value).map(([name, part]) => [name, change(part)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype && Object.prototype);
}

export function valueOf(std, statement) {
  if (!(statement instanceof Stated)) return mapContents(statement, (part) => valueOf(std, part));
  return KINDS[statement.kind].make(std, ...valueOf(std, statement.parts));
}

export function statementOf(std, value) {
  const kind = Object.keys(KINDS).find((name) => KINDS[name].has(std, value));
  if (!kind) return mapContents(value, (part) => statementOf(std, part));
  return new Stated(kind, statementOf(std, KINDS[kind].parts(value)));
}
