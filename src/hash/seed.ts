declare const crypto: { getRandomValues(words: Int32Array): void };

/** The process's secret words, zero until `drawSeed` has run. A buffer of their own gives them a fixed address. */
export const seedWords: Int32Array = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ new ArrayBuffer(16));

let isDrawn = false;

/** Waits for the first use, because Node takes milliseconds to load `crypto`. */
export function drawSeed(): void {
  if (isDrawn) return;
  try {
    crypto.getRandomValues(seedWords);
  } catch {
    // Some runtimes have no `crypto`, and a Cloudflare Worker may not use it while it starts.
    seedWords.set(seedWords.map(() => Math.random() * 2 ** 32));
  }
  isDrawn = true;
}
