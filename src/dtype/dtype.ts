import { calledByCloner } from "../compat/cloners.js";
import { checkFunction, writeText } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import type { Copyable, EqualityComparable, Representable, Stringable, Writable, Writer } from "../core/traits.js";
import { ownHash } from "../hash/own-hash.js";
import { feedDType } from "../hash/words.js";
import type { Hasher } from "../key/hasher.js";
import type { KeyElement } from "../key/traits.js";
import { type EncodeOptions, modeOf, type Scalar, toNumeric } from "./codec.js";
import { codecOf } from "./codecs.js";
import { powerOfTwo } from "./doubles.js";
import type { FloatCodec, FloatInfo } from "./float-codec.js";
import { FORMATS, type Row } from "./formats.js";
import type { IntegerCodec, IntegerInfo } from "./integer-codec.js";
import type {
  Decoded,
  DTypeName,
  Encoded,
  FloatName,
  FloatNameOfWidth,
  IntegralName,
  SignedName,
  UnsignedName,
} from "./names.js";
import { checkName, parseName } from "./parse.js";

const instances: Partial<Record<DTypeName, DType>> = {};

/**
 * A scalar data type, such as `float16` or `int4`. It knows its size and limits, and converts exactly between values
 * and bits. There is one immutable object for each dtype, so `===` and `switch` work.
 *
 * ```ts
 * DType.float8_e4m3fn.cast(0.3); // => 0.3125
 * DType.float16.encode(1); // => 0x3c00
 * DType.parse("torch.bfloat16") === DType.bfloat16; // => true
 * ```
 * @group Data types
 */
