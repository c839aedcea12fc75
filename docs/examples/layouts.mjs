// Decodes one quantised layer of a published checkpoint. Each function takes the layer's tensors by name, and returns
// its weights as a Float32Array with a row for each output and a column for each input. A variant of a layout
// shows itself by a further tensor, a shape or a setting, and is refused, because it would decode to wrong weights.
import { DType, PackedArray, ScaledArray, ValueError } from "mojo-std";

/** @typedef {import("mojo-std").Dict<string, import("mojo-std").Tensor>} Tensors */
/** @typedef {Record<string, unknown>} Config The `quantization_config` of a model's config.json. */

const { float4_e2m1fn, float8_e4m3fn, float8_e8m0fnu, float32, int32, int64, uint4, uint8, uint32 } = DType;
const FLOATS = [DType.float16, DType.bfloat16, float32];
/** Stands for a dimension of any size. */
const ANY = -1;
/** These do not change the weights: the bias, and the scales of the inputs and of the attention cache. */
const PASSED_OVER = /^(bias|input_(scale|global_scale|zero_point)|(activation|k|v|kv)_scale)$/;

/** @satisfies {Record<string, (tensors: Tensors, config?: Config) => Float32Array>} */
export const layouts = {
  gpt_oss(tensors) {
    // A name may still have its start, as in gate_up_proj_blocks.
    const start = [...tensors.keys()].find((name) => name.endsWith("blocks"))?.replace(/blocks$/, "") ?? "";
    allowOnly(tensors, [`${start}blocks`, `${start}scales`, `${start}bias`]);
    const blocks = take(tensors, `${start}blocks`, [uint8], withExperts(tensors, `${start}blocks`, [ANY, ANY, 16]));
    const scales = take(tensors, `${start}scales`, [uint8], blocks.shape.slice(0, -1));
    return new ScaledArray(viewAs(float4_e2m1fn, blocks), viewAs(float8_e8m0fnu, scales), 32).toFloat32Array();
  },

  nvfp4(tensors) {
    allowOnly(tensors, ["weight", "weight_scale", "weight_scale_2"]);
    const [global] = floatsOf(take(tensors, "weight_scale_2", FLOATS, []));
    return decodeNvfp4(tensors, "weight", (scale) => scale * global);
  },

  nvfp4_compressed(tensors) {
    allowOnly(tensors, ["weight_packed", "weight_scale", "weight_global_scale", "weight_shape"]);
    const [global] = floatsOf(take(tensors, "weight_global_scale", FLOATS, [1]));
    return decodeNvfp4(tensors, "weight_packed", (scale) => scale / global);
  },

  fp8_tiles(tensors, config) {
    allowOnly(tensors, ["weight", "weight_scale_inv"]);
    checkSettings(config, { quant_method: "fp8", weight_block_size: [128, 128] });
    const weight = take(tensors, "weight", [float8_e4m3fn], [ANY, ANY]);
    const [outputs, inputs] = weight.shape;
    const [down, across] = weight.shape.map((size) => Math.ceil(size / 128));
    const scales = floatsOf(take(tensors, "weight_scale_inv", FLOATS, [down, across]));
    const values = floatsOf(weight);
    return matrixOf(outputs, inputs, (o, i) => values[o * inputs + i] * scales[(o >> 7) * across + (i >> 7)]);
  },

  w4a16(tensors) {
    allowOnly(tensors, ["weight_packed", "weight_scale", "weight_shape"]);
    const packed = take(tensors, "weight_packed", [int32], [ANY, ANY]);
    checkWeightShape(tensors, packed.shape[0], 8 * packed.shape[1]);
    const scales = take(tensors, "weight_scale", FLOATS, [packed.shape[0], ANY]);
    const group = groupSize(8 * packed.shape[1], scales.shape[1]);
    const scale = floatsOf(scales);
    return codesOf(packed).map((code, at) => (code - 8) * scale[Math.floor(at / group)]);
  },

  gptq(tensors, config) {
    allowOnly(tensors, ["qweight", "qzeros", "scales", "g_idx"]);
    checkSettings(config, { bits: 4, checkpoint_format: "gptq", format: "gptq" });
    const qweight = take(tensors, "qweight", [int32], [ANY, ANY]);
    const [inputs, outputs] = [8 * qweight.shape[0], qweight.shape[1]];
    const qzeros = take(tensors, "qzeros", [int32], [ANY, outputs / 8]);
    const [groups] = qzeros.shape;
    const scales = floatsOf(take(tensors, "scales", FLOATS, [groups, outputs]));
    const groupOf = floatsOf(take(tensors, "g_idx", [int32], [inputs]));
    if (groupOf.some((group) => group < 0 || group >= groups)) {
      throw new ValueError(`g_idx must hold groups from 0 to ${groups - 1}`);
    }
    const [codes, zeros] = [codesOf(qweight), codesOf(qzeros)];
    return matrixOf(outputs, inputs, (o, i) => {
      const code = codes[8 * ((i >> 3) * outputs + o) + (i & 7)];
      const at = groupOf[i] * outputs + o;
      return (code - ((zeros[at] + 1) & 15)) * scales[at];
    });
  },

  awq(tensors) {
    allowOnly(tensors, ["qweight", "qzeros", "scales"]);
    const qweight = take(tensors, "qweight", [int32], [ANY, ANY]);
    const [inputs, outputs] = [qweight.shape[0], 8 * qweight.shape[1]];
    const qzeros = take(tensors, "qzeros", [int32], [ANY, outputs / 8]);
    const scales = floatsOf(take(tensors, "scales", FLOATS, [qzeros.shape[0], outputs]));
    const group = groupSize(inputs, qzeros.shape[0]);
    const [codes, zeros] = [codesOf(qweight), codesOf(qzeros)];
    // A word holds outputs 0, 2, 4, 6, 1, 3, 5, 7, so these are the positions of outputs 0 to 7.
    const positions = [0, 4, 1, 5, 2, 6, 3, 7];
    return matrixOf(outputs, inputs, (o, i) => {
      const column = (o & ~7) + positions[o & 7];
      const groupStart = Math.floor(i / group) * outputs;
      return (codes[i * outputs + column] - zeros[groupStart + column]) * scales[groupStart + o];
    });
  },

  mlx4(tensors, config) {
    allowOnly(tensors, ["weight", "scales", "biases"]);
    checkSettings(config, { bits: 4, mode: "affine" });
    const weight = take(tensors, "weight", [uint32], withExperts(tensors, "weight", [ANY, ANY]));
    const scales = take(tensors, "scales", FLOATS, [...weight.shape.slice(0, -1), ANY]);
    const bias = floatsOf(take(tensors, "biases", FLOATS, scales.shape));
    const last = weight.shape.length - 1;
    const group = groupSize(8 * weight.shape[last], scales.shape[last]);
    // A layer may have more bits than the rest of its model, and then seems to have larger groups.
    checkSettings(config, { bits: 4, group_size: group });
    const scale = floatsOf(scales);
    return codesOf(weight).map((code, at) => code * scale[Math.floor(at / group)] + bias[Math.floor(at / group)]);
  },

  nf4(tensors) {
    const start = tensors.has("weight.absmax") ? "weight." : "";
    const stateName = `${start}quant_state.bitsandbytes__nf4`;
    allowOnly(tensors, ["weight", `${start}absmax`, `${start}quant_map`, stateName]);
    const codes = codesOf(take(tensors, "weight", [uint8], [ANY, 1]));
    if (tensors.has(stateName)) checkNf4State(take(tensors, stateName, [uint8], [ANY]), codes.length);
    const absmax = floatsOf(take(tensors, `${start}absmax`, FLOATS, [Math.ceil(codes.length / 64)]));
    const table = floatsOf(take(tensors, `${start}quant_map`, FLOATS, [16]));
    // The first code of each byte is in its high half, so the two swap places.
    return codes.map((_, at) => table[codes[at ^ 1]] * absmax[at >> 6]);
  },
};

