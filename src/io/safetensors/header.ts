// From a header's text to its entries, each checked on its own.
import { cut, describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import type { DType } from "../../dtype/dtype.js";
import { allCodes, badTensor, byteAt, COMPLEX, lengthOf, METADATA, typeOfCode } from "./format.js";
import { JsonReader } from "./json-reader.js";

/** A header has room for ten times as many, and engines all but stop on an object of that size. */
export const MAX_METADATA_KEYS = 1_000_000;

export interface Entry {
  readonly name: string;
  readonly type: DType;
  readonly shape: number[];
  readonly isComplex: boolean;
  /** In elements of `type`. */
  readonly length: number;
  /** In bytes, from the start of the data. */
  readonly start: number;
  readonly end: number;
}

export interface Header {
  readonly metadata: Record<string, string>;
  readonly entries: Entry[];
}

export function parseHeader(text: string): Header {
  const json = new JsonReader(text);
  const names = new Set<string>();
  const entries: Entry[] = [];
  let metadata: Record<string, string> = {};
  json.members((name) => {
    if (names.has(name)) throw new ValueError(`the header has the name ${describe(name)} twice`);
    names.add(name);
    if (name === METADATA) metadata = readMetadata(json);
    else entries.push(readEntry(json, name));
  });
  json.finish();
  return { metadata, entries };
}

function readMetadata(json: JsonReader): Record<string, string> {
  if (json.peek() !== "{") {
    const text = json.skip();
    if (text === "null") return {};
    throw new ValueError(`${METADATA}: ${expectedText("an object of strings", text)}`);
  }
  const metadata = new Map<string, string>();
  json.members((key) => {
    if (metadata.has(key)) throw new ValueError(`${METADATA} has the key ${describe(key)} twice`);
    if (metadata.size === MAX_METADATA_KEYS) throw tooMuchMetadata();
    if (json.peek() !== '"') {
      throw new ValueError(`${METADATA} ${describe(key)}: ${expectedText("a string", json.skip())}`);
    }
    metadata.set(key, json.string());
  });
  return Object.fromEntries(metadata);
}

export function tooMuchMetadata(): ValueError {
  return new ValueError(`${METADATA} has more keys than the limit of ${MAX_METADATA_KEYS}`);
}

function readEntry(json: JsonReader, name: string): Entry {
  const refuse = (wanted: string, start: number): never => {
    throw badTensor(name, expectedText(wanted, json.skip(start)));
  };
  let code: string | undefined, type: DType | undefined, shape: number[] | undefined, offsets: number[] | undefined;
  if (json.peek() !== "{") throw badTensor(name, expectedText("an object of dtype, shape, data_offsets", json.skip()));
  json.members((field) => {
    if ((field === "dtype" && type) || (field === "shape" && shape) || (field === "data_offsets" && offsets)) {
      throw badTensor(name, `it has ${field} twice`);
    }
    const start = json.position;
    if (field === "dtype") {
      code = json.peek() === '"' ? json.string() : "";
      type = typeOfCode(code) ?? refuse(`a dtype among ${allCodes().join(" ")}`, start);
    } else if (field === "shape") {
      shape = json.sizes() ?? refuse("a shape in plain digits, each size under 2^53", start);
    } else if (field === "data_offsets") {
      offsets = json.sizes();
      if (offsets?.length !== 2 || offsets[0] > offsets[1]) {
        refuse("data_offsets in plain digits, with start <= end < 2^53", start);
      }
    } else json.skip();
  });
  if (!type || !shape || !offsets)
    throw badTensor(name, `it has no ${type ? (shape ? "data_offsets" : "shape") : "dtype"}`);
  const [start, end] = offsets;
  const isComplex = code === COMPLEX;
  const length = lengthOf(shape, isComplex);
  if (!Number.isSafeInteger(length)) throw badTensor(name, `the shape ${describe(shape)} has too many elements`);
  if (byteAt(length, type) !== end - start) {
    const bits = BigInt(length) * BigInt(type.bitwidth());
    const needed = bits % 8n ? `${bits} bits, which is not whole bytes` : `${bits / 8n} bytes`;
    throw badTensor(
      name,
      `${code} of shape ${describe(shape)} takes ${needed}, but its range has ${end - start} bytes`,
    );
  }
  return { name, type, shape, isComplex, length, start, end };
}

/** Quotes the file's own text, less the characters that a terminal would act on. */
function expectedText(wanted: string, text: string): string {
  return `expected ${wanted}, got ${cut(text).replace(/\p{Cc}+/gu, " ")}`;
}
