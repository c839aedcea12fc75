// Finds lanes by their values, in one pass.
import { OverflowError, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
import { Shortlist } from "../core/shortlist.js";
import { DEFAULT_MODE } from "../dtype/codec.js";
import { laneType } from "../engine/lanes.js";
import { bytesFrom } from "../engine/storage.js";
import { decodeInto, sourceOf } from "../packed/typed-arrays.js";
import { type Lanes, readLane } from "./lanes.js";
import { fromTypedArray } from "./making.js";
import { cast } from "./operations.js";
import { countBits } from "./reducing.js";

const CHUNK = 4096;

/** 1 where the largest lane is the best, and -1 where the smallest is. */
type Direction = 1 | -1;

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

/** A lane, with a score that is higher for a better one. */
interface Candidate {
  readonly index: number;
  readonly score: number;
}

/** Below 0 if `a` is the better. Equal scores may come from different integers of over 53 bits. */
function orderOf(lanes: Lanes, direction: Direction): (a: Candidate, b: Candidate) => number {
  const exactly = (a: Candidate, b: Candidate): number =>
    direction * Number((readLane(lanes, b.index) as bigint) - (readLane(lanes, a.index) as bigint));
  return (a, b) => b.score - a.score || (mayBeRounded(lanes, a.score) && exactly(a, b)) || 0;
}

function mayBeRounded({ name }: Lanes, score: number): boolean {
  return Math.abs(score) >= 2 ** 53 && !laneType(name).isFloat;
}

/** The first position from `i` on whose score is NaN or at least `floor`. Most lanes cost only this comparison. */
function skipWorse(values: Float64Array, i: number, direction: Direction, floor: number): number {
  while (i < values.length && direction * values[i] < floor) i++;
  return i;
}

/** The indexes of the `k` best lanes that are numbers, with the best first, and those of the first `k` NaNs. */
function findBest(lanes: Lanes, k: number, direction: Direction): { best: number[]; nans: number[] } {
  const shortlist = new Shortlist<number, Candidate>(k, orderOf(lanes, direction));
  const nans: number[] = [];
  /** At least `k` lanes score this much. */
  let floor = -Infinity;
  eachChunk(lanes, (values, start) => {
    // In sorted data, each lane would otherwise beat all before it.
    const ofLast =
      values.length < k ? NaN : values.subarray(-k).reduce((low, x) => Math.min(low, direction * x), Infinity);
    if (ofLast > floor) floor = ofLast;
    for (let i = 0; (i = skipWorse(values, i, direction, floor)) < values.length; i++) {
      const [index, score, bar] = [start + i, direction * values[i], shortlist.bar?.rank.score];
      if (Number.isNaN(score)) {
        if (nans.length < k) nans.push(index);
      } else if (score !== bar || mayBeRounded(lanes, score)) shortlist.offer(index, { index, score });
      floor = Math.max(floor, bar ?? floor);
    }
  });
  return { best: shortlist.items(), nans };
}

export function argBest(member: "argmax" | "argmin", lanes: Lanes): number {
  if (lanes.length === 0) throw new ValueError(`${member}() needs at least one lane, and this vector has size 0`);
  const { best, nans } = findBest(lanes, 1, member === "argmax" ? 1 : -1);
  return nans[0] ?? best[0];
}

function checkIndexable({ length }: Lanes): void {
  if (length > 2 ** 31) throw new OverflowError(`the indexes of ${length} lanes do not fit int32; use subarray()`);
}

export function topK(lanes: Lanes, given: unknown, direction: Direction): Lanes {
  const k = Math.min(Number(toNonNegative(given, "a count")), lanes.length);
  checkIndexable(lanes);
  const { best, nans } = k > 0 ? findBest(lanes, k, direction) : { best: [], nans: [] };
  return fromTypedArray(Int32Array.from({ length: k }, (_, i) => best[i] ?? nans[i - best.length]));
}

export function nonzero(lanes: Lanes): Lanes {
  checkIndexable(lanes);
  const mask = cast(lanes, laneType("bool"), DEFAULT_MODE) as Lanes;
  const { bytes } = mask;
  const indexes = new Int32Array(countBits(mask));
  // Every index is written, and the next overwrites it unless its lane is true. So there is no branch to mispredict.
  for (let i = 0, count = 0; count < indexes.length; count += bytes[i++]) indexes[count] = i;
  return fromTypedArray(indexes);
}
