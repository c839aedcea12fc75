import { Float16Array } from "@petamoriken/float16";
import { DType, type FloatName, I24, PackedArray } from "mojo-std";
import { MILLION, randomInt32 } from "./data.js";
import { measure, type Row } from "./harness.js";
import { randomWeights, spot } from "./weights.js";

const LENGTH = 4 * MILLION;

const spotFloats = (floats: ArrayLike<number>): number[] => spot(LENGTH, (i) => floats[i]);
const spotPacked = (packed: PackedArray<DType<FloatName>>): number[] => spot(LENGTH, (i) => packed.get(i));

function* halves(floats: Float32Array): Generator<Row> {
  const peer = { name: "@petamoriken/float16", target: 0.15 };
  const [packed, theirs] = [PackedArray.from(DType.float16, floats), new Float16Array(floats)];
  yield* measure({
    name: "`PackedArray`: converting four million floats to float16",
    operations: LENGTH,
    ours: () => spotPacked(PackedArray.from(DType.float16, floats)),
    peers: [{ ...peer, run: () => spotFloats(new Float16Array(floats)) }],
  });
  yield* measure({
    name: "`PackedArray`: converting four million floats from float16",
    operations: LENGTH,
    ours: () => spotFloats(packed.toFloat32Array()),
    peers: [{ ...peer, run: () => spotFloats(new Float32Array(theirs)) }],
  });
}

function* besideACopy(type: DType<FloatName>, floats: Float32Array): Generator<Row> {
  const packed = PackedArray.from(type, floats);
  const expected = (): number[] => spot(LENGTH, (i) => type.cast(floats[i]));
  const peers = [{ name: "`Float32Array.slice`", run: () => spotFloats(floats.slice()), expected }];
  const ours = {
    to: () => spotPacked(PackedArray.from(type, floats)),
    from: () => spotFloats(packed.toFloat32Array()),
  };
  for (const way of ["to", "from"] as const) {
    yield* measure({
      name: `Four million floats ${way} \`${type.value}\``,
      operations: LENGTH,
      ours: ours[way],
      peers,
      milliseconds: 60,
      sweep: "8- and 16-bit floats beside a copy",
    });
  }
}

function unpacking(): Row[] {
  const bytes = Buffer.from(new Uint8Array(3 * LENGTH).map(randomInt32));
  const withBuffer = (): Float32Array => {
    const samples = new Float32Array(LENGTH);
    for (let i = 0; i < LENGTH; i++) samples[i] = bytes.readIntLE(3 * i, 3);
    return samples;
  };
  return measure({
    name: "`PackedArray`: unpacking four million 24-bit samples",
    operations: LENGTH,
    ours: () => spotFloats(PackedArray.view(I24, bytes).toFloat32Array()),
    peers: [{ name: "`Buffer.readIntLE`", run: () => spotFloats(withBuffer()) }],
  });
}

export function* floats(): Generator<Row> {
  const weights = randomWeights(LENGTH);
  yield* halves(weights);
  for (const type of [DType.float16, DType.bfloat16, ...DType.all.filter((each) => each.is_float8())]) {
    yield* type.dispatch_floating((float) => besideACopy(float, weights));
  }
  yield* unpacking();
}
