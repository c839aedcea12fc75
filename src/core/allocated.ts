/**
 * A typed array that the library has just made. It fits where web APIs such as `Blob` ask for an array on an
 * `ArrayBuffer`, and any array of its kind can be assigned to it. So `Allocated<Uint8Array>` acts as `Uint8Array<any>`,
 * which cannot be written before TypeScript 5.7.
 * @group Packed arrays
 */
export type Allocated<Typed extends { slice(): unknown }> = {
  /** The memory, which is an `ArrayBuffer` in an array that the library made. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No other type is assignable in both directions.
  readonly buffer: any;
  /** A part of the array, on the same memory. */
  subarray(begin?: number, end?: number): Allocated<Typed>;
} & Typed;
