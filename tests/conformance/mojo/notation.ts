// How calls and answers are written down: `SIMD.cast[float32, int8]([1.5, NaN, -0.0, 2.0])` and `[1, 0, 0, 2]`.
// Values are JSON as Python writes it: integers have any size, and NaN and the infinities are bare words.
import { DType } from "mojo-std";

/** An argument that is a float always looks like one. In an answer, a whole float is written as the integer. */
export function show(value, isArgument = false) {
  if (value === undefined) return "null";
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0.0";
  if (typeof value === "number" && isArgument) return String(value).replace(/^-?\d+$/, "$&.0");
  if (typeof value !== "object" || !(Symbol.iterator in value)) return String(value);
  return `[${Array.from(value.items?.() ?? value, (item) => show(item, isArgument)).join(", ")}]`;
}

export function showCall(member, types, values) {
  return `${member}${types.length > 0 ? `[${types.join(", ")}]` : ""}(${show(values, true).slice(1, -1)})`;
}

export function parseCall(text) {
  const [, member, types, values] = /^([\w.-]+)(?:\[(.*?)\])?\((.*)\)$/.exec(text);
  const lists = [[]];
  for (const [token] of values.matchAll(/"(?:\\.|[^"])*"|[[\]]|[\w.+-]+/g)) {
    if (token === "[") lists.push([]);
    else if (token === "]") lists.at(-2).push(lists.pop());
    else lists.at(-1).push(token[0] === '"' ? JSON.parse(token) : /^-?\d+$/.test(token) ? BigInt(token) : +token);
  }
  const [owner, name] = member.split(".");
  return { text, member, owner, name, types: types?.split(", ").map((name) => DType[name]) ?? [], values: lists[0] };
}

/** What a function returns, as an answer, or the name of the error that it throws. */
export function answerOf(run, write = show) {
  try {
    return write(run());
  } catch (error) {
    return error.name;
  }
}
