// Whole jobs on 2^20 elements, with the result's allocation included.
import { DType, type FloatName, PackedArray, SIMD, vectorize } from "mojo-std";
import { LANES, randomBits, randomFraction, randomInt32 } from "./data.js";
import type { Job } from "./harness.js";

const randomFloats = (): Float32Array => new Float32Array(LANES).map(() => 4 * randomFraction() - 2);

function mixing(): Job {
  const ids = new BigUint64Array(LANES).map(() => randomBits(64));
  const mix = vectorize((z: SIMD<typeof DType.uint64>) => {
    z = z.xor(z.shr(30)).mul(0xbf58476d1ce4e5b9n);
    z = z.xor(z.shr(27)).mul(0x94d049bb133111ebn);
    return z.xor(z.shr(31));
  });
  function withBigInt(): BigUint64Array {
    const out = new BigUint64Array(ids.length);
    for (let i = 0; i < ids.length; i++) {
      let z = ids[i];
      z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
      z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
      out[i] = z ^ (z >> 31n);
    }
    return out;
  }
  return {
    name: "`SIMD`: hashing a million ids with splitmix64's mixer",
    ours: () => mix(SIMD.view(ids)).toTypedArray(),
    peers: [{ name: "a `BigInt.asUintN` loop", target: 0.6, run: withBigInt }],
  };
}

function multiplyingAndAdding(): Job {
  const [a, b] = [randomFloats(), randomFloats()];
  const fused = vectorize((x: SIMD<typeof DType.float32>, y: SIMD<typeof DType.float32>) => x.mul(y).add(x));
  function loop(): Float32Array {
    const out = new Float32Array(a.length);
    for (let i = 0; i < a.length; i++) out[i] = Math.fround(a[i] * b[i]) + a[i];
    return out;
  }
  return {
    name: "`SIMD`: `a * b + a` on a million `float32`",
    ours: () => fused(SIMD.view(a), SIMD.view(b)).toTypedArray(),
    peers: [{ name: "a plain loop", target: 0.6, run: loop }],
  };
}

function selecting(): Job {
  const pixels = new Uint8Array(LANES).map(randomInt32);
  const threshold = vectorize((x: SIMD<typeof DType.uint8>) => x.gt(127).select(x, 0));
  function loop(): Uint8Array {
    const out = new Uint8Array(pixels.length);
    for (let i = 0; i < pixels.length; i++) out[i] = pixels[i] > 127 ? pixels[i] : 0;
    return out;
  }
  return {
    name: "`SIMD`: a comparison and `select` on a million bytes",
    ours: () => threshold(SIMD.view(pixels)).toTypedArray(),
    peers: [{ name: "a plain loop", target: 0.2, run: loop }],
  };
}

function summing(): Job {
  // Multiples of 2^-16, whose sum is exact in any order.
  const floats = randomFloats().map((x) => Math.round(x * 65536) / 65536);
  function loop(): number {
    let sum = 0;
    for (let i = 0; i < floats.length; i++) sum += floats[i];
    return sum;
  }
  return {
    name: "`SIMD`: the sum of a million `float32`",
    ours: () => SIMD.view(floats).reduce_add(),
    peers: [{ name: "a plain loop", target: 0.6, run: loop }],
  };
}

function multiplying(type: DType<FloatName>): Job {
  const [a, b] = [PackedArray.from(type, randomFloats()), PackedArray.from(type, randomFloats())];
  function throughFloats(): Uint8Array {
    const [x, y] = [a.toFloat32Array(), b.toFloat32Array()];
    for (let i = 0; i < x.length; i++) x[i] *= y[i];
    return PackedArray.from(type, x).bytes;
  }
  return {
    name: `\`SIMD\`: a million products in \`${type.value}\``,
    ours: () => SIMD.view(a).mul(SIMD.view(b)).data.bytes,
    peers: [{ name: "`toFloat32Array`, a loop and `PackedArray.from`", target: 0.8, run: throughFloats }],
  };
}

function addingShortVectors(): Job {
  const count = 10_000;
  const [start, step] = [Float32Array.of(1, 2, 3, 4), Float32Array.of(0.5, 0.25, -1, 2)];
  function ours(): Float32Array {
    const other = SIMD.view(step);
    let sum = SIMD.view(start);
    for (let i = 0; i < count; i++) sum = sum.add(other);
    return sum.toTypedArray();
  }
  function mapping(): Float32Array {
    let sum = start;
    for (let i = 0; i < count; i++) sum = sum.map((x, lane) => x + step[lane]);
    return sum;
  }
  return {
    name: "`SIMD`: adding ten thousand vectors of four lanes",
    ours,
    peers: [{ name: "`Float32Array`'s `map`", target: 3, run: mapping }],
  };
}

export function* jobs(): Generator<Job> {
  yield mixing();
  yield multiplyingAndAdding();
  yield selecting();
  yield summing();
  for (const type of [DType.float16, DType.bfloat16, DType.float8_e4m3fn]) yield multiplying(type);
  yield addingShortVectors();
}
