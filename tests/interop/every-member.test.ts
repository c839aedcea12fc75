// Each class has tests of its own for proxies, clones and a second copy. This sweep is for the member that they forget.
import { reactive, ref } from "@vue/reactivity";
import cloneDeep from "lodash/cloneDeep";
import * as ours from "mojo-std";
import { membersOf } from "../support/members.js";
import { outcome, same } from "../support/outcome.js";

let theirs;
jest.isolateModules(() => (theirs = jest.requireActual("mojo-std")));

const VALUES = [
  (std) => new std.Int(2),
  (std) => new std.UInt(2),
  (std) => new std.UInt(2n ** 63n),
  (std) => new std.U24(2),
  (std) => new std.I64(-2),
  (std) => new std.U64(2),
  (std) => new std.I128(2),
  (std) => new std.UInt8(2),
  (std) => new std.Int128(-2),
  (std) => std.DType.float16,
  (std) => std.DType.int8,
  (std) => new std.Dict([[[0, 4], 2]]).set(new std.Int(2), 3),
  (std) => std.Counter.of("a", "a", [0, 4], 2),
  (std) => std.HashSet.of("a", [0, 4], 2),
  (std) => std.PackedArray.from(std.DType.float16, [1, 2, 3]),
  (std) => std.PackedArray.from(std.U24, [1, 2, 3]),
  (std) => std.ScaledArray.from(std.DType.int8, [1, 2, 3], { block: 2 }),
  (std) => new std.SIMD(std.DType.int8, [1, 2]),
  (std) => new std.SIMD(std.DType.float16, [1.5, 2]),
  (std) => new std.SIMD(std.DType.bool, [true, false]),
];
const CLASSES = [
  "Int",
  "UInt",
  "U24",
  "I128",
  "UInt8",
  "DType",
  "Dict",
  "Counter",
  "HashSet",
  "PackedArray",
  "ScaledArray",
  "SIMD",
];
const PLAIN_ARGUMENTS = [[], [1], [1, 2], ["a"], [[0, 4]], [[[1, 2]]], [String]];

const two = (std) => new std.Int(2);
const twos = (std) => [two(std), two(std), new std.Int(3)];
const vector = (std, type) => new std.SIMD(std.DType[type], [1, 2]);
const writer = () => ({
  text: "",
  write(piece) {
    this.text += piece;
  },
});
const tensors = (std) => ({ w: { shape: [2], data: std.PackedArray.from(std.DType.float16, [1, 2]) } });
const ownJSON = (type) =>
  VALUES.map((make) => make(ours))
    .find((value) => value instanceof type)
    .toJSON();

/** Arguments for the members that refuse all the general ones, so that the sweep compares more than their errors. */
const FITTING = {
  ...Object.fromEntries(
    ["align_down", "align_up", "ceildiv", "divmod", "mul_mod", "pow_mod"].map((name) => [name, twos]),
  ),
  __hash__: () => [],
  argmax: (std) => [{ width: two(std) }],
  argmin: (std) => [{ width: two(std) }],
  __round__: () => [],
  __setitem__: (std) => [new std.Int(1), two(std)],
  cast: (std) => [std.DType.float32],
  clamp: (std) => [two(std), new std.Int(5)],
  clear_with: () => [String],
  compare: (std) => [two(std), new std.U24(3)],
  copysign: (std) => [vector(std, "float16"), vector(std, "float16")],
  deserialize: (std) => [std.serialize(two(std))],
  dispatch_arithmetic: () => [String],
  dispatch_floating: () => [String],
  dispatch_integral: () => [String],
  dot: (std) => [tensors(std).w.data, tensors(std).w.data],
  forEach: () => [() => {}],
  from_bytes: (std, type) =>
    type === ours.PackedArray ? [std.DType.int8, new Uint8Array(2)] : [new Uint8Array(20).fill(1), "big", two(std)],
  from_bits: (std) => [std.DType.int8, vector(std, "uint8")],
  fromJSON: (_std, type) => [ownJSON(type)],
  fromkeys: (std) => [std.HashSet.of("a"), two(std)],
  getOrInsertComputed: (std) => [new std.Int(9), String],
  groupBy: (std) => [std.HashSet.of("a", 2), String],
  iota: (std) => [std.DType.int8, two(std)],
  matmul: (std) => [tensors(std).w.data, vector(std, "int8"), { width: 2 }],
  matvec: (std) => [tensors(std).w.data, tensors(std).w.data],
  nlargest: (std) => [two(std), std.HashSet.of(1, 3, 2)],
  nsmallest: (std) => [two(std), std.HashSet.of(1, 3, 2)],
  parse: (std, type) => (type === ours.DType ? ["int8"] : ["101", two(std)]),
  read_safetensors: (std) => [new Uint8Array(Buffer.concat(std.write_safetensors(tensors(std))))],
  reduce: () => ["max"],
  select: (std) => [vector(std, "int8"), two(std)],
  set: (std) => [new std.Int(1), two(std)],
  shuffle: (std) => [vector(std, "int8").sub(1)],
  splat: (std) => [std.DType.int8, two(std), two(std)],
  to_bytes: () => ["big"],
  toFloat32Array: () => [new Float32Array(3)],
  toFloat64Array: () => [new Float64Array(3)],
  vectorize: () => [String],
  view: (std) => [std.DType.int8, new Uint8Array(2)],
  write_bytes: (std) => [new Uint8Array(20), "big", two(std)],
  write_padded: (std) => [writer(), new std.Int(5)],
  write_repr_to: () => [writer()],
  write_safetensors: (std) => [tensors(std)],
  write_to: () => [writer()],
};

