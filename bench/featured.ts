// The jobs that the performance page shows, wins and losses alike.

export interface Featured {
  /** The job's name in its suite. */
  name: string;
  /** What the chart calls it. The chart must fit a phone's screen, so some of the wins are only in the tables. */
  label?: string;
  /** Whether the README repeats it. */
  isHeadline: boolean;
  /** Of the headlines that share this, the README repeats only the one with the worst ratio on Node. */
  group?: string;
}

const job = (name: string, label?: string): Featured => ({ name, label, isHeadline: false });
const headline = (name: string, label: string, group?: string): Featured => ({ name, label, isHeadline: true, group });

/** By the marker of the table that each stands in. */
export const FEATURED: Record<string, Featured[]> = {
  integers: [
    headline("`UInt`: 50,000 random numbers from splitmix64", "UInt: splitmix64"),
    headline("`UInt`: xxHash64 of a 256 kB buffer", "UInt: xxHash64"),
    headline("`UInt32`: CRC-32 of 50 kB", "UInt32: CRC-32"),
    job("`U24`: 50,000 steps of multiply and add", "U24: multiply and add"),
    headline("`Int`: parsing 2,000 ids of 19 digits, adding 1 and printing", "Int: parse and print"),
  ],
  collections: [
    headline("`Dict`: storing and finding 500,000 `[x, y]` keys", "Dict: 500,000 [x, y] keys"),
    job("`Dict`: storing and finding 100,000 `[x, y]` keys"),
    job("`HashSet`: breadth-first search of a 500 by 500 grid", "HashSet: grid search"),
    headline("`HashSet`: searching 200,000 `{ pos: { x, y }, facing }` states", "HashSet: nested states", "shapes"),
    headline("`Dict`: grouping 200,000 events by `{ user, day }`", "Dict: group by user and day", "shapes"),
    job("`Dict`: storing and finding 2,000 `{ pos: { x, y }, facing }` keys"),
    headline("`Dict`: storing and finding 1,000 strings", "Dict: 1,000 strings"),
    job("`Dict`: filling and reading 50,000 dicts of four keys", "Dict: many of four keys"),
    headline("`Counter`: splitting a text and counting its two million words", "Counter: words"),
    job("`sorted`: sorting a million pairs", "sorted: a million pairs"),
    job("`nlargest`: the ten largest of a million numbers"),
  ],
  arrays: [
    job("`PackedArray`: converting four million floats to float16"),
    headline("`ScaledArray`: quantising a million weights to MXFP4", "ScaledArray: to MXFP4"),
    job("`matvec`: scoring 10,000 rows of 768 in int8 with a scale for each row", "matvec: int8 embeddings"),
    headline("`matmul`: 64 rows of 384 by 1,536 rows of bfloat16", "matmul: bfloat16"),
    job("`SIMD`: `exp` of a million `float32`"),
    headline("`SIMD`: softmax of 8,192 rows of 128", "SIMD: softmax"),
    job("`SIMD`: layer norm of 2,730 rows of 384"),
    job("`SIMD`: the ten nearest of 100,000 rows of 384 bits"),
    job("`SIMD`: a filtered sum of a million `float64`"),
    job("`SIMD`: hashing a million ids with splitmix64's mixer", "SIMD: hash a million ids"),
    job("`SIMD`: adding ten thousand vectors of four lanes", "SIMD: vectors of four lanes"),
    headline("`SIMD`: `a * 1.5 + b` on a million `float32`, without WebAssembly", "SIMD: no WebAssembly"),
  ],
  loading: [
    job("`read_safetensors`: loading a 32 MB file of bfloat16 as float32", "read_safetensors: 32 MB"),
    job("`serialize`: saving a `Dict` of a million entries", "serialize: a large Dict"),
    job("Importing the whole package", "Importing the package"),
  ],
};

const escaped = Object.values(FEATURED).flatMap((jobs) => jobs.map(({ name }) => name.replace(/\W/g, "\\$&")));

/** Selects just these jobs. */
export const FEATURED_PATTERN: string = `^(${escaped.join("|")})$`;
