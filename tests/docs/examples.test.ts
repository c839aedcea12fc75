import { exampleRunner, oneLine } from "../support/examples.js";
import { FORMATS, nearest } from "../support/floats.js";
import { entry, fileOf } from "../support/safetensors.js";

const runOn = exampleRunner();

describe("The safetensors-error example", () => {
  const bytesOf = (array) => Buffer.from(array.buffer);
  const float64File = (values) =>
    fileOf({ w: entry("F64", [values.length], 0, 8 * values.length) }, bytesOf(Float64Array.from(values)));
  const percent = (ratio) => `${(100 * ratio).toFixed(2)}%`;

  /** Each row as an object of its cells by heading. */
  function rowsOf(bytes) {
    const { status, stdout, stderr } = runOn("safetensors-error", bytes);
    expect([status, stderr]).toEqual([0, ""]);
    const [, headings, ...rows] = stdout
      .trim()
      .split("\n")
      .map((line) => line.split(/ {2,}/));
    return rows.map((row) => Object.fromEntries(row.map((cell, i) => [headings[i], cell])));
  }

  const errorsIn = ({ tensor, dtype, shape, ...errors }) => [...new Set(Object.values(errors))];

  test("it lists the tensors, with the error of each narrow and each scaled format", () => {
    const weights = Float32Array.of(0.3, -1.7, 21, 0.01);
    const header = {
      ids: entry("U8", [1], 0, 1),
      weight: entry("F32", [2, 2], 1, 17),
      empty: entry("BF16", [0, 3], 17, 17),
      z: entry("C64", [2], 17, 33),
    };
    const data = Buffer.concat([Buffer.of(7), bytesOf(weights), bytesOf(weights)]);
    const [ids, weight, empty, z] = rowsOf(fileOf(header, data));
    const error = (round) => percent(Math.hypot(...Array.from(weights, (x) => round(x) - x)) / Math.hypot(...weights));
    const asFloat = (name, scale = 1) => error((x) => nearest(FORMATS[name], x / scale, true) * scale);
    const asInteger = (scale) => error((x) => Math.round(x / scale) * scale);
    const unscaled = ["e5m2", "e5m2fnuz", "e4m3fn", "e4m3fnuz", "e4m3", "e4m3b11fnuz", "e3m4", "e3m4_ieee"];
    expect(weight).toEqual({
      tensor: "weight",
      dtype: "float32",
      shape: "[2, 2]",
      bfloat16: asFloat("bfloat16"),
      ...Object.fromEntries(unscaled.map((name) => [name, asFloat(`float8_${name}`)])),
      int8: asInteger(nearest(FORMATS.float16, 21 / 127, true)),
      int4: asInteger(21 / 7),
      MXFP8: asFloat("float8_e4m3fn", 16 / 256),
      MXFP6: asFloat("float6_e2m3fn", 16 / 4),
      MXFP4: asFloat("float4_e2m1fn", 16 / 4),
    });
    expect(z).toEqual({ ...weight, tensor: "z", dtype: "complex64", shape: "[2]" });
    expect([ids.dtype, errorsIn(ids), empty.shape, errorsIn(empty)]).toEqual(["uint8", ["-"], "[0, 3]", ["-"]]);
  });

  test.each([[[1e200, 1]], [[1e-200, 3e-200]], [[1.7e308, -1.7e308]], [[5e-324]]])(
    "every format loses all of %j",
    (values) => {
      expect(errorsIn(rowsOf(float64File(values))[0])).toEqual(["100.00%"]);
    },
  );

  test("zeros lose nothing, and NaN and the infinities are left out", () => {
    expect(errorsIn(rowsOf(float64File([0, -0]))[0])).toEqual(["0.00%"]);
    const [[some], [finite], [none]] = [[0.3, NaN, -Infinity, 5], [0.3, 5], [NaN]].map(float64File).map(rowsOf);
    expect(some).toEqual({ ...finite, shape: "[4]" });
    expect(errorsIn(none)).toEqual(["-"]);
  });

  test("the error of a long tensor is that of all its pieces, wherever its largest value is", () => {
    for (const at of [1, 299_999]) {
      const values = new Float64Array(300_000).fill(1.0625).fill(448, at, at + 1);
      const count = values.length - 1;
      const error = Math.sqrt((count * 0.0625 ** 2) / (count * 1.0625 ** 2 + 448 ** 2));
      expect(rowsOf(float64File(values))[0].e4m3fn).toBe(percent(error));
    }
  });

  test("a large file shows progress, apart from the table", () => {
    const { stdout, stderr } = runOn("safetensors-error", fileOf({ w: entry("F8_E4M3", [5e6], 0, 5e6) }, 5e6));
    expect(stderr).toBe(Array.from({ length: 10 }, (_, i) => `${10 * i + 10}% of 5,000,000 values\n`).join(""));
    expect(stdout).toMatch(/^Relative.*\ntensor.*\nw .*\n$/);
  });

  test.each([
    ["no such file", undefined],
    ["cut off", float64File([1]).subarray(0, -1)],
    ["Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n"],
    ["hole", fileOf({ w: entry("U8", [1], 1, 2) }, 2)],
  ])("a bad file gets one clear line: %s", (reason, bytes) => {
    expect(runOn("safetensors-error", bytes)).toEqual(oneLine(reason));
  });
});

