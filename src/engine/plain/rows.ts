// The loops between rows and their lanes.
import { type Combiner, type Node, PARTIALS } from "../nodes.js";
import { partialsOf } from "../schedule.js";
import { ON_BIGINTS } from "./loops.js";
import { bigIntsOf, floatsOf, type Integers, integersOf, type Place } from "./views.js";

type RowLoop = (rows: number, columns: number) => void;

export function spreadLoop(spread: Node): RowLoop {
  const [out, values] = [spread, spread.operands[0]].map((node) =>
    integersOf({ ...node, size: Math.min(node.size, 4) }),
  );
  return (rows, columns) => spreadWords(out, values, Math.ceil(spread.size / 4), rows, columns);
}

/** A lane has that many words. */
function spreadWords(out: Integers, values: Integers, words: number, rows: number, columns: number): void {
  for (let row = 0; row < rows; row++) {
    for (let word = 0; word < words; word++) {
      const value = values[row * words + word];
      const end = (row + 1) * columns * words;
      for (let at = row * columns * words + word; at < end; at += words) out[at] = value;
    }
  }
}

/** The sums of a chunk's integers are exact as doubles, and wrap when they are stored. */
function combine(combiner: Combiner, a: number, b: number): number {
  if (combiner === "fadd" || combiner === "add") return a + b;
  if (combiner === "fmax" || combiner === "max") return Math.max(a, b);
  if (combiner === "fmin" || combiner === "min") return Math.min(a, b);
  if (combiner === "fmul") return a * b;
  return combiner === "mul" ? Math.imul(a, b) : combiner === "and" ? a & b : a | b;
}

/** Every kind of lane is read through these, so that the loop meets one kind of array. */
let doubles = /* @__PURE__ */ new Float64Array(0);

export function foldLoop(fold: Node): RowLoop {
  const [combiner, isFloat] = [fold.combiner!, fold.combiner!.startsWith("f")];
  const places: Place[] = [fold, fold.operands[0], { size: fold.size, address: partialsOf(fold) }];
  if (!isFloat && fold.size > 4) return foldBigInts(fold, places);
  const [out, lanes, carried] = places.map((place) => (isFloat ? floatsOf(place) : integersOf(place, fold.isSigned)));
  const [starts, partials] = [new Float64Array(PARTIALS), new Float64Array(PARTIALS)];
  return (rows, columns) => {
    if (doubles.length < rows * columns) doubles = new Float64Array(rows * columns);
    const values = doubles;
    values.set(lanes.subarray(0, rows * columns));
    for (let i = 0; i < PARTIALS; i++) starts[i] = carried[i];
    for (let row = 0; row < rows; row++) {
      let result = 0;
      for (let i = 0; i < PARTIALS; i++) {
        let partial = starts[i];
        for (let at = row * columns + i; at < (row + 1) * columns; at += PARTIALS) {
          partial = combine(combiner, partial, values[at]);
        }
        partials[i] = partial;
        result = i === 0 ? partial : combine(combiner, result, partial);
      }
      out[row] = result;
    }
    carried.set(partials);
  };
}

/** The order does not matter for integers, so the first partial result takes all. */
function foldBigInts(fold: Node, places: readonly Place[]): RowLoop {
  const compute = ON_BIGINTS[fold.combiner as "add"];
  const [out, lanes, carried] = places.map((place) => bigIntsOf(place, fold.isSigned));
  const wrap = fold.isSigned ? BigInt.asIntN : BigInt.asUintN;
  return (rows, columns) => {
    let start = carried.get(0);
    for (let i = 1; i < PARTIALS; i++) {
      start = compute(start, carried.get(i));
      carried.set(i, fold.bits!);
    }
    for (let row = 0; row < rows; row++) {
      let result = start;
      for (let at = row * columns; at < (row + 1) * columns; at++)
        result = wrap(8 * fold.size, compute(result, lanes.get(at)));
      out.set(row, result);
      carried.set(0, result);
    }
  };
}
