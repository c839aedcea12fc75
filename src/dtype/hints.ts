// What to say of a text that is not a dtype. A user acts on a hint, and a type of another width, kind or layout would
// misread their data in silence. So a hint gives every reading, or a name that differs by a slip, or nothing.
import { FORMATS, isDTypeName } from "./formats.js";
import { entryOf, NUMPY_CODES, readSpelling, readWord, splitTool } from "./spellings.js";

const SIGNED_BY_PLATFORM = "it is int64 or int32, by the tool and the platform";
const UNSIGNED_BY_PLATFORM = "it is uint64 or uint32, by the tool and the platform";

const NOTES: Readonly<Record<string, string>> = {
  float: "it is float32 in C, PyTorch and ONNX, but float64 in Python and NumPy",
  long: "it is int64 in PyTorch, Java and C on Unix, but int32 in C on Windows",
  int: SIGNED_BY_PLATFORM,
  int_: SIGNED_BY_PLATFORM,
  intp: SIGNED_BY_PLATFORM,
  uint: UNSIGNED_BY_PLATFORM,
  uintp: UNSIGNED_BY_PLATFORM,
  ulong: UNSIGNED_BY_PLATFORM,
  float4_e2m1fn_x2: "each of its elements is two of float4_e2m1fn, so view the bytes as that, at twice the length",
};

const NO_HINT = "DType.all lists them";

/** No name is near a longer text, and the bound keeps the search short. */
const MAX_LENGTH = 40;

export function hintFor(text: string): string {
  if (text.length > MAX_LENGTH) return NO_HINT;
  const spelt = readSpelling(text.trim());
  if (spelt) return `DType.parse reads it as ${spelt}`;
  const [word, dialect] = splitTool(text);
  const meant = misspelt(word).map((name) => readWord(name, dialect));
  return (
    entryOf(NOTES, word) ??
    typeStringHint(text) ??
    (meant.length === 1 && meant[0] ? `did you mean ${meant[0]}?` : undefined) ??
    readingsOf(word, entryOf(NUMPY_CODES, text)) ??
    NO_HINT
  );
}

function typeStringHint(text: string): string | undefined {
  if (/^[<>|=][US]\d+$/.test(text)) return "in NumPy that is text";
  if (/^([<>|=]c|C|(\w+\.)*complex)\d+$/.test(text)) return "it is complex: each element is a pair of floats";
  const swapped = text.startsWith(">") ? entryOf(NUMPY_CODES, text.slice(1)) : undefined;
  return swapped && `it is big-endian; PackedArray.from_bytes(DType.${swapped}, bytes, "big") reads such data`;
}

/** For a short form such as `i8`, `fp8` or `e4m3`. */
function readingsOf(word: string, inNumPy: string | undefined): string | undefined {
  const byBits = [...integersLike(word), ...floatsLike(word)].join(", ").replace(/, (?!.*,)/, " or ");
  if (inNumPy) return `it is ${inNumPy} in NumPy, which counts bytes${byBits && `, but ${byBits} counting bits`}`;
  return byBits ? `did you mean ${byBits}?` : undefined;
}

function integersLike(word: string): string[] {
  const [, kind, bits] = /^(i|u|int|uint)([1-9]\d{0,2})$/.exec(word) ?? [];
  if (!kind) return [];
  const sign = kind.startsWith("u") ? "u" : "";
  const name = `${sign}int${bits}`;
  return [isDTypeName(name) ? name : `the custom width ${sign && "un"}signed(${bits})`];
}

function floatsLike(word: string): string[] {
  const [, bits, fields, suffix] = /^(?:(?:f|fp|float)(\d+)_?)?(?:(e\dm\d)([a-z\d]+)?)?$/.exec(word) ?? [];
  if (!bits && !fields) return [];
  const layout = fields ? `_${fields}${suffix ?? ".*"}` : "(_.*)?";
  const pattern = new RegExp(`^float${bits ?? "\\d+"}${layout}$`);
  return Object.keys(FORMATS).filter((name) => pattern.test(name));
}

/** The names with the same width and layout, whose first word has the same letters in any order, or one more. */
function misspelt(word: string): string[] {
  const partsOf = (text: string): string[] => /^(\D*)(.*)$/.exec(text.replace(/[\s_-]/g, ""))!.slice(1);
  const sorted = (letters: string[]): string => letters.sort().join("");
  const [head, tail] = partsOf(word);
  const typed = sorted([...head]);
  return Object.keys(FORMATS).filter((name) => {
    const [[...letters], rest] = partsOf(name);
    const without = (dropped: number): string => sorted(letters.filter((_, at) => at !== dropped));
    // The first letter is what tells uint from int, and bfloat from float.
    const isShort = head[0] === letters[0] && letters.some((_, at) => without(at) === typed);
    return rest === tail && (without(-1) === typed || isShort);
  });
}
