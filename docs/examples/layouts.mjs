// Decodes one quantised layer of a published checkpoint. Each function takes the layer's tensors by name, and returns
// its weights as a Float32Array with a row for each output and a column for each input.
import { DType, PackedArray, ScaledArray, ValueError } from "mojo-std";

/** @typedef {import("mojo-std").Dict<string, import("mojo-std").Tensor>} Tensors */

const { bfloat16, float4_e2m1fn, float8_e4m3fn, float8_e8m0fnu, float16, float32, int32, uint4, uint8, uint32 } = DType;
const FLOATS = [float16, bfloat16, float32];
/** Stands for a dimension of any size. */
const ANY = -1;

/** @satisfies {Record<string, (tensors: Tensors) => Float32Array>} */
export const layouts = {
  gpt_oss(tensors) {
    const blocks = take(tensors, "blocks", [uint8], [ANY, ANY, 16]);
    const scales = take(tensors, "scales", [uint8], blocks.shape.slice(0, 2));
    return new ScaledArray(viewAs(float4_e2m1fn, blocks), viewAs(float8_e8m0fnu, scales), 32).toFloat32Array();
  },

  nvfp4(tensors) {
    const [global] = floatsOf(take(tensors, "weight_scale_2", [float32], []));
    return decodeNvfp4(tensors, "weight", (scale) => scale * global);
  },

  nvfp4_compressed(tensors) {
    const [global] = floatsOf(take(tensors, "weight_global_scale", [float32], [1]));
    return decodeNvfp4(tensors, "weight_packed", (scale) => scale / global);
  },

  fp8_tiles(tensors) {
    const weight = take(tensors, "weight", [float8_e4m3fn], [ANY, ANY]);
    const [outputs, inputs] = weight.shape;
    const [down, across] = weight.shape.map((size) => Math.ceil(size / 128));
    const scales = floatsOf(take(tensors, "weight_scale_inv", [float32], [down, across]));
    const values = floatsOf(weight);
    return matrixOf(outputs, inputs, (o, i) => values[o * inputs + i] * scales[(o >> 7) * across + (i >> 7)]);
  },

  w4a16(tensors) {
    const packed = take(tensors, "weight_packed", [int32], [ANY, ANY]);
    const scales = take(tensors, "weight_scale", FLOATS, [packed.shape[0], ANY]);
    const group = groupSize(8 * packed.shape[1], scales.shape[1]);
    const scale = floatsOf(scales);
    return codesOf(packed).map((code, at) => (code - 8) * scale[Math.floor(at / group)]);
  },

  gptq(tensors) {
    const qweight = take(tensors, "qweight", [int32], [ANY, ANY]);
    const [inputs, outputs] = [8 * qweight.shape[0], qweight.shape[1]];
    const qzeros = take(tensors, "qzeros", [int32], [ANY, outputs / 8]);
    const [groups] = qzeros.shape;
    const scales = floatsOf(take(tensors, "scales", [float16], [groups, outputs]));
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
    const qweight = take(tensors, "qweight", [int32], [ANY, ANY]);
    const [inputs, outputs] = [qweight.shape[0], 8 * qweight.shape[1]];
    const qzeros = take(tensors, "qzeros", [int32], [ANY, outputs / 8]);
    const scales = floatsOf(take(tensors, "scales", [float16], [qzeros.shape[0], outputs]));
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

  mlx4(tensors) {
    const weight = take(tensors, "weight", [uint32], [ANY, ANY]);
    const scales = take(tensors, "scales", FLOATS, [weight.shape[0], ANY]);
    const bias = floatsOf(take(tensors, "biases", FLOATS, scales.shape));
    const group = groupSize(8 * weight.shape[1], scales.shape[1]);
    const scale = floatsOf(scales);
    return codesOf(weight).map((code, at) => code * scale[Math.floor(at / group)] + bias[Math.floor(at / group)]);
  },

  nf4(tensors) {
    const codes = codesOf(take(tensors, "weight", [uint8], [ANY, 1]));
    const absmax = floatsOf(take(tensors, "absmax", [float32], [Math.ceil(codes.length / 64)]));
    const table = floatsOf(take(tensors, "quant_map", [float32], [16]));
    // The first code of each byte is in its high half, so the two swap places.
    return codes.map((_, at) => table[codes[at ^ 1]] * absmax[at >> 6]);
  },
};

/** @typedef {import("mojo-std").Tensor} Tensor */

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
  const blockScales = take(tensors, "weight_scale", [float8_e4m3fn], [weight.shape[0], weight.shape[1] / 8]);
  const scales = PackedArray.from(float32, floatsOf(blockScales).map(withGlobal));
  return new ScaledArray(viewAs(float4_e2m1fn, weight), scales, 16).toFloat32Array();
}
