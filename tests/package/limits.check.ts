// Each limit, tried for real in a child process with capped memory.
import { output } from "../support/processes.js";

function withHeapOf(megabytes, code) {
  const prelude = `import { Counter, Dict, DType, exp, Int, matmul, PackedArray, repr, SIMD, unsigned, vectorize } from "mojo-std";
    const report = (run) => { try { console.log(run()); } catch (error) { console.log(error.name, error.message.length < 300); } };`;
  return output(process.execPath, [
    `--max-old-space-size=${megabytes}`,
    "--input-type=module",
    "-e",
    prelude + code,
  ]).trim();
}

describe("Limits", () => {
  test.each([
    ["new Dict({ power_of_two_initial_capacity: 2 ** 30 })", "OverflowError"],
    ["{ const key = []; key.push(key, key); new Dict().set(key, 0); }", "ValueError"],
    ["Counter.fromkeys([1], 2 ** 26 + 1).elements()", "OverflowError"],
    ["new PackedArray(DType.uint8, 2 ** 32)", "RangeError"],
    ["PackedArray.from(DType.float64, Array(2 ** 31))", "RangeError"],
    ["new PackedArray(unsigned(1), 2 ** 26 + 1).toArray()", "OverflowError"],
    ["unsigned(2 ** 40)", "ValueError"],
    ["new (unsigned(1024))(3).pow(10n ** 100n)", "OverflowError"],
    ["new Int('9'.repeat(1e7))", "OverflowError"],
    ["new Int('9_'.repeat(5e6))", "ValueError"],
    ["DType.parse('f'.repeat(1e7))", "ValueError"],
    ["new Int(1n << 50_000_000n)", "OverflowError"],
    ["{ let deep = []; for (let i = 0; i < 3e5; i++) deep = [deep]; repr(deep); }", "ValueError"],
  ])("in 64 MB, %s is a %s with a short message", (code, error) => {
    expect(withHeapOf(64, `report(() => ${code});`)).toBe(`${error} true`);
  });

  test("ten megabytes of leading zeros are parsed", () => {
    expect(withHeapOf(64, "report(() => new Int('0'.repeat(1e7) + 7));")).toBe("Int(7)");
  });

  test("a queue of 1,000 keys stays small after ten million insertions", () => {
    const code = `const queue = new Dict();
      for (let i = 0; i < 1e7; i++) if (queue.set(i, i).size > 1000) queue.pop(queue.keys().next().value);
      report(() => queue.capacity <= 4096);`;
    expect(withHeapOf(32, code)).toBe("true");
  });

  // The peak of the whole process is measured, since typed arrays lie outside the heap. Each input takes over 40 MB.
  test.each([
    ["exp", "vectorize((x) => exp(x))(x, { out: x })"],
    ...[128, 65_536, undefined].map((width) => [
      `softmax with a width of ${width}`,
      `softmax(x, { width: ${width}, out: x })`,
    ]),
    ["a filtered sum", 'vectorize((x) => x.gt(0).select(x, 0).reduce("add"))(x)'],
    [
      "a Hamming search",
      'vectorize((a, b) => a.xor(b).pop_count().reduce("add"))(words, words.slice(0, 12), { width: 12 }).bottom_k(10)',
    ],
    ["top_k", "x.top_k(10)"],
    ["matmul", "matmul(floats.subarray(0, 64 * 384), PackedArray.view(DType.bfloat16, floats), { width: 384, out })"],
  ])("%s of twelve million lanes takes under 24 MB beyond its arguments", (_, job) => {
    const code = `const floats = new Float32Array(3 * 2 ** 22).fill(1), out = new Float32Array(2 ** 22).fill(1);
      const [x, words] = [floats, new Uint32Array(floats.buffer)].map((array) => SIMD.view(array));
      const softmax = vectorize((x) => { const e = exp(x.sub(x.reduce("max"))); return e.div(e.reduce("add")); });
      const before = process.resourceUsage().maxRSS;
      ${job};
      report(() => (process.resourceUsage().maxRSS - before) / 1024);`;
    expect(Number(withHeapOf(64, code))).toBeLessThan(24);
  });

  test("a Dict holds 2^25 entries, and one more is an OverflowError that changes nothing", () => {
    const code = `const dict = new Dict();
      for (let i = 0; i < 2 ** 25 - 1; i++) dict.set(i, i);
      report(() => dict.update([[0, "changed"], [-1, 0], [-2, 0]]));
      dict.set(-1, 0);
      report(() => dict.set(-2, 0));
      report(() => [dict.size, dict.get(0), dict.get(2 ** 25 - 2), dict.has(-2)].join());`;
    expect(withHeapOf(3072, code)).toBe("OverflowError true\nOverflowError true\n33554432,0,33554430,false");
  }, 600_000);
});
