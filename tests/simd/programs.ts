// Random functions on vectors.
import fc from "fast-check";
import { DType } from "mojo-std";
import { COMPARISONS, FLOATS, isUnary, OPERATORS, oracleFor, TYPES } from "./support.js";

export const NARROW = TYPES.filter((type) => type.bitwidth() <= 64);

const KINDS = ["operator", "operator", "operator", "operator", "cast", "select", "bits"];

/** The choices that make up a program. */
export function steps(minLength, maxLength, moreKinds = []) {
  const isNumber = fc.nat(3).map((x) => x === 0);
  const step = fc.tuple(fc.constantFrom(...KINDS, ...moreKinds), fc.nat(999), fc.nat(999), isNumber);
  return fc.array(step, { minLength, maxLength, size: "max" });
}

// A NaN cannot be cast to the smallest floats, and would end most programs.
const castTo = (x, to, options?) =>
  (to.bitwidth() < 8 && to.is_floating_point() ? x.eq(x).select(x, 1) : x).cast(to, options);

export function reducersOf(type) {
  const names = ["add", "mul", "min", "max", "and", "or"].filter((name) => oracleFor(type, name));
  return FLOATS.includes(type) ? [...names, "mean"] : names;
}

/** Each step applies an operator that the latest value's type has, to it and an earlier value. */
export function programOf(library, choices) {
  return (...inputs) => {
    const values = [...inputs];
    for (const [kind, pick, other, isNumber] of choices) {
      const a = values.at(-1);
      const type = DType[a.type.value];
      const earlier = values[other % values.length];
      const b = earlier.type === a.type ? earlier : castTo(earlier, type);
      const names = OPERATORS.filter((name) => oracleFor(type, name) && !(name in COMPARISONS));
      const among = (list) => list[pick % list.length];
      if (kind === "cast" || names.length === 0) values.push(castTo(a, among(NARROW), { saturate: isNumber }));
      else if (kind === "select") {
        const mask = a[among(Object.keys(COMPARISONS))](b);
        values.push(mask.select(earlier, isNumber ? 1 : earlier.eq(earlier).cast(earlier.type)));
      } else if (kind === "bits") values.push(library.SIMD.from_bits(type, a.to_bits().xor(1)));
      else if (kind === "reduce") values.push((isNumber ? b : a).reduce(among(reducersOf(type))));
      else {
        const name = among(names);
        const side = type.is_integral() && /div|mod/.test(name) ? b.or(1) : /^sh/.test(name) ? b.max(0) : b;
        values.push(isUnary(name) ? a[name]() : a[name](isNumber ? 1 : side));
      }
    }
    return [values.at(-1), values[values.length >> 1]];
  };
}

/** The types, sizes and bits of some vectors. */
export const shown = (vectors) => vectors.map((each) => `${each.type} ${each.size} ${each.toJSON().base64}`).join();
