// Whether a copy can have the class of a user's subclass.
//
// A copy is made without the subclass's constructor, since nothing says what arguments that needs. So it has no
// `#private` members, and a function that the constructor tied to the original would stay tied to it. JavaScript has no
// way to ask about either, so the class's source text is read.
import { classOf, isObject } from "./kinds.js";

type Class = abstract new (...args: never[]) => object;
type Field = [name: PropertyKey, value: unknown];

/** Comments, strings and regular expressions. */
const NOT_CODE =
  /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|(?<=[(,=:!&|?]\s*)\/(?:\\.|\[.*?\]|[^/\\\n[])+\//g;

/** The declaration of a private member that is not static, or the helper that a compiler writes for one. */
const PRIVATE_MEMBER = /(?<!\.|static(\s+(get|set|async))?[\s*]*)#|_(class_?)?private\w*\(this\b/i;

interface Source {
  /** The code of a subclass and of its parents, up to the library's class. */
  code: string;
  hasPrivateMembers: boolean;
}

const sources = /* @__PURE__ */ new WeakMap<object, Source>();

export function isSubclass<Base extends Class>(type: unknown, base: Base): type is Base {
  return typeof type === "function" && type.prototype instanceof base;
}

/** Whether `existing` is of a subclass of `base` that works without its constructor, given copies of its fields. */
export function copyKeepsClass(existing: object, base: Class): boolean {
  const type = classOf(existing);
  if (!isSubclass(type, base)) return false;
  const { code, hasPrivateMembers } = sourceOf(type, base);
  const methods = type.prototype as object;
  const isTied = ([name, value]: Field): boolean => typeof value === "function" && isBound(name, value, methods, code);
  // A helper object may hold the original, or a function that is bound to it. Lists and collections hold data.
  const isTiedHelper = ([, value]: Field): boolean =>
    isObject(value) &&
    value !== existing &&
    !(Symbol.iterator in value) &&
    fieldsOf(value).some(([, inner]) => inner === existing || isTied(["", inner]));
  return !hasPrivateMembers && !fieldsOf(existing).some((field) => isTied(field) || isTiedHelper(field));
}

function sourceOf(type: Class, base: Class): Source {
  if (!sources.has(type)) {
    let code = "";
    for (let each = type; isSubclass(each, base); each = Object.getPrototypeOf(each) as Class) code += codeOf(each);
    sources.set(type, { code, hasPrivateMembers: PRIVATE_MEMBER.test(code) });
  }
  return sources.get(type)!;
}

function codeOf(fn: object): string {
  return Function.prototype.toString.call(fn).replace(NOT_CODE, " ");
}

/** Getters are left unread. */
function fieldsOf(object: object): Field[] {
  return Reflect.ownKeys(object).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)!.value]);
}

/** Whether a function is a bound method, or was written in the class and closes over `this`. */
function isBound(field: PropertyKey, fn: { name: string }, methods: object, classCode: string): boolean {
  if (/^bound /.test(fn.name)) return fn.name.slice(6) in methods || /\.bind\(this\b/.test(classCode);
  const code = codeOf(fn);
  // A function from outside that hides a method is taken for a wrapper of it, as lodash's `bindAll` makes.
  if (!classCode.includes(code)) return field in methods;
  // `const self = this` gives it another name. Only an arrow function closes over `this` itself.
  const names = Array.from(classCode.matchAll(/([\w$]+)\s*=\s*this\s*[;,\n]/g), (match) => match[1]);
  if (!/^(async\s+)?function\b|^[\w$]+\s*\([^)]*\)\s*\{/.test(code)) names.push("this", "super");
  return code.split(/[^\w$]+/).some((word) => names.includes(word));
}
