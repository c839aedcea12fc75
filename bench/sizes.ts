// What an import adds to a program's bundle.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export const IMPORTS: string[] = [
  "gcd",
  "format",
  "sorted",
  "DType",
  "Int",
  "Dict",
  "PackedArray",
  "matvec",
  "SIMD",
  "*",
];

export function gzippedBytes(name: string): number {
  const contents = `export ${name === "*" ? name : `{ ${name} }`} from "mojo-std";`;
  const stdin = { contents, resolveDir: process.cwd() };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}
