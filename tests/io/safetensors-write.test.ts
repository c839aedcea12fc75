import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import {
  Dict,
  DType,
  open_safetensors,
  PackedArray,
  read_safetensors,
  U24,
  unsigned,
  write_safetensors,
} from "mojo-std";
import { failure } from "../support/outcome.js";
import { forAll } from "../support/property.js";
import { CODES, entry, fileOf } from "../support/safetensors.js";

const written = (...input) => Buffer.concat(write_safetensors(...input));
const vector = (type, values) => ({ shape: [values.length], data: PackedArray.from(type, values) });
const w = vector(DType.uint8, [1, 2]);
const padded = (json) => json + " ".repeat(-Buffer.byteLength(json) & 7);
const ONLY_W = fileOf(padded(JSON.stringify({ w: entry("U8", [2], 0, 2) })), [1, 2]);

describe("Writing safetensors", () => {
  test("empty metadata is left out of the header, as in the released versions", () => {
    expect(Buffer.concat(write_safetensors({}, {})).toString("latin1")).toBe("\b\0\0\0\0\0\0\0{}      ");
  });

  test("`write_safetensors` gives a compact header, metadata first and padded with spaces, and then the data", () => {
    expect(written({ w, x: vector(DType.float16, [1]) }, { format: "pt" }).toString("latin1")).toBe(
      '\x90\0\0\0\0\0\0\0{"__metadata__":{"format":"pt"},"x":{"dtype":"F16","shape":[1],"data_offsets":[0,2]},' +
        '"w":{"dtype":"U8","shape":[2],"data_offsets":[2,4]}}       \0\x3c\x01\x02',
    );
    expect(written({}, {}).toString("latin1")).toBe("\b\0\0\0\0\0\0\0{}      ");
  });

  test("a field that would be ignored is refused, with its name and the tensor's", () => {
    for (const [field, value] of Object.entries({ dtype: "BF16", type: DType.int8, data_offsets: [0, 2] })) {
      expect(failure(() => written({ w: { ...w, [field]: value } }))).toMatch(RegExp(`^TypeError.*'w'.*'${field}'`));
    }
    expect(failure(() => written({ w: { ...w, type: "uint8" } }))).toMatch(/^TypeError/);
  });

  test("what the readers give is written, also when spread, as is an instance of a user's class", async () => {
    class Parameter {
      shape = w.shape;
      data = w.data;
      isFrozen = true;
    }
    const leftOut = { ...w, complex: undefined, dtype: undefined };
    const read = read_safetensors(ONLY_W).tensors.get("w");
    const info = (await open_safetensors(new Blob([ONLY_W]))).tensors.get("w");
    for (const tensor of [read, { ...read }, { ...info, ...read }, leftOut, new Parameter()]) {
      expect(written({ w: tensor }, undefined)).toEqual(Buffer.from(ONLY_W));
    }
  });

  test("tensors go by code and then by the UTF-8 of their names, and read back as they were", () => {
    const letter = fc.constantFrom(...'019a"\\\n\0\x7fé\ud7ff\ue000\uffff😀😁\u{10000}');
    const name = fc.oneof(fc.string({ unit: letter, maxLength: 3 }), fc.constant("__proto__"));
    const order = Object.keys(CODES);
    const tensor = fc.record({
      name,
      code: fc.oneof(fc.constantFrom(...order), fc.constant("F32")),
      shape: fc.array(fc.nat(2), { maxLength: 2 }).map((shape) => [...shape, 4]),
      byte: fc.nat(255),
    });
    const check = (given, metadata) => {
      const all = given.map(({ name, code, shape, byte }) => {
        const [type, bits] = CODES[code];
        const bytes = new Uint8Array(shape.reduce((a, b) => a * b, bits) / 8).map((_, i) => byte + i);
        const data = PackedArray.view(new DType(type), bytes);
        return { name, code, bytes, tensor: { shape, data, ...(code === "C64" && { complex: true }) } };
      });
      const file = written(
        all.map(({ name, tensor }) => [name, tensor]),
        new Map(metadata),
      );
      all.sort(
        (a, b) => order.indexOf(a.code) - order.indexOf(b.code) || Buffer.from(a.name).compare(Buffer.from(b.name)),
      );
      const object = (pairs) => `{${pairs.map(([key, json]) => `${JSON.stringify(key)}:${json}`)}}`;
      let end = 0;
      const members = all.map(({ name, code, bytes, tensor }) => [
        name,
        JSON.stringify(entry(code, tensor.shape, end, (end += bytes.length))),
      ]);
      if (metadata.length) members.unshift(["__metadata__", object(metadata.map(([k, v]) => [k, JSON.stringify(v)]))]);
      expect(file).toEqual(fileOf(padded(object(members)), Buffer.concat(all.map(({ bytes }) => bytes))));
      const back = read_safetensors(file);
      expect([...back.tensors.entries()]).toEqual(all.map(({ name, tensor }) => [name, tensor]));
      expect(new Map(Object.entries(back.metadata))).toEqual(new Map(metadata));
    };
    forAll(
      [
        fc.uniqueArray(tensor, { selector: (each) => each.name, maxLength: 30, size: "max" }),
        fc.uniqueArray(fc.tuple(name, name), { selector: ([key]) => key, maxLength: 2 }),
      ],
      check,
    );
  });

  test("the pieces share the tensors' memory, and hold no byte from around a view", () => {
    const memory = Uint8Array.of(9, 0x21, 0x43, 9);
    const data = PackedArray.view(DType.float4_e2m1fn, memory.subarray(1), 4);
    const [, piece] = write_safetensors({ w: { shape: [4], data } });
    expect(piece.buffer).toBe(memory.buffer);
    expect([...piece]).toEqual([0x21, 0x43]);
  });

  function fromSecondCopy(make) {
    let other;
    jest.isolateModules(() => (other = jest.requireActual("mojo-std")));
    expect(other.Dict).not.toBe(Dict);
    return make(other);
  }

  test.each([
    ["a Dict", () => new Dict([["w", w]])],
    ["a Map", () => new Map([["w", w]])],
    ["an iterator of pairs", () => [["w", w]].values()],
    ["an object without a prototype", () => Object.assign(Object.create(null), { w })],
    ["an object inside Vue's proxy", () => reactive({ w })],
    ["a Dict inside Vue's proxy", () => reactive(new Dict([["w", w]]))],
    ["a custom width that the format has", () => ({ w: vector(unsigned(8), [1, 2]) })],
    [
      "a Dict and a PackedArray of a second copy",
      () => fromSecondCopy((B) => new B.Dict([["w", { shape: [2], data: B.PackedArray.from(B.DType.uint8, [1, 2]) }]])),
    ],
  ])("the tensors may be %s", (_, make) => {
    expect(written(make())).toEqual(ONLY_W);
  });

  test("of all dtypes, exactly those that have a code are written", () => {
    const inFormat = Object.values(CODES).map(([type]) => type);
    for (const type of DType.all.filter((each) => each !== DType.invalid)) {
      expect(failure(() => written({ w: { shape: [8], data: new PackedArray(type, 8) } }))).toMatch(
        inFormat.includes(type.value) ? "no error" : `ValueError: tensor 'w': the format has no ${type.value};`,
      );
    }
  });

  test.each([
    ["ValueError: tensor 'w': the format has no U24", { w: vector(U24, [1]) }],
    ["ValueError: tensor 'w': the shape [3] takes 3 elements of uint8, but there are 2", { w: { ...w, shape: [3] } }],
    ["ValueError: tensor 'w': the shape [] takes 1 ", { w: { ...w, shape: [] } }],
    ["ValueError: tensor 'w': expected a shape of integers", { w: { ...w, shape: [-1, -2] } }],
    ["ValueError: tensor 'w': expected a shape of integers", { w: { ...w, shape: [0.5, 4] } }],
    ["ValueError: tensor 'w': 3 elements of float4_e2m1fn end inside", { w: vector(DType.float4_e2m1fn, [1, 2, 3]) }],
    ["ValueError: tensor 'w': complex data must be float32, not uint8", { w: { ...w, shape: [1], complex: true } }],
    ["ValueError: tensor 'w': the shape [2] takes 4 ", { w: { ...vector(DType.float32, [1, 2]), complex: true } }],
    ["ValueError: tensor '__metadata__': the format keeps this name", { __metadata__: w }],
    ["ValueError: the tensor 'w' is given twice", Array(2).fill(["w", w])],
    ["ValueError: expected a tensor's name without a lone surrogate", { "\ud83d": w }],
    ["TypeError: expected a string as a tensor's name, got 1", new Map([[1, w]])],
    ["TypeError: expected a [name, tensor] pair", [w]],
    ["TypeError: expected each tensor by name", undefined],
    ["TypeError: tensor 'w': expected { shape, data }", { w: w.data }],
    ["TypeError: tensor 'w': expected a PackedArray as data", { w: { ...w, data: Uint8Array.of(1, 2) } }],
    ["TypeError: tensor 'w': expected an array of numbers as shape", { w: { data: w.data } }],
    ["TypeError: tensor 'w': expected an array of numbers as shape", { w: { ...w, shape: Array(2).fill(2, 1) } }],
    ["TypeError: tensor 'w': expected a boolean as complex", { w: { ...w, complex: "no" } }],
  ])("tensors are refused with %s", (message, tensors) => {
    expect(failure(() => written(tensors))).toContain(message);
  });

  test.each([
    ["TypeError: expected a string as the metadata 'step', got 1", { step: 1 }],
    ["ValueError: expected the metadata 'a' without a lone surrogate", { a: "\udc00" }],
    ["ValueError: the metadata value 'a' is given twice", Array(2).fill(["a", ""])],
    ["TypeError: expected each metadata value by name", null],
  ])("metadata is refused with %s", (message, metadata) => {
    expect(failure(() => written({}, metadata))).toContain(message);
  });

  test("a tensor whose buffer was transferred is refused, not written as empty", () => {
    const tensor = vector(DType.uint8, [1, 2]);
    structuredClone(0, { transfer: [tensor.data.bytes.buffer] });
    expect(failure(() => written({ tensor }))).toMatch(/^TypeError: .*detached/);
  });
});
