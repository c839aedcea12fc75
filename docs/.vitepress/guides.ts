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

/** `npm run conformance:pages` writes these from the conformance suite. */
export const GENERATED = ["differences", "conformance-report"];
