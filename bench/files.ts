import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DType, PackedArray, read_safetensors, type Tensor, write_safetensors } from "mojo-std";
import { MILLION, randomFraction, times } from "./data.js";
import type { Job } from "./harness.js";

const [TENSORS, LENGTH] = [16, MILLION];

type Header = Record<string, { data_offsets: [number, number] }>;

const nameOf = (index: number): string => `model.layers.${index}.mlp.weight`;

/** The usual way, which checks nothing. */
function viewByHand(file: Buffer): Map<string, Uint16Array> {
  const dataStart = 8 + Number(file.readBigUInt64LE());
  const header = JSON.parse(file.toString("utf8", 8, dataStart)) as Header;
  const views = new Map<string, Uint16Array>();
  for (const name in header) {
    const [start, end] = header[name].data_offsets;
    views.set(name, new Uint16Array(file.buffer, file.byteOffset + dataStart + start, (end - start) / 2));
  }
  return views;
}

function decodeByHand(file: Buffer): Float32Array[] {
  return Array.from(viewByHand(file).values(), (halves) => {
    const words = new Uint32Array(halves.length);
    for (let i = 0; i < halves.length; i++) words[i] = halves[i] << 16;
    return new Float32Array(words.buffer);
  });
}

function loading(path: string): Job {
  const weights = new Float32Array(LENGTH).map(() => randomFraction() + randomFraction() - 1);
  const tensor = { shape: [1000, LENGTH / 1000], data: PackedArray.from(DType.bfloat16, weights) };
  writeFileSync(path, Buffer.concat(write_safetensors(times(TENSORS, (i) => [nameOf(i), tensor] as const))));
  const spot = (arrays: Float32Array[]): number[] => arrays.map((floats, i) => floats[i * 60_013]);
  const decode = ({ data }: Tensor): Float32Array => data.toFloat32Array();
  const byHand = (): number[] => spot(decodeByHand(readFileSync(path)));
  return {
    name: "`read_safetensors`: loading a 32 MB file of bfloat16 as float32",
    milliseconds: 300,
    ours: () => spot(Array.from(read_safetensors(readFileSync(path)).tensors.values(), decode)),
    peers: [{ name: "`JSON.parse` and a loop", run: byHand }],
  };
}

export function* jobs(): Generator<Job> {
  const folder = mkdtempSync(join(tmpdir(), "mojo-std-"));
  try {
    yield loading(join(folder, "model.safetensors"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
