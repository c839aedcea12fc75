import { DType, Int, open_safetensors, read_safetensors } from "mojo-std";
import { failure } from "../support/outcome.js";
import { CODES, entry, fileOf, lengthOf, sourceOf } from "../support/safetensors.js";

const one = (changes, data = 4) => fileOf({ w: { ...entry("U8", [4], 0, 4), ...changes } }, data);
const EMPTY = JSON.stringify(entry("U8", [0], 0, 0));
const withText = (shape, offsets) => fileOf(`{"w":{"dtype":"U8","shape":${shape},"data_offsets":${offsets}}}`, 1);
const rejection = (promise) =>
  promise.then(
    () => "no error",
    (error) => `${error.name}: ${error.message}`,
  );

describe("Reading safetensors", () => {
  test.each(Object.entries(CODES))("`read_safetensors` views %s in place, at an odd offset", (code, [type, bits]) => {
    const data = Array.from({ length: bits + 1 }, (_, i) => i);
    const file = fileOf({ w: entry(code, [2, 4], 1, bits + 1), first: entry("U8", [], 0, 1) }, data);
    const { shape, data: array, ...rest } = read_safetensors(file).tensors.get("w");
    expect([array.type.value, shape, array.length]).toEqual([type, [2, 4], code === "C64" ? 16 : 8]);
    expect(rest).toStrictEqual(code === "C64" ? { complex: true } : {});
    expect(array.bytes.buffer).toBe(file.buffer);
    expect([...array.bytes]).toEqual(data.slice(1));
  });

  test("elements that share a byte start in its lowest bits", () => {
    const file = fileOf({ a: entry("F4", [2], 0, 1), b: entry("F6_E2M3", [4], 1, 4) }, [0xf1, 0x08, 0xf4, 0x85]);
    const values = [...read_safetensors(file).tensors.values()].map(({ data }) => data.toArray());
    expect(values).toEqual([
      [0.5, -6],
      [1, 2, 7.5, -0.125],
    ]);
  });

  test("tensors come in the order of their data, and empty ones at one offset in the header's order", () => {
    const [early, late] = [0, 1].map((at) => JSON.stringify(entry("U8", [1], at, at + 1)));
    const file = fileOf(`{"1":${late},"b":${early},"z":${EMPTY},"10":${EMPTY},"9":${EMPTY}}`, 2);
    expect([...read_safetensors(file).tensors.keys()]).toEqual(["z", "10", "9", "b", "1"]);
  });

  test("any name is a name, also in the metadata", () => {
    const names = ["", "__proto__", "constructor", 'é"\\\n', "😀", "\ufeff"];
    const members = (value) => names.map((name) => `${JSON.stringify(name)}:${value}`);
    const { tensors, metadata } = read_safetensors(fileOf(`{${members(EMPTY)},"__metadata__":{${members('"x"')}}}`));
    expect([...tensors.keys()]).toEqual(names);
    expect(Object.entries(metadata)).toEqual(names.map((name) => [name, "x"]));
    expect(Object.getPrototypeOf(metadata)).toBe(Object.prototype);
  });

  test("spaces, escapes, unknown fields, null metadata and any order of keys are accepted", () => {
    const header = ` {\r\n\t"\\ud83d\\ude00" : { "x": [{"y": -1.5e+3, "y": [true, false, null, "]"]}, {}],
      "data_offsets" : [ 0 ,\n1 ], "sh\\u0061pe": [ ], "dtype": "\\u00558" }, "__metadata__": null } `;
    const { tensors, metadata } = read_safetensors(fileOf(header, [7]));
    expect([metadata, tensors.get("😀").shape, tensors.get("😀").data.toArray()]).toEqual([{}, [], [7]]);
  });

  test("a file may have no tensors, and an empty tensor any other dimensions", () => {
    expect(read_safetensors(fileOf({})).tensors.size).toBe(0);
    const shape = [...Array(30).fill(2 ** 53 - 1), 0];
    expect(read_safetensors(fileOf({ w: entry("F32", shape, 0, 0) })).tensors.get("w").shape).toEqual(shape);
  });

  test("the bytes may be an ArrayBuffer or shared, and anything else is a TypeError", () => {
    const file = one({}, [1, 2, 3, 4]);
    for (const buffer of [new ArrayBuffer(file.length), new SharedArrayBuffer(file.length)]) {
      new Uint8Array(buffer).set(file);
      expect(read_safetensors(buffer).tensors.get("w").data.toArray()).toEqual([1, 2, 3, 4]);
    }
    for (const wrong of ["model.safetensors", undefined, [...file], new Blob([file])]) {
      expect(failure(() => read_safetensors(wrong))).toMatch(/^TypeError: expected a file's bytes/);
    }
  });

  test.each([
    ["cut off: the header's length ends at byte 8, but there are only 0", Buffer.alloc(0)],
    ["cut off: the header's length", one({}).subarray(0, 7)],
    ["cut off: the header ends at byte 10, but there are only 9", fileOf({}).subarray(0, 9)],
    ["cut off: the header ends at byte 68,", lengthOf("<".charCodeAt(0))],
    ["cut off: the header ends at byte 100000008,", lengthOf(1e8)],
    ["cut off: its last tensor, 'w', ends at byte 65, but there are only 64", one({}, 3)],
    [
      "cut off: its last tensor, 'w', ends at byte 9007199254741081,",
      fileOf({ w: entry("U8", [2 ** 53 - 2], 0, 2 ** 53 - 2) }, 1),
    ],
    ["as by Node's fs.openAsBlob", one({ shape: [2 ** 32 + 4], data_offsets: [0, 2 ** 32 + 4] })],
    ["a header of 100000001 bytes, and the limit is 100000000", lengthOf(1e8 + 1)],
    ["a header of 4294967298 bytes", Buffer.concat([lengthOf(2 ** 32 + 2), Buffer.from("{}")])],
    ["a header of 18446744073709551615 bytes", Buffer.alloc(20, 255)],
    ["a Git LFS pointer", Buffer.from("version https://git-lfs.github.com/spec/v1\n")],
    ...["<!DOCTYPE html>", "\ufeff<html>", "\r\n  <html>", `${"\n".repeat(20)}<html>`, "<p>"].map((page) => [
      "an HTML page",
      Buffer.from(page),
    ]),
    ["a zip archive", Buffer.from("PK\x03\x04\0\0\b\b and so on")],
    ["a GGUF file", Buffer.from("GGUF\x03\0\0\0")],
    ["looks like JSON", Buffer.from('{\n  "metadata": {}}')],
    ["looks like JSON", Buffer.from('{"error":"Not found"}')],
    ["not UTF-8", fileOf(Buffer.from(`{"é":${EMPTY}}`, "latin1"))],
    ["at character 0, expected '{', got the end", Buffer.alloc(100)],
    ["at character 0, expected '{', got '[]'", fileOf("[]")],
    ["at character 0, expected '{'", fileOf("\ufeff{}")],
    ["at character 2, expected the end", fileOf("{}\0\0")],
    ["expected a string that ends", fileOf('{"w\\"')],
    ["expected ']', got '1]", withText("[01]", "[0,1]")],
    ["expected a value, got ']", withText("[1,]", "[0,1]")],
    ["no control characters", fileOf(`{"a\nb":${EMPTY}}`)],
    ["lone surrogate", fileOf(`{"\\ud800":${EMPTY}}`)],
    ["nested deeper", fileOf(`{"w":{"x":${"[".repeat(1e5)}`)],
    ["nested deeper", fileOf(`{"w":${'{"x":'.repeat(1e5)}`)],
    ["the name 'w' twice", fileOf(`{"w":${EMPTY},"\\u0077":${EMPTY}}`)],
    ["the name '__metadata__' twice", fileOf('{"__metadata__":null,"__metadata__":{}}')],
    ["the key 'a' twice", fileOf('{"__metadata__":{"a":"1","a":"2"}}')],
    ["__metadata__ 'step': expected a string, got 1", fileOf({ __metadata__: { step: 1 } })],
    ['__metadata__: expected an object of strings, got ["a"]', fileOf({ __metadata__: ["a"] })],
    ["tensor 'w': expected an object of dtype, shape, data_offsets, got null", fileOf({ w: null })],
    ...Object.entries(JSON.parse(EMPTY)).map(([field, value]) => [
      `tensor 'w': it has ${field} twice`,
      fileOf(`{"w":{"${field}":${JSON.stringify(value)},${EMPTY.slice(1)}}`),
    ]),
    ...["dtype", "shape", "data_offsets"].map((field) => [
      `tensor 'w': it has no ${field}`,
      one({ [field]: undefined }),
    ]),
    ...["u8", "uint8", " U8", "C128", "toString", "", 8, ["U8"]].map((dtype) => [
      `F4 BOOL, got ${JSON.stringify(dtype)}`,
      one({ dtype }),
    ]),
    ...["[-1,-1]", "[0.5,2]", "[1.00000000000000001]", '["1"]', "[[1]]", "1", "[0,9007199254740993]"].map((shape) => [
      `tensor 'w': expected a shape in plain digits, each size under 2^53, got ${shape}`,
      withText(shape, "[0,1]"),
    ]),
    ...["[1,0]", "[0]", "[0,1,1]", "[-1,0]", "[9007199254740992,9007199254740993]"].map((offsets) => [
      `start <= end < 2^53, got ${offsets}`,
      withText("[1]", offsets),
    ]),
    ["tensor 'w': the shape [4294967296, 4294967296] has too many", one({ shape: [2 ** 32, 2 ** 32] })],
    ["tensor 'w': U8 of shape [3] takes 3 bytes, but its range has 4", one({ shape: [3] })],
    ["tensor 'w': C64 of shape [1] takes 8 bytes, but its range has 4", one({ dtype: "C64", shape: [1] })],
    ["tensor 'w': F4 of shape [7] takes 28 bits, which is not whole bytes", one({ dtype: "F4", shape: [7] })],
    ["tensor 'w': there is a hole before it, from offset 0 to 1", one({ data_offsets: [1, 5] }, 5)],
    ["tensor 'b': it overlaps 'a' at offset 1", fileOf({ a: entry("U8", [2], 0, 2), b: entry("U8", [2], 1, 3) }, 3)],
    ["tensor 'b': it overlaps 'a' at offset 0", fileOf({ a: entry("U8", [2], 0, 2), b: entry("U8", [2], 0, 2) }, 2)],
    ["left over: its last tensor, 'w', ends at byte 65 of 66", one({}, 5)],
    ["left over: its header ends at byte 10 of 11", fileOf({}, 1)],
  ])("both readers refuse with a ValueError that says: %s", async (cause, file) => {
    const message = failure(() => read_safetensors(file));
    expect(message).toMatch(/^ValueError: /);
    expect(message).toContain(cause);
    expect(await rejection(open_safetensors(new Blob([file])))).toBe(message);
  });

  test("a zip whose first bytes pass for a length is still called a zip", () => {
    const file = Buffer.alloc(70e6);
    file.write("PK\x03\x04");
    expect(failure(() => read_safetensors(file))).toContain("a zip archive");
  });
});

describe("Opening safetensors", () => {
  const header = {
    __metadata__: { format: "pt" },
    z: entry("C64", [1], 0, 8),
    half: entry("F4", [2, 3], 8, 11),
    none: entry("I8", [0], 11, 11),
  };
  const bytes = fileOf(header, [0, 0, 0x80, 0x3f, 0, 0, 0, 0xc0, 0x21, 0x43, 0x65]);
  const dataStart = bytes.length - 11;

  test("`open_safetensors` reads the header alone, and `read` one tensor alone", async () => {
    const source = sourceOf(bytes);
    const { metadata, tensors, read } = await open_safetensors(source);
    expect(metadata).toEqual({ format: "pt" });
    expect([...tensors.entries()]).toStrictEqual([
      ["z", { type: DType.float32, shape: [1], complex: true }],
      ["half", { type: DType.float4_e2m1fn, shape: [2, 3] }],
      ["none", { type: DType.int8, shape: [0] }],
    ]);
    expect((await read("half")).data.toArray()).toEqual([0.5, 1, 1.5, 2, 3, 4]);
    expect((await read("none")).data.length).toBe(0);
    expect(source.reads).toEqual([
      [0, 8],
      [8, dataStart - 8],
      [dataStart + 8, 3],
    ]);
  });

  test.each([
    ["a Blob", new Blob([bytes])],
    ["a bigint size", { ...sourceOf(bytes), size: BigInt(bytes.length) }],
    [
      "promises of ArrayBuffers",
      { size: bytes.length, read: async (...range) => sourceOf(bytes).read(...range).buffer },
    ],
    ["three bytes a read", { size: bytes.length, read: (at, length) => bytes.subarray(at, at + Math.min(length, 3)) }],
  ])("a source may be or give %s", async (_, source) => {
    const { shape, data, complex } = await (await open_safetensors(source)).read("z");
    expect([shape, data.toArray(), complex]).toEqual([[1], [1, -2], true]);
  });

  test("changing what was returned does not change a later read", async () => {
    const file = await open_safetensors(new Blob([bytes]));
    file.tensors.get("half").shape.pop();
    (await file.read("half")).shape.pop();
    file.tensors.clear();
    expect((await file.read("half")).shape).toEqual([2, 3]);
  });

  test("`read_slice` reads the bytes of some elements, and stops at the tensor's end", async () => {
    const source = sourceOf(bytes);
    const file = await open_safetensors(source);
    const slice = async (...range) => (await file.read_slice(...range)).toArray();
    expect(await slice("half", new Int(2), 5n)).toEqual([1.5, 2, 3]);
    expect(source.reads.at(-1)).toEqual([dataStart + 9, 2]);
    expect(await slice("z", 1, 100)).toEqual([-2]);
    expect([await slice("half", 4, 2), await slice("half", 7, 9)]).toEqual([[], []]);
    expect(await rejection(slice("half", 1, 2))).toMatch(/^ValueError: .*element 1 .* does not start on a byte/);
    expect(await rejection(slice("half", -2, 2))).toMatch(/^ValueError: expected a position of 0 or more/);
    expect(await rejection(slice("half", 0))).toMatch(/^TypeError/);
  });

  test.each([2 ** 32, 2 ** 53 - 1000])(
    "offsets are exact past %d, and so large a tensor is read in slices",
    async (at) => {
      const start = fileOf({ large: entry("U8", [at], 0, at), small: entry("U8", [2], at, at + 2) });
      const file = await open_safetensors(sourceOf(start, start.length + at + 2));
      const bytesAt = (...offsets) => offsets.map((offset) => (start.length + offset) % 251);
      expect((await file.read("small")).data.toArray()).toEqual(bytesAt(at, at + 1));
      expect((await file.read_slice("large", at - 1, at)).toArray()).toEqual(bytesAt(at - 1));
      expect(await rejection(file.read("large"))).toMatch(/^ValueError: tensor 'large': .* use read_slice/);
    },
  );

  test("a source is never asked for 2 GiB at once, and one that has less than its size is cut off", async () => {
    const start = fileOf({ w: entry("U8", [3e9], 0, 3e9) });
    const read = jest.fn((at, length) => start.subarray(at, at + length));
    const file = await open_safetensors({ size: start.length + 3e9, read });
    expect(await rejection(file.read("w"))).toMatch(`ValueError: the file is cut off: its size is given as 3000000079`);
    expect(read.mock.lastCall[1]).toBeLessThan(2 ** 31);
  });

  test("an unknown name is a KeyError, and a name that is no string a TypeError", async () => {
    const file = await open_safetensors(new Blob([bytes]));
    await expect(file.read("Z")).rejects.toMatchObject({ name: "KeyError", key: "Z" });
    expect(await rejection(file.read(0))).toMatch(/^TypeError: expected a tensor's name/);
  });

  test.each([
    ["TypeError: expected a Blob or { size, read(offset, length) }, got 'model'", "model"],
    ["TypeError: expected a Blob", { read() {} }],
    ["for bytes in memory, use read_safetensors", bytes],
    ["TypeError: expected an integer", { size: "100", read() {} }],
    ["ValueError: expected a size of 0 or more", { size: -1, read() {} }],
    ["ValueError: expected a size under 2^53", { size: 2n ** 53n, read() {} }],
    ["TypeError: expected the source's read() to give a Uint8Array", { size: 100, read: () => ({ bytesRead: 8 }) }],
    ["when asked for 8; a server may ignore ranges", { size: bytes.length, read: () => bytes }],
    ["Error: offline", { size: 100, read: () => Promise.reject(new Error("offline")) }],
  ])("a faulty source is refused with: %s", async (message, source) => {
    expect(await rejection(open_safetensors(source))).toContain(message);
  });
});
