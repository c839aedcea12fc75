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
  (std) => new std.UInt(2n ** 63n),
  (std) => new std.U24(2),
  (std) => new std.I64(-2),
  (std) => new std.U128(2),
  (std) => std.DType.float16,
  (std) => new std.Dict([[[0, 4], 2]]).set(new std.Int(2), 3),
  (std) => std.Counter.of("a", "a", [0, 4], 2),
  (std) => std.HashSet.of("a", [0, 4], 2),
  (std) => std.PackedArray.from(std.DType.float16, [1, 2, 3]),
  (std) => std.PackedArray.from(std.U24, [1, 2, 3]),
  (std) => std.ScaledArray.from(std.DType.int8, [1, 2, 3], { block: 2 }),
];
const CLASSES = ["Int", "UInt", "U24", "U128", "DType", "Dict", "Counter", "HashSet", "PackedArray", "ScaledArray"];
const PLAIN_ARGUMENTS = [[], [1], [1, 2], ["a"], [[0, 4]], [[[1, 2]]], [String]];

const DISGUISES = {
  "Vue's reactive": (make) => reactive(make(ours)),
  "Vue's ref": (make) => ref(make(ours)).value,
  "lodash's cloneDeep": (make) => cloneDeep(make(ours)),
};

const show = (value) => ours.repr(typeof value?.next === "function" ? [...value] : value);

/** What a member gives, and what it leaves the receiver as. */
function behaviour(receiver, member, args) {
  const name = member === "Symbol.iterator" ? Symbol.iterator : member;
  const result = outcome(() => {
    if (name === "new") return show(new receiver(...args));
    return show(typeof receiver[name] === "function" ? receiver[name](...args) : receiver[name]);
  });
  return `${result}, then ${typeof receiver === "function" || receiver === FUNCTIONS ? "" : show(receiver)}`;
}

const { deserialize, hash, len, repr, serialize, sizeof, str } = ours;
const FUNCTIONS = { hash, len, repr, serialize, sizeof, str, reopen: (value) => deserialize(serialize(value)) };
const usableMembers = (value) => membersOf(value).filter((member) => member !== "constructor");

describe("Beside other code", () => {
  test.each(Object.keys(DISGUISES))("every member of every value works the same after %s", (how) => {
    for (const make of VALUES) {
      for (const member of usableMembers(make(ours))) {
        for (const args of [...PLAIN_ARGUMENTS.map((list) => () => list), () => [make(ours)]]) {
          const [disguised, plain] = [DISGUISES[how](make), make(ours)].map((each) => behaviour(each, member, args()));
          same(disguised, plain, member, show(args()));
        }
      }
    }
  });

  test.each([...Object.keys(DISGUISES), "a second copy of the package"])(
    "every member, class and function reads an argument from %s as it reads our own",
    (how) => {
      const disguise = DISGUISES[how] ?? ((make) => make(theirs));
      const receivers = [...VALUES, ...CLASSES.map((name) => (std) => std[name]), () => FUNCTIONS];
      for (const makeReceiver of receivers) {
        const sample = makeReceiver(ours);
        for (const member of [...usableMembers(sample), ...(typeof sample === "function" ? ["new"] : [])]) {
          for (const make of VALUES) {
            for (const place of [(x) => [x], (x) => [ours.DType.int8, x], (x) => [x, [1, 2]]]) {
              const [disguised, plain] = [disguise(make), make(ours)].map((argument) =>
                behaviour(makeReceiver(ours), member, place(argument)),
              );
              same(disguised, plain, show(sample), member, show(place(make(ours))));
            }
          }
        }
      }
    },
  );
});
