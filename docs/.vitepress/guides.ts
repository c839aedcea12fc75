/** The guides, by the heading that they stand under in the sidebar. */
export const SECTIONS: Record<string, string[]> = {
  Start: ["getting-started", "recipes", "from-mojo-and-python"],
  Integers: ["int", "math"],
  Collections: ["dict", "hash-set", "counter", "keys"],
  "Arrays and floats": ["dtype", "packed-array", "simd"],
  "Model weights": ["quantising", "safetensors", "checkpoints"],
  "In a program": ["saving", "interop", "runtimes", "upgrading", "limits"],
  Project: ["performance", "conformance", "architecture"],
};
