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
const ONE = tensor("float32", [1], [1]);
/** The same rows, shared between four experts. */
const byExpert = (tensors) =>
  Object.fromEntries(
    Object.entries(tensors).map(([key, { shape, data }]) => [key, { shape: [4, O / 4, ...shape.slice(1)], data }]),
  );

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
      const { tensors, metadata } = read_safetensors(readFileSync(file));
      return [...layouts[name](tensors, JSON.parse(metadata.call).config)];
    } catch (error) {
      return String(error);
    }
  })));`;

describe("The layouts example", () => {
  const inFolder = temporaryFolder();

  /** The weights or the error for each layer. */
  function decode(name, layers, config?) {
    const files = layers.map((tensors, n) => {
      writeFileSync(
        inFolder(String(n)),
        Buffer.concat(write_safetensors(tensors, { call: JSON.stringify({ config }) })),
      );
      return inFolder(String(n));
    });
    return JSON.parse(output(process.execPath, ["--input-type=module", "-e", DECODE, name, ...files], ROOT));
  }

  function expectWeights(name, layers, config?) {
    const expected = grid(O, I, LAYERS[name][1]);
    for (const weights of decode(name, layers, config)) {
      expect(typeof weights === "string" ? weights : weights.length).toBe(O * I);
      expect(expected.findIndex((weight, n) => weight !== weights[n])).toBe(-1);
    }
  }

  test.each(Object.entries(LAYERS))("%s gives every weight, with scales of any float type", (name, [tensors]) => {
    const hasScales = (key, { type }) =>
      /scale|biases|absmax/.test(key) && type.is_floating_point() && !type.is_float8();
    const withScalesOf = (type) =>
      Object.entries(tensors).map(([key, { shape, data }]) => [
        key,
        { shape, data: hasScales(key, data) ? data.cast(type) : data },
      ]);
    expectWeights(name, [DType.float16, DType.bfloat16, DType.float32].map(withScalesOf));
  });

  test.each(Object.entries(LAYERS))(
    "%s passes over a bias, and scales of the inputs or the cache",
    (name, [tensors]) => {
      const others = ["bias", "input_scale", "input_global_scale", "k_scale", "v_scale"].map((key) => [key, ONE]);
      expectWeights(name, [[...Object.entries(tensors), ...others]]);
    },
  );

  test.each(Object.entries(LAYERS))("%s refuses a tensor that it does not know", (name, [tensors]) => {
    const keys = ["weight_zero_point", "weight_g_idx", "pre_quant_scale", "weight.nested_absmax", "lora.bias"];
    const layers = keys.map((key) => ({ ...tensors, [key]: ONE }));
    expect(decode(name, layers)).toEqual(keys.map((key) => expect.stringContaining(`decode a layer with ${key}:`)));
  });

  test("gpt_oss takes an axis of experts and the published names, but one projection at a time", () => {
    const { blocks, scales } = byExpert(LAYERS.gpt_oss[0]);
    const published = { down_proj_blocks: blocks, down_proj_scales: scales, down_proj_bias: ONE };
    expectWeights("gpt_oss", [{ blocks, scales }, published]);
    expect(decode("gpt_oss", [{ ...published, gate_up_proj_blocks: blocks }])[0]).toMatch("cannot decode a layer with");
  });

  test("mlx4 takes an axis of experts", () => {
    expectWeights("mlx4", [byExpert(LAYERS.mlx4[0])], { bits: 4, group_size: GROUP });
  });

  test("nf4 takes the names that bitsandbytes writes, and checks its state", () => {
    const { weight, absmax, quant_map } = LAYERS.nf4[0];
    const published = (changes, kind = "nf4") => {
      const state = Buffer.from(JSON.stringify({ quant_type: kind, blocksize: 64, shape: [O, I], ...changes }));
      const stateName = `weight.quant_state.bitsandbytes__${kind}`;
      const stateTensor = tensor("uint8", [state.length], state);
      return { weight, "weight.absmax": absmax, "weight.quant_map": quant_map, [stateName]: stateTensor };
    };
    expectWeights("nf4", [published({})]);
    expect(decode("nf4", [published({}, "fp4"), published({ blocksize: 128 }), published({ shape: [O, 5] })])).toEqual(
      ["bitsandbytes__fp4", "blocksize 128", "shape [136, 5]"].map((text) => expect.stringContaining(text)),
    );
  });

  test.each(["w4a16", "nvfp4_compressed"])("%s checks weight_shape, which shows 8-bit codes", (name) => {
    const withShape = (type, ...shape) => ({ ...LAYERS[name][0], weight_shape: tensor(type, [2], shape) });
    expectWeights(name, [withShape("int64", O, I), withShape("int32", O, I)]);
    expect(decode(name, [withShape("int64", O, I / 2)])).toEqual([
      "ValueError: weight_shape is [136, 96], but 4-bit codes give [136, 192]",
    ]);
  });

  test.each([
    ["gptq", { bits: 4, group_size: GROUP, desc_act: true, checkpoint_format: "gptq" }],
    ["gptq", { bits: 4, quant_method: "gptq" }],
    ["mlx4", { bits: 4, group_size: GROUP, mode: "affine" }],
    ["fp8_tiles", { quant_method: "fp8", weight_block_size: [128, 128] }],
  ])("%s takes the configuration %j", (name, config) => expectWeights(name, [LAYERS[name][0]], config));

  test.each([
    ["gptq", { bits: 4, checkpoint_format: "gptq_v2" }, 'checkpoint_format "gptq_v2", only with "gptq"'],
    ["gptq", { bits: 4, format: "gptq_v2" }, 'format "gptq_v2"'],
    ["mlx4", { bits: 8, group_size: GROUP / 2 }, "bits 8, only with 4"],
    ["mlx4", { bits: 4, group_size: GROUP / 2 }, "group_size 16, only with 32"],
    ["mlx4", { bits: 4, mode: "mxfp4" }, 'mode "mxfp4"'],
    ["fp8_tiles", { weight_block_size: [96, 96] }, "weight_block_size [96,96]"],
    ["mlx4", { quantization_config: { bits: 8 } }, "TypeError: expected a quantization_config"],
    ["gptq", "gptq_v2", "TypeError: expected a quantization_config"],
  ])("%s refuses the configuration %j", (name, config, message) => {
    expect(decode(name, [LAYERS[name][0]], config)).toEqual([expect.stringContaining(message)]);
  });

  test.each(Object.entries(LAYERS))(
    "%s names a tensor that is missing, or of another type or shape",
    (name, [tensors]) => {
      const cases = Object.entries(tensors).flatMap(([key, { shape, data }]) => [
        [Object.entries(tensors).filter(([each]) => each !== key), `no tensor ${key}`],
        [{ ...tensors, [key]: { shape, data: data.cast(DType.int16) } }, `${key} must be .* but is int16`],
        [{ ...tensors, [key]: { shape: [1, 1, ...shape], data } }, `${key} must have the shape`],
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
