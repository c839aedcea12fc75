// Arbitrary nested values of every kind that `serialize` covers, and an oracle: values of the same kinds, order and
// contents, and only those, have the same text.
import fc from "fast-check";
import * as std from "mojo-std";
import { boundsOf, integersIn } from "./integers.js";

const { Counter, CountTuple, Dict, DictEntry, DType, HashSet, Int, PackedArray, ScaledArray, UInt } = std;

export class Box {
  constructor(public content) {}
  toJSON() {
    return { content: this.content };
  }
  static fromJSON({ content }) {
    return new Box(content);
  }
}

export function textOf(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return `class ${value.name}`;
  if (typeof value !== "object" || value === null) return `${typeof value} ${Object.is(value, -0) ? "-0" : value}`;
  const kind = Object.getPrototypeOf(value)?.constructor.name;
  const list = (items) => `${kind}(${Array.from(items, textOf)})`;
  if (Array.isArray(value)) return list([value.length, ...Object.entries(value).flat()]);
  if (kind === "Date") return list([value.getTime()]);
  if (ArrayBuffer.isView(value)) return `${kind}(${new Uint8Array(value.buffer, value.byteOffset, value.byteLength)})`;
  if (value instanceof PackedArray) return list([value.type, value.length, value.bytes]);
  if (value instanceof ScaledArray) return list([value.elements, value.scales, value.block]);
  if ([undefined, "Object", "Box"].includes(kind)) return list(Object.entries(value));
  return value.entries ? list(value.entries()) : list([value.value]);
}

const TAGS = ["$Int", "$Dict", "$hole", "$class", "$Object", "$undefined", "$", "$$", "mojo-std", "value"];
const names = fc.constantFrom(
  "a",
  "b",
  "",
  "0",
  "7",
  "__proto__",
  "constructor",
  "toJSON",
  "length",
  "\ud800",
  ...TAGS,
);

const TYPED_ARRAYS = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array];
const typedArrays = fc
  .tuple(
    fc.constantFrom<unknown>(...TYPED_ARRAYS, Float32Array, Float64Array, BigInt64Array, BigUint64Array),
    fc.uint8Array({ minLength: 40, maxLength: 40 }),
    fc.nat(4),
  )
  .map(([Type, bytes, length]) => new Type(bytes.buffer, 8, length));

const widths = fc
  .tuple(fc.constantFrom(1, 7, 24, 32, 33, 64, 65, 1024), fc.boolean())
  .map(([bits, isSigned]) => (isSigned ? std.signed(bits) : std.unsigned(bits)));
const integerClasses = fc.oneof(fc.constantFrom(Int, UInt), widths);
const integers = integerClasses.chain((Type) =>
  integersIn(boundsOf(Type.bitwidth(), Type.is_signed())).map((x) => new Type(x)),
);

const leafKeys = fc.oneof(
  fc.constantFrom(undefined, null, true, false, NaN, -0, 0, Infinity, -Infinity, "3", 3, 3n),
  fc.double(),
  integersIn(boundsOf(1100, true)),
  fc.string({ unit: fc.constantFrom("a", "é", "😀", "\ud800", "\udc00", "\0", '"', "\\"), maxLength: 3 }),
  names,
  fc.date(),
  fc.constantFrom(...DType.all),
  integers,
  typedArrays,
);

const floats = fc.array(fc.integer({ min: 1, max: 900 }), { maxLength: 9 });
const arrays = fc.oneof(
  fc
    .tuple(fc.oneof(fc.constantFrom(...DType.all.slice(1)), widths), floats)
    .map(([type, values]) => PackedArray.from(type, values, { saturate: true })),
  fc
    .tuple(fc.constantFrom(DType.int8, DType.float4_e2m1fn), floats, fc.constantFrom(undefined, 2, 32))
    .map(([type, values, block]) => ScaledArray.from(type, values, { block, scale_type: DType.float8_e8m0fnu })),
);

const few = (item) => fc.array(item, { maxLength: 3, depthIdentifier: "nested" });
const records = (item) => few(fc.tuple(names, item)).map(Object.fromEntries);
const nestedOf = (leaf, ...others) => fc.oneof({ maxDepth: 3, depthIdentifier: "nested" }, leaf, ...others);

const keyContainers = (key, value) => [
  few(value),
  records(value),
  records(value).map((record) => Object.setPrototypeOf(record, null)),
  few(key).map((items) => new HashSet(items)),
  few(fc.tuple(key, value)).map((pairs) => new Dict(pairs)),
  few(fc.tuple(key, fc.integer())).map((pairs) => new Counter(new Dict(pairs))),
];

export const { value: values } = fc.letrec((tie) => ({
  key: nestedOf(leafKeys, ...keyContainers(tie("key"), tie("key"))),
  value: nestedOf(
    fc.oneof({ weight: 4, arbitrary: leafKeys }, arrays, integerClasses),
    ...keyContainers(tie("key"), tie("value")),
    fc.sparseArray(tie("value"), { maxLength: 4, depthIdentifier: "nested" }),
    few(tie("value")).map((items) => new Set(items)),
    few(fc.tuple(tie("value"), tie("value"))).map((pairs) => new Map(pairs)),
    fc.tuple(tie("value"), tie("value")).map((pair) => new DictEntry(...pair)),
    fc.tuple(tie("value"), fc.integer()).map((pair) => new CountTuple(...pair)),
    tie("value").map((content) => new Box(content)),
  ),
}));
