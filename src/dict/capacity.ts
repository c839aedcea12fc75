// How large a table is, and may be.
import { describe } from "../core/describe.js";
import { OverflowError } from "../core/errors.js";

export const MIN_CAPACITY = 8;
export const MAX_CAPACITY = 2 ** 26;
export const MAX_ENTRIES = 2 ** 25;

/** V8 makes a longer `new Array` a slow dictionary, but lets a fast one grow past this. */
const MAX_PREALLOCATED = 2 ** 25 - 1;

/** V8 aborts when an array grows past 2^27, and it grows by half at a time. */
const MAX_CELLS = 5 * 2 ** 24;

export function usableSlots(capacity: number): number {
  return Math.floor((capacity * 2) / 3);
}

/**
 * The slots for that many entries. Allocating costs a small table more than its slots do, so it takes longer strides.
 */
export function capacityFor(entries: number, capacity: number = MIN_CAPACITY): number {
  while (usableSlots(capacity) < entries && capacity < MAX_CAPACITY) capacity *= capacity < 1024 ? 4 : 2;
  return capacity;
}

/**
 * The cells to allocate at once. Wide entries start with three quarters of their room, and the array grows by itself.
 */
export function initialCells(capacity: number, stride: number): number {
  return Math.min(Math.ceil(usableSlots(capacity) * (stride > 2 ? 0.75 : 1)) * stride, MAX_PREALLOCATED);
}

/** Whether one array can hold a full table of such entries. */
export function cellsFit(capacity: number, stride: number): boolean {
  return stride * Math.min(usableSlots(capacity), MAX_ENTRIES) <= MAX_CELLS;
}

export function checkEntryCount(count: number | bigint): void {
  if (count > MAX_ENTRIES)
    throw new OverflowError(`cannot hold ${describe(count)} entries; the limit is ${MAX_ENTRIES}`);
}
