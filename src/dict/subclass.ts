// Making and copying collections so that a user's subclass keeps its class.
import { copyValue } from "../core/copy.js";
import { classOf } from "../core/kinds.js";

type Class<Instance> = new () => Instance;

function extendsClass<Instance>(type: unknown, base: Class<Instance>): type is Class<Instance> {
  return typeof type === "function" && type.prototype instanceof base;
}

/** A new collection of the class that a static method was called on. A detached method makes one of its own class. */
export function instantiate<Instance extends object>(receiver: unknown, base: Class<Instance>): Instance {
  return extendsClass(receiver, base) ? new receiver() : new base();
}

/**
 * An empty collection with the class and the fields of `existing`. A subclass's constructor is not run, since nothing
 * says what arguments it needs.
 */
export function emptyLike<Instance extends object>(existing: object, base: Class<Instance>): Instance {
  const type = classOf(existing);
  if (!extendsClass(type, base)) return new base();
  refusePrivateMembers(type, base);
  const copy = Reflect.construct(base, [], type);
  for (const name of Reflect.ownKeys(existing)) {
    if (name === "_contents") continue;
    const field = Object.getOwnPropertyDescriptor(existing, name)!;
    if ("value" in field) field.value = field.value === existing ? copy : copyValue<unknown>(field.value);
    Object.defineProperty(copy, name, field);
  }
  return copy;
}

/** Only a constructor gives an object its `#private` members, and only the class's text shows that it has any. */
function refusePrivateMembers(type: Class<object>, base: Class<object>): void {
  for (let each = type; extendsClass(each, base); each = Object.getPrototypeOf(each) as Class<object>) {
    if (/\bthis\.#/.test(Function.prototype.toString.call(each))) {
      throw new TypeError(`cannot copy the #private members of ${each.name}; give it a static __copyinit__(existing)`);
    }
  }
}
