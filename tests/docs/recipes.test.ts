// The recipes' functions, on inputs that their samples do not show.
import * as library from "mojo-std";
import ts from "typescript";
import { CODE_BLOCK, GUIDES } from "./pages.js";

const { DType, PackedArray, read_safetensors, ScaledArray, write_safetensors } = library;

/** A function of a guide's sample, given a pattern for its source and whatever it needs before that. */
function fromGuides(name, pattern) {
  const code = GUIDES.flatMap(({ text }) => [...text.matchAll(CODE_BLOCK)].map((block) => block[2])).join("\n");
  const compiled = ts.transpile(pattern.exec(code)[0], { target: ts.ScriptTarget.ES2022 });
  return new Function(...Object.keys(library), `${compiled}; return ${name}`)(...Object.values(library));
}

const quantiseFile = fromGuides("quantiseFile", /^function quantiseFile.*?^}/ms);
const splitmix64 = fromGuides("splitmix64", /^const GOLDEN .*?^function splitmix64.*?^}/ms);

describe("The recipe for a random generator", () => {
  test("splitmix64 gives the published numbers for the seed 1234567", () => {
    const next = splitmix64(1234567);
    expect([1, 2, 3, 4, 5].map(() => String(next()))).toEqual([
      "6457827717110365317",
      "3203168211198807973",
      "9817491932198370423",
      "4593380528125082431",
      "16408922859458223821",
    ]);
  });
});

const ramp = (length) => Array.from({ length }, (_, i) => 100 + i);
const tensor = (type, shape, values = ramp(shape.reduce((a, b) => a * b, 1))) => ({
  shape,
  data: PackedArray.from(DType[type], values),
});

describe.each([
  [DType.float8_e4m3fn, { block: 32 }],
  [DType.float4_e2m1fn, { block: 32, scale_type: DType.float8_e8m0fnu }],
])("The recipe that quantises a file", (type, options) => {
  const converted = (tensors) => {
    const file = Buffer.concat(write_safetensors(tensors, { format: "pt" }));
    return read_safetensors(Buffer.concat(quantiseFile(file, type, options)));
  };

  test("a float tensor of whole blocks keeps its shape, and gets a scale for each block of each row", () => {
    const weight = tensor("bfloat16", [2, 3, 64]);
    const { tensors, metadata } = converted({ weight });
    const [elements, scales] = [tensors.get("weight"), tensors.get("weight.scales")];
    expect([elements.shape, scales.shape, metadata]).toEqual([[2, 3, 64], [2, 3, 2], { format: "pt" }]);
    expect(new ScaledArray(elements.data, scales.data, 32)).toEqual(ScaledArray.from(type, weight.data, options));
  });

  test("every other tensor is copied unchanged", () => {
    const given = {
      ids: tensor("int64", [32]),
      mask: tensor("bool", [32]),
      odd: tensor("float32", [32, 3]),
      scalar: tensor("float32", []),
      noRows: tensor("float16", [0, 32]),
      noColumns: tensor("float16", [4, 0]),
      small: tensor("float8_e5m2", [32]),
      infinite: tensor("float32", [32], [...ramp(31), -Infinity]),
      huge: tensor("float64", [32], [...ramp(31), 1e300]),
      complex: { ...tensor("float32", [32], ramp(64)), complex: true },
    };
    expect(Object.fromEntries(converted(given).tensors.entries())).toEqual(given);
  });

  test("a name that the scales would take is an error, and is not overwritten", () => {
    expect(() => converted({ w: tensor("float32", [32]), "w.scales": tensor("int8", [1]) })).toThrow("given twice");
  });
});
