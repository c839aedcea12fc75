/** Keeps what was asked for lately: between `size` and twice as many entries. */
export class Cache<Value> {
  private recent = new Map<string, Value>();
  private older = new Map<string, Value>();

  constructor(private readonly size: number) {}

  /** What `create` gives is kept, unless it is `undefined`. */
  get(key: string, create: () => Value): Value {
    let value = this.recent.get(key);
    if (value !== undefined) return value;
    value = this.older.get(key) ?? create();
    if (value === undefined) return value;
    if (this.recent.size === this.size) [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(key, value);
    return value;
  }
}
