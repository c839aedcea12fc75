/** The guides, by the heading that they stand under in the sidebar. */
export const SECTIONS: Record<string, string[]> = {
  Start: ["getting-started", "recipes", "from-mojo-and-python", "differences"],
  Integers: ["int", "math"],
  Collections: ["dict", "keys"],
  "Arrays and floats": ["dtype", "simd"],
  "Model weights": ["quantising", "safetensors"],
  "In a program": ["interop", "runtimes", "upgrading"],
  Project: ["performance", "conformance", "conformance-report", "mutation-testing", "architecture"],
};

/** `npm run docs` writes these from the conformance suite, and they are not committed. */
export const GENERATED = ["differences", "conformance-report"];
