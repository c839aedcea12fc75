// Whether a copy can have the class of a user's subclass.
//
// A copy is made without the subclass's constructor, since nothing says what arguments that needs. So it has no
// `#private` members, and a function that the constructor tied to the original would stay tied to it. JavaScript has no
// way to ask about either, so the class's source text is read. No such rule is exact: docs/dict.md lists what it misses.
import { classOf, isObject } from "../core/kinds.js";
import { codeOf, restOfBrackets } from "./source-text.js";

type Class = abstract new (...args: never[]) => object;
type Field = [name: PropertyKey, value: unknown];

const PRIVATE_NAME = /(?<!\.|static(\s+(get|set|async))?[\s*]*)#/g;
/** The helpers that compilers call for a `#private` member: esbuild's, and those of TypeScript, Babel and SWC. */
const COMPILED_PRIVATE_MEMBER = /(__privateAdd[\d$]*|_class_?private[\w$]*)\(this,/i;
/** `name = wrap(`, or `name: wrap(` in an object. */
const ASSIGNED_CALL = /([\w$]+)\s*[=:]\s*(?!function\b|async\b)[\w$.]+\(/g;
/** An arrow function that uses `this`, or `this` itself as a value. */
const PASSES_THIS = /=>[^]*\b(this|super)\b|\bthis\s*([,)}]|$)/;

/** An object with more properties than this is taken for data, and is not searched. */
const MAX_HELPER_FIELDS = 256;

interface Source {
  /** The code of a subclass and of its parents, up to the library's class. */
  code: string;
  hasPrivateMembers: boolean;
  /** Other names for `this`, as in `const self = this`. */
  aliases: string[];
  /** The names that get the result of a call which can reach `this`, as in `reset = debounce(() => this.clear())`. */
  wrappers: PropertyKey[];
}

const sources = /* @__PURE__ */ new WeakMap<object, Source>();
/** Even counting an object's properties takes time in proportion to them, so the large ones are remembered. */
const largeObjects = /* @__PURE__ */ new WeakSet<object>();

export function isSubclass<Base extends Class>(type: unknown, base: Base): type is Base {
  return typeof type === "function" && type.prototype instanceof base;
}

/** Whether `existing` is of a subclass of `base` that works without its constructor, given copies of its fields. */
export function copyKeepsClass(existing: object, base: Class): boolean {
  const type = classOf(existing);
  if (!isSubclass(type, base)) return false;
  if (!sources.has(type)) sources.set(type, readSource(type, base));
  const source = sources.get(type)!;
  const methods = type.prototype as object;
  const isTied = ([name, value]: Field, hidesMethod: boolean): boolean =>
    typeof value === "function" && (source.wrappers.includes(name) || isBound(value, hidesMethod, methods, source));
  // A helper object may hold the original, or a function that is bound to it.
  const isTiedHelper = ([, value]: Field): boolean =>
    value !== existing &&
    mayBeHelper(value) &&
    fieldsOf(value).some((each) => each[1] === existing || isTied(each, false));
  return (
    !source.hasPrivateMembers &&
    !fieldsOf(existing).some((field) => isTied(field, field[0] in methods) || isTiedHelper(field))
  );
}

function readSource(type: Class, base: Class): Source {
  const classes: string[] = [];
  for (let each = type; isSubclass(each, base); each = Object.getPrototypeOf(each) as Class) classes.push(codeOf(each));
  const code = classes.join(";");
  const aliases = Array.from(code.matchAll(/([\w$]+)\s*=\s*this\s*[;,\n]/g), (match) => match[1]);
  const wrappers = [...code.matchAll(ASSIGNED_CALL)].flatMap((call) => {
    const args = restOfBrackets(code, call.index + call[0].length);
    return PASSES_THIS.test(args) || mentions(args, aliases) ? [call[1]] : [];
  });
  return { code, hasPrivateMembers: classes.some(declaresPrivateMember), aliases, wrappers };
}

/** Static members and those of an inner class do not count. */
function declaresPrivateMember(code: string): boolean {
  // Only the class's own body runs to the last brace.
  const isInBody = ({ index }: RegExpExecArray): boolean =>
    index + restOfBrackets(code, index).length >= code.length - 1;
  return COMPILED_PRIVATE_MEMBER.test(code) || [...code.matchAll(PRIVATE_NAME)].some(isInBody);
}

/** Lists, collections and large objects hold data. */
function mayBeHelper(value: unknown): value is object {
  if (!isObject(value) || Symbol.iterator in value || largeObjects.has(value)) return false;
  if (Object.keys(value).length > MAX_HELPER_FIELDS) largeObjects.add(value);
  return !largeObjects.has(value);
}

/** Getters are left unread. */
function fieldsOf(object: object): Field[] {
  return Reflect.ownKeys(object).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)!.value]);
}

/** Whether a function is a bound method, or was written in the class and closes over `this`. */
function isBound(fn: { name: string }, hidesMethod: boolean, methods: object, source: Source): boolean {
  if (/^bound /.test(fn.name)) return fn.name.slice(6) in methods || /\.bind\(this\b/.test(source.code);
  const code = codeOf(fn);
  // A function from outside that hides a method is taken for a wrapper of it, as lodash's `bindAll` makes.
  if (!source.code.includes(code)) return hidesMethod;
  const isArrow = !/^(async\s+)?function\b|^[\w$]+\s*\([^)]*\)\s*\{/.test(code);
  return mentions(code, source.aliases) || (isArrow && mentions(code, ["this", "super"]));
}

function mentions(code: string, names: string[]): boolean {
  return code.split(/[^\w$]+/).some((word) => names.includes(word));
}
