/** A whole number beyond 2^53 is read as a bigint, so that each format rounds it only once. */
export function readNumber(typed: string): number | bigint | undefined {
  const text = typed.trim().toLowerCase().replace("−", "-");
  if (/^[+-]?nan$/.test(text)) return NaN;
  const value = text === "" ? NaN : Number(text.replace(/inf(inity)?$/, "Infinity"));
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(value)) return BigInt(text);
  return Number.isNaN(value) ? undefined : value;
}

export function showNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

export function showError(stored: number, wanted: number | bigint): string {
  if (stored == wanted || Object.is(stored, wanted)) return "none";
  if (!Number.isFinite(stored) || !Number.isFinite(Number(wanted))) return "out of range";
  const error = typeof wanted === "bigint" ? Number(BigInt(stored) - wanted) : stored - wanted;
  const brief = (value: number): number => Number(value.toPrecision(3));
  return `${brief(error)} (${brief(Math.abs(error / Number(wanted)) * 100)}%)`;
}
