declare const crypto: { getRandomValues(words: Int32Array): void } | undefined;

/** The process's secret words, zero until `drawSeed` has run. A buffer of their own gives them a fixed address. */
export const seedWords: Int32Array = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ new ArrayBuffer(16));

let isDrawn = false;

/** Waits for the first use, because Node takes milliseconds to load `crypto`. */
export function drawSeed(): void {
  if (isDrawn) return;
  if (typeof crypto === "undefined") seedWords.set(seedWords.map(() => Math.random() * 2 ** 32));
  else crypto.getRandomValues(seedWords);
  isDrawn = true;
}
