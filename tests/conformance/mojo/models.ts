// What our answer should be to a call that differences claim from every oracle. Nothing here uses the library's arithmetic.
import { FORMATS, nearest } from "../../support/floats.js";
import { ceildiv, INT, OPERATORS, round, UINT } from "../../support/integers.js";
import { raise } from "../../support/outcome.js";
import { rangeOf, replay } from "./arguments.js";

const { floordiv, mod } = OPERATORS;

export const abs = (x) => (x < 0 ? -x : x);
const gcd = (a, b) => (b === 0n ? abs(a) : gcd(b, a % b));
export const boundsOfCall = ({ owner, types }) => ({ Int: INT, UInt: UINT, math: INT })[owner] ?? rangeOf(types[0]);

/** `__rmod__` and `__imod__` compute what `__mod__` does. */
export const operatorOf = ({ name }) => name.replace(/^__(?:[ri](?!shift|ound))?(.*)__$/, "$1");

const fitting = (x) => (INT.fits(x) ? x : raise("OverflowError"));
const unit = (n) => (n > 0n ? n : raise("ValueError"));
const truncdiv = (a, b) => (b === 0n ? raise("ZeroDivisionError") : a / b);

const INTEGERS = {
  ...OPERATORS,
  truncdiv,
  ceildiv,
  round: (a, digits) => round(a, Number(digits)),
};

const MATH = {
  gcd: (a, b) => fitting(gcd(a, b)),
  lcm: (a, b) => fitting(a * b && abs(a * b) / gcd(a, b)),
  ceildiv: (a, b) => fitting(ceildiv(a, b)),
  align_up: (a, n) => fitting(ceildiv(a, unit(n)) * n),
  align_down: (a, n) => fitting(floordiv(a, unit(n)) * n),
  isqrt: (a) => unit(a),
  clamp: (_a, low, high) => unit(high - low),
};

function ofIntegers(call) {
  const [a, b] = call.values;
  const bounds = boundsOfCall(call);
  switch (call.name) {
    case "__init__":
    case "__int__":
      return fitting(a);
    case "__index__":
      return Number.isSafeInteger(Number(a)) ? a : raise("OverflowError");
    case "__truediv__":
      return Number(a) / Number(b);
    case "__itruediv__":
      return bounds.wrap(floordiv(a, b));
    case "__divmod__":
      return [bounds.wrap(floordiv(a, b)), mod(a, b)];
    case "__repr__":
      return String(a);
    default:
      return bounds.wrap(INTEGERS[operatorOf(call)](a, b, bounds));
  }
}

const COUNTS = { add: (x, y) => x + y, sub: (x, y) => x - y, or: (x, y) => (x > y ? x : y) };

function ofCounters(call) {
  const [a, b] = call.values.map(replay);
  const name = operatorOf(call);
  if (name === "and") return [...a].flatMap(([key, n]) => (b.has(key) ? [[key, n < b.get(key) ? n : b.get(key)]] : []));
  const keys = [...new Set([...a.keys(), ...b.keys()])];
  return keys.map((key) => [key, COUNTS[name](a.get(key) ?? 0n, b.get(key) ?? 0n)]).filter(([, n]) => n > 0n);
}

function cast(x, type) {
  if (String(type) === "bool") return Number(x) !== 0;
  if (type.is_floating_point()) return nearest(FORMATS[type], x);
  const { clamp, min, max } = rangeOf(type);
  if (Number.isFinite(x)) return clamp(BigInt(Math.trunc(x)));
  return x > 0 ? max : x < 0 ? min : 0;
}

const min = (a, b) => (typeof a === "number" ? Math.min(a, b) : a < b ? a : b);
const max = (a, b) => (typeof a === "number" ? Math.max(a, b) : a > b ? a : b);
const LANES = { min, max, clamp: (x, low, high) => min(max(x, low), high), ne: (a, b) => a !== b };
const REDUCTIONS = {
  reduce_add: (lanes) => lanes.reduce((a, b) => a + b, 0),
  reduce_mul: (lanes) => lanes.reduce((a, b) => a * b),
  reduce_min: (lanes) => Math.min(...lanes),
  reduce_max: (lanes) => Math.max(...lanes),
};

function ofVectors(call) {
  const { name, types, values } = call;
  if (name in REDUCTIONS) return REDUCTIONS[name](values[0]);
  if (name === "cast") return values[0].map((x) => cast(x, types[1]));
  const bounds = rangeOf(types[0]);
  const operate = name === "__truediv__" ? truncdiv : OPERATORS[operatorOf(call)];
  const lane = LANES[name] ?? ((a, b) => bounds.wrap(operate(a, b, bounds)));
  return values[0].map((_, i) => lane(...values.map((lanes) => lanes[i])));
}

function ofSets({ values }) {
  const [a, b] = values.map(replay);
  return [...a.keys()].filter((key) => b.has(key));
}

export const MODELS = {
  Int: ofIntegers,
  UInt: ofIntegers,
  FixedWidth: ofIntegers,
  math: ({ name, values }) => MATH[name](...values),
  Counter: ofCounters,
  Set: ofSets,
  SIMD: ofVectors,
};
