// A block of a matrix product, a tile at a time. A tile keeps its sums in registers, and uses each vector that it
// loads several times. The kernel takes the block's rows, stride and columns. A sum that is not finite is a fault.
import type { LaneType } from "../lanes.js";
import { type Block, INPUTS, lanesPerStep, SUMS, WEIGHTS } from "../tiles.js";
import { Assembler, type Index, parameter, plus, times, type Vector } from "./assembler.js";

/** For rows of `like` columns, or of any whole steps more if that is at least one step. */
export function blockCode({ inputType, weightType, tile }: Block, like: number): Assembler {
  const code = new Assembler();
  const { size, isFloat } = inputType;
  const step = lanesPerStep(inputType);
  const rest = like % step;
  const rowBytes = times(parameter(2), size);
  const restAt = plus(rowBytes, -rest * size);

  const loadRows = (type: LaneType, address: number, first: Index, count: number, at: Index): Vector[] =>
    Array.from({ length: count }, (_, i) => {
      const name = isFloat ? "load" : type.isSigned ? "load8x8_s" : "load8x8_u";
      return code.load(plus(times(plus(first, i), rowBytes), at), address, name);
    });
  const multiplyAdd = (sum: Vector, a: Vector, b: Vector): Vector =>
    isFloat ? code.op("fadd", size, sum, code.op("fmul", size, a, b)) : code.op("add", 4, sum, code.op("dot", 4, a, b));
  const swapped = (x: Vector): Vector => code.shuffle(8, x, x, (half) => half ^ 1);
  const toDoubles = (x: Vector): Vector => code.op(isFloat ? "promote" : "convert_s", 8, x);

  code.loop(0, parameter(0), tile[0], (input) => {
    code.loop(0, parameter(1), tile[1], (weight) => {
      const sums = Array.from({ length: tile[0] * tile[1] }, () => code.variable(code.constant(1, 0)));
      const takeIn = (at: Index, mask?: Vector): void => {
        const cut = (x: Vector): Vector => (mask ? code.op("and", 1, x, mask) : x);
        const weights = loadRows(weightType, WEIGHTS, weight, tile[1], at).map(cut);
        for (let i = 0; i < tile[0]; i++) {
          const x = cut(loadRows(inputType, INPUTS, plus(input, i), 1, at)[0]);
          weights.forEach((w, j) => code.assign(sums[i * tile[1] + j], multiplyAdd(sums[i * tile[1] + j], x, w)));
        }
      };
      if (like >= step) code.loop(0, restAt, step * size, takeIn);
      if (rest > 0) takeIn(restAt, code.firstBytes((16 * rest) / step));
      sums.forEach((sum, k) => {
        const pair = size === 8 ? sum : code.op("fadd", 8, toDoubles(sum), toDoubles(swapped(sum)));
        const total = code.op("fadd", 8, pair, swapped(pair));
        code.faultIf(code.op("fsub", 8, total, total));
        const position = plus(times(plus(input, Math.floor(k / tile[1])), parameter(1)), weight);
        code.storeHalf(times(position, 8), SUMS + 8 * (k % tile[1]), total, 0);
      });
    });
  });
  return code;
}
