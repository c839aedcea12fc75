import fc from "fast-check";
import { read_safetensors } from "mojo-std";
import { forAll } from "../support/property.js";
import { CODES, entry, fileOf } from "../support/safetensors.js";

const HEADER = {
  __metadata__: { format: "pt", 'é"': "😀" },
  a: entry("F32", [1, 2], 0, 8),
  b: { ...entry("F4", [4], 8, 10), note: [null, { x: -1.5e30 }, "\\"] },
  c: entry("U8", [0], 10, 10),
  d: entry("C64", [], 10, 18),
};
const DATA = Array.from({ length: 18 }, (_, i) => i);

/** The format's rules over `JSON.parse`. It throws for a file that breaks one. */
function model(file) {
  const demand = (isSo) => {
    if (!isSo) throw new Error("invalid");
  };
  const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  const dataStart = 8 + Number(file.readBigUInt64LE());
  const header = JSON.parse(
    new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(file.subarray(8, dataStart)),
  );
  demand(isRecord(header));
  const { __metadata__, ...entries } = header;
  const metadata = __metadata__ ?? {};
  demand(isRecord(metadata) && Object.values(metadata).every((value) => typeof value === "string"));
  const sorted = Object.entries(entries).sort(
    ([, { data_offsets: a }], [, { data_offsets: b }]) => a[0] - b[0] || a[1] - b[1],
  );
  let at = 0;
  const tensors = sorted.map(([name, { dtype, shape, data_offsets: range }]) => {
    demand(typeof dtype === "string" && [...shape, ...range].every((size) => Number.isSafeInteger(size) && size >= 0));
    const [type, bits] = CODES[dtype];
    demand(range.length === 2 && range[0] === at && shape.reduce((a, b) => a * b, bits) === 8 * (range[1] - at));
    return [name, [type, shape, [...file.subarray(dataStart + at, dataStart + (at = range[1]))]]];
  });
  demand(dataStart + at === file.length);
  return { metadata, tensors: new Map(tensors) };
}

function ours(file) {
  const { metadata, tensors } = read_safetensors(file);
  const plain = ([name, { shape, data }]) => [name, [data.type.value, shape, [...data.bytes]]];
  return { metadata, tensors: new Map([...tensors.entries()].map(plain)) };
}

function attempt(read, file) {
  try {
    return { result: read(file) };
  } catch (error) {
    return { error };
  }
}

/** What `JSON.parse` hides from the model: a repeated name, half a character, and how an integer is spelt. */
const UNSEEN = /twice|lone surrogate|got \[.*(-0|\d[.eE])/;

function fuzz(files, runs) {
  const seen = { read: 0, refused: 0 };
  const check = (file) => {
    const [{ result, error }, right] = [attempt(ours, file), attempt(model, file)];
    seen[error ? "refused" : "read"]++;
    if (!error) return expect(result).toEqual(right.result);
    if (error.name !== "ValueError" || !/^.{1,400}$/s.test(error.message)) throw error;
    if (right.result) expect(error.message).toMatch(UNSEEN);
  };
  forAll([files], check, runs);
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(runs / 100);
}

const position = (length) => fc.noBias(fc.nat(length));
const some = (damage) => fc.noBias(fc.array(damage, { minLength: 1, maxLength: 2 }));

describe("Damaged safetensors files", () => {
  test("with bytes changed or cut off, a file reads as the format's rules say, or is a ValueError", () => {
    const whole = fileOf(HEADER, DATA);
    const byte = fc.noBias(fc.oneof(fc.nat(255), fc.integer({ min: 0x20, max: 0x7e })));
    const changes = some(fc.tuple(position(whole.length - 1), byte));
    const files = fc
      .tuple(changes, fc.oneof(position(whole.length), { arbitrary: fc.constant(undefined), weight: 4 }))
      .map(([bytes, end]) => {
        const file = Buffer.from(whole);
        for (const [at, value] of bytes) file[at] = value;
        return file.subarray(0, end);
      });
    fuzz(files, 2000);
  });

  test("with its header's text edited, a file reads as the format's rules say, or is a ValueError", () => {
    const json = JSON.stringify(HEADER);
    const token = fc.constantFrom(
      ...'{}[]",:\\ \n\0\u00a0-+.e019',
      "",
      "null",
      "\\u",
      "\\ud800",
      "1e999",
      '"__metadata__":null,',
    );
    const edit = (text, [at, count, inserted]) => text.slice(0, at) + inserted + text.slice(at + count);
    const edits = some(fc.tuple(position(json.length), fc.nat(2), token));
    fuzz(
      edits.map((each) => fileOf(each.reduce(edit, json), DATA)),
      4000,
    );
  });

  test("with values of its header replaced, a file reads as the format's rules say, or is a ValueError", () => {
    const size = fc.constantFrom(0, 1, 2, 4, 8, 10, 18, -1, 0.5, 2 ** 31, 2 ** 32 + 8, 2 ** 53 - 1, 2 ** 53, 2 ** 64);
    const value = fc.oneof(fc.array(size, { maxLength: 3 }), fc.constantFrom(...Object.keys(CODES)), fc.jsonValue());
    const field = fc.constantFrom("dtype", "shape", "data_offsets", "note");
    const files = some(fc.tuple(fc.constantFrom(...Object.keys(HEADER)), field, value)).map((changes) => {
      const header = { ...HEADER };
      for (const [name, key, replacement] of changes) header[name] = { ...header[name], [key]: replacement };
      return fileOf(header, DATA);
    });
    fuzz(files, 2000);
  });
});
