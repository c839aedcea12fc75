import Long from "long";
import { type CustomInt, Int, signed, UInt, unsigned } from "mojo-std";
import { randomBits } from "./data.js";

export const toLong = (value: bigint, isUnsigned: boolean = false): Long => Long.fromBigInt(value, isUnsigned);

const OTHER_WIDTHS = [3, 5, 7, 12, 16, 20, 31, 33, 40, 48].flatMap((bits) => [unsigned(bits), signed(bits + 1)]);

/**
 * As in an application, the engine has seen twenty other widths with every kind of operand, and
 * `Int`s from bigints and text.
 */
export function useManyIntegers(): void {
  for (let round = 0; round < 300; round++) {
    for (const Type of [...OTHER_WIDTHS, unsigned(128), Int, UInt]) {
      const bits = randomBits(64);
      const x = Type.wrap(bits) as CustomInt;
      const small = new (Type as typeof Int)(round % 2 ? "2" : 2n) as unknown as CustomInt;
      for (const other of Type === Int || Type === UInt ? [small] : [small, 2, 2n, new Int(2)]) {
        x.wrapping_mul(other).wrapping_add(other).wrapping_sub(other).xor(other).or(other).and(other).not();
        x.shr(other).shl(other).ushr(other).rotate_bits_left(other).floordiv(other).mod(other).copy();
        small.add(other).sub(other).mul(other).checked_add(other)?.saturating_sub(other).lt(other);
        x.eq(other);
      }
      Type.from_bytes(x.to_bytes());
      Type.parse(x.toString());
      new Int(bits).__iadd__(round).__imul__(new Int(String(bits)));
      UInt.wrap(bits).__iadd__(round).__ixor__(1n);
    }
    toLong(randomBits(64), round % 2 === 0)
      .mul(round)
      .add(Long.fromString("2"))
      .xor(round)
      .shru(2)
      .toBigInt();
  }
}
