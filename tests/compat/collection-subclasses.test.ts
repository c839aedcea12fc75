import lodash from "lodash";
import * as ours from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { filled, store } from "../support/keys.js";

const { Counter, Dict, Fnv1a, HashSet, Int } = ours;

describe.each(["Dict", "Counter", "HashSet"])("%s", (name) => {
  const Base = ours[name];
  const calls = {
    fromkeys: [["a"], 1],
    from: [["a"], { hasher: Fnv1a }],
    of: ["a"],
    groupBy: [["a"], String],
    fromJSON: [filled(Base, "a").toJSON()],
  };
  const MAKERS = Object.entries(calls).filter(([each]) => each in Base);

  test("a copy of a subclass has its class and its fields, though its constructor needs arguments", () => {
    class Labelled extends Base {
      hits = new Int(1);
      self = this;
      constructor(label) {
        super();
        this.label = label.toUpperCase();
      }
    }
    const original = store(new Labelled("mine"), [1, 2]);
    const holder = new Dict([[0, original]]);
    const copies = [
      original.copy(),
      Base.__copyinit__(original),
      holder.copy().get(0),
      new Dict().__ior__(holder).get(0),
      ...HashSet.of(original),
    ];
    original.clear();
    original.hits.__iadd__(1);
    for (const copy of copies) {
      expect([copy.constructor, copy.label, copy.hits.value, copy.self === copy, [...copy]]).toEqual([
        Labelled,
        "MINE",
        1n,
        true,
        [[1, 2]],
      ]);
      checkInvariants(copy);
    }
  });

  test("a subclass with #private members is copied by its own __copyinit__, or else as the library's class", () => {
    class Secret extends Base {
      #code = 7;
      code() {
        return this.#code;
      }
    }
    class Inherited extends Secret {}
    class Copied extends Secret {
      static __copyinit__() {
        return new this();
      }
    }
    for (const original of [store(new Secret(), 1), store(new Inherited(), 1)]) {
      const copies = [original.copy(), new Dict([[0, original]]).copy().get(0), ...HashSet.of(original)];
      for (const copy of copies) expect([copy.constructor, [...copy]]).toEqual([Base, [1]]);
    }
    expect(new Copied().copy().code()).toBe(7);
  });

  // The classes are made from text, so that no compiler rewrites them.
  const subclassWith = (body) =>
    new Function("Base", "wrap", `return class extends Base {${body}}`)(Base, lodash.debounce);
  const WRITE = "Base.prototype[Base.prototype.set ? 'set' : 'add']";

  test.each([
    "/* this.#cache */",
    "// #cache = 1; this.#cache\n",
    "colour() { return ['#fff', \"a #b\", `#${this.size}`, /[ ]#\\d/]; }",
    "static #made = 0; static async #count() { return this.#made; }",
    "factory = () => [];",
    "factory = Array;",
    "options = { factory: Array };",
    "api = { sum(a, b){ return this.start + a + b; } };",
    "text = String.raw`${/#/}`;",
    "tag = /* a pattern */ /#/;",
    "constructor() { super(); Object.defineProperty(this, 'half', { get() { return this.size / 2; } }); }",
    "log = console.log.bind(console);",
    "describe = function () { return this.size; };",
    "options = { factory: () => 0 };",
    "_contents = 'mine';",
    "_privateSize(keys) { return keys.size; } count() { return this._privateSize(this); }",
    "__privateAddress(keys, i) { return i; } first() { return this.__privateAddress(this, 0); }",
    "isTag(key) { return /^#/.test(key); }",
    "tag = (key) => /[/\\]]#/.test(key); half = 1 / 2; hash = '/#';",
    "text = `a${[1].map((key) => `#${{ key }.key}`)} #b \\` \\${ #c`;",
    "static Node = class { #next; }; make() { return class { #a; has(o) { return #a in o; } }; }",
    "label = () => `this ${'this'}`;",
    "make = Object(() => []); fill(keys) { keys.forEach((key) => this.delete(key)); }",
    "constructor() { super(); this.make = Array; [].forEach((key) => this.delete(key)); }",
    "kinds = [Array]; make = Object(this.kinds[0]);",
    "count = Object(function () { return this.size; });",
  ])("a copy keeps the class of a subclass with %s", (body) => {
    const original = store(new (subclassWith(body))(), 1);
    const copy = store(original.copy(), 2);
    expect([copy.constructor === original.constructor, [...copy], [...original]]).toEqual([true, [1, 2], [1]]);
    for (const [field, value] of Object.entries(original))
      if (typeof value === "string") expect(copy[field]).toBe(value);
  });

  test.each([
    "#a; read(other) { return other.#a; }",
    "url = 'http://a'; quote = /'/; #a = 1; name = 'b';",
    "*#each() {}",
    "first() { return `a`; } #a; last() { return `b`; }",
    "reset = wrap(Base.prototype.clear, 0, this);",
    "constructor(){super();const self=this;this.write=function(key){self.delete(key)}}",
    "get #a() { return 1; }",
    ...[
      "__privateAdd",
      "__privateAdd$1",
      "__classPrivateFieldSet",
      "_classPrivateMethodInitSpec",
      "_class_private_field_init",
    ].map((helper) => `constructor() { super(); const ${helper} = () => {}; ${helper}(this, 0); }`),
    `write = (key) => ${WRITE}.call(this, key, 1);`,
    "write = (key) => super.delete(key);",
    `constructor() { super(); this.write = ${WRITE}.bind(this); }`,
    "constructor() { super(); const self = this; this.write = function (key) { self.delete(key); }; }",
    "api = { write: (key) => this.delete(key) };",
    "helper = { owner: this };",
    "quoted(key) { return /'/.test(key); } #a = 'b';",
    "isUrl(key) { return /^https?:\\/\\//.test(key); } #a;",
    'strip = (key) => /["`{]/.test(key); #a = `"`;',
    "half(n) { return n++ / 2; } #a = 1 / 2;",
    "text = `${`}`}`; #a;",
    "label = () => `${this.size} keys`;",
    "reset = wrap(() => this.clear());",
    "reset = wrap(() => { String(1); super.clear(); });",
    "reset = wrap(this.clear.bind(this));",
    "api = { reset: wrap(() => this.clear()) };",
    "constructor() { super(); const self = this; this.reset = wrap(function () { self.clear(); }); }",
    'constructor() { super(); Reflect.set(this, "reset", wrap(() => this.clear())); }',
  ])("a copy has the library's class, and is independent, for a subclass with %s", (body) => {
    const original = store(new (subclassWith(body))(), 1);
    const copy = store(original.copy(), 2);
    expect([copy.constructor, Object.keys(copy), [...copy], [...original]]).toEqual([Base, ["_contents"], [1, 2], [1]]);
  });

  test("a subclass's own field named _contents is left alone", () => {
    const collection = store(new (subclassWith("_contents = 'mine';"))(), 1);
    expect([[...collection], collection._contents]).toEqual([[1], "mine"]);
  });

  test("a field that is bound from outside the class is found too, and a function from outside is no such field", () => {
    class Sub extends Base {}
    const [bound, given] = [lodash.bindAll(new Sub(), "clear"), Object.assign(new Sub(), { make: () => this })];
    store(bound, 1).copy().clear();
    expect([bound.size, given.copy().constructor]).toEqual([1, Sub]);
  });

  test("subclasses whose fields lead in a circle, or too far, are copied as the library's class", () => {
    class Scope extends Base {}
    const scopes = (length) => Array.from({ length }, () => store(new Scope(), 1));
    const chain = (length) => scopes(length).reduce((parent, scope) => Object.assign(scope, { parent }));
    const peers = scopes(50);
    for (const peer of peers) Object.assign(peer, peers);
    const [child] = scopes(1);
    child.parent = new Dict([["child", child]]);
    for (const original of [peers[0], child, chain(10_000)]) {
      const copy = store(original.copy(), 2);
      expect([copy.constructor, [...copy], [...original]]).toEqual([Base, [1, 2], [1]]);
    }
    const short = chain(100);
    expect([short.copy().parent.constructor, short.copy().parent === short.parent]).toEqual([Scope, false]);
  });

  test("an error from copying a field is passed on", () => {
    class Handle {
      static __copyinit__() {
        throw new ours.ValueError("a handle has one owner");
      }
    }
    class Sub extends Base {
      handle = new Handle();
    }
    expect(() => new Sub().copy()).toThrow("a handle has one owner");
  });

  test("the keys of a large field are listed once, however many copies are made", () => {
    const ownKeys = jest.fn(Reflect.ownKeys);
    class Sub extends Base {
      index = new Proxy({ ...Array(1000).fill(0) }, { ownKeys });
    }
    const original = new Sub();
    expect([original.copy().copy().index === original.index, ownKeys.mock.calls.length]).toEqual([true, 1]);
  });

  test("a __copyinit__ may call `copy`", () => {
    class Sub extends Base {
      static __copyinit__(existing) {
        return existing.copy();
      }
    }
    expect([...store(new Sub(), 1).copy()]).toEqual([1]);
  });

  test("a static maker gives the library's class if the constructor needs arguments", () => {
    class Labelled extends Base {
      constructor(label) {
        super();
        this.label = label.toUpperCase();
      }
    }
    for (const [maker, args] of MAKERS) {
      const made = Labelled[maker](...args);
      expect([maker, made.constructor, [...made]]).toEqual([maker, Base, ["a"]]);
    }
  });

  test("a subclass and its prototype are left as they are, and may be frozen", () => {
    class Sub extends Base {}
    [Sub, Sub.prototype].forEach(Object.freeze);
    expect([...store(new Sub(), 1).copy()]).toEqual([1]);
  });

  test("a static maker gives the subclass that it is called on, and its own class when it is detached", () => {
    class Sub extends Base {
      field = "set";
    }
    for (const [maker, args] of MAKERS) {
      const [made, detached] = [Sub[maker](...args), Base[maker].call(undefined, ...args)];
      expect([made.constructor, made.field, [...made], detached.constructor]).toEqual([Sub, "set", ["a"], Base]);
    }
  });
});

