// Creating and copying collections so that a user's subclass keeps its class. Where that would not work, the result
// has the library's own class.
import { copyValue } from "../core/copy.js";
import { classOf } from "../core/kinds.js";
import { tooDeep } from "../core/limits.js";
import { copyKeepsClass, isSubclass } from "./subclasses.js";

type Class<Instance> = new () => Instance;

/** A new collection of the class that a static method was called on. */
export function instantiate<Instance extends object>(receiver: unknown, base: Class<Instance>): Instance {
  try {
    if (isSubclass(receiver, base)) return new receiver();
  } catch {
    // Its constructor needs arguments.
  }
  return new base();
}

/** The collections whose fields are being copied, outermost first. */
const unfinished: object[] = [];

/** An empty collection with the class and the fields of `existing`. */
export function emptyLike<Instance extends object>(existing: object, base: Class<Instance>): Instance {
  if (!copyKeepsClass(existing, base)) return new base();
  if (unfinished.includes(existing)) throw tooDeep("copy");
  unfinished.push(existing);
  try {
    return copyFields(existing, Reflect.construct(base, [], classOf(existing) as Class<Instance>));
  } catch (error) {
    // The fields lead in a circle, or too far. Were an inner copy to carry on, every path through them would be tried.
    if (unfinished.length === 1 && String(error) === String(tooDeep("copy"))) return new base();
    throw error;
  } finally {
    unfinished.pop();
  }
}

function copyFields<Instance extends { _contents?: object }>(existing: object, copy: Instance): Instance {
  for (const name of Reflect.ownKeys(existing)) {
    const field = Object.getOwnPropertyDescriptor(existing, name)!;
    // The copy has its own entries. A subclass may have a field of the same name.
    if (name === "_contents" && field.value instanceof copy._contents!.constructor) continue;
    if ("value" in field) field.value = field.value === existing ? copy : copyValue<unknown>(field.value);
    Object.defineProperty(copy, name, field);
  }
  return copy;
}

const beingCopied: object[] = [];

/** `copy()`. It calls the class's `__copyinit__`, which in a subclass may call `copy()` in turn. */
export function copyOf<Instance extends object>(
  existing: Instance,
  base: { __copyinit__(existing: Instance): Instance },
): Instance {
  if (beingCopied.includes(existing)) return base.__copyinit__(existing);
  beingCopied.push(existing);
  try {
    return copyValue(existing);
  } finally {
    beingCopied.pop();
  }
}
