// Each layer is packed here bit by bit, from the same codes, and the example decodes it in a process of its own.
import { writeFileSync } from "node:fs";
import { DType, PackedArray, write_safetensors } from "mojo-std";
import { output, ROOT, temporaryFolder } from "../support/processes.js";

const [O, I, GROUP] = [136, 192, 32];
const GROUPS = I / GROUP;
const E2M1 = [0, 0.5, 1, 1.5, 2, 3, 4, 6].flatMap((x, code) => [
  [code, x],
  [code + 8, -x],
]);
const e2m1 = (code) => new Map(E2M1).get(code);
const AWQ_ORDER = [0, 2, 4, 6, 1, 3, 5, 7];

const code = (o, i) => (((o * 131 + i * 17) ** 2) >> 3) & 15;
const zero = (k, o) => code(k + 5, o);
/** Every scale is exact in every float type, and so is every weight in float32. */
const scale = (a, b) => (1 + ((3 * a + b) % 7)) / 8;
const groupOf = (i) => Math.floor(i / GROUP);
const shuffledGroupOf = (i) => (5 * i) % GROUPS;

const grid = (rows, columns, at) =>
  Array.from({ length: rows * columns }, (_, n) => at(Math.floor(n / columns), n % columns));
const tensor = (type, shape, values) => ({ shape, data: PackedArray.from(DType[type], values) });
const matrix = (type, rows, columns, at) => tensor(type, [rows, columns], grid(rows, columns, at));
const word = (codeAt) => [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, n) => sum + codeAt(n) * 16 ** n, 0);
const pairs = matrix("uint8", O, I / 2, (o, b) => code(o, 2 * b) + 16 * code(o, 2 * b + 1));
const words = (type) => matrix(type, O, I / 8, (o, w) => word((n) => code(o, 8 * w + n)));
const nvfp4Scales = matrix("float8_e4m3fn", O, I / 16, scale);
const groupScales = matrix("float16", GROUPS, O, scale);
const flatCode = (n) => code(Math.floor(n / I), n % I);

/** For each layout: its tensors, and the weight of an output and an input. */
const LAYERS = {
  gpt_oss: [
    { blocks: { ...pairs, shape: [O, I / 32, 16] }, scales: matrix("uint8", O, I / 32, (o, k) => 120 + zero(k, o)) },
    (o, i) => e2m1(code(o, i)) * 2 ** (zero(i >> 5, o) - 7),
  ],
  nvfp4: [
    { weight: pairs, weight_scale: nvfp4Scales, weight_scale_2: tensor("float32", [], [4]) },
    (o, i) => e2m1(code(o, i)) * scale(o, i >> 4) * 4,
  ],
  nvfp4_compressed: [
    { weight_packed: pairs, weight_scale: nvfp4Scales, weight_global_scale: tensor("float32", [1], [4]) },
    (o, i) => (e2m1(code(o, i)) * scale(o, i >> 4)) / 4,
  ],
  fp8_tiles: [
    { weight: matrix("float8_e4m3fn", O, I, code), weight_scale_inv: matrix("float32", 2, 2, scale) },
    (o, i) => code(o, i) * scale(Number(o >= 128), Number(i >= 128)),
  ],
  w4a16: [
    { weight_packed: words("int32"), weight_scale: matrix("bfloat16", O, GROUPS, scale) },
    (o, i) => (code(o, i) - 8) * scale(o, groupOf(i)),
  ],
  gptq: [
    {
      qweight: matrix("int32", I / 8, O, (w, o) => word((n) => code(o, 8 * w + n))),
      qzeros: matrix("int32", GROUPS, O / 8, (k, w) => word((n) => (zero(k, 8 * w + n) + 15) % 16)),
      scales: groupScales,
      g_idx: tensor("int32", [I], grid(I, 1, shuffledGroupOf)),
    },
    (o, i) => (code(o, i) - zero(shuffledGroupOf(i), o)) * scale(shuffledGroupOf(i), o),
  ],
  awq: [
    {
      qweight: matrix("int32", I, O / 8, (i, w) => word((n) => code(8 * w + AWQ_ORDER[n], i))),
      qzeros: matrix("int32", GROUPS, O / 8, (k, w) => word((n) => zero(k, 8 * w + AWQ_ORDER[n]))),
      scales: groupScales,
    },
    (o, i) => (code(o, i) - zero(groupOf(i), o)) * scale(groupOf(i), o),
  ],
  mlx4: [
    {
      weight: words("uint32"),
      scales: matrix("float16", O, GROUPS, scale),
      biases: matrix("float16", O, GROUPS, zero),
    },
    (o, i) => code(o, i) * scale(o, groupOf(i)) + zero(o, groupOf(i)),
  ],
  nf4: [
    {
      weight: matrix("uint8", (O * I) / 2, 1, (b) => 16 * flatCode(2 * b) + flatCode(2 * b + 1)),
      absmax: tensor("float32", [(O * I) / 64], grid((O * I) / 64, 1, scale)),
      quant_map: tensor(
        "float32",
        [16],
        grid(16, 1, (u) => u * u - 50),
      ),
    },
    (o, i) => (code(o, i) ** 2 - 50) * scale(Math.floor((o * I + i) / 64), 0),
  ],
};

