// Which form a tag or a value has.
import { BRAND, brandOf } from "../../core/brand.js";
import { classOf, hasMethod, isBytes, isObject, isPlain, tagOf } from "../../core/kinds.js";
import { CountTuple } from "../../counter/count-tuple.js";
import { DictEntry } from "../../dict/entry.js";
import { containerForms } from "./container-forms.js";
import type { Form } from "./form.js";
import { TAG_MARK } from "./format.js";
import { integerForm, integerNamed, typedArrayForm, VALUE_FORMS } from "./value-forms.js";

export interface TaggedForm {
  readonly tag: string;
  readonly form: Form;
}

let forms: Map<string, TaggedForm> | undefined;

const tagged = (name: string, form: Form): TaggedForm => ({ tag: TAG_MARK + name, form });

/** By a tag without its mark. */
export function formNamed(name: string): TaggedForm | undefined {
  forms ??= new Map(
    Object.entries({ ...VALUE_FORMS, ...containerForms() }).map(([each, form]) => [each, tagged(each, form)]),
  );
  const known = forms.get(name);
  if (known) return known;
  const form = integerForm(name) ?? typedArrayForm(name);
  return form && forms.set(name, tagged(name, form)).get(name);
}

/** For a value that JSON cannot hold as it is; `undefined` if the format has no form for it. */
export function formOf(value: unknown): TaggedForm | undefined {
  if (typeof value === "function") return isIntegerClass(value) ? formNamed("type") : undefined;
  if (!isObject(value)) return formNamed(typeof value);
  if (isPlain(value)) return formNamed(Object.getPrototypeOf(value) ? "Object" : "NullObject");
  const name = familyOf(value);
  const found = formNamed(name);
  return found?.form.type && isDirectInstance(value, found.form.type, name) ? found : undefined;
}

function isIntegerClass(type: { name: string }): boolean {
  return hasMethod(type, "sizeof") && integerNamed(type.name) !== undefined;
}

/** The name of the form that a value would have, were it of no subclass. */
function familyOf(value: object): string {
  const brand = brandOf(value);
  // An Int of version 0.1.0 has no type_name.
  if (brand === "integer") return (value as { type_name?: string }).type_name ?? "Int";
  if (brand) return brand;
  if (!Array.isArray(value)) return tagOf(value);
  return value instanceof DictEntry ? "DictEntry" : value instanceof CountTuple ? "CountTuple" : classOf(value)!.name;
}

function isDirectInstance(value: object, type: NonNullable<Form["type"]>, name: string): boolean {
  // The custom widths share a prototype, so only an instance knows its class.
  const own = brandOf(value) === "integer" ? value.constructor : classOf(value);
  if (own === (type as unknown) || (isBytes(value) && own?.name === "Buffer")) return true;
  // Another realm, or another copy of the package, has classes of its own.
  const isForeign = !(value instanceof (type as unknown as typeof Object));
  return isForeign && (own?.name === name || Object.hasOwn(Object.getPrototypeOf(value) as object, BRAND));
}