describe("The wav-peak example", () => {
  const PEAK = "Peak 4194304 of 8388608 (-6.02 dBFS) in 3 samples\n";
  const MISSING = "The data size is missing, as in a recording that was not closed, so all that follows was read\n";
  const TAGS = "LIST\x06\0\0\0INFO~~";

  function wav({ form = "RIFF", samples = [5, -4194304, 70000], size = 3 * samples.length, ...options } = {}) {
    const { bits = 24, code = 1, guid, pad = "\0", after = pad } = options;
    const number = (value, byteCount) => {
      const bytes = Buffer.from(BigInt64Array.of(BigInt(value)).buffer, 0, byteCount);
      return (form === "RIFX" ? bytes.reverse() : bytes).toString("latin1");
    };
    const chunk = (name, body, length = body.length) => name + number(length, 4) + body;
    const format =
      number(guid ? 0xfffe : code, 2) +
      number(1, 2) +
      number(48000, 4) +
      number(144000, 4) +
      number(Math.ceil(bits / 8), 2) +
      number(bits, 2);
    const extension = guid ? number(22, 2) + number(bits, 2) + number(4, 4) + number(code, guid).padEnd(16, "\0") : "";
    const is64 = form.endsWith("64");
    const chunks = [
      is64 ? chunk("ds64", (number(0, 8) + number(size, 8)).padEnd(28, "\0")) : chunk("JUNK", "odd") + pad,
      chunk("fmt ", format + extension),
      chunk("data", samples.map((sample) => number(sample, 3)).join(""), is64 ? -1 : size),
    ];
    return Buffer.from(chunk(form, `WAVE${chunks.join("")}${after}`), "latin1");
  }

  test.each([
    ["plain PCM", {}],
    ["the extensible format", { guid: 4 }],
    ["20 bits in 24", { bits: 20 }],
    ["RIFX", { form: "RIFX" }],
    ["extensible RIFX", { form: "RIFX", guid: 4 }],
    ["extensible RIFX as SoX writes it", { form: "RIFX", guid: 2 }],
    ["RF64", { form: "RF64", after: `\0${TAGS}` }],
    ["BW64", { form: "BW64" }],
    ["tags after the samples", { after: `\0${TAGS}` }],
    ["chunks without their pad bytes", { pad: "", after: TAGS }],
    ["a size that counts the pad byte", { size: 10, after: `\0${TAGS}` }],
    ["a size that counts a pad byte that is not there", { size: 10, after: "" }],
  ])("it gives the peak of %s", (_, options) => {
    expect(runOn("wav-peak", wav(options))).toEqual({ status: 0, stdout: PEAK, stderr: "" });
  });

  test.each([
    ...[0, 0x7fff0000, 0x7fffefff, 0x7ffff000, 0x7fffffff, 0x80000000, 0xffffffd3, 0xffffffff].map((size) => ({
      size,
    })),
    { size: 0, form: "RIFX" },
    { size: 0, form: "RF64" },
    { size: -1, form: "RF64" },
    { size: 0, after: "\x7f\x7f" },
    { size: 0x7fff0000, after: `\0${TAGS}` },
  ])("without a real size, it gives the peak of what follows and says so: %j", (options) => {
    expect(runOn("wav-peak", wav(options)).stdout).toBe(PEAK + MISSING);
  });

  test("samples that look like the start of a chunk are still samples", () => {
    const { stdout } = runOn("wav-peak", wav({ size: 0, samples: [0x414141, 0x41, 0, 0, 0], after: "" }));
    expect(stdout).toBe(`Peak 4276545 of 8388608 (-5.85 dBFS) in 5 samples\n${MISSING}`);
  });

  test("a recording that is really empty is silence, also with tags after it", () => {
    for (const after of ["", TAGS]) {
      expect(runOn("wav-peak", wav({ samples: [], after })).stdout).toBe("Peak 0 of 8388608 (silence) in 0 samples\n");
    }
  });

  test("with a size that may be out of date, it gives both readings", () => {
    expect(runOn("wav-peak", wav({ size: 3, after: "" })).stdout).toBe(
      "Peak 5 of 8388608 (-124.49 dBFS) in 1 samples\nThe 6 bytes after the data are no chunk. " +
        `If they are samples too, the peak is ${PEAK.slice(5)}`,
    );
  });

  test("a peak is found in any piece of a long file", () => {
    const samples = Buffer.alloc(3e6).fill(0x80, 3e6 - 1);
    expect(runOn("wav-peak", Buffer.concat([wav({ samples: [], size: 3e6, after: "" }), samples])).stdout).toBe(
      "Peak 8388608 of 8388608 (0.00 dBFS) in 1000000 samples\n",
    );
  });

  test.each([
    ["no such file", undefined],
    ["not a RIFF, RIFX or RF64 WAV", "text"],
    ["not packed 24-bit PCM, but 16-bit", wav({ bits: 16 })],
    ["samples of format 3", wav({ code: 3, guid: 4 })],
    ['cut off: its "data" chunk has 8 of 9 bytes', wav().subarray(0, -2)],
    ['cut off: its "data" chunk has 10 of 6000000000 bytes', wav({ form: "RF64", size: 6e9 })],
    ['cut off: its "fmt " chunk', wav().subarray(0, 40)],
    ['no "data" chunk', wav().subarray(0, 48)],
  ])("a bad file gets one clear line: %s", (reason, bytes) => {
    expect(runOn("wav-peak", bytes)).toEqual(oneLine(reason));
  });
});
