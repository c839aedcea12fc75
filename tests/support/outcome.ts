/** What a call returns, or the name of the error that it throws after a "!". */
export function outcome(run) {
  // Capturing stacks would take most of the exhaustive tests' time.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return run();
  } catch (error) {
    return `!${error.name}`;
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** The error that a call throws, as "Name: message". */
export function failure(run) {
  try {
    run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
  return "no error";
}

/** For oracles: throws something that `outcome` reports by this name. */
export function raise(name) {
  throw { name };
}

/** `expect(actual).toBe(expected)` at a hundredth of the cost, for exhaustive loops. */
export function same(actual, expected, ...context) {
  if (!Object.is(actual, expected)) throw new Error(`got ${actual}, expected ${expected}, for ${context.join(" ")}`);
}

export function written(write) {
  let text = "";
  write({ write: (piece) => (text += piece) });
  return text;
}
