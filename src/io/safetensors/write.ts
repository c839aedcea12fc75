import type { Allocated } from "../../core/allocated.js";
import { checkIterable, isOptions } from "../../core/arguments.js";
import { brandOf } from "../../core/brand.js";
import { describe } from "../../core/describe.js";
import { expected, ValueError } from "../../core/errors.js";
import { isObject } from "../../core/kinds.js";
import type { Dict } from "../../dict/dict.js";
import type { DictSource } from "../../dict/source.js";
import type { DType } from "../../dtype/dtype.js";
import { SAFETENSORS_CODES } from "../../dtype/safetensors-codes.js";
import { ownType } from "../../packed/element-type.js";
import type { PackedArray } from "../../packed/packed-array.js";
import {
  aboutTensor,
  allCodes,
  badTensor,
  COMPLEX,
  LENGTH_BYTES,
  lengthOf,
  MAX_HEADER_BYTES,
  METADATA,
} from "./format.js";
import { MAX_METADATA_KEYS, tooMuchMetadata } from "./header.js";
import { hasLoneSurrogate } from "./json-reader.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const PART_LENGTH = 2 ** 16;

/**
 * What {@link write_safetensors} takes for each name: a {@link Tensor}, or one whose data is of a custom width that
 * the format has, such as `U32`.
 * @group Files
 */
export interface TensorInput {
  /** The size of each dimension, in elements. */
  readonly shape: readonly number[];
  /** The elements, in row-major order. */
  readonly data: PackedArray;
  /** Writes float32 data as `C64`: each real part, and then its imaginary part. */
  readonly complex?: boolean | undefined;
}

interface Checked {
  readonly name: string;
  /** Its code's place among all codes. */
  readonly rank: number;
  readonly shape: number[];
  readonly bytes: Uint8Array;
}

/**
 * Creates a safetensors file, as pieces to pass to `fs.promises.writeFile` or `new Blob`. The first piece is the
 * header, and the others are the tensors' own memory, which is not copied. Tensors are ordered by type and then by
 * name, as in the reference library.
 *
 * ```ts
 * const weight = { shape: [2, 2], data: PackedArray.from(DType.float16, [1, 2, 3, 4]) };
 * new Blob(write_safetensors({ weight }, { format: "pt" })).size; // => 112
 * ```
 * @param tensors - The tensors by name, in a `Dict`, a `Map`, an array of pairs or a plain object.
 * @param metadata - Strings by name, in any of the same forms. If it is empty, the header has no `__metadata__`.
 * @throws `ValueError` for a type that the format lacks, a shape that does not match the data, elements that do not
 * fill their last byte, a duplicate name, or a string with a lone surrogate; `TypeError` for an unknown field, such as
 * `dtype`.
 * @group Files
 */
export function write_safetensors(
  tensors: DictSource<string, TensorInput> | Readonly<Record<string, TensorInput>>,
  metadata: DictSource<string, string> | Readonly<Record<string, string>> = {},
): Allocated<Uint8Array>[] {
  const codes = allCodes();
  const checked = Array.from(byName(tensors, "tensor"), ([name, tensor]) => checkTensor(name, tensor, codes));
  checked.sort((a, b) => a.rank - b.rank || compareAsUtf8(a.name, b.name));
  const header = encodeHeader(headerParts(checked, codes, byName(metadata, "metadata value")));
  // A tensor's memory may be shared, but with any wider type `new Blob` would take none of the pieces.
  return [header].concat(checked.map(({ bytes }) => bytes as Allocated<Uint8Array>));
}

function byName(source: unknown, role: string): Map<string, unknown> {
  let pairs = source;
  if (brandOf(source) === "Dict") pairs = (source as Dict).entries();
  else if (isOptions(source)) pairs = Object.entries(source);
  checkIterable(pairs, `each ${role} by name, in a Dict, a Map, pairs or a plain object`);
  const values = new Map<string, unknown>();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) throw new TypeError(expected(`a [name, ${role}] pair`, pair));
    const name = checkText(pair[0], `a ${role}'s name`);
    if (values.has(name)) throw new ValueError(`the ${role} ${describe(name)} is given twice`);
    values.set(name, pair[1]);
  }
  return values;
}

function checkText(text: unknown, role: string): string {
  if (typeof text !== "string") throw new TypeError(expected(`a string as ${role}`, text));
  if (hasLoneSurrogate(text)) throw new ValueError(expected(`${role} without a lone surrogate`, text));
  return text;
}

