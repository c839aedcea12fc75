declare const crypto: { getRandomValues(words: Int32Array): void } | undefined;

/** The process's secret words. They are zero until `drawSeed` has run. */
export const seedWords: Int32Array = new Int32Array(4);

let isDrawn = false;

/** Waits for the first use, because Node takes milliseconds to load `crypto`. */
export function drawSeed(): void {
  if (isDrawn) return;
  if (typeof crypto === "undefined") seedWords.set(seedWords.map(() => Math.random() * 2 ** 32));
  else crypto.getRandomValues(seedWords);
  isDrawn = true;
}