const DISGUISES = {
  "Vue's reactive": (make) => reactive(make(ours)),
  "Vue's ref": (make) => ref(make(ours)).value,
  "lodash's cloneDeep": (make) => cloneDeep(make(ours)),
};

/** `open_safetensors` is left out, since it fails later, in its promise. */
const FUNCTIONS = Object.fromEntries(Object.entries(ours).filter(([name]) => /^(?!open_)[a-z]/.test(name)));
FUNCTIONS.vectorized = ours.vectorize((lanes) => lanes.add(lanes)) as never;

const isOpaqueIterable = (value) => typeof value === "object" && value?.[Symbol.iterator] && !value.__repr__;
const show = (value) => ours.repr(isOpaqueIterable(value) ? [...value] : value);
const isClass = (value) => typeof value === "function" && /^[A-Z]/.test(value.name);
const labelOf = (receiver) => (receiver === FUNCTIONS ? "the functions" : show(receiver));
const usableMembers = (value) => membersOf(value).filter((member) => member !== "constructor");
const fittingFor = (receiver, member) =>
  Object.hasOwn(FITTING, member) ? [(std) => FITTING[member](std, receiver)] : [];

/** What a member gives, and what it leaves the receiver and the arguments as. An error starts with "!". */
function behaviour(receiver, member, args) {
  const result = outcome(() => {
    if (member === "new") return show(new receiver(...args));
    const found = receiver[member === "Symbol.iterator" ? Symbol.iterator : member];
    return show(typeof found === "function" && !isClass(found) ? found.apply(receiver, args) : found);
  });
  return `${result}, then ${labelOf(receiver)} and ${show(args)}`;
}

/**
 * Holds each pair of behaviours equal. Two like errors prove little, so it gives the members that never returned for
 * any receiver of their class.
 */
function sweep(receivers, pairsFor) {
  const returned = new Map();
  const threw = [];
  for (const make of receivers) {
    const sample = make(ours);
    const label = labelOf(sample);
    const owner = isClass(sample) ? sample : Object.getPrototypeOf(sample);
    if (!returned.has(owner)) returned.set(owner, new Set());
    for (const member of [...usableMembers(sample), ...(isClass(sample) ? ["new"] : [])]) {
      for (const [disguised, plain] of pairsFor(make, member)) {
        same(disguised, plain, label, member);
        if (!plain.startsWith("!")) returned.get(owner).add(member);
      }
      if (!returned.get(owner).has(member)) threw.push({ owner, member, label: `${label}.${member}` });
    }
  }
  return threw.filter(({ owner, member }) => !returned.get(owner).has(member)).map(({ label }) => label);
}

describe("Beside other code", () => {
  test.each(Object.keys(DISGUISES))("every member of every value works the same after %s", (how) => {
    const general = PLAIN_ARGUMENTS.map((list) => () => cloneDeep(list));
    const neverReturned = sweep(VALUES, (make, member) =>
      [...general, (std) => [make(std)], ...fittingFor(make(ours), member)].map((makeArguments) =>
        [DISGUISES[how](make), make(ours)].map((receiver) => behaviour(receiver, member, makeArguments(ours))),
      ),
    );
    expect(neverReturned).toEqual([]);
  });

  test.each([...Object.keys(DISGUISES), "a second copy of the package"])(
    "every member, class and function reads an argument from %s as it reads our own",
    (how) => {
      const disguise = DISGUISES[how] ?? ((make) => make(theirs));
      const receivers = [...VALUES, ...CLASSES.map((name) => (std) => std[name]), () => FUNCTIONS];
      const general = VALUES.flatMap((make) => [
        (std) => [make(std)],
        (std) => [std.DType.int8, make(std)],
        (std) => [make(std), [1, 2]],
      ]);
      const neverReturned = sweep(receivers, (make, member) =>
        [...general, ...fittingFor(make(ours), member)].map((makeArguments) =>
          [disguise(makeArguments), makeArguments(ours)].map((args) => behaviour(make(ours), member, [...args])),
        ),
      );
      // These two classes have no public constructor.
      expect(neverReturned).toEqual(["<function DType>.new", "<function ScaledArray>.new"]);
    },
  );
});
