import { checkFunction, checkOptions } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { isObject, isPlain } from "../core/kinds.js";
import { prepare, type Run } from "../engine/plan.js";
import type { Program } from "../engine/program.js";
import { countOf, divide } from "./counts.js";
import { type Lanes, lanesOver } from "./lanes.js";
import { checkVector, isVector, vectorOfType } from "./operands.js";
import { apply, copyOf, lanesOf, Recording, type Source } from "./recording.js";
import { type SIMD, vectorOf } from "./simd.js";

/**
 * What a vectorized function takes after its vectors.
 * @group SIMD
 */
export interface VectorizeOptions<Result> {
  /**
   * Runs the function on each row of this many lanes, and joins the results. An argument of size 1, or of this size, is
   * given whole to every row. The others must all have the same number of rows.
   */
  width?: IntegerOperand;
  /** Vectors to fill and return, instead of new ones. They may overlap the arguments, and are unchanged by an error. */
  out?: Result;
}

/** What a function did for one combination of argument types. */
interface Recorded extends Program {
  readonly captured: readonly Source[];
  readonly returnsArray: boolean;
  readonly run: Run;
}

/**
 * Turns a function on vectors into one that gives the same results in one pass over the data, with no array for any
 * step in between. With a `width`, it works on each row of a matrix.
 *
 * ```ts
 * const centre = vectorize((x: SIMD<typeof DType.float32>) => x.sub(x.reduce("mean")));
 * centre(SIMD.view(Float32Array.of(1, 3, 10, 20)), { width: 2 }).toArray(); // => [-1, 1, -5, 5]
 * ```
 *
 * `fn` is called once for each combination of argument types, with stand-ins that record its operators. So a variable
 * from outside the function is read only once: pass a number that changes as a vector of size 1.
 * @param fn - Takes vectors, and returns a vector or an array of vectors.
 * @throws From the returned function: `TypeError` if `fn` reads a lane or the size of a stand-in; `OverflowError` if
 * `fn` has more than 10,000 steps; `ValueError` if the sizes do not agree with each other, with `width` or with `out`.
 * @group SIMD
 */
export function vectorize<Vectors extends SIMD[], Result extends SIMD | readonly SIMD[] | []>(
  fn: (...vectors: Vectors) => Result,
): (...vectors: [...Vectors, options?: VectorizeOptions<Result>]) => Result {
  checkFunction(fn);
  const recordings = new Map<string, Recorded>();
  return (...vectors: unknown[]) => {
    const options = isOptions(vectors.at(-1)) ? (vectors.pop() as VectorizeOptions<unknown> | undefined) : undefined;
    if (options) checkOptions(options, ["width", "out"]);
    const given = vectors.map((each) => checkVector(each, "a SIMD vector; pass a number as new SIMD(type, number)"));
    const key = given.map(({ name }) => name).join();
    let recorded = recordings.get(key);
    if (!recorded) recordings.set(key, (recorded = record(fn as (...vectors: SIMD[]) => unknown, given)));
    const inputs = given.concat(recorded.captured);
    const isNested = Recording.of(inputs) !== undefined;
    if (isNested && options)
      throw new TypeError("inside vectorize(), a call takes no options; give them to the outer call");
    const { width, out } = options ?? {};
    const results = isNested ? replay(recorded, inputs) : run(recorded, inputs.map(lanesOf), width, out);
    return (out ?? (recorded.returnsArray ? results.map(vectorOf) : vectorOf(results[0]))) as Result;
  };
}

function isOptions(last: unknown): boolean {
  return last === undefined || (isObject(last) && !isVector(last) && isPlain(last));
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
    return { inputs, steps, outputs, captured, returnsArray, run: prepare({ inputs, steps, outputs }) };
  } finally {
    recording.isOpen = false;
  }
}

function run(recorded: Recorded, inputs: readonly Lanes[], givenWidth: unknown, out: unknown): Lanes[] {
  const width = givenWidth === undefined ? undefined : countOf(givenWidth, "width");
  let rows: number | undefined;
  const given = inputs.map(({ length, bytes }, i) => {
    const isArgument = i < inputs.length - recorded.captured.length;
    if (!width || !isArgument || length === 1 || length === width) return { length, bytes, size: length };
    const own = divide(length, width, `rows of ${width}`);
    if ((rows ??= own) !== own) {
      throw new ValueError(`expected the same number of rows of ${width} in each argument, got ${rows} and ${own}`);
    }
    return { length, bytes, size: width };
  });
  const results = recorded.run(given, rows ?? 1, (lengths) =>
    out === undefined ? out : checkOut(recorded, out, lengths),
  );
  return results.map((result, i) => lanesOver(recorded.outputs[i].type, result));
}

function checkOut({ outputs, returnsArray }: Recorded, out: unknown, lengths: readonly number[]): Lanes[] {
  if (returnsArray && !Array.isArray(out)) throw new TypeError(expected("an array of vectors for out", out));
  const vectors = returnsArray ? (out as unknown[]) : [out];
  if (vectors.length !== outputs.length)
    throw new ValueError(expected(`${outputs.length} vectors in out`, vectors.length));
  return outputs.map(({ type }, i) => {
    const lanes = vectorOfType(type, vectors[i], "for out");
    if (lanes.length !== lengths[i])
      throw new ValueError(expected(`a vector of size ${lengths[i]} for out`, lanes.length));
    return lanes;
  });
}

/** Inside another vectorized function, the steps become that function's own. */
function replay({ inputs, steps, outputs }: Program, given: readonly Source[]): Source[] {
  const values: Source[] = [];
  inputs.forEach(({ id }, i) => (values[id] = given[i]));
  for (const { id, operation, operands } of steps)
    values[id] = apply(
      operation,
      operands.map((each) => values[each.id]),
    );
  // A result may be a constant that the recording keeps.
  return outputs.map(({ id }) => copyOf(values[id]));
}
