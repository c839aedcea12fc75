// From a header's text to its entries, each checked on its own.
import { cut, describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import type { DType } from "../../dtype/dtype.js";
import { allCodes, badTensor, COMPLEX, lengthOf, METADATA, typeOfCode } from "./format.js";
import { JsonReader } from "./json-reader.js";

/** A header has room for ten times as many, and engines all but stop on an object of that size. */
export const MAX_METADATA_KEYS = 1_000_000;
const FIELDS = ["dtype", "shape", "data_offsets"];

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

/** The texts of an entry's `FIELDS`. */
function readFields(json: JsonReader, name: string): string[] {
  if (json.peek() !== "{") throw badTensor(name, expectedText(`an object of ${FIELDS.join(", ")}`, json.skip()));
  const texts = ["", "", ""];
  json.members((field) => {
    const [index, text] = [FIELDS.indexOf(field), json.skip()];
    if (index < 0) return;
    if (texts[index]) throw badTensor(name, `it has ${field} twice`);
    texts[index] = text;
  });
  if (texts.includes("")) throw badTensor(name, `it has no ${FIELDS[texts.indexOf("")]}`);
  return texts;
}

function readEntry(json: JsonReader, name: string): Entry {
  const [codeText, shapeText, offsetsText] = readFields(json, name);
  const code = codeText.startsWith('"') ? (JSON.parse(codeText) as string) : "";
  const type = typeOfCode(code);
  if (!type) throw badTensor(name, expectedText(`a dtype among ${allCodes().join(" ")}`, codeText));
  const shape = toSizes(shapeText);
  if (!shape) throw badTensor(name, expectedText("a shape in plain digits, each size under 2^53", shapeText));
  const offsets = toSizes(offsetsText);
  if (offsets?.length !== 2 || offsets[0] > offsets[1]) {
    throw badTensor(name, expectedText("data_offsets in plain digits, with start <= end < 2^53", offsetsText));
  }
  const [start, end] = offsets;
  const isComplex = code === COMPLEX;
  const length = lengthOf(shape, isComplex);
  if (!Number.isSafeInteger(length)) throw badTensor(name, `the shape ${describe(shape)} has too many elements`);
  const bits = BigInt(length) * BigInt(type.bitwidth());
  if (bits !== BigInt(end - start) * 8n) {
    const needed = bits % 8n ? `${bits} bits, which is not whole bytes` : `${bits / 8n} bytes`;
    throw badTensor(
      name,
      `${code} of shape ${describe(shape)} takes ${needed}, but its range has ${end - start} bytes`,
    );
  }
  return { name, type, shape, isComplex, length, start, end };
}

/** Only plain digits are taken, so that no fraction is rounded to an integer on the way. */
function toSizes(text: string): number[] | undefined {
  const sizes = /^\[[\d,\s]*\]$/.test(text) ? (JSON.parse(text) as number[]) : undefined;
  return sizes?.every(Number.isSafeInteger) ? sizes : undefined;
}

/** Quotes the file's own text, less the characters that a terminal would act on. */
function expectedText(wanted: string, text: string): string {
  return `expected ${wanted}, got ${cut(text).replace(/\p{Cc}+/gu, " ")}`;
}
