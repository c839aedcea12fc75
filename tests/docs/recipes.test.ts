// The recipes' functions, on inputs that their samples do not show.
import * as library from "mojo-std";
import ts from "typescript";
import { CODE_BLOCK, GUIDES } from "./pages.js";

const { DType, PackedArray, read_safetensors, ScaledArray, SIMD, write_safetensors } = library;

/** A function of a guide's sample, given a pattern for its source and whatever it needs before that. */
function fromGuides(name, pattern) {
  const code = GUIDES.flatMap(({ text }) => [...text.matchAll(CODE_BLOCK)].map((block) => block[2])).join("\n");
  const compiled = ts.transpile(pattern.exec(code)[0], { target: ts.ScriptTarget.ES2022 });
  return new Function(...Object.keys(library), `${compiled}; return ${name}`)(...Object.values(library));
}

const quantiseFile = fromGuides("quantiseFile", /^function quantise\(.*?^function quantiseFile.*?^}/ms);
const splitmix64 = fromGuides("splitmix64", /^const GOLDEN .*?^function splitmix64.*?^}/ms);

describe("The recipe for a random generator", () => {
  test("splitmix64 gives the published numbers for the seed 1234567", () => {
    const next = splitmix64(1234567);
    expect([1, 2, 3, 4, 5].map(() => String(next()))).toEqual([
      "6457827717110365317",
      "3203168211198807973",
      "9817491932198370423",
      "4593380528125082431",
      "16408922859458223821",
    ]);
  });
});

describe("The recipes for softmax and layer norm", () => {
  const softmax = fromGuides("softmax", /^const softmax = vectorize\(\(row: SIMD\).*?^}\);/ms);
  const layerNorm = fromGuides("layerNorm", /^const layerNorm = .*?^}\);/ms);
  const sum = (values) => values.reduce((a, b) => a + b);

  test.each([
    ["more lanes than float16 can count", Array.from({ length: 131_072 }, (_, i) => (i % 2) / 4)],
    ["300 and -300", [300, -300, 299, 0]],
  ])("on a float16 row of %s, they give what float64 does, to the last place", (_, values) => {
    const powers = values.map((x) => Math.exp(x));
    const [total, mean] = [sum(powers), sum(values) / values.length];
    const deviation = Math.sqrt(sum(values.map((x) => (x - mean) ** 2)) / values.length + 1e-5);
    const row = new SIMD(DType.float16, values);
    for (const [result, expected] of [
      [softmax(row), powers.map((power) => power / total)],
      [layerNorm(row), values.map((x) => (x - mean) / deviation)],
    ]) {
      const isOff = (x, i) => !(Math.abs(x - expected[i]) <= Math.max(Math.abs(expected[i]) * 2 ** -10, 2 ** -24));
      expect([result.type, result.toArray().findIndex(isOff)]).toEqual([DType.float16, -1]);
    }
  });
});

describe("Changing a tensor in place", () => {
  test.each([0, 1])("%i bytes from an aligned place, `set` and `out` reach the file", (offset) => {
    const pieces = Buffer.concat(write_safetensors({ w: tensor("float32", [3]) }));
    const file = new Uint8Array([...Array(offset).fill(0), ...pieces]).subarray(offset);
    const stored = () => read_safetensors(file).tensors.get("w").data;
    const vector = SIMD.view(stored());
    stored().set(0, 1);
    vector.toTypedArray()[1] = 2;
    library.vectorize((x: library.SIMD) => x.neg())(vector, { out: vector });
    expect(stored().toArray()).toEqual([-1, offset === 0 ? -2 : -101, -102]);
  });
});

const ramp = (length) => Array.from({ length }, (_, i) => 100 + i);
const tensor = (type, shape, values = ramp(shape.reduce((a, b) => a * b, 1))) => ({
  shape,
  data: PackedArray.from(DType[type], values),
});

describe.each([
  [DType.float8_e4m3fn, { block: 32 }],
  [DType.float4_e2m1fn, { block: 32, scale_type: DType.float8_e8m0fnu }],
])("The recipe that quantises a file", (type, options) => {
  let log;
  beforeEach(() => (log = jest.spyOn(console, "log").mockImplementation()));
  afterEach(() => log.mockRestore());

  const converted = (tensors) => {
    const file = Buffer.concat(write_safetensors(tensors, { format: "pt" }));
    return read_safetensors(Buffer.concat(quantiseFile(file, type, options)));
  };

  test("a matrix keeps its shape, gets a scale for each block of each row, and is reported", () => {
    const weight = tensor("bfloat16", [3, 64]);
    const { tensors, metadata } = converted({ weight });
    const [elements, scales] = [tensors.get("weight"), tensors.get("weight.scales")];
    const expected = ScaledArray.from(type, weight.data, options);
    expect([elements.shape, scales.shape, metadata]).toEqual([[3, 64], [3, 2], { format: "pt" }]);
    expect(new ScaledArray(elements.data, scales.data, 32)).toEqual(expected);
    expect(log.mock.calls).toEqual([[`converted weight [3,64]: 384 bytes to ${expected.byteLength}`]]);
  });

  test.each([
    ["norm.weight", tensor("float32", [64]), "not a matrix"],
    ["gain", tensor("float32", [1, 64]), "not a matrix"],
    ["convolution", tensor("float32", [32, 32, 3, 3]), "not a matrix"],
    ["positions", tensor("float32", [2, 3, 64]), "not a matrix"],
    ["scalar", tensor("float32", []), "not a matrix"],
    ["noRows", tensor("float16", [0, 32]), "not a matrix"],
    ["noColumns", tensor("float16", [4, 0]), "not a matrix"],
    ["position_bias", tensor("float32", [2, 32]), "biases or scales"],
    ["weight.scales", tensor("float32", [2, 32]), "biases or scales"],
    ["ids", tensor("int64", [2, 32]), "not floats"],
    ["mask", tensor("bool", [2, 32]), "not floats"],
    ["small", tensor("float8_e5m2", [2, 32]), "not floats"],
    ["complex", { ...tensor("float32", [2, 32], ramp(128)), complex: true }, "not floats"],
    ["odd", tensor("float32", [32, 3]), "not whole blocks"],
    ["infinite", tensor("float32", [2, 32], [...ramp(63), -Infinity]), "63"],
    ["huge", tensor("float64", [2, 32], [...ramp(63), 1e300]), "63"],
  ])("%s is copied unchanged, and reported with the reason", (name, given, reason) => {
    expect([...converted({ [name]: given }).tensors.entries()]).toEqual([[name, given]]);
    expect(log.mock.calls).toEqual([[expect.stringMatching(`^left +${name} .*: .*${reason}`)]]);
  });

  test("a name that the scales would take is an error, and is not overwritten", () => {
    expect(() => converted({ w: tensor("float32", [2, 32]), "w.scales": tensor("int8", [1]) })).toThrow("given twice");
  });
});
