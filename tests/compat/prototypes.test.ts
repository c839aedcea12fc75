// What the library puts on prototypes for other code's sake must not get in that code's way.
import { Int, PackedArray, U8 } from "mojo-std";

describe("Beside other code", () => {
  test("a subclass's field with the name of an integer's getter can be assigned again", () => {
    const bounded = Object.assign(new (class extends Int {})(5), { low: 1 });
    expect([Object.assign(bounded, { low: 2 }).low, bounded.value]).toEqual([2, 5n]);
  });

  test("long packed arrays hold no prototype for each length", () => {
    const arrays = [1000, 2000, 3000].map((length) => PackedArray.from(U8, new Uint8Array(length)));
    expect(new Set(arrays.map(Object.getPrototypeOf)).size).toBe(1);
  });
});
