import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { isDTypeName } from "./formats.js";
import { hintFor } from "./hints.js";
import type { DTypeName } from "./names.js";
import { readSpelling } from "./spellings.js";

export function checkName(name: unknown): DTypeName {
  const text = checkText(name);
  return isDTypeName(text) ? text : refuse(text);
}

export function parseName(text: unknown): DTypeName {
  const trimmed = checkText(text).trim();
  return readSpelling(trimmed) ?? refuse(trimmed);
}

function checkText(text: unknown): string {
  if (typeof text !== "string") throw new TypeError(expected("a dtype's name as a string", text));
  return text;
}

function refuse(text: string): never {
  throw new ValueError(`${describe(text)} is not a dtype; ${hintFor(text)}`);
}
