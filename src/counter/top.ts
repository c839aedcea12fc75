import type { Counts } from "./counts.js";

/**
 * The positions of the `n` highest counts, highest first, with ties in insertion order.
 *
 * Candidates gather until there are 2n, then are sorted and cut back to n, whose last sets the bar for the rest.
 * That is O(size · log n) at worst, and one comparison for most entries.
 */
export function topPositions(table: Counts<unknown>, n: number): number[] {
  // The sort is stable, and candidates arrive in insertion order.
  const keepBest = (positions: number[]): number[] =>
    positions.sort((a, b) => table.valueAt(b) - table.valueAt(a)).slice(0, n);
  let candidates: number[] = [];
  let bar = n === 0 ? Infinity : -Infinity;
  for (let position = table.first; position < table.end; position++) {
    if (table.isLive(position) && table.valueAt(position) > bar && candidates.push(position) === 2 * n) {
      candidates = keepBest(candidates);
      bar = table.valueAt(candidates[n - 1]);
    }
  }
  return keepBest(candidates);
}
