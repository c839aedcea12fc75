import { BRAND } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { isObject } from "../core/kinds.js";
import { toBigInt } from "./halves.js";

/**
 * A 64-bit integer in the shape that long.js, protobuf.js and bson use. Our integers have these members too. Above 64
 * bits, reading `low` or `high` throws `OverflowError` if the value needs more than 64.
 * @group Integers
 */
export interface LongLike {
  /**
   * The lower 32 bits, which our integers give as a signed `number`.
   * @group Converting
   */
  readonly low: number;
  /**
   * The upper 32 bits, which our integers give as a signed `number`.
   * @group Converting
   */
  readonly high: number;
  /**
   * Whether the top bit counts as 2^63, and not as a sign.
   * @group Converting
   */
  readonly unsigned: boolean;
}

const isHalf = (half: unknown): half is number =>
  typeof half === "number" && ((half | 0) === half || half >>> 0 === half);

/** An integer for a `LongLike`. Anything else is passed on as it is. */
export function fromLong(value: unknown): unknown {
  // The library's integers have these members too, but the widest throw for them, and a subclass may have its own.
  if (!isObject(value) || BRAND in value || (value as Partial<LongLike>).unsigned === undefined) return value;
  const { low, high, unsigned } = value as Record<string, unknown>;
  if (!isHalf(low) || !isHalf(high) || typeof unsigned !== "boolean") {
    throw new TypeError(expected("{ low, high, unsigned } with two 32-bit integers and a boolean", value));
  }
  return toBigInt(high, low, !unsigned);
}
