import { checkFunction, checkOptions, endsWithCollection, isOptions, refuseExtra } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { prepare, type Run } from "../engine/plan.js";
import type { Program } from "../engine/program.js";
import { countOf, countRows } from "./counts.js";
import { type Lanes, lanesOver } from "./lanes.js";
import { checkVector, vectorOfType } from "./operands.js";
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

/**
 * A function from {@link vectorize}. Its last signature has no options, so that `Parameters` gives only the vectors.
 * @group SIMD
 */
export interface Vectorized<Vectors extends SIMD[], Result> {
  /** Runs the function on each row, or into `out`. */
  (...vectors: [...Vectors, options?: VectorizeOptions<Result>]): Result;
  /** Runs the function on whole vectors. */
  (...vectors: Vectors): Result;
  /** @hidden The built-in one knows only the last signature. */
  call: CallableFunction["call"] & ((receiver: unknown, ...vectors: [...Vectors, VectorizeOptions<Result>?]) => Result);
  /** @hidden The built-in one knows only the last signature. */
  apply: CallableFunction["apply"] & ((receiver: unknown, vectors: [...Vectors, VectorizeOptions<Result>?]) => Result);
}

type Results = SIMD | readonly SIMD[] | [];

/** The `length` keeps TypeScript from filling in a generic function's type parameters before it is tested. */
type NotGeneric<Vectors extends SIMD[], Result, Given> = { (...vectors: Vectors): Result; length: number } & Given &
  (((...vectors: Vectors) => Result) extends Given ? unknown : never);

type AnyCall<Vectors extends SIMD[], Result> =
  Vectors | [...Vectors, options?: VectorizeOptions<Result>] | [...Vectors, index: number, array: readonly SIMD[]];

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
export function vectorize<Vectors extends SIMD[], Result extends Results, Given = unknown>(
  fn: NotGeneric<Vectors, Result, Given>,
): Vectorized<Vectors, Result>;
/** @hidden For a generic function. TypeScript keeps its type parameters only in a result that has one signature. */
export function vectorize<Vectors extends SIMD[], Result extends Results>(
  fn: (...vectors: Vectors) => Result,
): (...vectors: AnyCall<Vectors, Result>) => Result;
/** @hidden For a generic function that is already vectorized. */
export function vectorize<Vectors extends SIMD[], Result extends Results>(
  fn: (...vectors: AnyCall<Vectors, Result>) => Result,
): (...vectors: AnyCall<Vectors, Result>) => Result;
export function vectorize(fn: unknown): unknown {
  refuseExtra(arguments, 1, "give { width, out } to the function that vectorize() returns");
  checkFunction(fn);
  const recordings = new Map<string, Recorded>();
  return (...vectors: unknown[]) => {
    if (typeof vectors.at(-2) === "number" && endsWithCollection(vectors)) vectors.length -= 2;
    const last = vectors.at(-1);
    const options = last === undefined || isOptions(last) ? (vectors.pop() as typeof last) : undefined;
    if (options) checkOptions(options, ["width", "out"]);
    const given = vectors.map((each) => checkVector(each, "a SIMD vector; pass a number as new SIMD(type, number)"));
    const key = given.reduce((names, { name }) => `${names}${name} `, "");
    let recorded = recordings.get(key);
    if (!recorded) recordings.set(key, (recorded = record(fn as (...vectors: SIMD[]) => unknown, given)));
    const inputs = [...given, ...recorded.captured];
    const isNested = Recording.of(inputs) !== undefined;
    const { width, out } = (options ?? {}) as VectorizeOptions<unknown>;
    if (isNested && (width !== undefined || out !== undefined))
      throw new TypeError("inside vectorize(), a call takes no options; give them to the outer call");
    const results = isNested ? replay(recorded, inputs) : run(recorded, inputs.map(lanesOf), width, out);
    return out ?? (recorded.returnsArray ? results.map(vectorOf) : vectorOf(results[0]));
  };
}

function record(fn: (...vectors: SIMD[]) => unknown, given: readonly Source[]): Recorded {
  const recording = new Recording();
  try {
    const standIns = given.map(({ name }) => recording.addInput(name));
    const result = fn(...standIns.map(vectorOf));
    const returnsArray = Array.isArray(result);
    const sources = Array.from(returnsArray ? result : [result], (each) =>
      checkVector(each, "the vectorized function to return a SIMD vector or an array of them"),
    );
    const outputs = sources.map((source) => recording.slotOf(source));
    // `fn.length` leaves out default and rest parameters, so a further vector is only one too many if it was ignored.
    const extra = standIns.at(-1);
    if (standIns.length === fn.length + 1 && !extra!.wasRead && !sources.includes(extra!)) {
      const wanted = `${fn.length} vector${fn.length === 1 ? "" : "s"}`;
      throw new TypeError(`${expected(wanted, standIns.length)}; to fill the last one, pass it as { out }`);
    }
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
    const own = countRows(length, width);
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
