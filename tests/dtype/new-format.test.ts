import { failure, same } from "../support/outcome.js";
import { libraryWith } from "../support/packed.js";

/** A copy of the library with one more row in its table of formats. */
function libraryWithRow([bits, exponentBits, mantissaBits, bias, specials], webAssembly) {
  const added = { kind: "float", bits, exponentBits, mantissaBits, bias, specials };
  return libraryWith(webAssembly, () =>
    Object.assign(jest.requireActual("../../src/dtype/formats.js").FORMATS, { added }),
  );
}

describe("A new float format", () => {
  test.each([
    [[24, 8, 15, 127, "ieee"]],
    [[24, 7, 16, 63, "ieee"]],
    [[32, 7, 24, 63, "ieee"]],
    [[32, 8, 22, 127, "ieee"]],
    [[48, 11, 36, 1023, "ieee"]],
    [[16, 9, 6, 255, "ieee"]],
    [[16, 5, 6, 15, "ieee"]],
    [[8, 4, 3, 1, "fn"]],
    [[5, 5, 0, 15, "fnu"]],
  ])("the row %j, which the kernels would misread, is refused", (row) => {
    const { DType, PackedArray } = libraryWithRow(row, WebAssembly);
    expect(failure(() => PackedArray.from(new DType("added"), [1]))).toMatch(/^TypeError: the kernels cannot convert/);
  });

  test.each([[[12, 5, 6, 15, "ieee"]], [[5, 2, 2, 1, "none"]], [[10, 6, 3, 32, "fnuz"]], [[32, 8, 15, 127, "ieee"]]])(
    "the row %j converts in bulk as it does one value at a time",
    (row) => {
      const values = Array.from({ length: 4000 }, (_, i) => (-1.03) ** (i - 2000));
      for (const webAssembly of [WebAssembly, undefined]) {
        const { DType, PackedArray } = libraryWithRow(row, webAssembly);
        const type = new DType("added");
        expect(type.cast(1.5)).toBe(1.5);
        const decoded = PackedArray.from(type, values).toFloat64Array();
        values.forEach((value, i) => same(decoded[i], type.cast(value), value));
      }
    },
  );
});
