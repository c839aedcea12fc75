// Moves lanes without reading their values, so every bit is kept.
import { brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { isTypedArray } from "../core/kinds.js";
import { checkListLength } from "../core/limits.js";
import { copyBits } from "../engine/bits.js";
import { laneType } from "../engine/lanes.js";
import { viewOf } from "../engine/storage.js";
import { elementsOf, type PackedArray } from "../packed/packed-array.js";
import { positionOf } from "../packed/positions.js";
import { toTypedArray } from "../packed/typed-arrays.js";
import { countOf, countPieces, countRows } from "./counts.js";
import { createLanes, type Lanes, sliceOf } from "./lanes.js";
import { isVector } from "./operands.js";

/** Copies `count` groups. Positions and steps are counted in groups. */
type Move = (count: number, from: number, fromStep: number, to: number, toStep: number) => void;

function moverOf(source: Lanes, target: Lanes, group: number): Move {
  const bits = group * laneType(source.name).bits;
  // A loop for each unit, since one that chose a unit for each lane takes several times as long.
  if (bits % 32 === 0 && bits <= 2048)
    return moveWords.bind(undefined, viewOf(source.bytes), viewOf(target.bytes), bits / 8);
  if (bits % 8 === 0 && bits <= 64) return moveBytes.bind(undefined, source.bytes, target.bytes, bits / 8);
  return (count, from, fromStep, to, toStep) => {
    for (let i = 0; i < count; i++)
      copyBits(source.bytes, (from + i * fromStep) * bits, target.bytes, (to + i * toStep) * bits, bits);
  };
}

function moveWords(
  input: DataView,
  output: DataView,
  size: number,
  count: number,
  from: number,
  fromStep: number,
  to: number,
  toStep: number,
): void {
  for (let i = 0; i < count; i++, from += fromStep, to += toStep) {
    for (let at = 0; at < size; at += 4) output.setInt32(to * size + at, input.getInt32(from * size + at, true), true);
  }
}

function moveBytes(
  input: Uint8Array,
  output: Uint8Array,
  size: number,
  count: number,
  from: number,
  fromStep: number,
  to: number,
  toStep: number,
): void {
  for (let at = 0; at < size; at++) {
    const [readStep, writeStep] = [fromStep * size, toStep * size];
    for (
      let i = 0, read = from * size + at, write = to * size + at;
      i < count;
      i++, read += readStep, write += writeStep
    )
      output[write] = input[read];
  }
}

const likeOf = ({ name }: Lanes, size: number): Lanes => createLanes(laneType(name), size);

export function join(parts: readonly Lanes[]): Lanes {
  const result = likeOf(
    parts[0],
    parts.reduce((size, { length }) => size + length, 0),
  );
  const { bits } = laneType(result.name);
  let at = 0;
  for (const { bytes, length } of parts) {
    copyBits(bytes, 0, result.bytes, at, length * bits);
    at += length * bits;
  }
  return result;
}

function inParts(lanes: Lanes, given: unknown, partAt: (index: number, size: number, parts: number) => Lanes): Lanes[] {
  const parts = countOf(given, "parts");
  const size = countPieces(lanes.length, parts, `${parts} equal parts`);
  checkListLength(parts, "a list of parts");
  return Array.from({ length: parts }, (_, index) => partAt(index, size, parts));
}

export function split(lanes: Lanes, parts: unknown): Lanes[] {
  return inParts(lanes, parts, (index, size) => sliceOf(lanes, index * size, size));
}

export function deinterleave(lanes: Lanes, given: unknown): Lanes[] {
  return inParts(lanes, given, (index, size, parts) => {
    const part = likeOf(lanes, size);
    moverOf(lanes, part, 1)(size, index, parts, 0, 1);
    return part;
  });
}

export function interleave(a: Lanes, b: Lanes): Lanes {
  if (a.length !== b.length)
    throw new ValueError(`expected vectors of the same size, got sizes ${a.length} and ${b.length}`);
  const result = likeOf(a, 2 * a.length);
  [a, b].forEach((lanes, first) => moverOf(lanes, result, 1)(a.length, 0, 1, first, 2));
  return result;
}

export function reversed(lanes: Lanes): Lanes {
  const result = likeOf(lanes, lanes.length);
  moverOf(lanes, result, 1)(lanes.length, lanes.length - 1, -1, 0, 1);
  return result;
}

/** Rows are read a band at a time, which stays in the processor's cache until all of its columns are moved. */
const BAND = 256;

export function transpose(lanes: Lanes, givenWidth: unknown, givenGroup: unknown): Lanes {
  const [width, group] = [countOf(givenWidth, "width"), countOf(givenGroup, "group")];
  const [rows, columns] = [countRows(lanes.length, width), countPieces(width, group, `groups of ${group}`)];
  const result = likeOf(lanes, lanes.length);
  const move = moverOf(lanes, result, group);
  for (let row = 0; row < rows; row += BAND) {
    const count = Math.min(rows - row, BAND);
    for (let column = 0; column < columns; column++)
      move(count, row * columns + column, columns, column * rows + row, 1);
  }
  return result;
}

export function shuffle(lanes: Lanes, given: unknown, width: number = 1): Lanes {
  const rows = countRows(lanes.length, width);
  const indexes = indexesOf(given);
  const result = likeOf(lanes, indexes.length * width);
  const move = moverOf(lanes, result, width);
  for (let i = 0; i < indexes.length; i++) move(1, positionOf(indexes[i], rows), 0, i, 0);
  return result;
}

function indexesOf(given: unknown): ArrayLike<IntegerOperand> {
  if (Array.isArray(given) || isTypedArray(given)) return given;
  const array = (isVector(given) ? given.data : given) as PackedArray;
  if (brandOf(array) !== "PackedArray") throw new TypeError(expected("a vector or an array of indexes", given));
  const elements = elementsOf(array);
  const { kind, name, bits } = elements.type;
  if (kind !== "integer")
    throw new TypeError(`expected integers as indexes, got a vector of ${name}; nonzero() gives the indexes of a mask`);
  // These are read in place.
  if (/^u?int(8|16|32|64)$/.test(name)) return toTypedArray(elements.type, elements) as ArrayLike<IntegerOperand>;
  return bits > 32 ? (array.toArray() as bigint[]) : array.toFloat64Array();
}
