/** The guides, by the heading that they stand under in the sidebar. */
export const SECTIONS: Record<string, string[]> = {
  Start: ["getting-started", "recipes", "from-mojo-and-python", "differences"],
  Integers: ["int", "math"],
  Collections: ["dict", "hash-set", "counter", "keys"],
  "Arrays and floats": ["dtype", "packed-array", "simd"],
  "Model weights": ["quantising", "safetensors", "checkpoints"],
  "In a program": ["saving", "interop", "runtimes", "upgrading", "limits"],
  Project: ["performance", "conformance", "conformance-report", "architecture"],
};

/** `npm run docs` writes these from the conformance suite, and they are not committed. */
export const GENERATED = ["differences", "conformance-report"];
