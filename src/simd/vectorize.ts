import { checkFunction } from "../core/arguments.js";
import { brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { lanesOf, type Program, Recording, type Source } from "./program.js";
import { apply, type Plan, run } from "./run.js";
import { type SIMD, sourceOf, vectorOf } from "./simd.js";

/** What a function did for one combination of argument types. */
interface Recorded extends Program {
  readonly captured: readonly Source[];
  readonly returnsArray: boolean;
  readonly plan: Plan;
}

/**
 * Turns a function on vectors into one that gives the same results in one pass over the data, with no array for any
 * step in between.
 *
 * ```ts
 * const brighten = vectorize((pixels: SIMD<typeof DType.uint8>) => pixels.min(205).add(50));
 * brighten(SIMD.view(Uint8Array.of(0, 100, 250))).toArray(); // => [50, 150, 255]
 * ```
 *
 * `fn` is called once for each combination of argument types, with stand-ins that record its operators. So a variable
 * from outside the function is read only once: pass a number that changes as a vector of size 1.
 * @param fn - Takes vectors, and returns a vector or an array of vectors.
 * @throws From the returned function: `TypeError` if `fn` reads a lane or the size of a stand-in, or reduces it;
 * `OverflowError` if `fn` has more than 10,000 steps.
 * @group SIMD
 */
export function vectorize<Vectors extends SIMD[], Result extends SIMD | readonly SIMD[] | []>(
  fn: (...vectors: Vectors) => Result,
): (...vectors: Vectors) => Result {
  checkFunction(fn);
  const recordings = new Map<string, Recorded>();
  return (...vectors) => {
    const given = vectors.map((vector) =>
      checkVector(vector, "a SIMD vector; pass a number as new SIMD(type, number)"),
    );
    const key = given.map(({ name }) => name).join();
    let recorded = recordings.get(key);
    if (!recorded) recordings.set(key, (recorded = record(fn as (...vectors: SIMD[]) => unknown, given)));
    const inputs = given.concat(recorded.captured);
    const results = Recording.of(inputs) ? replay(recorded, inputs) : run(recorded, inputs.map(lanesOf), recorded.plan);
    return (recorded.returnsArray ? results.map(vectorOf) : vectorOf(results[0])) as Result;
  };
}

function checkVector(value: unknown, wanted: string): Source {
  if (brandOf(value) !== "SIMD") throw new TypeError(expected(wanted, value));
  return sourceOf(value as SIMD);
}

function record(fn: (...vectors: SIMD[]) => unknown, given: readonly Source[]): Recorded {
  const recording = new Recording();
  try {
    const result = fn(...given.map(({ name }) => vectorOf(recording.addInput(name))));
    const returnsArray = Array.isArray(result);
    const sources = Array.from(returnsArray ? result : [result], (each) =>
      checkVector(each, "the vectorized function to return a SIMD vector or an array of them"),
    );
    const outputs = sources.map((source) => recording.slotOf(source));
    const { inputs, steps, captured } = recording;
    return { inputs, steps, outputs, captured, returnsArray, plan: {} };
  } finally {
    recording.isOpen = false;
  }
}

/** Inside another vectorized function, the steps become that function's own. */
function replay({ inputs, steps, outputs }: Program, given: readonly Source[]): Source[] {
  const values: Source[] = [];
  inputs.forEach(({ id }, i) => (values[id] = given[i]));
  for (const step of steps)
    values[step.id] = apply(
      step,
      step.operands.map(({ id }) => values[id]),
    );
  return outputs.map(({ id }) => values[id]);
}