/** The data may be from another copy of the package, so only its public members are read. */
function checkTensor(name: string, tensor: unknown, codes: string[]): Checked {
  const wrongKind = (wanted: string, got: unknown): TypeError =>
    new TypeError(aboutTensor(name, expected(wanted, got)));
  if (name === METADATA) throw badTensor(name, "the format keeps this name for the metadata");
  if (!isObject(tensor) || !("data" in tensor)) throw wrongKind("{ shape, data }", tensor);
  const { shape: givenShape, data, complex = false } = tensor as TensorInput;
  if (brandOf(data) !== "PackedArray") throw wrongKind("a PackedArray as data", data);
  const stray = strayField(tensor, data);
  if (stray !== undefined) {
    const fault = `its field ${describe(stray)} would be ignored; give { shape, data }, and use data.cast(type) for another type`;
    throw new TypeError(aboutTensor(name, fault));
  }
  if (typeof complex !== "boolean") throw wrongKind("a boolean as complex", complex);
  const shape = Array.isArray(givenShape) ? [...(givenShape as readonly number[])] : undefined;
  if (!shape?.every((size) => typeof size === "number")) throw wrongKind("an array of numbers as shape", givenShape);
  if (!shape.every((size) => Number.isSafeInteger(size) && size >= 0)) {
    throw badTensor(name, expected("a shape of integers from 0 to 2^53 - 1", shape));
  }

  const { length, bytes } = data;
  const type = ownType(data.type);
  const typeName = typeof type === "function" ? type.name : type.value;
  if (complex && typeName !== "float32") throw badTensor(name, `complex data must be float32, not ${typeName}`);
  // A custom width such as `U32` has the name and the layout of its code.
  const rank = codes.findIndex((code) =>
    complex ? code === COMPLEX : [code, SAFETENSORS_CODES[code]].includes(typeName),
  );
  if (rank < 0) throw badTensor(name, `the format has no ${typeName}; cast it, or view its bytes as uint8`);
  const needed = lengthOf(shape, complex);
  if (needed !== length) {
    throw badTensor(
      name,
      `the shape ${describe(shape)} takes ${needed} elements of ${typeName}, but there are ${length}`,
    );
  }
  const bits = length * type.bitwidth();
  if (bits % 8 !== 0) throw badTensor(name, `${length} elements of ${typeName} end inside a byte; pad them to fill it`);
  if (bytes.length * 8 !== bits) throw new TypeError(aboutTensor(name, "its buffer was detached or shrunk"));
  return { name, rank, shape, bytes };
}

/** A field that was meant to have an effect, and has none. An instance of a user's class may have any fields. */
function strayField(tensor: object, data: PackedArray): string | undefined {
  if (!isOptions(tensor)) return undefined;
  const { type } = tensor;
  // What `open_safetensors` says of a tensor has its type, and may be spread beside its data.
  const isTypeOfData = brandOf(type) === "DType" && (type as DType).__eq__(data.type);
  const known = ["shape", "data", "complex", ...(isTypeOfData ? ["type"] : [])];
  return Object.keys(tensor).find((field) => !known.includes(field) && tensor[field] !== undefined);
}

/** `<` compares UTF-16, in which the characters past U+FFFF come before those from U+E000. */
function compareAsUtf8(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Members are joined as text, because an object would move the names that look like integers. */
function member(name: string, value: unknown): string {
  return `${JSON.stringify(name)}:${JSON.stringify(value)}`;
}

function metadataMember(metadata: Map<string, unknown>): string {
  if (metadata.size > MAX_METADATA_KEYS) throw tooMuchMetadata();
  const members = Array.from(metadata, ([key, value]) =>
    member(key, checkText(value, `the metadata ${describe(key)}`)),
  );
  return `"${METADATA}":{${members.join()}}`;
}

/** The header's JSON in parts. The whole text, with a string for each tensor, would take many times its size. */
function* headerParts(tensors: Checked[], codes: string[], metadata: Map<string, unknown>): Generator<string> {
  let text = metadata.size > 0 ? `{${metadataMember(metadata)}` : "{";
  let end = 0;
  for (const { name, rank, shape, bytes } of tensors) {
    if (text !== "{") text += ",";
    text += member(name, { dtype: codes[rank], shape, data_offsets: [end, (end += bytes.length)] });
    if (text.length < PART_LENGTH) continue;
    yield text;
    text = "";
  }
  yield `${text}}`;
}

function encodeHeader(json: Iterable<string>): Allocated<Uint8Array> {
  const parts = Array.from(json, (text) => new TextEncoder().encode(text));
  const length = Math.ceil(parts.reduce((sum, part) => sum + part.length, 0) / 8) * 8;
  if (length > MAX_HEADER_BYTES) {
    throw new ValueError(`the header would take ${length} bytes, and the limit is ${MAX_HEADER_BYTES}`);
  }
  const header = new Uint8Array(LENGTH_BYTES + length).fill(0x20, LENGTH_BYTES);
  new DataView(header.buffer).setUint32(0, length, true);
  let at = LENGTH_BYTES;
  for (const part of parts) {
    header.set(part, at);
    at += part.length;
  }
  return header;
}
