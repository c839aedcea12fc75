// Mojo's widths, whose arithmetic wraps, beside the `wrapping_*` members of the widths that throw.
import { U32, U64, UInt32, UInt64 } from "mojo-std";
import type { Job } from "./harness.js";
import { useManyIntegers } from "./integer-setting.js";

const STEPS = 50_000;

/** They should be level, and two equal sides differ by up to a tenth. */
const LEVEL = 1.1;

function chainOfUInt32s(a: UInt32, c: UInt32): number {
  let x: UInt32 = new UInt32(1);
  for (let i = 0; i < STEPS; i++) x = x.mul(a).add(c);
  return x.value;
}

function chainOfU32s(a: U32, c: U32): number {
  let x: U32 = new U32(1);
  for (let i = 0; i < STEPS; i++) x = x.wrapping_mul(a).wrapping_add(c);
  return x.value;
}

function chainOfUInt64s(a: UInt64, c: UInt64): bigint {
  let x: UInt64 = new UInt64(1);
  for (let i = 0; i < STEPS; i++) x = x.mul(a).add(c);
  return x.value;
}

function chainOfU64s(a: U64, c: U64): bigint {
  let x: U64 = new U64(1);
  for (let i = 0; i < STEPS; i++) x = x.wrapping_mul(a).wrapping_add(c);
  return x.value;
}

export function* jobs(): Generator<Job> {
  useManyIntegers();
  const [a, c] = [6364136223846793005n, 1442695040888963407n];
  yield {
    name: "`UInt32`: 50,000 steps of multiply and add",
    ours: () => chainOfUInt32s(UInt32.wrap(a), UInt32.wrap(c)),
    peers: [{ name: "`U32` with `wrapping_*`", target: LEVEL, run: () => chainOfU32s(U32.wrap(a), U32.wrap(c)) }],
  };
  yield {
    name: "`UInt64`: 50,000 steps of multiply and add",
    ours: () => chainOfUInt64s(new UInt64(a), new UInt64(c)),
    peers: [{ name: "`U64` with `wrapping_*`", target: LEVEL, run: () => chainOfU64s(new U64(a), new U64(c)) }],
  };
}
