declare const crypto: { getRandomValues(words: Int32Array): void } | undefined;

/** The process's secret words. They are zero until `drawSeed` has run. */
export const seed: Int32Array = new Int32Array(4);

let isDrawn = false;

/** Waits for the first use, because Node takes milliseconds to load `crypto`. */
export function drawSeed(): void {
  if (isDrawn) return;
  if (typeof crypto === "undefined") seed.set(seed.map(() => Math.random() * 2 ** 32));
  else crypto.getRandomValues(seed);
  isDrawn = true;
}