describe("Counter", () => {
  test("an option changes no contents, if a subclass's constructor counts something", () => {
    class Seeded extends Counter {
      constructor() {
        super("z", "a");
        this.set("none", 0);
      }
    }
    for (const options of [undefined, {}, { capacity: 9 }, { hasher: Fnv1a }]) {
      const counter = Seeded.from("ab", options);
      expect(Object.fromEntries(counter.entries())).toEqual({ z: 1, a: 2, none: 0, b: 1 });
      expect([...counter]).toEqual(["z", "a", "none", "b"]);
      checkInvariants(counter);
    }
  });
});

describe("A subclass of a collection", () => {
  test.each([
    ["Dict", "has", "__contains__"],
    ["Dict", "find", "get"],
    ["Dict", "getOrInsert", "setdefault"],
    ["Dict", "toString", "__str__"],
    ["Dict", "set", undefined],
    ["Dict", "__setitem__", undefined],
    ["Dict", "get", undefined],
    ["Dict", "__getitem__", undefined],
    ["Dict", "insert", undefined],
    ["Dict", "setdefault", undefined],
    ["Counter", "set", "__setitem__"],
    ["Counter", "__getitem__", "get"],
    ["Counter", "add", undefined],
    ["HashSet", "add", "insert"],
    ["HashSet", "remove", "delete"],
    ["HashSet", "discard", "delete"],
  ])("%s's %s calls the override of %s", (name, member, overridden) => {
    const collection = filled(class extends ours[name] {}, "a");
    const names = "has __contains__ find get __getitem__ set __setitem__ setdefault insert add delete __str__";
    const others = names.split(" ").filter((each) => each !== member && each in collection);
    for (const each of others) jest.spyOn(collection, each);
    collection[member]("a", 1);
    expect(others.filter((each) => collection[each].mock.calls.length > 0)).toEqual(overridden ? [overridden] : []);
  });
});
