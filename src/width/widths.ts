import { calledByCloner } from "../compat/cloners.js";
import { expected, ValueError } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { IntegerType } from "../int/integer-type.js";
import type { ReadableInteger } from "../int/integer.js";
import { cast, compareIntegers, construct, fromBytes, parse, saturate, wrap } from "../int/making.js";
import { CustomInt, wordZero } from "./custom-int.js";
import type { FixedWidthName } from "./literals.js";
import { NarrowInt, narrowZero } from "./narrow-int.js";
import { WideInt } from "./wide-int.js";
import type { WidthClass } from "./width-class.js";

const MAX_BITS = 1024;

const classes: Partial<Record<string, unknown>> = {};

/**
 * Returns the class of unsigned integers with exactly that many bits. The same width always gives the same class.
 *
 * ```ts
 * const U7 = unsigned(7);
 * new U7(100).wrapping_add(100).value; // => 72
 * ```
 * @throws `ValueError` unless `bits` is 1 to 1,024.
 * @group Custom widths
 */
export function unsigned<Bits extends number>(bits: Bits): WidthClass<`U${Bits}`> {
  return classFor(bits, false) as never;
}

/**
 * Returns the class of signed integers with exactly that many bits. The same width always gives the same class.
 *
 * ```ts
 * signed(12).MIN; // => -2048
 * ```
 * @throws `ValueError` unless `bits` is 1 to 1,024.
 * @group Custom widths
 */
export function signed<Bits extends number>(bits: Bits): WidthClass<`I${Bits}`> {
  return classFor(bits, true) as never;
}

function classFor(givenBits: IntegerOperand, isSigned: boolean): unknown {
  const bits = toExact(givenBits);
  if (bits < 1 || bits > MAX_BITS) throw new ValueError(expected(`a width of 1 to ${MAX_BITS} bits`, bits));
  const name = `${isSigned ? "I" : "U"}${bits}`;
  return (classes[name] ??= createClass(new IntegerType(name, bits as number, isSigned, "checked")));
}

/** @internal The class of one of Mojo's fixed widths: a custom width that wraps. */
export function fixedWidth<Name extends FixedWidthName>(name: Name): WidthClass<Name> {
  const [prefix, bits] = name.split("Int");
  return (classes[name] ??= createClass(new IntegerType(name, Number(bits), prefix !== "U", "fixed"))) as never;
}

/**
 * With a prototype for each width, the shared methods would see so many shapes that V8 gave up on them: ten times
 * slower. So there are three prototypes, one for each way of holding a value, and a value's class follows from its
 * type: `instanceof` and `constructor` ask for that.
 */
function createClass(type: IntegerType): unknown {
  const model = zeroOf(type);

  // A function, since the prototype of a class cannot be chosen. It takes its name from the key.
  const { [type.name]: Width } = {
    [type.name]: function (this: object, value: unknown, base: unknown): object {
      if (!new.target) throw new TypeError(`Class constructor ${type.name} cannot be invoked without 'new'`);
      if (arguments.length === 0) throw calledByCloner("an integer");
      const made = type.wraps ? cast(model, value, base) : construct(model, value, base);
      return new.target === Width ? made : Object.assign(this, made);
    },
  };
  Width.prototype = Object.getPrototypeOf(model) as object;

  const statics = {
    MAX: type.raw(type.max),
    MIN: type.raw(type.min),
    ZERO: type.raw(0),
    wraps: type.wraps,
    parse: (text: string, base?: IntegerOperand) => parse(model, text, base),
    wrap: (value: unknown) => wrap(model, value),
    saturate: (value: unknown) => saturate(model, value),
    from_bytes: (bytes: unknown, order?: unknown, offset?: unknown) => fromBytes(model, bytes, order, offset),
    compare: (a: IntegerOperand, b: IntegerOperand) => compareIntegers(a, b),
    bitwidth: () => type.bits,
    sizeof: () => type.byteLength,
    is_signed: () => type.signed,
  };
  Object.defineProperty(Width, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A subclass inherits this method, and has a prototype of its own.
      return (
        Function.prototype[Symbol.hasInstance].call(this, value) &&
        (value as CustomInt)._integerType?.name === type.name
      );
    },
  });
  return Object.freeze(Object.assign(Width, statics));
}

function zeroOf(type: IntegerType): ReadableInteger {
  return type.bits <= 32 ? narrowZero(type) : type.bits <= 64 ? wordZero(type) : new WideInt(0n, type);
}

for (const shared of [NarrowInt, CustomInt, WideInt]) {
  Object.defineProperty(shared.prototype, "constructor", {
    get(this: Partial<CustomInt>): unknown {
      return this._integerType ? classes[this._integerType.name] : shared;
    },
  });
}
