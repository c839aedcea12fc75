import fc from "fast-check";
import * as library from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { membersOf, SAMPLES } from "../support/members.js";
import { same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const { Counter, Dict, DType, Fnv1a, HashSet, Int, PackedArray, U24 } = library;

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  maxDepth: 1,
  maxKeys: 3,
});
const plausible = fc
  .constantFrom(
    ...[
      () => Symbol("s"),
      () => String,
      () => new Int(2),
      () => new U24(2),
      () => U24,
      () => DType.float16,
      () => Fnv1a,
      () => new Fnv1a(),
      () => "big",
    ],
    ...[
      () => new Dict([[1, 2]]),
      () => new Counter(1),
      () => HashSet.of(1),
      () => new PackedArray(U24, 2),
      () => new Uint8Array(8),
      () => [[1, 2]],
      () => ({ write() {} }),
    ],
  )
  .map((make) => make());
// Sizes that are allowed but take gigabytes are left to the tests of limits.
const isHugeSize = (x) => ["number", "bigint"].includes(typeof x) && x > 1e5 && x < 2 ** 36;
const argumentLists = fc.array(
  fc.oneof(anything, plausible, fc.integer({ min: -3, max: 9 })).filter((x) => !isHugeSize(x)),
  { maxLength: 3 },
);

const DOCUMENTED = /^(TypeError|RangeError|ValueError|OverflowError|ZeroDivisionError|KeyError)$/;
/** The library's own wordings. An engine's, such as "x is not a function", would mean a missing check. */
const HELPFUL =
  /^(tensor .*: )?expected .+, got |^cannot (read .* as|divide|order|serialize|deserialize) | is (not a|not in the|beyond|greater than|less than) (?!function|constructor)|would make|but there are|needs at least|has no values/s;

function checkError(error) {
  // `Intl` checks the locales and options of toLocaleString, in its own words.
  const isHelpful = HELPFUL.test(error.message) || error.stack.includes("BigInt.toLocaleString");
  if (!DOCUMENTED.test(error.name) || !isHelpful || error.message.length > 400) throw error;
}

const promises = [];

function callAnyhow(makeReceiver, call) {
  forAll(
    [argumentLists],
    (args) => {
      const receiver = makeReceiver();
      const before = String(receiver);
      try {
        const result = call(receiver, args);
        if (result instanceof Int) same(`${result._high | 0} ${result._low | 0}`, `${result._high} ${result._low}`);
        if ([Dict, Counter, HashSet].some((type) => result instanceof type)) checkInvariants(result);
        if (result instanceof Promise) promises.push(result.catch(checkError));
      } catch (error) {
        // A class that is passed as a callback fails when it is called, and a callback's errors pass through.
        if (error.message.startsWith("Class constructor")) return;
        checkError(error);
        same(String(receiver), before);
      }
      if (receiver._table) checkInvariants(receiver);
    },
    25,
  );
}

describe("Hard use", () => {
  test.each(Object.keys(SAMPLES))(
    "every member of %s, given anything, returns or throws a documented error that leaves the receiver unchanged",
    async (type) => {
      for (const makeReceiver of SAMPLES[type]) {
        const sample = makeReceiver();
        for (const name of membersOf(sample).filter(
          (each) => typeof sample[each] === "function" && !each.endsWith("Error") && !["Hasher", "type"].includes(each),
        )) {
          const isClass = name === "constructor" || /^[A-Z]/.test(name);
          callAnyhow(makeReceiver, (receiver, args) =>
            isClass ? new receiver[name](...args) : receiver[name](...args),
          );
        }
      }
      await Promise.all(promises.splice(0));
    },
  );
});
