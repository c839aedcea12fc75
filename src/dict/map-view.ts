import { checkFunction } from "../core/arguments.js";
import type { CollectionIterator } from "./cursor.js";

type Source<K, V> = Pick<ReadonlyMap<K, V>, "size" | "get" | "has" | "keys" | "values" | "entries">;

/**
 * A live `ReadonlyMap` of a dict or a counter. It reads by their public members, so a reactive proxy sees each read.
 */
export class MapView<K, V> implements ReadonlyMap<K, V> {
  constructor(private readonly source: Source<K, V>) {}

  get size(): number {
    return this.source.size;
  }

  get(key: K): V | undefined {
    return this.source.get(key);
  }

  has(key: K): boolean {
    return this.source.has(key);
  }

  keys(): CollectionIterator<K> {
    return this.source.keys();
  }

  values(): CollectionIterator<V> {
    return this.source.values();
  }

  entries(): CollectionIterator<[K, V]> {
    return this.source.entries();
  }

  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  forEach(callback: (value: V, key: K, map: ReadonlyMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction(callback);
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** Code that knows a `Map` by its tag, as `Counter.from` and `repr` do, takes it for one. */
  get [Symbol.toStringTag](): string {
    return "Map";
  }

  static get name(): string {
    return "MapView";
  }
}
