import { Dict } from "mojo-std";
import { checkEntryCount } from "../../src/dict/capacity.js";
import { checkInvariants } from "../support/invariants.js";
import { failure, outcome } from "../support/outcome.js";

const upTo = (count, options) => new Dict(Array(count).entries(), options);

describe("Dict", () => {
  test("a table starts with a `capacity` of 8 `EMPTY` slots, and a removal leaves one `REMOVED`", () => {
    const dict = upTo(1);
    dict.pop(0);
    expect([Dict.EMPTY, Dict.REMOVED, dict.capacity]).toEqual([-1, -2, 8]);
    expect([...dict._table.index.slice(0, 8).sort()]).toEqual([-2, -1, -1, -1, -1, -1, -1, -1]);
  });

  test("1,024 initial slots take 682 entries without growing, and are kept until clear", () => {
    const dict = upTo(682, { power_of_two_initial_capacity: 1024 });
    expect([dict.capacity, dict.set(-1, 0).capacity]).toEqual([1024, 2048]);
    while (dict.size > 0) dict.popitem();
    expect(dict.capacity).toBe(1024);
    dict.clear();
    expect(dict.capacity).toBe(8);
  });

  test("a capacity that is not a power of two, or is under 8, is a ValueError; one past the limit an OverflowError", () => {
    const withCapacity = (slots) => new Dict({ power_of_two_initial_capacity: slots });
    for (const slots of [0, 4, 24, 17, 1000, -8])
      expect(failure(() => withCapacity(slots))).toBe(
        `ValueError: expected a capacity that is a power of two, 8 or more, got ${slots}`,
      );
    expect(failure(() => withCapacity(2 ** 27))).toMatch(/^OverflowError: .*at most 67108864/);
    expect([withCapacity(8).capacity, withCapacity(16n).capacity, outcome(() => withCapacity("8"))]).toEqual([
      8,
      16,
      "!TypeError",
    ]);
  });

  test("the limit is 2^25 entries", () => {
    expect(failure(() => checkEntryCount(2 ** 25))).toBe("no error");
    expect(failure(() => checkEntryCount(2 ** 25 + 1))).toBe(
      "OverflowError: cannot hold 33554433 entries; the limit is 33554432",
    );
  });

  test("memory follows the live size as entries are removed", () => {
    const dict = upTo(3000);
    for (let key = 1; key < 2999; key++) dict.pop(key);
    checkInvariants(dict);
    expect(dict.capacity).toBeLessThanOrEqual(32);
  });

  test.each([
    ["a queue", (dict, key) => dict.set(key, 0).pop(dict.keys().next().value)],
    ["a stack", (dict, key) => dict.set(key, 0).popitem()],
    ["one key coming and going", (dict) => dict.set(-1, 0).pop(-1)],
  ])("%s stays small, and moves few entries for each step", (_, step) => {
    for (const size of [682, 1000]) {
      const dict = upTo(size);
      let moved = 0;
      for (let key = size; key < size + 10_000; key++) {
        const before = dict._table.index;
        step(dict, key);
        if (dict._table.index !== before) moved += size;
      }
      checkInvariants(dict);
      expect(dict.capacity).toBeLessThanOrEqual(4096);
      expect(moved).toBeLessThan(3 * 10_000);
    }
  });

  test("after an insertion or clear, an iterator's next step throws, unless it has ended", () => {
    for (const change of [
      (d) => d.set(9, 0),
      (d) => d.clear(),
      (d) => d.set(9, 0).pop(9),
      (d) => Dict.__moveinit__(d),
    ]) {
      const dict = upTo(2);
      const [unstarted, atLast, ended] = [dict.keys(), dict.items(), dict.values()];
      atLast.next();
      atLast.next();
      Array.from(ended);
      change(dict);
      for (const iterator of [unstarted, atLast])
        expect(failure(() => iterator.next())).toMatch(/^Error: the dict changed during iteration/);
      expect(ended.next().done).toBe(true);
    }
  });
});
