import { randomFraction } from "./data.js";

/** Bell-shaped around zero, as weights are, and under 1.5 in size. */
export function randomWeights(length: number): Float32Array {
  return new Float32Array(length).map(() => randomFraction() + randomFraction() + randomFraction() - 1.5);
}

/** A few elements from all over an array: enough to compare answers, and too few to affect the time. */
export function spot<Element>(length: number, read: (index: number) => Element): Element[] {
  const step = Math.floor(length / 64) - 1;
  return Array.from({ length: 64 }, (_, i) => read(i * step));
}
