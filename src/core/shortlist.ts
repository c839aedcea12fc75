/**
 * Keeps the first `n` of the items offered, in the order of their ranks. Equal ranks stay in the order offered.
 *
 * Candidates gather until there are 2n, then are sorted and cut back to n, whose last sets the bar for the rest.
 * That is O(size · log n) at worst, and one comparison for most items.
 */
export class Shortlist<Item, Rank> {
  private candidates: { item: Item; rank: Rank }[] = [];
  /** What an item has to beat, once there are enough. */
  bar: { rank: Rank } | undefined;

  /** `n` is at least 1. */
  constructor(
    private readonly n: number,
    private readonly order: (a: Rank, b: Rank) => number,
  ) {}

  offer(item: Item, rank: Rank): void {
    if (this.bar !== undefined && this.order(rank, this.bar.rank) >= 0) return;
    if (this.candidates.push({ item, rank }) < 2 * this.n) return;
    this.cut();
    this.bar = this.candidates[this.n - 1];
  }

  items(): Item[] {
    this.cut();
    return this.candidates.map(({ item }) => item);
  }

  private cut(): void {
    this.candidates = this.candidates.sort((a, b) => this.order(a.rank, b.rank)).slice(0, this.n);
  }
}
