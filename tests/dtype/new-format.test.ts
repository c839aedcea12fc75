import { failure, same } from "../support/outcome.js";
import { libraryWith } from "../support/packed.js";

/** A copy of the library with more rows in its table of formats. A row's name is its fields. */
function libraryWithRows(rows, webAssembly) {
  return libraryWith(webAssembly, () => {
    const { FORMATS } = jest.requireActual("../../src/dtype/formats.js");
    for (const row of rows) {
      const [bits, exponentBits, mantissaBits, bias, specials] = row;
      FORMATS[String(row)] = { kind: "float", bits, exponentBits, mantissaBits, bias, specials };
    }
  });
}

describe("A new float format", () => {
  test("a row that the kernels would misread is refused", () => {
    const rows = [
      [24, 8, 15, 127, "ieee"],
      [24, 7, 16, 63, "ieee"],
      [32, 7, 24, 63, "ieee"],
      [32, 8, 22, 127, "ieee"],
      [32, 8, 23, 127, "fn"],
      [32, 8, 23, 128, "ieee"],
      [48, 11, 36, 1023, "ieee"],
      [64, 11, 52, 1023, "fn"],
      [64, 11, 40, 1023, "ieee"],
      [64, 11, 52, 1024, "ieee"],
      [16, 9, 6, 255, "ieee"],
      [16, 5, 6, 15, "ieee"],
      [16, 8, 7, 127, "fn"],
      [6, 5, 0, 15, "ieee"],
      [8, 4, 3, 1, "fn"],
      [8, 4, 3, 16, "fn"],
      [5, 5, 0, 15, "fnu"],
      [8, 8, 0, 128, "fnu"],
      [9, 8, 0, 127, "fnu"],
      [8, 7, 0, 127, "fnu"],
    ];
    const { DType, PackedArray } = libraryWithRows(rows, WebAssembly);
    const isRefused = (row) =>
      /^TypeError: the kernels cannot convert/.test(failure(() => PackedArray.from(new DType(String(row)), [1])));
    expect(rows.filter(isRefused)).toEqual(rows);
  });

  test("a row that is accepted converts in bulk as it does one value at a time", () => {
    const rows = [
      [12, 5, 6, 15, "ieee"],
      [5, 2, 2, 1, "none"],
      [10, 6, 3, 32, "fnuz"],
      [8, 4, 3, 15, "fn"],
      [32, 8, 15, 127, "ieee"],
      [32, 8, 21, 127, "ieee"],
    ];
    const values = Array.from({ length: 4000 }, (_, i) => (-1.03) ** (i - 2000));
    for (const webAssembly of [WebAssembly, undefined]) {
      const { DType, PackedArray } = libraryWithRows(rows, webAssembly);
      for (const row of rows) {
        const type = new DType(String(row));
        expect(type.cast(1.5)).toBe(1.5);
        const decoded = PackedArray.from(type, values).toFloat64Array();
        values.forEach((value, i) => same(decoded[i], type.cast(value), row, value));
      }
    }
  });
});
