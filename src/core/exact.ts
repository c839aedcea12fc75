// Unbounded integer arithmetic that stays in doubles for as long as they are exact.
import { describe } from "./describe.js";
import { ZeroDivisionError } from "./errors.js";
import { type Exact, fromBigInt } from "./integer-value.js";

export function add(a: Exact, b: Exact): Exact {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function negate(a: Exact): Exact {
  return typeof a === "number" ? 0 - a : -a;
}

export function subtract(a: Exact, b: Exact): Exact {
  return add(a, negate(b));
}

export function multiply(a: Exact, b: Exact): Exact {
  // Adding 0 turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  return fromBigInt(BigInt(a) * BigInt(b));
}

export function divisionByZero(dividend: Exact): ZeroDivisionError {
  return new ZeroDivisionError(`cannot divide ${describe(dividend)} by zero; the divisor must not be 0`);
}

export function floorDivide(a: Exact, b: Exact): Exact {
  if (b === 0) throw divisionByZero(a);
  // A quotient of safe integers never rounds as far as the next whole number.
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const quotient = BigInt(a) / BigInt(b);
  const roundedUp = a < 0 !== b < 0 && quotient * BigInt(b) !== BigInt(a);
  return fromBigInt(roundedUp ? quotient - 1n : quotient);
}

export function modulo(a: Exact, b: Exact): Exact {
  if (b === 0) throw divisionByZero(a);
  const rest = typeof a === "number" && typeof b === "number" ? (a % b) + 0 : fromBigInt(BigInt(a) % BigInt(b));
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

export function compareExact(a: Exact, b: Exact): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The nearest multiple of 10^places, with ties to the even multiple. */
export function roundToPlaces(value: Exact, places: number): Exact {
  let unit: Exact = 10;
  while (--places > 0) unit = multiply(unit, 10);
  const raised = add(value, floorDivide(unit, 2));
  const isOddTie = modulo(raised, multiply(unit, 2)) === unit;
  return subtract(raised, isOddTie ? unit : modulo(raised, unit));
}

/** A value congruent to the power, of either sign. */
export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = base % modulus;
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * factor) % modulus;
  }
  return result;
}
