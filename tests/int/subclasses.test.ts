import * as ours from "mojo-std";
import { outcome, same } from "../support/outcome.js";

const { Dict, I8, Int, sizeof, UInt } = ours;
const NAMES = ["Int", "UInt", "U24", "I64", "U128"];

const BINARY = `add sub mul floordiv mod truncdiv rem pow mulhi and or xor shl shr ushr rotate_bits_left eq lt ge
  rotate_bits_right __ceildiv__ __truediv__ __divmod__ __rsub__ __rmod__ __rlshift__ checked_add checked_sub checked_mul
  wrapping_add wrapping_sub wrapping_mul saturating_add saturating_sub saturating_mul`.split(/\s+/);
const IN_PLACE = "add sub mul floordiv mod pow lshift rshift and or xor".split(" ").map((name) => `__i${name}__`);

describe("Int", () => {
  test.each(NAMES)(
    "a subclass of %s has its class and fields, also when copied or stored; other results are plain",
    (name) => {
      const Type = ours[name];
      class Tagged extends Type {
        tag = "kept";
      }
      const x = new Tagged("5");
      const dict = new Dict([[x, x]]).copy();
      for (const each of [x, x.copy(), dict.get(5), [...dict.keys()][0]]) {
        expect([each instanceof Tagged, each instanceof Type, each.constructor, each.tag, `${each}`]).toEqual([
          true,
          true,
          Tagged,
          "kept",
          "5",
        ]);
      }
      expect([x.add(x), new Type(5).add(x)]).toStrictEqual([new Type(10), new Type(10)]);
      expect([new Type(5) instanceof Tagged, x instanceof I8, sizeof(x)]).toEqual([false, false, Type.sizeof()]);
    },
  );

  test.each(NAMES)("in a subclass of %s, every plain name calls its own dunder", (name) => {
    const plainNames = "add sub mul floordiv mod pow neg abs and or xor not shl shr eq ne lt le gt ge".split(" ");
    const dunders = plainNames.map((plain) => `__${{ not: "invert", shl: "lshift", shr: "rshift" }[plain] ?? plain}__`);
    class Echo extends ours[name] {}
    for (const dunder of dunders) Echo.prototype[dunder] = () => dunder;
    expect(plainNames.map((plain) => new Echo(1)[plain](1))).toEqual(dunders);
  });

  test.each(NAMES)(
    "in a subclass of %s, a plain name follows an overridden dunder, unless it is overridden too",
    (name) => {
      class Odd extends ours[name] {
        __add__() {
          return "sum";
        }
        __lshift__() {
          return "dunder";
        }
        shl() {
          return "plain";
        }
      }
      class Odder extends Odd {
        __invert__() {
          return "flipped";
        }
      }
      expect([new Odd(1).add(1), new Odd(1).shl(1), new Odder(1).add(1), new Odder(1).not()]).toEqual([
        "sum",
        "plain",
        "sum",
        "flipped",
      ]);
      expect(`${new ours[name](1).add(1)}`).toBe("2");
    },
  );

  test.each(NAMES)(
    "in a subclass of %s, a plain name called through super still calls the overridden dunder",
    (name) => {
      class Hours extends ours[name] {
        __add__(other) {
          return super.__add__(other).mod(24);
        }
        add(other) {
          return super.add(other);
        }
      }
      expect(`${new Hours(20).add(7)}`).toBe("3");
    },
  );

  test.each(NAMES)("using a subclass of %s changes neither it nor its prototype, which may be frozen", (name) => {
    class Open extends ours[name] {
      __add__(other) {
        return super.__add__(other);
      }
    }
    const describeClass = () => [Open, Open.prototype].map((each) => Object.getOwnPropertyDescriptors(each));
    const before = describeClass();
    new Dict([[new Open(1), new Open(1).copy().add(1)]]).copy();
    expect(describeClass()).toEqual(before);

    class Frozen extends Open {}
    Object.freeze(Object.freeze(Frozen).prototype);
    expect([`${new Frozen(7).add(1)}`, new Frozen(7).copy() instanceof Frozen]).toEqual(["8", true]);
  });

  test.each(NAMES)(
    "a subclass of %s may assign fields with the names of our getters, and computes as before",
    (name) => {
      const Type = ours[name];
      const fields = { low: "a", high: "b", unsigned: "c", type_name: "d" };
      class Ranged extends Type {
        constructor(value) {
          super(value);
          Object.assign(this, fields);
        }
      }
      for (const x of [new Ranged(7), new Ranged(7).copy()]) {
        expect({ ...x }).toMatchObject(fields);
        const results = [x.add(1), new Type(1).add(x), new Type(x), Type.wrap(x), Type.saturate(x), new Int(x)];
        expect([results.join(), new Dict([[x, "found"]]).get(7)]).toEqual(["8,8,7,7,7,7", "found"]);
      }
      class Defaulted extends Type {}
      Defaulted.prototype.low = 3;
      expect([new Defaulted(7).low, new Type(7).low]).toEqual([3, 7]);
    },
  );

  test.each(["Int", "UInt"])("`BITWIDTH` of %s is 64, and a subclass may assign its own", (name) => {
    class Short extends ours[name] {}
    Short.BITWIDTH = 16;
    expect([ours[name].BITWIDTH, Short.BITWIDTH, `${new Short(1).shl(20)}`]).toEqual([64, 16, "1048576"]);
  });

  test.each(NAMES)("a subclass of %s that a copy could not run is copied as the library's class", (name) => {
    const Type = ours[name];
    class Metres extends Type {
      #unit = "m";
      toString() {
        return super.toString() + this.#unit;
      }
    }
    class Tied extends Type {
      read = () => this.value;
    }
    for (const x of [new Metres(5), new Tied(5)]) expect(x.copy()).toStrictEqual(new Type(5));
    const dict = new Dict([[new Metres(5), new Metres(6)]]).copy();
    expect([...dict.keys(), dict.get(5)].map((x) => parseInt(String(x)))).toEqual([5, 6]);
  });

  test.each(NAMES)("a proxy of %s whose traps do arithmetic changes no result, on either side", (name) => {
    const Type = ours[name];
    const disturb = () =>
      Int.wrap(
        new UInt(2n ** 63n + 5n)
          .mul(3n ** 30n)
          .shl(9)
          .mod(1_000_003)
          .pow(77)
          .mulhi(99),
      );
    const watched = (x) =>
      new Proxy(x, {
        get: (...args) => (disturb(), Reflect.get(...args)),
        set: (...args) => (disturb(), Reflect.set(...args)),
      });
    for (const method of [...BINARY, ...IN_PLACE.filter((each) => each in Type.prototype)]) {
      const right = outcome(() => String(new Type(100)[method](3)));
      for (const other of [3, 3n, new Int(3), new Type(3), watched(new UInt(3)), watched(new Type(3))]) {
        same(
          outcome(() => String(watched(new Type(100))[method](other))),
          right,
          method,
        );
      }
    }
    for (const method of ["neg", "not", "bit_reverse", "byte_swap", "to_bytes", "copy", "__hash__"]) {
      same(
        outcome(() => String(watched(new Type(100))[method]())),
        outcome(() => String(new Type(100)[method]())),
        method,
      );
    }
    same(String(Type.from_bytes(new Type(100).to_bytes(), "little", watched(new Int(0)))), "100");
  });
});
