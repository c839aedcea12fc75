/** A whole number beyond 2^53 is read as a bigint, so that each format rounds it only once. */
function readTerm(typed: string): number | bigint | undefined {
  const text = typed.trim().toLowerCase().replaceAll("−", "-");
  if (/^[+-]?nan$/.test(text)) return NaN;
  const value = text === "" ? NaN : Number(text.replace(/inf(inity)?$/, "Infinity"));
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(value)) return BigInt(text);
  return Number.isNaN(value) ? undefined : value;
}

/** A number, or one number over another. */
export function readNumber(typed: string): number | bigint | undefined {
  const terms = typed.split("/").map(readTerm);
  if (terms.length > 2 || terms.includes(undefined)) return undefined;
  return terms.length === 1 ? terms[0] : Number(terms[0]) / Number(terms[1]);
}

export function showNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Three digits, but never a zero in place of a digit that was dropped: 1024 is not 1020. */
function brief(value: number): string {
  if (Math.abs(value) >= 1e9) return value.toExponential(2);
  return String(Number(Math.abs(value) < 100 ? value.toPrecision(3) : value.toFixed(0)));
}

export function showError(stored: number, wanted: number | bigint): string {
  if (stored == wanted || Object.is(stored, wanted)) return "none";
  if (!Number.isFinite(stored) || !Number.isFinite(Number(wanted))) return "out of range";
  const areWhole = typeof wanted === "bigint" && Number.isInteger(stored);
  const error = areWhole ? Number(BigInt(stored) - wanted) : stored - Number(wanted);
  const percent = Math.abs(error / Number(wanted)) * 100;
  return Number.isFinite(percent) ? `${brief(error)} (${brief(percent)}%)` : brief(error);
}
