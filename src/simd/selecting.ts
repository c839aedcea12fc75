// Finds lanes by their values, in one pass.
import { OverflowError, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
import { DEFAULT_MODE } from "../dtype/codec.js";
import { laneType } from "../engine/lanes.js";
import { bytesFrom, checkLength } from "../engine/storage.js";
import { decodeInto, sourceOf } from "../packed/typed-arrays.js";
import { countRows } from "./counts.js";
import type { Lanes } from "./lanes.js";
import { fromTypedArray } from "./making.js";
import { cast } from "./operations.js";
import { type Direction, Leader, Ranking, type RowReader } from "./ranking.js";
import { countBits } from "./reducing.js";

const CHUNK = 4096;

/** Calls `visit` with some lanes at a time, as doubles, and the index of the first. */
function eachChunk({ name, length, bytes }: Lanes, visit: (values: Float64Array, start: number) => void): void {
  const type = laneType(name);
  const doubles = new Float64Array(Math.min(length, CHUNK));
  for (let start = 0; start < length; start += CHUNK) {
    const count = Math.min(length - start, CHUNK);
    decodeInto(doubles, sourceOf({ type, length: count, bytes: bytesFrom(bytes, start, type.codec) }));
    visit(count === doubles.length ? doubles : doubles.subarray(0, count), start);
  }
}

/** Offers each row to the reader, and then calls `finish` with the row's number. */
function readRows(lanes: Lanes, width: number, reader: RowReader, finish: (row: number) => void): void {
  let row = 0;
  eachChunk(lanes, (values, start) => {
    for (let from = 0; from < values.length;) {
      const rowEnd = (row + 1) * width - start;
      const to = Math.min(rowEnd, values.length);
      reader.offer(values, from, to, width - rowEnd);
      if (to < rowEnd) return;
      finish(row);
      reader.startRow(++row * width);
      from = to;
    }
  });
}

export function argBest(lanes: Lanes, direction: Direction): number {
  if (lanes.length === 0)
    throw new ValueError(`arg${direction > 0 ? "max" : "min"}() needs at least one lane, and this vector has size 0`);
  const leader = new Leader(lanes, direction);
  let index = 0;
  readRows(lanes, lanes.length, leader, () => (index = leader.index));
  return index;
}

export function argBestOfRows(lanes: Lanes, direction: Direction, width: number): Lanes {
  const result = indexesFor(countRows(lanes.length, width), width);
  const leader = new Leader(lanes, direction);
  readRows(lanes, width, leader, (row) => (result[row] = leader.index));
  return fromTypedArray(result);
}

export function topK(lanes: Lanes, given: unknown, direction: Direction, givenWidth: number | undefined): Lanes {
  const [rows, width] = givenWidth ? [countRows(lanes.length, givenWidth), givenWidth] : [1, lanes.length];
  const k = Math.min(Number(toNonNegative(given, "a count")), width, lanes.length);
  const result = indexesFor(rows * k, width);
  if (k > 0) {
    const ranking = new Ranking(lanes, width, k, direction);
    readRows(lanes, width, ranking, (row) => ranking.writeTo(result, row * k));
  }
  return fromTypedArray(result);
}

/** Room for `count` indexes among `size` lanes. */
function indexesFor(count: number, size: number): Int32Array {
  if (size > 2 ** 31) throw new OverflowError(`the indexes of ${size} lanes do not fit int32; use subarray()`);
  return new Int32Array(checkLength(laneType("int32").codec, count));
}

export function nonzero(lanes: Lanes): Lanes {
  const mask = cast(lanes, laneType("bool"), DEFAULT_MODE) as Lanes;
  const { bytes } = mask;
  const indexes = indexesFor(countBits(mask), lanes.length);
  // Every index is written, and the next overwrites it unless its lane is true. So there is no branch to mispredict.
  for (let i = 0, count = 0; count < indexes.length; count += bytes[i++]) indexes[count] = i;
  return fromTypedArray(indexes);
}
