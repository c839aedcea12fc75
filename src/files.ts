export type { Tensor } from "./io/safetensors/format.js";
export { open_safetensors, read_safetensors } from "./io/safetensors/read.js";
export type { OpenSafetensors, Safetensors, TensorInfo } from "./io/safetensors/read.js";
export type { ByteSource } from "./io/safetensors/source.js";
export { type TensorInput, write_safetensors } from "./io/safetensors/write.js";
