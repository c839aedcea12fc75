/**
 * Everything public is a named export of the package's root.
 * @module
 */
export type { Allocated } from "./core/allocated.js";
export { KeyError, OverflowError, ValueError, ZeroDivisionError } from "./core/errors.js";
export type { IntegerOperand, IntegerValue } from "./core/integer-value.js";
export { repr, str } from "./core/repr.js";
export { len, sizeof } from "./core/sizes.js";
export type * from "./core/traits.js";

export { DefaultHasher } from "./key/default-hasher.js";
export { Fnv1a } from "./key/fnv1a.js";
export { hash } from "./key/hash.js";
export { Hasher, type HasherClass } from "./key/hasher.js";
export type * from "./key/traits.js";

export type { ByteOrder } from "./int/bytes.js";
export { Int } from "./int/int.js";
export type { Integer, ReadableInteger } from "./int/integer.js";
export type { LongLike } from "./int/long.js";
export type { MachineInt } from "./int/machine-int.js";
export { UInt } from "./int/uint.js";

export type { CustomInt, WidthOperand } from "./width/custom-int.js";
export * from "./width/fixed-widths.js";
export type { FixedWidthName, Raw, WidthName } from "./width/literals.js";
export { I8, I16, I24, I32, I64, I128, U8, U16, U24, U32, U64, U128 } from "./width/named-widths.js";
export type { WidthClass } from "./width/width-class.js";
export { signed, unsigned } from "./width/widths.js";

export type { EncodeOptions, Scalar } from "./dtype/codec.js";
export { DType } from "./dtype/dtype.js";
export type { FloatInfo } from "./dtype/float-codec.js";
export type { IntegerInfo } from "./dtype/integer-codec.js";
export type * from "./dtype/names.js";

export type { Collection } from "./dict/collection.js";
export type { CollectionIterator } from "./dict/cursor.js";
export type { KeyedCollection } from "./dict/keyed-collection.js";
export { Dict } from "./dict/dict.js";
export { DictEntry } from "./dict/entry.js";
export type { DictOptions } from "./dict/options.js";
export type { DictSource } from "./dict/source.js";

export { CountTuple } from "./counter/count-tuple.js";
export { Counter } from "./counter/counter.js";
export type { CounterSource } from "./counter/counts.js";

export { HashSet } from "./set/hash-set.js";
export type { SetLike, SetOperand } from "./set/operands.js";

export type { ElementOf, ElementType } from "./packed/element-type.js";
export type { PackedJSON } from "./packed/json.js";
export { PackedArray } from "./packed/packed-array.js";
export { ScaledArray, type ScaledJSON, type ScaleOptions } from "./packed/scaled-array.js";
export type { NameOfTypedArray, TypedArrayOf } from "./packed/typed-arrays.js";

export { copysign, erf, exp, isfinite, isinf, isnan, log, tanh } from "./simd/math.js";
export { dot, matmul, type MatmulOptions, matvec, type NumericArray } from "./simd/matvec.js";
export { type BitsName, type RowOptions, SIMD, type SIMDOperand } from "./simd/simd.js";
export { vectorize, type Vectorized, type VectorizeOptions } from "./simd/vectorize.js";

export { compare } from "./builtins/compare.js";
export { align_down, align_up, ceildiv, divmod } from "./builtins/division.js";
export { max, min, nlargest, nsmallest } from "./builtins/extremes.js";
export { gcd, isqrt, lcm } from "./builtins/factors.js";
export { format } from "./builtins/format.js";
export { mul_mod, pow_mod } from "./builtins/modular.js";
export type { IntegerResult } from "./builtins/operands.js";
export { type KeyOptions, sorted, type SortOptions } from "./builtins/sorted.js";

export type { Tensor } from "./io/safetensors/format.js";
export { open_safetensors, read_safetensors } from "./io/safetensors/read.js";
export type { OpenSafetensors, Safetensors, TensorInfo } from "./io/safetensors/read.js";
export type { ByteSource } from "./io/safetensors/source.js";
export { type TensorInput, write_safetensors } from "./io/safetensors/write.js";

export { deserialize } from "./io/serial/deserialize.js";
export type { JsonValue, Serialized } from "./io/serial/format.js";
export type { SerializableClass, SerializeOptions } from "./io/serial/options.js";
export { serialize } from "./io/serial/serialize.js";
