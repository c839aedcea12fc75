// The guide's HTTP source, against a stand-in for `fetch`.
import * as library from "mojo-std";
import ts from "typescript";
import { CODE_BLOCK, GUIDES } from "./pages.js";

const { DType, PackedArray, write_safetensors } = library;

const fileOf = (values) =>
  Buffer.concat(write_safetensors({ w: { shape: [values.length], data: PackedArray.from(DType.int8, values) } }));

/** Opens `server.file`. The server answers with `server.headers` too, and as they are at the time of each request. */
function openOn(server) {
  async function fetch(_, { headers: { range } }) {
    const [start, last] = range.match(/\d+/g).map(Number);
    const headers = { "content-range": `bytes ${start}-${last}/${server.file.length}`, ...server.headers };
    const present = Object.entries(headers).filter(([, value]) => value !== undefined);
    return new Response(server.file.subarray(start, last + 1), { status: server.status ?? 206, headers: present });
  }
  const { text } = GUIDES.find(({ file }) => file.endsWith("safetensors.md"));
  const [, , code] = [...text.matchAll(CODE_BLOCK)].find(([block]) => block.includes("function openUrl"));
  const exports = {};
  const compiled = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  new Function("exports", "require", "fetch", compiled)(exports, () => library, fetch);
  return exports.openUrl("model.safetensors");
}

describe("The guide's HTTP source", () => {
  test("it reads a tensor by ranges", async () => {
    const file = await openOn({ file: fileOf([1, 2]), headers: { etag: '"a"' } });
    expect((await file.read("w")).data.toArray()).toEqual([1, 2]);
  });

  test.each([
    ["ETag", { etag: '"a"' }, { file: fileOf([3, 4]), headers: { etag: '"b"' } }],
    ["date", { "last-modified": "1" }, { file: fileOf([3, 4]), headers: { "last-modified": "2" } }],
    ["size", {}, { file: fileOf([3, 4, 5]) }],
  ])("a file that is replaced after opening is noticed by its %s", async (_, headers, replacement) => {
    const server = { file: fileOf([1, 2]), headers };
    const file = await openOn(server);
    Object.assign(server, replacement);
    await expect(file.read("w")).rejects.toThrow("has changed since it was opened");
  });

  test.each([
    [{ headers: { "content-range": undefined } }, "Content-Range"],
    [{ headers: { "content-range": "bytes 0-0/*" } }, "Content-Range"],
    [{ headers: { "content-range": "bytes 5-5/66" } }, "Content-Range"],
    [{ status: 200 }, "status 200"],
  ])("a server that answers %j gets an error that names the cause", async (server, message) => {
    await expect(openOn({ file: fileOf([1, 2]), ...server })).rejects.toThrow(message);
  });
});