/** @typedef {import("mojo-std").Tensor} Tensor */

/** @type {(tensors: Tensors, names: string[]) => void} */
function allowOnly(tensors, names) {
  const unknown = [...tensors.keys()].filter((name) => !names.includes(name) && !PASSED_OVER.test(name));
  if (unknown.length > 0) {
    throw new ValueError(`cannot decode a layer with ${unknown.join(", ")}: this layout has ${names.join(", ")}`);
  }
}

/**
 * Refuses a setting that has another value. A configuration need not have them all.
 * @type {(config: Config | undefined, settings: Config) => void}
 */
function checkSettings(config, settings) {
  if (config === undefined) return;
  const names = Object.keys(settings);
  const given = names.filter((name) => config?.[name] !== undefined);
  if (given.length === 0) throw new TypeError(`expected a quantization_config, with ${names.join(" or ")}`);
  for (const name of given) {
    const [found, wanted] = [config[name], settings[name]].map((value) => JSON.stringify(value));
    if (found !== wanted) throw new ValueError(`cannot decode this layer with ${name} ${found}, only with ${wanted}`);
  }
}

/**
 * In compressed-tensors, this shape is what tells 4-bit codes from those of another width.
 * @type {(tensors: Tensors, outputs: number, inputs: number) => void}
 */
