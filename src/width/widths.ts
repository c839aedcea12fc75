import { expected, ValueError } from "../core/errors.js";
import { IntegerRange } from "../core/integer-range.js";
import { type Exact, type IntegerOperand, toExact } from "../core/integer-value.js";
import { type ByteOrder, fromBytes } from "../int/bytes.js";
import { parseInteger } from "../int/parse.js";
import { CustomInt } from "./custom-int.js";
import type { WidthClass } from "./width-class.js";

const MAX_BITS = 1024;

const classes: Partial<Record<string, unknown>> = {};

/**
 * The class of unsigned integers of exactly that many bits. It is the same class every time.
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
 * The class of two's-complement integers of exactly that many bits. It is the same class every time.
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
  return (classes[name] ??= createClass(new IntegerRange(name, bits as number, isSigned)));
}

function createClass(range: IntegerRange): unknown {
  class Width extends CustomInt {
    static readonly MAX: number | bigint = range.raw(range.max);
    static readonly MIN: number | bigint = range.raw(range.min);
    static readonly ZERO: number | bigint = range.raw(0);

    constructor(value: IntegerOperand) {
      super(value, range);
    }

    // Redefining the property afterwards would stop V8 from optimising the constructor: 10 times slower.
    static override get name(): string {
      return range.name;
    }

    static parse(text: string, base: IntegerOperand = 10): Width {
      return new Width(parseInteger(text, base, range));
    }

    static wrap(value: IntegerOperand): Width {
      return new Width(range.wrap(toExact(value)));
    }

    static saturate(value: IntegerOperand): Width {
      return new Width(range.clamp(toExact(value)));
    }

    static from_bytes(bytes: Uint8Array, order: ByteOrder = "little"): Width {
      return new Width(fromBytes(bytes, range, order));
    }

    static bitwidth(): number {
      return range.bits;
    }

    static sizeof(): number {
      return range.byteLength;
    }

    static is_signed(): boolean {
      return range.signed;
    }

    get _range(): IntegerRange {
      return range;
    }

    _make(value: Exact): Width {
      return new Width(value);
    }
  }
  return Object.freeze(Width);
}
