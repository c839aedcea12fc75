/** Keys are lists, and each part leads on to the next map. Joining them into a text would cost more than a short pass. */
interface Branch<Value> {
  readonly next: Map<unknown, Branch<Value>>;
  value: Value | undefined;
}

function find<Value>(branch: Branch<Value>, key: readonly unknown[]): Branch<Value> {
  for (const part of key) {
    let next = branch.next.get(part);
    if (!next) branch.next.set(part, (next = sprout()));
    branch = next;
  }
  return branch;
}

function sprout<Value>(): Branch<Value> {
  return { next: new Map(), value: undefined };
}

/** Keeps what was asked for lately: between `size` and twice as many entries. */
export class Cache<Value> {
  private recent = sprout<Value>();
  private older = sprout<Value>();
  private count = 0;

  constructor(private readonly size: number) {}

  get(key: readonly unknown[], create: () => Value): Value {
    const { value } = find(this.recent, key);
    if (value !== undefined) return value;
    const { older } = this;
    if (++this.count > this.size) [this.older, this.recent, this.count] = [this.recent, sprout(), 1];
    return (find(this.recent, key).value = find(older, key).value ?? create());
  }
}
