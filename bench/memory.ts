// The bytes that each entry of a large collection takes.
import { MILLION, randomInt32, times } from "./data.js";
import { fillDict, fillMap } from "./dicts.js";
import { isSelected, retainedBytes, type Row } from "./harness.js";
import { dictOfPairs, mapOfPairs } from "./value-keys.js";

function weigh(workload: string, peer: string, count: number, sides: (() => { size: number })[]): Row[] {
  if (!isSelected(workload, peer)) return [];
  const [ours, theirs] = sides.map((build) => retainedBytes(build) / count);
  return [{ workload, peer, unit: "B", operations: count, ours, theirs }];
}

export function pairMemory(count: number, name: string): Row[] {
  return weigh(name, "`Map` with joined strings", count, [() => dictOfPairs(count), () => mapOfPairs(count)]);
}

export function* memory(): Generator<Row> {
  const keys = times(MILLION, randomInt32);
  yield* weigh("`Dict`: a million integer keys", "`Map`", MILLION, [() => fillDict(keys), () => fillMap(keys)]);
  yield* pairMemory(MILLION, "`Dict`: a million `[x, y]` keys");
}
