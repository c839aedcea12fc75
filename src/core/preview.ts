import { cut } from "./describe.js";
import { reprItems } from "./repr.js";

const MAX_ITEMS = 20;

/** A collection's first few items, for `console.log`. */
export function preview<Item>(
  collection: object,
  brackets: string,
  items: Iterable<Item>,
  show: (item: Item) => string,
): string {
  function* firstFew(): Generator<string> {
    let shown = 0;
    for (const item of items) {
      if (shown++ === MAX_ITEMS) return yield "...";
      yield cut(show(item));
    }
  }
  return reprItems(collection, brackets, firstFew(), String);
}
