// Quantising and dequantising, as passes whose rows are the blocks.
import { ValueError } from "../core/errors.js";
import { CLOSEST, DEFAULT_MODE } from "../dtype/codec.js";
import { exponentOf, powerOfTwo } from "../dtype/doubles.js";
import { PowerCodec } from "../dtype/power-codec.js";
import { cast } from "../engine/casts.js";
import { FLOAT32_INFINITY, FLOAT32_SIZE } from "../engine/encoding.js";
import { fromNumber, type Value } from "../engine/formats.js";
import { fitsFloat32, laneType, type LaneType } from "../engine/lanes.js";
import { floatOp, fold, mend, type Node, op, resizeFloat, signedOp } from "../engine/nodes.js";
import { cachedPass, Pass, type Span } from "../engine/pass.js";
import type { Source } from "../engine/products.js";
import { allocate, type Storage } from "../engine/storage.js";
import { decodeInto, sourceOf, type Typed } from "./typed-arrays.js";

function asFloat(value: Value, size: number): Node {
  return cast(value, laneType(size === 8 ? "float64" : "float32"), DEFAULT_MODE).number;
}

/** Calls `run` for a block that began before `start`, for the whole blocks, and for one that goes on past `end`. */
function inBlocks(
  start: number,
  end: number,
  block: number,
  run: (at: number, rows: number, width: number) => void,
): void {
  for (let at = start; at < end;) {
    const width = Math.min(block - (at % block), end - at);
    const rows = width === block ? Math.floor((end - at) / block) : 1;
    run(at, rows, width);
    at += rows * width;
  }
}

const from = ({ bytes }: Storage, start: number): Span => ({ bytes, start });

/** The scale of each block, for elements whose largest value is `max`. */
export function chooseScales(values: Typed, block: number, max: number, type: LaneType): Typed {
  const build = ([x]: Value[]): { outputs: Value[] } => {
    // The sizes of floats are in the order of their bits, with the infinity and NaN last.
    const largest = fold(op("and", asFloat(x, 4), FLOAT32_SIZE), 4, { combiner: "max", bits: 0n, isSigned: true });
    const amax = mend(largest, largest, [signedOp("lt", true, FLOAT32_INFINITY - 1, largest)], () => {
      throw new ValueError("a value is not finite");
    });
    // Clearing a float32's mantissa leaves the power of two at or below it.
    const [size, divisor] =
      type.codec instanceof PowerCodec ? [op("and", amax, FLOAT32_INFINITY), powerOfTwo(exponentOf(max))] : [amax, max];
    return { outputs: [fromNumber(type, resizeFloat(floatOp("fdiv", resizeFloat(size, 8), divisor), 4), true)] };
  };
  const key = ["scales", values.type, max, type];
  const pass = cachedPass(key, () => new Pass([{ type: values.type, shape: "lanes" }], build));
  const scales = allocate(type.codec, Math.ceil(values.length / block));
  try {
    inBlocks(0, values.length, block, (at, rows, width) =>
      pass.run([from(values, at)], [from(scales, at / block)], rows, width),
    );
  } catch {
    // A pass does not know where its lanes came from.
    const floats = decodeInto(new Float32Array(values.length), sourceOf(values));
    const at = floats.findIndex((value) => !Number.isFinite(value));
    throw new ValueError(`cannot scale the value at index ${at}, which is ${floats[at]} as a float32`);
  }
  return { type, ...scales };
}

/** Runs `compute` on some lanes and the scales of their blocks. */
function withScales(
  name: string,
  lanes: Typed,
  scales: Typed,
  block: number,
  compute: (x: Value, scale: Value, to: LaneType) => Value,
): Source["read"] {
  const inputs = [
    { type: lanes.type, shape: "lanes" },
    { type: scales.type, shape: "rows" },
  ] as const;
  return (start, count, to, { bytes, start: first = 0 }) => {
    const create = (): Pass => new Pass(inputs, ([x, scale]) => ({ outputs: [compute(x, scale, to)] }));
    const pass = cachedPass([name, lanes.type, scales.type, to], create);
    inBlocks(start, start + count, block, (at, rows, width) => {
      pass.run(
        [from(lanes, at), from(scales, Math.floor(at / block))],
        [{ bytes, start: first + at - start }],
        rows,
        width,
      );
    });
  };
}

export function quantise(values: Typed, scales: Typed, block: number, type: LaneType): Storage {
  const elements = allocate(type.codec, values.length);
  const divide = (x: Value, scale: Value): Value => {
    const divisor = asFloat(scale, 4);
    const quotient = op("and", op("fdiv", asFloat(x, 4), divisor), floatOp("fne", divisor, 0));
    return cast(fromNumber(laneType("float32"), quotient), type, CLOSEST);
  };
  withScales("quantise", values, scales, block, divide)(0, values.length, type, elements);
  return elements;
}

export function scaledSource(elements: Typed, scales: Typed, block: number): Source {
  const size = fitsFloat32(elements.type) && fitsFloat32(scales.type) ? 4 : 8;
  const multiply = (x: Value, scale: Value, to: LaneType): Value =>
    fromNumber(to, resizeFloat(op("fmul", asFloat(x, size), asFloat(scale, size)), 4));
  const read = withScales("dequantise", elements, scales, block, multiply);
  return { type: laneType("float32"), length: elements.length, read };
}
