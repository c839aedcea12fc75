/**
 * Everything public is a named export of the package's root.
 * @module
 */
export { KeyError, OverflowError, ValueError, ZeroDivisionError } from "./core/errors.js";
export type { IntegerOperand, IntegerValue } from "./core/integer-value.js";
export { repr, str } from "./core/repr.js";
export { len, sizeof } from "./core/sizes.js";
export type * from "./core/traits.js";

export { DefaultHasher } from "./hash/default-hasher.js";
export { Fnv1a } from "./hash/fnv1a.js";
export { hash } from "./hash/hash.js";
export { Hasher, type HasherClass } from "./hash/hasher.js";
export type * from "./hash/traits.js";

export type { ByteOrder } from "./int/bytes.js";
export { Int } from "./int/int.js";
export type { Integer } from "./int/integer.js";
export type { ReadableInteger } from "./int/readable-integer.js";

export type { EncodeOptions, Scalar } from "./dtype/codec.js";
export { DType } from "./dtype/dtype.js";
export type { FloatInfo } from "./dtype/float-codec.js";
export type { IntegerInfo } from "./dtype/integer-codec.js";
export type * from "./dtype/names.js";

export type { KeyedCollection } from "./dict/collection.js";
export { Dict } from "./dict/dict.js";
export { DictEntry } from "./dict/entry.js";
export type { DictOptions } from "./dict/options.js";
export type { DictSource } from "./dict/source.js";

export { CountTuple } from "./counter/count-tuple.js";
export { Counter } from "./counter/counter.js";
export type { CounterSource } from "./counter/counts.js";

export type { CustomInt, WidthOperand } from "./width/custom-int.js";
export type { Raw, WidthName } from "./width/literals.js";
export { I24, U24 } from "./width/named-widths.js";
export type { WidthClass } from "./width/width-class.js";
export { signed, unsigned } from "./width/widths.js";

export type { ElementOf, ElementType } from "./packed/element-type.js";
export type { PackedJSON } from "./packed/json.js";
export { PackedArray } from "./packed/packed-array.js";
