// A second collection, or options that a member does not take, must not be ignored in silence.
import { Counter, Dict, HashSet, repr } from "mojo-std";
import { filled } from "../support/keys.js";
import { membersOf } from "../support/members.js";
import { outcome } from "../support/outcome.js";

describe.each(["Dict", "Counter", "HashSet"])("%s", (name) => {
  const Type = { Dict, Counter, HashSet }[name];
  const [make, other] = [() => filled(Type, "ab"), filled(Type, "bc")];

  /** What a member gives when `call` calls it, and what its receiver holds afterwards. */
  function effectOf(member, call) {
    const collection = make();
    let result;
    call((...args) => (result = outcome(() => collection[member](...args))));
    return [member, repr(result), String(collection)];
  }
  const refusal = (member) => [member, "'!TypeError'", String(make())];

  // Found by what they accept, so that a new member is among them.
  const bulkMembers = membersOf(make()).filter(
    (member) =>
      member !== "constructor" &&
      make()[member]?.length === 1 &&
      outcome(() => make()[member](1)) === "!TypeError" &&
      outcome(() => make()[member](other)) !== "!TypeError",
  );

  test("a member that takes one collection refuses a second, or options, and changes nothing", () => {
    expect(bulkMembers).toContain("__ior__");
    for (const member of bulkMembers)
      for (const extra of [other, ["a"], { strict: true }])
        expect(effectOf(member, (method) => method(other, extra))).toEqual(refusal(member));
  });

  test("such a member ignores undefined, and what a callback is given besides its item", () => {
    const calls = [
      (method) => method(other, undefined),
      (method) => [other].map(method),
      (method) => Array.from([other], method),
      (method) => new Set([other]).forEach(method),
      (method) => new Map([[{}, other]]).forEach(method),
    ];
    for (const member of bulkMembers)
      for (const call of calls) expect(effectOf(member, call)).toEqual(effectOf(member, (method) => method(other)));
  });

  test("a static maker refuses options that it does not take", () => {
    const calls = { fromkeys: ["a", 0], groupBy: ["a", String], fromJSON: [make().toJSON()], from: ["a", {}] };
    for (const [maker, args] of Object.entries(calls).filter(([each]) => each in Type)) {
      expect(Type[maker](...args, undefined).has("a")).toBe(true);
      expect([maker, outcome(() => Type[maker](...args, { capacity: 9 }))]).toEqual([maker, "!TypeError"]);
    }
    expect([make().toJSON()].map(Type.fromJSON, Type)).toEqual([make()]);
  });

  test("a member that could be taken to have an order or a receiver as an option refuses one", () => {
    const calls = { popitem: [], most_common: [1], clear_with: [String] };
    if (Type === HashSet) {
      // A set has none of them, and its `pop` may serve as an event handler.
      expect(effectOf("pop", (method) => method({ type: "click" }))).toEqual(["pop", "'b'", "{'a'}"]);
    }
    for (const [member, args] of Object.entries(calls).filter(([each]) => each in Type.prototype))
      expect(effectOf(member, (method) => method(...args, { last: false }))).toEqual(refusal(member));
  });
});

describe("Dict and Counter", () => {
  test("as a callback of map, fromkeys takes the index as the value", () => {
    for (const Type of [Dict, Counter])
      expect(["a", "b"].map(Type.fromkeys, Type).map(String)).toEqual(["{'a': 0}", "{'b': 1}"]);
  });
});
