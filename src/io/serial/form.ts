import { expected, ValueError } from "../../core/errors.js";
import type { JsonValue } from "./format.js";
import type { Label } from "./trail.js";

/**
 * Writes a container's items. It takes the list over, and also the tuples at each multiple of `keyStride`: the
 * library's collections hand out copies of their keys, and a second copy would double the time.
 */
export type WriteItems = (container: object, items: unknown[], label: Label, keyStride?: number) => JsonValue[];

/** Reads a list that `WriteItems` gave. */
export type ReadItems = (payload: unknown) => unknown[];

/** Reads a list of JSON primitives that a form wrote by itself, and so is no level of nesting. */
export type ReadFields = (payload: unknown) => unknown[];

/** How one kind of value becomes the payload of its tag, and back. */
export interface Form<Value = never> {
  /** Only its direct instances have this form: a subclass would come back as another class. */
  readonly type?: { readonly prototype: unknown };
  write(value: Value, writeItems: WriteItems): JsonValue;
  /** The payload is untrusted. Whatever this throws, `deserialize` reports as a `ValueError` with a path. */
  read(payload: unknown, readItems: ReadItems, readFields: ReadFields): unknown;
}

export function check(isRight: boolean, wanted: string, payload: unknown): asserts isRight {
  if (!isRight) throw new ValueError(expected(wanted, payload));
}

export function textLike(pattern: RegExp, wanted: string, payload: unknown): string {
  check(typeof payload === "string" && pattern.test(payload), wanted, payload);
  return payload as string;
}

export function exactly(count: number, items: unknown[]): unknown[] {
  check(items.length === count, `${count} items`, items.length);
  return items;
}
