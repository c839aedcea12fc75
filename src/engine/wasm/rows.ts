// The kernels between rows and their lanes. Each takes the number of rows and of columns.
import { type Node, PARTIALS } from "../nodes.js";
import { partialsOf } from "../schedule.js";
import { Assembler, type Index, index, parameter, plus, times, type Vector } from "./assembler.js";
import { promote, vectorsOf } from "./lanes.js";
import { emitPrimitive } from "./primitives.js";

export function spreadCode({ size, address, operands: [source] }: Node): Assembler | undefined {
  if (size > 8) return undefined;
  const code = new Assembler();
  const rowBytes = times(parameter(1), size);
  code.loop(0, parameter(0), 1, (row) => {
    const x = code.load(times(row, size), source.address, "load_splat", size);
    // What is written past the end of a row is overwritten by the next.
    code.loop(times(row, rowBytes), times(plus(row, 1), rowBytes), 64, (at) => {
      for (let offset = 0; offset < 64; offset += 16) code.store(at, address + offset, x);
    });
  });
  return code;
}

/** For rows of `like` columns, or of any multiple of 16 more if that is at least 16. */
export function foldCode(fold: Node, like: number): Assembler | undefined {
  const { size, operands, combiner } = fold;
  const [source] = operands;
  if (size > 8) return undefined;
  const code = new Assembler();
  const combine = (a: Vector, b: Vector): Vector => emitPrimitive(code, { ...fold, name: combiner! }, a, b);
  const [rowBytes, rest] = [times(parameter(1), source.size), like % PARTIALS];
  const used = Math.min(like, PARTIALS);
  const starts = vectorsOf(used, size, (at) => code.loadOnce(partialsOf(fold) + at));
  const partials = starts.map((start) => code.variable(start));

  const takeIn = (at: Index, count: number): void => {
    const loaded = vectorsOf(count, source.size, (offset) => code.load(at, source.address + offset));
    const lanes = source.size < size ? promote(code, loaded) : loaded;
    for (let i = 0, bytes = count * size; bytes > 0; i++, bytes -= 16) {
      const x = combine(partials[i], lanes[i]);
      code.assign(partials[i], bytes < 16 ? code.choose(code.firstBytes(bytes), x, partials[i]) : x);
    }
  };

  code.loop(0, parameter(0), 1, (row) => {
    partials.forEach((partial, i) => code.assign(partial, starts[i]));
    const restAt = plus(times(plus(row, 1), rowBytes), -rest * source.size);
    if (like >= PARTIALS) code.loop(times(row, rowBytes), restAt, PARTIALS * source.size, (at) => takeIn(at, PARTIALS));
    takeIn(restAt, rest);
    let result: Vector;
    if (combiner === "fadd" || combiner === "fmul") {
      result = partials.flatMap((x) => [x, code.shuffle(8, x, x, () => 1)]).reduce(combine);
    } else {
      // The order does not matter, so each step halves the lanes.
      result = partials.reduce(combine);
      for (let half = 8; half >= size; half /= 2)
        result = combine(
          result,
          code.shuffle(half, result, result, (i) => i ^ 1),
        );
    }
    code.store(times(row, size), fold.address, result);
  });
  partials.forEach((partial, i) => code.store(index(0), partialsOf(fold) + 16 * i, partial));
  return code;
}
