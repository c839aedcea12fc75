// Hashing is the first walk through a user's key, so it is the one that refuses a bad part or a cycle.
import { expected, ValueError } from "../core/errors.js";
import { MAX_KEY_DEPTH } from "../core/limits.js";
import type { Sink } from "../hash/words.js";
import { kindOf, KINDS_IN_WORDS } from "./kind-of.js";
import type { Kind } from "./kind.js";

/** It outlasts a call to a user's `__hash__`, so that a cycle through their classes is caught too. */
export const nesting: { depth: number } = { depth: 0 };

/** Thrown to the start of the walk, which finds the path. Good keys thus pay nothing for paths. */
const BAD_PART: unique symbol = Symbol("bad part");

function tooDeep(): ValueError {
  return new ValueError(`a key must not be cyclic or nested deeper than ${MAX_KEY_DEPTH}`);
}

/** Steps into a part, and gives the depth to go back to. */
export function enter(kind: Kind | undefined): number {
  if (kind === undefined) throw BAD_PART;
  if (kind.parts === undefined) return nesting.depth;
  if (nesting.depth >= MAX_KEY_DEPTH) throw tooDeep();
  return nesting.depth++;
}

/** The first thing that keeps a value from being a key: a part of no kind, or one that lies too deep. */
export function faultIn(value: unknown, levels: number = MAX_KEY_DEPTH): { path: string; part: unknown } | undefined {
  const kind = kindOf(value);
  if (kind === undefined || (kind.parts && levels === 0)) return { path: "", part: value };
  const parts = kind.parts?.(value) ?? [];
  for (let i = 0; i < parts.length; i++) {
    const fault = faultIn(parts[i], levels - 1);
    if (fault) return { path: kind.pathTo!(value, i) + fault.path, part: fault.part };
  }
  return undefined;
}

/** Ends a walk that has failed, and gives the error for its caller. */
export function abandon(key: unknown, depth: number, error: unknown): unknown {
  nesting.depth = depth;
  if (error !== BAD_PART) return error;
  const fault = faultIn(key);
  if (fault && kindOf(fault.part)) return tooDeep();
  const place = fault?.path ? ` at key${fault.path}` : "";
  return new TypeError(expected(`a key (${KINDS_IN_WORDS}; no symbols)${place}`, fault ? fault.part : key));
}

export function feedPart(sink: Sink, part: unknown): void {
  const kind = kindOf(part);
  const depth = enter(kind);
  kind!.feed(sink, part, feedPart);
  nesting.depth = depth;
}

export function feedKey(sink: Sink, key: unknown): void {
  const depth = nesting.depth;
  try {
    feedPart(sink, key);
  } catch (error) {
    throw abandon(key, depth, error);
  }
}
