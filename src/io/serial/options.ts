import { checkOptions } from "../../core/arguments.js";
import { expected } from "../../core/errors.js";
import { hasMethod, isObject, isPlain } from "../../core/kinds.js";

/**
 * A class of yours that {@link serialize} can write: its instances have `toJSON()`, and it reads that back.
 * @group Saving and sending
 */
export interface SerializableClass {
  /** What its instances inherit. */
  readonly prototype: { toJSON(): unknown };
  /** Makes an instance from what `toJSON()` gave. It may be handed damaged data, and should then throw. */
  fromJSON(json: never): unknown;
}

/**
 * What {@link serialize} and {@link deserialize} take besides the value.
 * @group Saving and sending
 */
export interface SerializeOptions {
  /** Your classes, each under the name that it is stored by. A subclass needs an entry of its own. */
  classes?: Readonly<Record<string, SerializableClass>>;
}

export function classesOf(options: SerializeOptions | undefined): [name: string, type: SerializableClass][] {
  if (options === undefined) return [];
  checkOptions(options, ["classes"]);
  const { classes = {} } = options;
  if (!isObject(classes) || !isPlain(classes))
    throw new TypeError(expected("classes by name, as in { Header }", classes));
  const entries = Object.entries(classes);
  for (const [, type] of entries) {
    if (!hasMethod(type, "fromJSON") || !hasMethod(type.prototype, "toJSON")) {
      throw new TypeError(expected("a class with a toJSON() method and a static fromJSON()", type));
    }
  }
  return entries;
}
