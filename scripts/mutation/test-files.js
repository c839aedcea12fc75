// Which tests a folder's mutants meet. A survivor costs the time of every test that reaches it, so it is not all of them.
import { typeScriptIn } from "./run.js";

/** @type {Record<string, string>} Paths in tests/, or their beginnings. Each folder also has its own, of its name. */
const ALSO = {
  core: "int/ conformance/int conformance/dict conformance/counter dict/ key/ counter/ set/ robustness/ packed/beside width/ dtype/ builtins/ compat/ simd/simd",
  compat: "int/subclass dict/ counter/ set/ interop/every-member robustness/ packed/beside simd/simd",
  hash: "key/ dict/shapes dict/model dict/table int/hash",
  key: "hash/ dict/ set/ conformance/dict robustness/wrong-keys robustness/users-code",
  int: "width/ conformance/int conformance/newest core/ compat/ interop/databases",
  width: "int/ core/protocols",
  dict: "conformance/dict conformance/newest conformance/counter key/ counter/ set/ compat/ core/protocols robustness/users-code",
  dtype: "conformance/newest conformance/dtype core/ hash/ compat/generic-code packed/packed-array packed/scaled-array",
  counter: "conformance/newest conformance/counter compat/ core/protocols robustness/users-code",
  set: "compat/ core/protocols robustness/users-code",
  engine: "simd/ packed/",
  packed: "engine/conversions core/protocols robustness/untyped",
  simd: "robustness/untyped robustness/stray",
};

/**
 * @param {string} folder
 * @param {string[]} [beginnings] To use instead of the folder's usual ones.
 */
export function testFilesFor(folder, beginnings = [`${folder}/`, ...(ALSO[folder]?.split(" ") ?? [])]) {
  const isChosen = (/** @type {string} */ file) =>
    beginnings.some((beginning) => file.startsWith(`tests/${beginning.replace(/^tests\//, "")}`));
  const files = typeScriptIn("tests").filter((file) => file.endsWith(".test.ts") && isChosen(file));
  if (files.length === 0) throw new Error(`no test file starts with ${beginnings.join(" or ")}`);
  return files;
}