const DECODE = `
  import { readFileSync } from "node:fs";
  import { read_safetensors } from "mojo-std";
  import { layouts } from "./docs/examples/layouts.mjs";
  const [name, ...files] = process.argv.slice(1);
  console.log(JSON.stringify(files.map((file) => {
    try {
      return [...layouts[name](read_safetensors(readFileSync(file)).tensors)];
    } catch (error) {
      return String(error);
    }
  })));`;

describe("The layouts example", () => {
  const inFolder = temporaryFolder();

  /** The weights or the error for each layer. */
  function decode(name, layers) {
    const files = layers.map((tensors, n) => {
      writeFileSync(inFolder(String(n)), Buffer.concat(write_safetensors(tensors)));
      return inFolder(String(n));
    });
    return JSON.parse(output(process.execPath, ["--input-type=module", "-e", DECODE, name, ...files], ROOT));
  }

  test.each(Object.entries(LAYERS))("%s gives every weight", (name, [tensors, weightAt]) => {
    const [weights] = decode(name, [tensors]);
    expect(weights.length).toBe(O * I);
    expect(grid(O, I, weightAt).findIndex((weight, n) => weight !== weights[n])).toBe(-1);
  });

  test.each(Object.entries(LAYERS))(
    "%s names a tensor that is missing, or of another type or shape",
    (name, [tensors]) => {
      const cases = Object.entries(tensors).flatMap(([key, { shape, data }]) => [
        [Object.entries(tensors).filter(([each]) => each !== key), `no tensor ${key}`],
        [{ ...tensors, [key]: { shape, data: data.cast(DType.int16) } }, `${key} must be .* but is int16`],
        [{ ...tensors, [key]: { shape: [1, ...shape], data } }, `${key} must have the shape`],
      ]);
      const errors = decode(
        name,
        cases.map(([layer]) => layer),
      );
      expect(errors).toEqual(cases.map(([, message]) => expect.stringMatching(message)));
    },
  );

  test.each([
    ["awq", { scales: matrix("float16", O, GROUPS, scale) }, "scales must have the shape [6, 136], but has [136, 6]"],
    ["w4a16", { weight_scale: matrix("float16", O, 5, scale) }, "192 inputs do not divide into 5 groups"],
    ["gptq", { g_idx: tensor("int32", [I], Array(I).fill(GROUPS)) }, "g_idx must hold groups from 0 to 5"],
  ])("%s refuses tensors that do not fit each other", (name, changes, message) => {
    expect(decode(name, [{ ...LAYERS[name][0], ...changes }])).toEqual([`ValueError: ${message}`]);
  });
});
