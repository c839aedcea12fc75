// A user's object with `__hash__` and `__eq__`.
import { copyValue } from "../../core/copy.js";
import { describe } from "../../core/describe.js";
import { expected } from "../../core/errors.js";
import { exactOf } from "../../core/integer-value.js";
import { classOf, isObject } from "../../core/kinds.js";
import { feedNumber } from "../../hash/words.js";
import type { Kind } from "../kind.js";

interface Element {
  __hash__(hasher: unknown): unknown;
  __eq__(other: unknown): unknown;
}

function haveOneClass(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

export const ELEMENT: Kind<Element> = {
  feed(sink, key) {
    const result = key.__hash__(sink);
    if (result === undefined) return;
    const code = typeof result === "number" || typeof result === "bigint" ? result : exactOf(result);
    if (code === undefined) throw new TypeError(expected("a number, an integer or nothing from __hash__()", result));
    feedNumber(sink, code);
  },
  equals: (a, b) => haveOneClass(a, b) && Boolean(a.__eq__(b)),
  copy(key) {
    const copy = copyValue(key);
    if (isObject(copy) && haveOneClass(copy, key)) return copy;
    const name = classOf(key)?.name;
    throw new TypeError(
      `expected an instance of ${name} from ${name}.__copyinit__(), got ${describeClass(copy)}, ` +
        "under which the key could never be found; make the copy with `new this(...)`",
    );
  },
  // Its parts are whatever it feeds, which checks them.
  parts: () => [],
};

function describeClass(value: unknown): string {
  return isObject(value) ? `an instance of ${classOf(value)?.name}` : describe(value);
}
