// What the real clients put on the wire for an integer. No server is needed for that.
import { BSON, BSONType } from "bson";
import { I8, I64, I128, Int, U24, U32, U64, U128, UInt } from "mojo-std";
import { prepareValue } from "pg/lib/utils";
import { boundsOf, INT, integersIn } from "../support/integers.js";
import { failure, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const TYPES = [Int, UInt, I8, U24, U32, I64, U64, I128, U128];
const valuesOf = (Type) => integersIn(boundsOf(Type.bitwidth(), Type.is_signed()));

/** What node-postgres sends for the parameters of a query. */
const bound = (...parameters) => parameters.map((each) => prepareValue(each));

class Price extends Int {
  toString() {
    return `${super.toString()} EUR`;
  }
}

describe("Int", () => {
  test("`toPostgres` makes node-postgres bind every integer as its digits, also in an array", () => {
    for (const Type of TYPES) {
      forAll([valuesOf(Type)], (a) => expect(bound(new Type(a), [new Type(a)])).toEqual([`${a}`, `{"${a}"}`]), 30);
    }
  });

  test("`toBSON` makes bson store every integer that fits as an int64, also in an array", () => {
    for (const Type of TYPES) {
      forAll(
        [valuesOf(Type).filter(INT.fits)],
        (a) => {
          const document = { id: new Type(a), ids: [new Type(a)] };
          const bytes = BSON.serialize(document);
          // The type of the first field follows the document's length.
          same(bytes[4], BSONType.long);
          same(BSON.calculateObjectSize(document), bytes.length);
          expect(BSON.deserialize(bytes, { useBigInt64: true })).toEqual({ id: a, ids: [a] });
          same(new Type(BSON.deserialize(bytes, { promoteLongs: false }).id).eq(a), true);
        },
        30,
      );
    }
  });

  test("bson refuses an integer beyond an int64, which it would otherwise wrap", () => {
    for (const id of [new UInt(INT.max + 1n), new U64(U64.MAX), new I128(INT.min - 1n), new U128(2n ** 64n)]) {
      expect(failure(() => BSON.serialize({ id }))).toMatch(`OverflowError: ${id} does not fit BSON's int64`);
    }
  });

  test("a subclass that prints itself in its own way is still stored as its value", () => {
    expect([bound(new Price(5)), BSON.deserialize(BSON.serialize({ price: new Price(5) }))]).toEqual([
      ["5"],
      { price: 5 },
    ]);
  });
});
