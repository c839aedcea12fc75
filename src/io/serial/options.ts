import { checkOptions, isOptions } from "../../core/arguments.js";
import { expected } from "../../core/errors.js";
import { hasMethod } from "../../core/kinds.js";

/**
 * A class of yours that {@link serialize} can save. Its instances have `toJSON()`, and it has a static `fromJSON`.
 * @group Saving and sending
 */
export interface SerializableClass {
  /** The prototype, which must have a `toJSON()` method. */
  readonly prototype: { toJSON(): unknown };
  /** Creates an instance from the result of `toJSON()`. It may receive invalid data, and should then throw. */
  fromJSON(json: never): unknown;
}

/**
 * The options of {@link serialize} and {@link deserialize}.
 * @group Saving and sending
 */
export interface SerializeOptions {
  /** Your classes, each under the name that the data stores for it. A subclass needs an entry of its own. */
  classes?: Readonly<Record<string, SerializableClass>>;
}

export function classesOf(options: SerializeOptions | undefined): [name: string, type: SerializableClass][] {
  if (options === undefined) return [];
  checkOptions(options, ["classes"]);
  const { classes = {} } = options;
  if (!isOptions(classes)) throw new TypeError(expected("classes by name, as in { Header }", classes));
  const entries = Object.entries(classes);
  for (const [, type] of entries) {
    if (!hasMethod(type, "fromJSON") || !hasMethod(type.prototype, "toJSON")) {
      throw new TypeError(expected("a class with a toJSON() method and a static fromJSON()", type));
    }
  }
  return entries;
}
