import { describe } from "../core/describe.js";
import type { ReadableInteger } from "../int/integer.js";
import { nearestOf, read } from "../int/operands.js";

/** `base ** exponent` for a custom width. `raise` gets a small exponent, and returns the power if it fits. */
export function checkedPower<Power>(
  base: ReadableInteger,
  exponent: unknown,
  raise: (exponent: number) => Power | undefined,
): Power {
  const parity = read(exponent, base._integerType, "an exponent")._low & 1;
  // Past the width, only 0, 1 and -1 have powers that fit, and those depend only on the parity.
  const result = raise(Math.min(nearestOf(exponent), 2 * base._integerType.bits + parity));
  if (result !== undefined) return result;
  throw base._integerType.overflow(
    `${describe(base._exact())} ** ${describe(exponent)}`,
    base._nearest() < 0 && parity === 1,
  );
}
