// Finds lanes by their values, in one pass.
import { OverflowError, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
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
  return (a, b) => b.score - a.score || (mayBeRounded(lanes, a.score) && exactly(a, b)) || a.index - b.index;
}

function mayBeRounded({ name }: Lanes, score: number): boolean {
  return Math.abs(score) >= 2 ** 53 && !laneType(name).isFloat;
}

/** The `k` best lanes that are numbers, with the best first, and the indexes of the first `k` NaNs. */
function findBest(lanes: Lanes, k: number, direction: Direction): { best: Candidate[]; nans: number[] } {
  const order = orderOf(lanes, direction);
  const [best, nans]: [Candidate[], number[]] = [[], []];
  /** The worst of `k` lanes so far. Most lanes fail to beat it, and cost one comparison. */
  let worst = NaN;
  const trim = (): void => {
    best.sort(order).splice(k);
    if (best.length === k) worst = best[k - 1].score;
  };
  eachChunk(lanes, (values, start) => {
    for (let i = 0; i < values.length; i++) {
      const score = direction * values[i];
      if (score < worst || (score === worst && !mayBeRounded(lanes, score))) continue;
      if (!Number.isNaN(score)) best.push({ index: start + i, score });
      else if (nans.length < k) nans.push(start + i);
      if (best.length > 2 * k + 16) trim();
    }
  });
  trim();
  return { best, nans };
}

export function argBest(member: "argmax" | "argmin", lanes: Lanes): number {
  if (lanes.length === 0) throw new ValueError(`${member}() needs at least one lane, and this vector has size 0`);
  const direction = member === "argmax" ? 1 : -1;
  const order = orderOf(lanes, direction);
  const best = { index: 0, score: -Infinity };
  eachChunk(lanes, (values, start) => {
    for (let i = 0; i < values.length && !Number.isNaN(best.score); i++) {
      const score = direction * values[i];
      if (score < best.score) continue;
      if (score === best.score && !(mayBeRounded(lanes, score) && order({ index: start + i, score }, best) < 0))
        continue;
      best.index = start + i;
      best.score = score;
    }
  });
  return best.index;
}

function checkIndexable({ length }: Lanes): void {
  if (length > 2 ** 31) throw new OverflowError(`the indexes of ${length} lanes do not fit int32; use subarray()`);
}

export function topK(lanes: Lanes, given: unknown, direction: Direction): Lanes {
  const k = Math.min(Number(toNonNegative(given, "a count")), lanes.length);
  checkIndexable(lanes);
  const { best, nans } = k > 0 ? findBest(lanes, k, direction) : { best: [], nans: [] };
  return fromTypedArray(Int32Array.from({ length: k }, (_, i) => best[i]?.index ?? nans[i - best.length]));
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
