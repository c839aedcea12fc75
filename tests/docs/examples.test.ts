import { writeFileSync } from "node:fs";
import { FORMATS, nearest } from "../support/floats.js";
import { run, temporaryFolder } from "../support/processes.js";

describe("Examples", () => {
  const inFolder = temporaryFolder();

  function runOn(example, bytes) {
    const file = inFolder(bytes === undefined ? "missing" : "input");
    if (bytes !== undefined) writeFileSync(file, bytes);
    return run(process.execPath, [`docs/examples/${example}.mjs`, file]);
  }

  const oneLine = (reason) => ({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(`^Cannot read .*: .*${reason}.*\n$`),
  });

  function safetensors(header, data = Buffer.alloc(0)) {
    const json = Buffer.from(typeof header === "string" ? header : JSON.stringify(header));
    return Buffer.concat([Buffer.from(BigUint64Array.of(BigInt(json.length)).buffer), json, data]);
  }

  const weights = Float32Array.of(0.3, -1.7, 20, 0.01);
  const model = (changes = {}) =>
    safetensors(
      {
        __metadata__: { format: "pt" },
        ids: { dtype: "U8", shape: [1], data_offsets: [0, 1] },
        weight: { dtype: "F32", shape: [2, 2], data_offsets: [1, 17], ...changes },
        empty: { dtype: "BF16", shape: [0, 3], data_offsets: [17, 17] },
      },
      Buffer.concat([Buffer.of(7), Buffer.from(weights.buffer)]),
    );

  test("safetensors-error lists the tensors, with the error of each conversion", () => {
    const rows = runOn("safetensors-error", model())
      .stdout.trim()
      .split("\n")
      .slice(2)
      .map((line) => line.split(/ {2,}/));
    const errors = ["bfloat16", ...Object.keys(FORMATS).slice(0, 6)].map((name) => {
      const noise = Math.hypot(...Array.from(weights, (x) => nearest(FORMATS[name], x, true) - x));
      return `${((100 * noise) / Math.hypot(...weights)).toFixed(2)}%`;
    });
    const none = Array(7).fill("-");
    expect(rows).toEqual([
      ["ids", "uint8", "[1]", ...none],
      ["weight", "float32", "[2, 2]", ...errors],
      ["empty", "bfloat16", "[0, 3]", ...none],
    ]);
  });

  test.each([
    ["too few", Buffer.of(1)],
    ["cut off or not a safetensors", model().subarray(0, 30)],
    ['cut off: tensor "weight"', model().subarray(0, -1)],
    ["not JSON", safetensors("{")],
    ["not a JSON object", safetensors(null)],
    ["lacks a valid", model({ shape: [-1] })],
    ["needs 24 bytes, but has 16", model({ shape: [2, 3] })],
  ])("safetensors-error gives one clear line for a bad file: %s", (reason, bytes) => {
    expect(runOn("safetensors-error", bytes)).toEqual(oneLine(reason));
  });

  function wav(samples, { bits = 24, isExtensible = false } = {}) {
    const chunk = (name, body) =>
      Buffer.concat([
        Buffer.from(name),
        Buffer.from(Uint32Array.of(body.length).buffer),
        body,
        Buffer.alloc(body.length % 2),
      ]);
    const fields = [
      isExtensible ? 0xfffe : 1,
      1,
      48000,
      0,
      0,
      0,
      bits / 8,
      bits,
      ...(isExtensible ? [22, bits, 0, 0, 1, ...Array(7).fill(0)] : []),
    ];
    const data = Buffer.alloc(3 * samples.length);
    samples.forEach((sample, i) => data.writeIntLE(sample, 3 * i, 3));
    const chunks = [
      chunk("LIST", Buffer.from("odd")),
      chunk("fmt ", Buffer.from(Uint16Array.from(fields).buffer)),
      chunk("data", data),
    ];
    return chunk("RIFF", Buffer.concat([Buffer.from("WAVE"), ...chunks]));
  }

  test("wav-peak prints the peak level, and one clear line for another format or a cut-off file", () => {
    for (const isExtensible of [false, true]) {
      expect(runOn("wav-peak", wav([5, -4194304, 70000], { isExtensible })).stdout).toBe(
        "Peak 4194304 of 8388608 (-6.02 dBFS) in 3 samples\n",
      );
    }
    expect(runOn("wav-peak", wav([])).stdout).toContain("silence");
    expect(runOn("wav-peak", wav([1, 2], { bits: 16 }))).toEqual(oneLine("not packed 24-bit PCM"));
    expect(runOn("wav-peak", wav([1, 2]).subarray(0, -2))).toEqual(oneLine("cut off"));
    expect(runOn("wav-peak", "text")).toEqual(oneLine("not a RIFF WAV"));
  });
});
