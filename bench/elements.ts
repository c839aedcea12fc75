// `get(i)` in a loop, in a program that has used every other type.
import { DType, I24, PackedArray } from "mojo-std";
import { measure, type Row } from "./harness.js";
import { randomWeights } from "./weights.js";

const LENGTH = 2 ** 20;

/** Each type, with the same read as a `DataView` gives it. */
const READS = [
  [DType.int8, "view.getInt8(i)"],
  [DType.uint8, "view.getUint8(i)"],
  [DType.int16, "view.getInt16(2 * i, true)"],
  [DType.uint16, "view.getUint16(2 * i, true)"],
  [DType.int32, "view.getInt32(4 * i, true)"],
  [DType.uint32, "view.getUint32(4 * i, true)"],
  [DType.int64, "Number(view.getBigInt64(8 * i, true))"],
  [DType.float32, "view.getFloat32(4 * i, true)"],
  [DType.float64, "view.getFloat64(8 * i, true)"],
  [DType.int4, "(view.getInt8(i >> 1) << (i & 1 ? 24 : 28)) >> 28"],
  [I24, "(view.getInt8(3 * i + 2) << 16) | view.getUint16(3 * i, true)"],
] as const;

/** A loop of its own for each row, as in a user's program. A shared one would be slow on both sides. */
function compileSum(name: string, parameter: string, read: string): (source: unknown) => number {
  const body = `// ${name}\nlet sum = 0; for (let i = 0; i < ${LENGTH}; i++) sum += ${read}; return sum;`;
  return new Function(parameter, body) as (source: unknown) => number;
}

export function* elements(): Generator<Row> {
  const values = randomWeights(LENGTH).map((weight) => Math.abs(weight) * 80);
  for (const type of DType.all.slice(1)) PackedArray.from(type, values.subarray(0, 10_000)).toArray();
  for (const [type, read] of READS) {
    const name = type instanceof DType ? type.value : type.name;
    const array = PackedArray.from(type, values);
    const view = new DataView(array.bytes.buffer);
    const ours = compileSum(name, "array", type === DType.int64 ? "Number(array.get(i))" : "array.get(i)");
    const theirs = compileSum(name, "view", read);
    yield* measure({
      name: `\`get(i)\` of \`${name}\``,
      operations: LENGTH,
      milliseconds: 50,
      sweep: "`get(i)` in a loop",
      ours: () => ours(array),
      peers: [{ name: "`DataView`", run: () => theirs(view) }],
    });
  }
}