export class DType<Name extends DTypeName = DTypeName>
  implements Copyable<DType<Name>>, EqualityComparable, KeyElement, Representable, Stringable, Writable
{
  /**
   * A placeholder for a missing type. It has no values.
   * @group The dtypes
   */
  static readonly invalid: DType<"invalid"> = new DType("invalid");

  /**
   * True or false, in one byte.
   * @group The dtypes
   */
  static readonly bool: DType<"bool"> = new DType("bool");

  /**
   * A signed 2-bit integer.
   * @group The dtypes
   */
  static readonly int2: DType<"int2"> = new DType("int2");

  /**
   * A signed 4-bit integer.
   * @group The dtypes
   */
  static readonly int4: DType<"int4"> = new DType("int4");

  /**
   * A signed 8-bit integer.
   * @group The dtypes
   */
  static readonly int8: DType<"int8"> = new DType("int8");

  /**
   * A signed 16-bit integer.
   * @group The dtypes
   */
  static readonly int16: DType<"int16"> = new DType("int16");

  /**
   * A signed 32-bit integer.
   * @group The dtypes
   */
  static readonly int32: DType<"int32"> = new DType("int32");

  /**
   * A signed 64-bit integer.
   * @group The dtypes
   */
  static readonly int64: DType<"int64"> = new DType("int64");

  /**
   * A signed 128-bit integer.
   * @group The dtypes
   */
  static readonly int128: DType<"int128"> = new DType("int128");

  /**
   * A signed 256-bit integer.
   * @group The dtypes
   */
  static readonly int256: DType<"int256"> = new DType("int256");

  /**
   * An unsigned 2-bit integer.
   * @group The dtypes
   */
  static readonly uint2: DType<"uint2"> = new DType("uint2");

  /**
   * An unsigned 4-bit integer.
   * @group The dtypes
   */
  static readonly uint4: DType<"uint4"> = new DType("uint4");

  /**
   * An unsigned 8-bit integer.
   * @group The dtypes
   */
  static readonly uint8: DType<"uint8"> = new DType("uint8");

  /**
   * An unsigned 16-bit integer.
   * @group The dtypes
   */
  static readonly uint16: DType<"uint16"> = new DType("uint16");

  /**
   * An unsigned 32-bit integer.
   * @group The dtypes
   */
  static readonly uint32: DType<"uint32"> = new DType("uint32");

  /**
   * An unsigned 64-bit integer.
   * @group The dtypes
   */
  static readonly uint64: DType<"uint64"> = new DType("uint64");

  /**
   * An unsigned 128-bit integer.
   * @group The dtypes
   */
  static readonly uint128: DType<"uint128"> = new DType("uint128");

  /**
   * An unsigned 256-bit integer.
   * @group The dtypes
   */
  static readonly uint256: DType<"uint256"> = new DType("uint256");

  /**
   * The type of `Int`.
   * @group The dtypes
   */
  static readonly index: DType<"index"> = new DType("index");

  /**
   * The same object as {@link index}, under the name that Mojo now gives it.
   * @group The dtypes
   */
  static readonly int: DType<"index"> = new DType("index");

  /**
   * The type of `UInt`.
   * @group The dtypes
   */
  static readonly uint: DType<"uint"> = new DType("uint");

  /**
   * The 4-bit float of MXFP4. It always saturates, and cannot hold NaN.
   * @group The dtypes
   */
  static readonly float4_e2m1fn: DType<"float4_e2m1fn"> = new DType("float4_e2m1fn");

  /**
   * The more precise of the two 6-bit floats. It always saturates, and cannot hold NaN.
   * @group The dtypes
   */
  static readonly float6_e2m3fn: DType<"float6_e2m3fn"> = new DType("float6_e2m3fn");

  /**
   * The 6-bit float with the wider range. It always saturates, and cannot hold NaN.
   * @group The dtypes
   */
  static readonly float6_e3m2fn: DType<"float6_e3m2fn"> = new DType("float6_e3m2fn");

  /**
   * A power of two from 2^-127 to 2^127, or NaN: the scale of the MX formats. It has no sign and no zero.
   * @group The dtypes
   */
  static readonly float8_e8m0fnu: DType<"float8_e8m0fnu"> = new DType("float8_e8m0fnu");

  /**
   * An 8-bit float with a wide range, and with infinities.
   * @group The dtypes
   */
  static readonly float8_e5m2: DType<"float8_e5m2"> = new DType("float8_e5m2");

  /**
   * An 8-bit float with a wide range, and without infinities or -0.
   * @group The dtypes
   */
  static readonly float8_e5m2fnuz: DType<"float8_e5m2fnuz"> = new DType("float8_e5m2fnuz");

  /**
   * An 8-bit float with infinities, up to 240. Files and GPUs that say E4M3 mean {@link float8_e4m3fn}.
   * @group The dtypes
   */
  static readonly float8_e4m3: DType<"float8_e4m3"> = new DType("float8_e4m3");

  /**
   * The usual 8-bit float for weights. It has no infinities.
   * @group The dtypes
   */
  static readonly float8_e4m3fn: DType<"float8_e4m3fn"> = new DType("float8_e4m3fn");

  /**
   * An 8-bit float without infinities or -0.
   * @group The dtypes
   */
  static readonly float8_e4m3fnuz: DType<"float8_e4m3fnuz"> = new DType("float8_e4m3fnuz");

  /**
   * An 8-bit float with a bias of 11, without infinities or -0.
   * @group The dtypes
   */
  static readonly float8_e4m3b11fnuz: DType<"float8_e4m3b11fnuz"> = new DType("float8_e4m3b11fnuz");

  /**
   * Mojo's most precise 8-bit float. It has no infinities.
   * @group The dtypes
   */
  static readonly float8_e3m4: DType<"float8_e3m4"> = new DType("float8_e3m4");

  /**
   * What LLVM and ml_dtypes call `float8_e3m4`. It has infinities.
   * @group The dtypes
   */
  static readonly float8_e3m4_ieee: DType<"float8_e3m4_ieee"> = new DType("float8_e3m4_ieee");

  /**
   * The upper 16 bits of a `float32`. It has the same range, with less precision.
   * @group The dtypes
   */
  static readonly bfloat16: DType<"bfloat16"> = new DType("bfloat16");

  /**
   * IEEE 754 half precision.
   * @group The dtypes
   */
  static readonly float16: DType<"float16"> = new DType("float16");

  /**
   * IEEE 754 single precision.
   * @group The dtypes
   */
  static readonly float32: DType<"float32"> = new DType("float32");

  /**
   * The range of `float32` and the precision of `float16`, stored as a `float32`.
   * @group The dtypes
   */
  static readonly tensor_float32: DType<"tensor_float32"> = new DType("tensor_float32");

  /**
   * IEEE 754 double precision: a JavaScript `number`.
   * @group The dtypes
   */
  static readonly float64: DType<"float64"> = new DType("float64");

  /**
   * A list of all the dtypes.
   * @group Creating
   */
  static readonly all: readonly DType[] = Object.freeze(Object.values(instances));

  /**
   * The name, such as `float32`.
   * @group Printing
   */
  declare readonly value: Name;

  /**
   * Returns the dtype with exactly that name, so `new DType("int8") === DType.int8`.
   * @throws `ValueError` for any other text.
   * @group Creating
   */
  constructor(value: Name) {
    if (arguments.length === 0) throw calledByCloner("a dtype's name as a string");
    const existing = instances[checkName(value)];
    if (existing) return existing as DType<Name>;
    this.value = value;
    instances[value] = this as DType;
    Object.freeze(this);
  }

  /**
   * Parses a type name from another tool. It accepts Mojo's names, with or without `DType.`; names from PyTorch, NumPy,
   * JAX, ml_dtypes and TensorFlow, with their prefix; NumPy type strings; ONNX types; and upper-case safetensors codes.
   *
   * ```ts
   * DType.parse("torch.float").value; // => "float32"
   * DType.parse("F8_E4M3").value; // => "float8_e4m3fn"
   * ```
   * @throws `ValueError` for any other text. For an ambiguous name such as `i8`, the message lists each meaning.
   * @group Creating
   */
  static parse(text: string): DType {
    return new DType(parseName(text));
  }

  /**
   * The number of mantissa bits that a float dtype stores. It is `dtype.finfo().mantissa_bits`.
   * @throws `TypeError` if the dtype is not a float.
   * @group Size and limits
   */
  static mantissa_width(dtype: DType<FloatName>): number {
    return finfoOf(dtype).mantissa_bits;
  }

  /**
   * The number of exponent bits of a float dtype. It is `dtype.finfo().exponent_bits`.
   * @throws `TypeError` if the dtype is not a float.
   * @group Size and limits
   */
  static exponent_width(dtype: DType<FloatName>): number {
    return finfoOf(dtype).exponent_bits;
  }

  /**
   * The number that a float dtype adds to an exponent to store it. It is `dtype.finfo().bias`.
   * @throws `TypeError` if the dtype is not a float.
   * @group Size and limits
   */
  static exponent_bias(dtype: DType<FloatName>): number {
    return finfoOf(dtype).bias;
  }

  /**
   * 2^(exponent_width - 1), as in Mojo: 128 for `float32`. For the largest value, use `dtype.finfo().max`.
   * @throws `TypeError` if the dtype is not a float.
   * @group Size and limits
   */
  static max_exponent(dtype: DType<FloatName>): number {
    return powerOfTwo(finfoOf(dtype).exponent_bits - 1);
  }

  /**
   * Returns this same object, since a dtype is immutable.
   * @group Creating
   */
  copy(): this {
    return this;
  }

  /**
   * The size of one value in bytes, rounded up. A `PackedArray` stores types of under 8 bits without that padding.
   * @group Size and limits
   */
  sizeof(): number {
    return Math.ceil(this.bitwidth() / 8);
  }

  /**
   * The size of one value in bits.
   * @group Size and limits
   */
  bitwidth(): number {
    return FORMATS[this.value].bits;
  }

  /**
   * A float dtype's layout and limits.
   * @throws `TypeError` for any other dtype.
   * @group Size and limits
   */
  finfo(): FloatInfo {
    checkKind(this, this.is_floating_point(), "a floating-point");
    return (codecOf(this.value) as FloatCodec).info();
  }

  /**
   * An integer dtype's limits.
   * @throws `TypeError` for any other dtype.
   * @group Size and limits
   */
  iinfo(): IntegerInfo<Encoded<Name>> {
    checkKind(this, this.is_integral(), "an integral");
    return (codecOf(this.value) as IntegerCodec).info() as IntegerInfo<Encoded<Name>>;
  }

  /**
   * Encodes a value, and returns its bits as an unsigned integer.
   *
   * A float type rounds the exact value once, to the nearest value with ties to even. A value that is too large becomes
   * an infinity. If the format has no infinity it becomes NaN, and if it has no NaN either, the largest value.
   *
   * An integer type truncates toward zero, unless `rounding` says otherwise, and wraps around if the result is out of
   * range. `bool` stores whether the value is not zero.
   * @throws `ValueError` if the value is NaN and the type is an integer or a 4- or 6-bit float; `OverflowError` if the
   * value is an infinity, the type is an integer, and `saturate` is not set.
   * @group Values and bits
   */
  encode(value: Scalar, options?: EncodeOptions): Encoded<Name> {
    return codecOf(this.value).encode(toNumeric(value), modeOf(options)) as Encoded<Name>;
  }

  /**
   * Decodes bits, and returns the value that they store.
   * @throws `ValueError` if `bits` is negative or too large for this type.
   * @group Values and bits
   */
  decode(bits: IntegerOperand): Decoded<Name> {
    const codec = codecOf(this.value);
    const code = toExact(bits);
    if (code < 0 || code >= powerOfTwo(codec.bits)) {
      throw new ValueError(expected(`bits from 0 to 2^${codec.bits} - 1 for ${this.value}`, code));
    }
    return codec.decode(codec.bits > 32 ? BigInt(code) : code) as Decoded<Name>;
  }

  /**
   * Rounds a value to this dtype. It is the same as `decode(encode(value, options))`.
   * @group Values and bits
   */
  cast(value: Scalar, options?: EncodeOptions): Decoded<Name> {
    return codecOf(this.value).decode(this.encode(value, options)) as Decoded<Name>;
  }

  /**
   * Whether it is an integer type, including `index` and `uint`. Like the other `is_` methods, it is a type guard.
   * @group Kind
   */
  is_integral(): this is DType<Name & IntegralName> {
    const { kind } = FORMATS[this.value];
    return kind === "signed" || kind === "unsigned";
  }

  /**
   * Whether it is a float of any width.
   * @group Kind
   */
  is_floating_point(): this is DType<Name & FloatName> {
    return FORMATS[this.value].kind === "float";
  }

  /**
   * Whether it is an integer or a float: any dtype except `bool` and `invalid`.
   * @group Kind
   */
  is_numeric(): this is DType<Name & (IntegralName | FloatName)> {
    return this.is_integral() || this.is_floating_point();
  }

  /**
   * Whether it has negative values: a signed integer, or any float except `float8_e8m0fnu`.
   * @group Kind
   */
  is_signed(): this is DType<Name & SignedName> {
    const row: Row = FORMATS[this.value];
    return row.kind === "float" ? row.specials !== "fnu" : row.kind === "signed";
  }

  /**
   * Whether it is an unsigned integer.
   * @group Kind
   */
  is_unsigned(): this is DType<Name & UnsignedName> {
    return FORMATS[this.value].kind === "unsigned";
  }

  /**
   * Whether it is an 8-bit float.
   * @group Kind
   */
  is_float8(): this is DType<Name & FloatNameOfWidth<8>> {
    return this.is_floating_point() && this.bitwidth() === 8;
  }

  /**
   * Whether it is `float16` or `bfloat16`.
   * @group Kind
   */
  is_half_float(): this is DType<Name & FloatNameOfWidth<16>> {
    return this.is_floating_point() && this.bitwidth() === 16;
  }

  /**
   * If this is an integer type, calls `fn` with it, narrowed to the integer types, and returns the result.
   * @throws `TypeError` otherwise, without calling `fn`.
   * @group Dispatching
   */
  dispatch_integral<Result>(fn: (dtype: DType<Name & IntegralName>) => Result): Result {
    return dispatch(this, this.is_integral(), "an integral", fn);
  }

  /**
   * If this is a float type, calls `fn` with it, narrowed to the float types, and returns the result.
   * @throws `TypeError` otherwise, without calling `fn`.
   * @group Dispatching
   */
  dispatch_floating<Result>(fn: (dtype: DType<Name & FloatName>) => Result): Result {
    return dispatch(this, this.is_floating_point(), "a floating-point", fn);
  }

  /**
   * If this is an integer or float type, calls `fn` with it, narrowed to those types, and returns the result.
   * @throws `TypeError` otherwise, without calling `fn`.
   * @group Dispatching
   */
  dispatch_arithmetic<Result>(fn: (dtype: DType<Name & (IntegralName | FloatName)>) => Result): Result {
    return dispatch(this, this.is_numeric(), "an integral or floating-point", fn);
  }

  /**
   * Whether `other` is the same dtype. Unlike `===`, it is also true for a clone, or a dtype from another copy
   * of the package.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return this === other || (brandOf(other) === "DType" && (other as DType).value === this.value);
  }

  /**
   * The same as {@link __eq__}.
   * @group Comparing
   */
  __is__(other: unknown): boolean {
    return this.__eq__(other);
  }

  /**
   * The opposite of {@link __eq__}.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * The same as {@link __ne__}.
   * @group Comparing
   */
  __isnot__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * The name of the dtype, such as `float32`.
   * @group Printing
   */
  get_value(): Name {
    return this.value;
  }

  /**
   * The name of the dtype, such as `float32`.
   * @group Printing
   */
  __str__(): Name {
    return this.value;
  }

  /**
   * The name of the dtype, such as `float32`.
   * @group Printing
   */
  toString(): Name {
    return this.value;
  }

  /**
   * The name of the dtype. Pass it to `new DType(name)` to get the dtype back.
   * @group Printing
   */
  toJSON(): Name {
    return this.value;
  }

  /**
   * The same as `hash(this)`. A dtype can be a `Dict` key, and is a different key from its name.
   * @group Comparing
   */
  __hash__(): bigint;
  /** Feeds the dtype to a hasher. */
  __hash__(hasher: Hasher): void;
  __hash__(hasher?: Hasher): bigint | void {
    return ownHash(this, hasher, (sink) => feedDType(sink, this.value));
  }

  /**
   * The name with its prefix, such as `DType.float32`.
   * @group Printing
   */
  __repr__(): string {
    return `DType.${this.value}`;
  }

  /**
   * Writes the name of the dtype to `writer`.
   * @group Printing
   */
  write_to(writer: Writer): void {
    writeText(writer, this.value);
  }

  /**
   * Writes `repr(this)` to `writer`.
   * @group Printing
   */
  write_repr_to(writer: Writer): void {
    writeText(writer, this.__repr__());
  }

  /** @internal */
  static get name(): string {
    return "DType";
  }

  /** @internal */
  get [BRAND](): Brand {
    return "DType";
  }

  /** @internal */
  [INSPECT](): string {
    return this.__repr__();
  }
}

/** @hidden */
// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to put a type on a class
export declare namespace DType {
  /** The type of the `value` field: the union of all the names. */
  export type type = DTypeName;
}

function checkKind(dtype: Representable, isRightKind: boolean, kind: string): void {
  if (!isRightKind) throw new TypeError(expected(`${kind} dtype`, dtype));
}

function finfoOf(dtype: DType<FloatName>): FloatInfo {
  if (brandOf(dtype) !== "DType") throw new TypeError(expected("a floating-point dtype", dtype));
  return dtype.finfo();
}

function dispatch<Result>(
  dtype: Representable,
  isRightKind: boolean,
  kind: string,
  fn: (dtype: never) => Result,
): Result {
  checkKind(dtype, isRightKind, kind);
  checkFunction(fn);
  return fn(dtype as never);
}
