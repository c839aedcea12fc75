import { expected } from "./errors.js";
import type { IntegerValue } from "./integer-value.js";
import { hasMethod, isObject, isTypedArray, tagOf } from "./kinds.js";
import type { Sized } from "./traits.js";

/**
 * The number of items: `x.__len__()`, or the length or size of an array, typed array, `Map` or `Set`.
 * A string is a `TypeError`, because Mojo, Python and JavaScript each count its length differently.
 * @group Built-in functions
 */
export function len(
  value: Sized | (ArrayLike<unknown> & object) | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>,
): number {
  if (hasMethod(value, "__len__")) return value.__len__() as number;
  if (Array.isArray(value) || isTypedArray(value)) return value.length;
  if (["Map", "Set"].includes(tagOf(value))) return (value as ReadonlySet<unknown>).size;
  throw new TypeError(expected("an array, a Map, a Set or an object with __len__()", value));
}

/**
 * The bytes that one value takes, given an integer class, an integer or a `DType`.
 *
 * ```ts
 * [sizeof(Int), sizeof(DType.bfloat16), sizeof(U24)]; // => [8, 2, 3]
 * ```
 * @group Built-in functions
 */
export function sizeof(type: { sizeof(): number } | IntegerValue): number {
  const sized: unknown = isObject(type) && !hasMethod(type, "sizeof") ? type.constructor : type;
  if (!hasMethod(sized, "sizeof")) throw new TypeError(expected("Int, a DType or a custom-width type", type));
  return sized.sizeof() as number;
}