function checkWeightShape(tensors, outputs, inputs) {
  if (!tensors.has("weight_shape")) return;
  const shape = take(tensors, "weight_shape", [int64, int32], [2]).data.toFloat64Array();
  if (shape[0] !== outputs || shape[1] !== inputs) {
    throw new ValueError(`weight_shape is [${shape.join(", ")}], but 4-bit codes give [${outputs}, ${inputs}]`);
  }
}

/**
 * bitsandbytes keeps a layer's settings as JSON, in a tensor of bytes.
 * @type {(state: Tensor, length: number) => void}
 */
function checkNf4State({ data }, length) {
  const state = JSON.parse(new TextDecoder().decode(data.bytes));
  checkSettings(state, { quant_type: "nf4", blocksize: 64 });
  if (state.shape.reduce((/** @type {number} */ a, /** @type {number} */ b) => a * b, 1) !== length) {
    throw new ValueError(`quant_state has the shape [${state.shape.join(", ")}], but there are ${length} codes`);
  }
}

/**
 * The shape to ask for: with a first axis of experts, if the tensor has one more dimension.
 * @type {(tensors: Tensors, name: string, shape: number[]) => number[]}
 */
const withExperts = (tensors, name, shape) =>
  tensors.get(name)?.shape.length === shape.length + 1 ? [ANY, ...shape] : shape;

/**
 * The tensor of that name, after checking its type and its shape.
 * @type {(tensors: Tensors, name: string, types: DType[], shape: number[]) => Tensor}
 */
function take(tensors, name, types, shape) {
  const tensor = tensors.get(name);
  if (!tensor) throw new ValueError(`the layer has no tensor ${name}, only ${[...tensors.keys()].join(", ")}`);
  const { type } = tensor.data;
  if (!types.includes(type)) throw new TypeError(`${name} must be ${types.join(" or ")}, but is ${type}`);
  const fits = shape.length === tensor.shape.length && shape.every((size, i) => [ANY, tensor.shape[i]].includes(size));
  if (fits) return tensor;
  const wanted = shape.map((size) => (size === ANY ? "any" : size));
  throw new ValueError(`${name} must have the shape [${wanted.join(", ")}], but has [${tensor.shape.join(", ")}]`);
}

/** @type {(inputs: number, groups: number) => number} */
function groupSize(inputs, groups) {
  if (inputs % groups !== 0) throw new ValueError(`${inputs} inputs do not divide into ${groups} groups`);
  return inputs / groups;
}

/** @type {(type: DType, tensor: Tensor) => PackedArray} */
const viewAs = (type, { data }) => PackedArray.view(type, data.bytes);

/** @type {(tensor: Tensor) => Float32Array} */
const floatsOf = ({ data }) => data.toFloat32Array();

/**
 * The unsigned 4-bit codes in a tensor's bytes or words, lowest bits first.
 * @type {(tensor: Tensor) => Float32Array}
 */
const codesOf = (tensor) => viewAs(uint4, tensor).toFloat32Array();

/** @type {(outputs: number, inputs: number, weightAt: (output: number, input: number) => number) => Float32Array} */
function matrixOf(outputs, inputs, weightAt) {
  const weights = new Float32Array(outputs * inputs);
  for (let o = 0; o < outputs; o++) for (let i = 0; i < inputs; i++) weights[o * inputs + i] = weightAt(o, i);
  return weights;
}

/** @type {(tensors: Tensors, name: string, withGlobal: (scale: number) => number) => Float32Array} */
function decodeNvfp4(tensors, name, withGlobal) {
  const weight = take(tensors, name, [uint8], [ANY, ANY]);
  checkWeightShape(tensors, weight.shape[0], 2 * weight.shape[1]);
  const blockScales = take(tensors, "weight_scale", [float8_e4m3fn], [weight.shape[0], weight.shape[1] / 8]);
  const scales = PackedArray.from(float32, floatsOf(blockScales).map(withGlobal));
  return new ScaledArray(viewAs(float4_e2m1fn, weight), scales, 16).toFloat32Array();
}
