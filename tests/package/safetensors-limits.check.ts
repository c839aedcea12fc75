// The largest safetensors files and headers, tried for real in a child process with capped memory.
import { truncateSync, writeFileSync } from "node:fs";
import { output, temporaryFolder } from "../support/processes.js";
import { entry, fileOf, lengthOf } from "../support/safetensors.js";

const PRELUDE = `import { open } from "node:fs/promises";
  import { readFileSync } from "node:fs";
  import { open_safetensors, read_safetensors, write_safetensors } from "mojo-std";
  const path = process.argv[1];
  let bytesRead = 0;
  async function openFile() {
    const handle = (globalThis.kept = await open(path));
    const read = async (offset, length) => {
      const result = await handle.read(new Uint8Array(length), 0, length, offset);
      bytesRead += result.bytesRead;
      return result.buffer.subarray(0, result.bytesRead);
    };
    return open_safetensors({ size: (await handle.stat()).size, read });
  }`;

describe("Limits of safetensors", () => {
  const inFolder = temporaryFolder();

  /** What the code returns or throws, the bytes that it read, and the process's peak memory, buffers included. */
  function withHeapOf(megabytes, code) {
    const program = `${PRELUDE}
      const result = await (async () => { ${code} })().catch(String);
      console.log(JSON.stringify({ result, bytesRead, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
    const flags = [`--max-old-space-size=${megabytes}`, "--input-type=module"];
    // A process starts with its parent's peak, so a shell stands between.
    return JSON.parse(
      output("sh", ["-c", '"$@"; exit', "sh", process.execPath, ...flags, "-e", program, inFolder("file")]),
    );
  }

  /** A sparse file, which takes no room on the disk for its zeros. */
  function store(start, zeros = 0, end = []) {
    writeFileSync(inFolder("file"), start);
    truncateSync(inFolder("file"), start.length + zeros);
    writeFileSync(inFolder("file"), Buffer.from(end), { flag: "a" });
  }

  test("one tensor of a 5 GiB file is read with the header and nothing else", () => {
    const size = 5 * 2 ** 30;
    const start = fileOf({ large: entry("BF16", [size / 2], 0, size), last: entry("BF16", [2], size, size + 4) });
    store(start, size, [0x80, 0x3f, 0x20, 0xc0]);
    const { result, bytesRead, megabytes } = withHeapOf(
      32,
      `const file = await openFile();
      return [(await file.read("last")).data.toArray(), await file.read("large").catch(String)];`,
    );
    expect(result).toEqual([[1, -2.5], expect.stringMatching(/^ValueError: .*read_slice/)]);
    expect(bytesRead).toBe(start.length + 4);
    expect(megabytes).toBeLessThan(100);
  });

  test("a tensor of over 2 GiB, more than one read of a file gives, is read whole", () => {
    const size = 2 ** 31 + 2;
    store(fileOf({ w: entry("U8", [size], 0, size) }), size - 1, [7]);
    const code = `const { data } = await (await openFile()).read("w"); return [data.length, data.get(-1)];`;
    expect(withHeapOf(32, code).result).toEqual([size, 7]);
  });

  test("a header of 100,000 tensors is read and written back in a heap of 128 MB", () => {
    const names = Array.from({ length: 1e5 }, (_, i) => `model.layers.${String(i).padStart(5, "0")}.weight`);
    const json = JSON.stringify(Object.fromEntries(names.map((name, i) => [name, entry("U8", [1], i, i + 1)])));
    store(fileOf(json + " ".repeat(-json.length & 7), Array.from(names.keys())));
    const code = `const bytes = readFileSync(path);
      const { tensors } = read_safetensors(bytes);
      return [tensors.size, Buffer.concat(write_safetensors(tensors)).equals(bytes)];`;
    expect(withHeapOf(128, code).result).toEqual([1e5, true]);
  });

  test("a header one byte past the limit is refused after 8 bytes", () => {
    store(lengthOf(1e8 + 1), 1e8 + 1);
    const { result, bytesRead, megabytes } = withHeapOf(16, "await openFile();");
    expect([result, bytesRead]).toEqual([expect.stringMatching(/^ValueError: .*the limit is 100000000/), 8]);
    expect(megabytes).toBeLessThan(100);
  });

  test("a header at the limit is read without building its 33 million unknown objects", () => {
    const start = `{"w":{"dtype":"U8","shape":[],"data_offsets":[0,1],"x":[${"{},".repeat(33e6)}0]}}`;
    store(fileOf(start.padEnd(1e8), 1));
    expect(withHeapOf(160, "return [...(await openFile()).tensors.keys()];").result).toEqual(["w"]);
  });

  test("a million metadata keys are written and read, and one more is neither", () => {
    const pairs = `Array.from({ length: 1e6 }, (_, i) => ["k" + i, ""])`;
    const refusal = expect.stringMatching(/^ValueError: .*limit of 1000000$/);
    const code = `return Object.keys(read_safetensors(Buffer.concat(write_safetensors({}, ${pairs}))).metadata).length;`;
    expect(withHeapOf(512, code).result).toBe(1e6);
    expect(withHeapOf(512, `write_safetensors({}, [...${pairs}, ["", ""]]);`).result).toEqual(refusal);
    store(fileOf(`{"__metadata__":{${Array.from({ length: 1e6 + 1 }, (_, i) => `"${i}":""`)}}}`));
    expect(withHeapOf(512, "await openFile();").result).toEqual(refusal);
  });

  test("a header is written up to the limit, and not past it", () => {
    const code = (length) => `return write_safetensors({}, { a: "x".repeat(${length}) })[0].length;`;
    const rest = '{"__metadata__":{"a":""}}'.length;
    expect(withHeapOf(512, code(1e8 - rest)).result).toBe(1e8 + 8);
    expect(withHeapOf(512, code(1e8 - rest + 1)).result).toMatch(/^ValueError: .*the limit is 100000000/);
  });
});
