import { cut, describe } from "../../core/describe.js";
import { expected, ValueError } from "../../core/errors.js";
import { isObject, isPlain } from "../../core/kinds.js";
import { check, exactly, type ReadItems } from "./form.js";
import { isJsonPrimitive, setProperty, TAG_MARK, VERSION } from "./format.js";
import { formNamed } from "./forms.js";
import { classesOf, type SerializableClass, type SerializeOptions } from "./options.js";
import { byIndex, byName, type Label, Trail } from "./trail.js";

/**
 * Restores a value from the result of {@link serialize}, or from its JSON text, with the same types and order.
 *
 * It accepts untrusted input: it calls only the given `classes`, never changes a prototype, and takes time and memory
 * in proportion to the size of the input.
 *
 * ```ts
 * const text = JSON.stringify(serialize(new Dict([[new Int(3), -0]])));
 * deserialize<Dict<Int, number>>(text).get(new Int(3)); // => -0
 * ```
 * @typeParam Value - The type that you expect. It is not checked at run time.
 * @throws `ValueError` for invalid data, with the path to the invalid part, and for a newer version of the format.
 * @group Saving and sending
 */
export function deserialize<Value = unknown>(data: unknown, options?: SerializeOptions): Value {
  const reader = new Reader(options);
  return reader.readAll(unwrap(typeof data === "string" ? parseText(data) : data)) as Value;
}

function parseText(text: string): unknown {
  try {
    // Windows editors add a byte-order mark.
    return JSON.parse(text.startsWith("\ufeff") ? text.slice(1) : text);
  } catch (cause) {
    throw new ValueError(`cannot deserialize text that is cut off or not JSON: ${reasonOf(cause)}`, { cause });
  }
}

function unwrap(data: unknown): unknown {
  const { "mojo-std": version, value } = isObject(data) && isPlain(data) ? data : ({} as Record<string, unknown>);
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new ValueError(`the data is in format ${String(version)}, and this mojo-std reads ${VERSION}; upgrade it`);
  }
  if (version !== VERSION || value === undefined) {
    const hint = Array.isArray(data) ? "; Dict.fromJSON and Counter.fromJSON read what toJSON() gave" : "";
    throw new ValueError(
      expected('what serialize() gave, { "mojo-std": 1, value }, or its JSON as a string', data) + hint,
    );
  }
  return value;
}

function reasonOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === "string" ? cut(message, 250) : describe(error);
}

/** A part that takes this much reading may stand only once in the data. Remembering every part would be slow. */
const MAX_SHARED_WORK = 64;

class Reader {
  private readonly trail: Trail = new Trail((reason) => new ValueError(reason));
  private readonly classes: Map<unknown, SerializableClass>;
  /** How much has been read so far, in items. */
  private work: number = 0;
  private readonly largeParts: Set<object> = new Set();

  constructor(options: SerializeOptions | undefined) {
    this.classes = new Map(classesOf(options));
  }

  readAll(node: unknown): unknown {
    try {
      return this.read(node);
    } catch (cause) {
      throw new ValueError(`cannot deserialize ${this.trail.path()}: ${reasonOf(cause)}`, { cause });
    }
  }

  private read(node: unknown): unknown {
    if (isJsonPrimitive(node) || node === 0) return node;
    if (Array.isArray(node)) return this.readList(node, byIndex, true);
    check(isObject(node) && isPlain(node), "JSON data", node);
    const start = this.work;
    const value = this.readObject(node as Record<string, unknown>);
    this.checkUnshared(node as object, start);
    return value;
  }

  /** Data from `postMessage` can hold one object many times, and so be exponentially larger than it looks. */
  private checkUnshared(part: object, start: number): void {
    if (this.work - start <= MAX_SHARED_WORK) return;
    if (this.largeParts.has(part)) throw new ValueError("one object stands in two places");
    this.largeParts.add(part);
  }

  private readList(list: unknown[], label: Label, mayHaveHoles: boolean): unknown[] {
    const step = this.trail.enter(list, label);
    const start = this.work;
    // It grows by what is really there: the length of a sparse array is a mere claim.
    const items: unknown[] = [];
    for (let i = 0; i < list.length; i++) {
      const node = list[i];
      step.index = i;
      this.work += workOf(node);
      if (isJsonPrimitive(node)) items.push(node);
      else if (mayHaveHoles && isHole(node)) items.length++;
      else items.push(this.read(node));
    }
    this.trail.leave();
    this.checkUnshared(list, start);
    return items;
  }

  private readObject(node: Record<string, unknown>): unknown {
    const names = Object.keys(node);
    this.work += names.length;
    if (names.some((name) => name[0] === TAG_MARK)) {
      check(names.length === 1, "a tag alone in its object", names);
      return this.readTagged(names[0], node[names[0]]);
    }
    const step = this.trail.enter(node, (index) => byName(names[index]));
    const record: Record<string, unknown> = {};
    for (; step.index < names.length; step.index++) {
      setProperty(record, names[step.index], this.read(node[names[step.index]]));
    }
    this.trail.leave();
    return record;
  }

  private readTagged(name: string, payload: unknown): unknown {
    const readItems: ReadItems = (list) => {
      check(Array.isArray(list), "an array", list);
      return this.readList(list as unknown[], (index) => `.${name}[${index}]`, false);
    };
    this.work += workOf(payload);
    if (name === "$class") return this.readInstance(exactly(2, readItems(payload)));
    const form = formNamed(name.slice(1))?.form;
    if (!form) throw new ValueError(`the tag ${describe(name)} is damaged, or needs a later mojo-std or engine`);
    return form.read(payload, readItems, (list) => this.readFields(list));
  }

  private readFields(list: unknown): unknown[] {
    check(Array.isArray(list), "an array", list);
    const start = this.work;
    for (const field of list as unknown[]) {
      check(isJsonPrimitive(field), "a string or a number", field);
      this.work += workOf(field);
    }
    this.checkUnshared(list as object, start);
    return list as unknown[];
  }

  private readInstance([name, json]: unknown[]): unknown {
    const type = this.classes.get(name);
    if (!type) throw new ValueError(`it is of the class ${describe(name)}; pass that in { classes }`);
    return type.fromJSON(json as never);
  }
}

/** A long text counts for more, since a form may have to convert it. */
function workOf(node: unknown): number {
  return typeof node === "string" ? 1 + (node.length >> 4) : 1;
}

function isHole(node: unknown): boolean {
  return isObject(node) && (node as { $hole?: unknown }).$hole === null && Object.keys(node).length === 1;
}
