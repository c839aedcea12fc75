import { brandOf } from "../../core/brand.js";
import { describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import { classOf, isObject, isPlain } from "../../core/kinds.js";
import { checkListLength } from "../../core/limits.js";
import { Dict } from "../../dict/dict.js";
import { HashSet } from "../../set/hash-set.js";
import type { WriteItems } from "./form.js";
import { isJsonPrimitive, type JsonValue, type Serialized, TAG_MARK, VERSION } from "./format.js";
import { formOf } from "./forms.js";
import { classesOf, type SerializableClass, type SerializeOptions } from "./options.js";
import { byIndex, byName, type Label, Trail } from "./trail.js";

/**
 * Converts a value to plain data that survives `JSON.stringify`, `structuredClone` and `postMessage`, and that
 * {@link deserialize} restores. It supports primitives, arrays, plain objects, typed arrays, `Map`, `Set`, `Date` and
 * every type of this library except `SIMD`, nested in any way. An object that appears twice is written twice.
 *
 * ```ts
 * JSON.stringify(serialize(new Dict([[3n, "a"]])));
 * // => '{"mojo-std":1,"value":{"$Dict":[{"$bigint":"3"},"a"]}}'
 * ```
 * @throws `TypeError` for a symbol, a function or an instance of a class that is not in `classes`; `ValueError` for
 * a circular reference. Both give the path to the value.
 * @group Saving and sending
 */
export function serialize(value: unknown, options?: SerializeOptions): Serialized {
  return { "mojo-std": VERSION, value: new Writer(options).write(value) };
}

type Instance = SerializableClass["prototype"];

/** Stands for a missing element of a sparse array. */
const HOLE: unique symbol = Symbol("hole");

const needsEscape = (name: string): boolean => name[0] === TAG_MARK || name === "__proto__";

class Writer {
  private readonly trail: Trail = new Trail((reason) => new ValueError(this.explain(reason)));
  private readonly classNames: Map<unknown, string>;

  constructor(options: SerializeOptions | undefined) {
    this.classNames = new Map(classesOf(options).map(([name, type]) => [type, name]));
  }

  write(value: unknown): JsonValue {
    if (isJsonPrimitive(value)) return value;
    if (isObject(value)) {
      const type = classOf(value);
      if (Array.isArray(value) && (type === Array || type?.name === "Array")) return this.writeArray(value);
      if (this.classNames.has(type)) return this.writeInstance(value as Instance, this.classNames.get(type)!);
      if (type && isPlain(value)) {
        const names = Object.keys(value);
        if (!names.some(needsEscape)) return this.writeRecord(value, names);
      }
    }
    if (value === HOLE) return { $hole: null };
    const found = formOf(value);
    if (!found) throw new TypeError(this.explain(`it is ${describeKind(value)}`));
    const written: Record<string, JsonValue> = {};
    written[found.tag] = found.form.write(value as never, this.writeItems);
    return written;
  }

  private readonly writeItems: WriteItems = (
    container: object,
    items: unknown[],
    label: Label,
    keyStride?: number,
  ): JsonValue[] => {
    const step = this.trail.enter(container, label);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (isJsonPrimitive(item)) continue;
      step.index = i;
      const isOurs = keyStride !== undefined && i % keyStride === 0 && Array.isArray(item) && !("__hash__" in item);
      items[i] = isOurs ? this.writeItems(item, item, byIndex) : this.write(item);
    }
    this.trail.leave();
    return items as JsonValue[];
  };

  private writeArray(array: unknown[]): JsonValue {
    checkListLength(array.length, "serialize()");
    // Unlike the keys, the values can be counted without making a string of each index.
    const present = Object.values(array);
    let items = present;
    if (present.length !== array.length || array.includes(undefined)) {
      items = Array.from(array, (item, i) => (i in array ? item : HOLE));
      if (present.length > items.filter((item) => item !== HOLE).length) {
        const name = describe(Object.keys(array).at(-1));
        throw new TypeError(this.explain(`the array's property ${name} would be lost; use [...array] or an object`));
      }
    }
    return this.writeItems(array, items, byIndex);
  }

  private writeRecord(record: Record<string, unknown>, names: string[]): JsonValue {
    const step = this.trail.enter(record, (index) => byName(names[index]));
    const written: Record<string, JsonValue> = {};
    for (; step.index < names.length; step.index++) written[names[step.index]] = this.write(record[names[step.index]]);
    this.trail.leave();
    return written;
  }

  private writeInstance(value: Instance, name: string): JsonValue {
    const writesEntriesOnly = value.toJSON === Dict.prototype.toJSON || value.toJSON === HashSet.prototype.toJSON;
    const field = writesEntriesOnly ? Object.keys(value).find((each) => !Object.hasOwn(new Dict(), each)) : undefined;
    if (field !== undefined) {
      const remedy = `give ${name} a toJSON() and a static fromJSON() of its own`;
      throw new TypeError(this.explain(`the field ${describe(field)} would be lost; ${remedy}`));
    }
    return { $class: this.writeItems(value, [name, value.toJSON()], () => ".toJSON()") };
  }

  private explain(reason: string): string {
    return `cannot serialize ${this.trail.path()}: ${reason}`;
  }
}

function describeKind(value: unknown): string {
  if (!isObject(value)) return `${describe(value)}, which is not data`;
  if (brandOf(value) === "SIMD")
    return "a SIMD; save its data, a PackedArray, and pass that to SIMD.view after loading";
  const name = classOf(value)?.name || "an unnamed class";
  return `an instance of ${name}; pass the class in { classes }, with toJSON() and a static fromJSON(), or convert it`;
}
