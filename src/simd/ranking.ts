// The best lanes of a row. A lane's score is its value as a double, times the direction. Indexes count from the row's start.
import { readCode } from "../engine/bits.js";
import { laneType } from "../engine/lanes.js";
import { type Lanes, readLane } from "./lanes.js";
import { ScoredIndexes } from "./scored-indexes.js";

/** 1 where the largest lane is the best, and -1 where the smallest is. */
export type Direction = 1 | -1;

export interface RowReader {
  /** Considers the values from `from` up to `to`. `offset` turns their positions into indexes. */
  offer(values: Float64Array, from: number, to: number, offset: number): void;
  /** Forgets the last row. The next begins at that lane. */
  startRow(start: number): void;
}

/** From this score on, different lanes may round to the same double. No score reaches NaN. */
const roundedFrom = ({ name }: Lanes): number => (laneType(name).isFloat ? NaN : 2 ** 53);

/** The first best lane, or the first NaN. */
export class Leader implements RowReader {
  index: number = 0;
  private score = -Infinity;
  private rowStart = 0;
  private readonly roundedFrom: number;

  constructor(
    private readonly lanes: Lanes,
    private readonly direction: Direction,
  ) {
    this.roundedFrom = roundedFrom(lanes);
  }

  startRow(start: number): void {
    this.rowStart = start;
    this.index = 0;
    this.score = -Infinity;
  }

  offer(values: Float64Array, from: number, to: number, offset: number): void {
    const { direction } = this;
    for (let i = from; !Number.isNaN(this.score) && (i = skipWorse(values, i, to, direction, this.score)) < to; i++) {
      const score = direction * values[i];
      if (score === this.score && !(Math.abs(score) >= this.roundedFrom && this.isBeatenBy(offset + i))) continue;
      this.score = score;
      this.index = offset + i;
    }
  }

  private isBeatenBy(index: number): boolean {
    const [theirs, ours] = [index, this.index].map((each) => readLane(this.lanes, this.rowStart + each));
    return this.direction > 0 ? theirs > ours : theirs < ours;
  }
}

/**
 * The `k` best lanes. Candidates gather in typed arrays until there are 2k, and are then sorted and cut back to k, whose
 * last sets the bar for the rest. So most lanes cost one comparison, and all of them cost one sort.
 */
export class Ranking extends ScoredIndexes implements RowReader {
  private count = 0;
  /** The indexes of the first `k` NaNs, which have no score. */
  private readonly nans: Int32Array;
  private nanCount = 0;
  private rowStart = 0;
  /** At least `k` lanes score this much. */
  private floor = -Infinity;
  /** The score of the last candidate that was kept. A later lane that equals it loses. */
  private bar = NaN;
  private readonly roundedFrom: number;

  constructor(
    private readonly lanes: Lanes,
    width: number,
    private readonly k: number,
    private readonly direction: Direction,
  ) {
    super(Math.min(2 * k, width));
    this.nans = new Int32Array(k);
    this.roundedFrom = roundedFrom(lanes);
  }

  startRow(start: number): void {
    this.rowStart = start;
    this.count = this.nanCount = 0;
    this.floor = -Infinity;
    this.bar = NaN;
  }

  offer(values: Float64Array, from: number, to: number, offset: number): void {
    const { k, direction, scores, indexes } = this;
    // In sorted data, each lane would otherwise beat all before it.
    if (to - from >= k) {
      let lowest = Infinity;
      for (let i = to - k; i < to; i++) lowest = Math.min(lowest, direction * values[i]);
      if (lowest > this.floor) this.floor = lowest;
    }
    for (let i = from; (i = skipWorse(values, i, to, direction, this.floor)) < to; i++) {
      // The sum turns -0 into 0.
      const score = direction * values[i] + 0;
      if (Number.isNaN(score)) {
        if (this.nanCount < k) this.nans[this.nanCount++] = offset + i;
      } else if (score !== this.bar || Math.abs(score) >= this.roundedFrom) {
        scores[this.count] = score;
        indexes[this.count] = offset + i;
        if (++this.count === 2 * k) this.cut();
      }
    }
  }

  /** Writes `k` indexes, with the best first and those of NaNs last. */
  writeTo(result: Int32Array, at: number): void {
    this.cut();
    const { k, count, indexes, nans } = this;
    for (let i = 0; i < k; i++) result[at + i] = i < count ? indexes[i] : nans[i - count];
  }

  private cut(): void {
    const { k, count, scores } = this;
    this.sort(0, count, k);
    for (let start = 0, end = 1; start < Math.min(count, k); start = end++) {
      if (!(Math.abs(scores[start]) >= this.roundedFrom)) continue;
      while (end < count && scores[end] === scores[start]) end++;
      if (end - start > 1) this.sortExactly(start, end);
    }
    if (count < k) return;
    this.count = k;
    this.bar = scores[k - 1];
    this.floor = Math.max(this.floor, this.bar);
  }

  /** Orders wide integers that have the same score, and so the same sign, by each of their words from the lowest. */
  private sortExactly(start: number, end: number): void {
    const { scores, indexes, lanes, rowStart, direction } = this;
    const [score, words] = [scores[start], laneType(lanes.name).bits / 32];
    for (let word = 0; word < words; word++) {
      for (let i = start; i < end; i++)
        scores[i] = direction * (readCode(lanes.bytes, (rowStart + indexes[i]) * words + word, 32) as number) + 0;
      this.sort(start, end, end);
    }
    scores.fill(score, start, end);
  }
}

/** The first position from `i` on whose score is NaN or at least `floor`. Most lanes cost only this comparison. */
function skipWorse(values: Float64Array, i: number, end: number, direction: Direction, floor: number): number {
  while (i < end && direction * values[i] < floor) i++;
  return i;
}
