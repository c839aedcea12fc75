// Six small jobs on built-in data. Given a text file, it counts the file's words instead.
//   node tour.mjs [FILE]
import {
  Counter,
  deserialize,
  Dict,
  DType,
  HashSet,
  PackedArray,
  ScaledArray,
  serialize,
  SIMD,
  UInt,
  vectorize,
} from "mojo-std";

/** @typedef {[row: number, column: number]} Cell */

/** @param {string} text */
function fnv1a(text) {
  let state = new UInt(0xcbf29ce484222325n);
  for (const byte of new TextEncoder().encode(text)) state = state.xor(byte).mul(0x100000001b3);
  return state;
}

function hashing() {
  console.log("1. A 64-bit hash: UInt wraps as a machine word does");
  for (const text of ["foobar", "mojo"])
    console.log(`   FNV-1a of "${text}" is 0x${fnv1a(text).toString(16).padStart(16, "0")}`);
}

const MAZE = [
  "S  #      #       ",
  "## # #### # ##### ",
  "   #    #   #     ",
  " ###### ##### ####",
  "        #        E",
];

function searching() {
  /** @type {Dict<Cell, Cell | undefined>} */
  const cameFrom = new Dict();
  cameFrom.set([0, 0], undefined);
  /** @type {Cell[]} */
  const queue = [[0, 0]];
  for (const [row, column] of queue) {
    /** @type {Cell[]} */
    const neighbours = [
      [row + 1, column],
      [row - 1, column],
      [row, column + 1],
      [row, column - 1],
    ];
    for (const next of neighbours) {
      if ((MAZE[next[0]]?.[next[1]] ?? "#") === "#" || cameFrom.has(next)) continue;
      cameFrom.set(next, [row, column]);
      queue.push(next);
    }
  }
  const path = new HashSet();
  for (let cell = cameFrom.get([4, 17]); cell; cell = cameFrom.get(cell)) path.add(cell);

  console.log(`\n2. A grid search: [row, column] is a key. The shortest path has ${path.size} steps`);
  MAZE.forEach((line, row) =>
    console.log(`   ${line.replace(/ /g, (_, column) => (path.has([row, column]) ? "." : " "))}`),
  );
}

const SALES = [
  { city: "Oslo", year: 2025, item: "tea" },
  { city: "Lima", year: 2025, item: "cocoa" },
  { city: "Oslo", year: 2025, item: "coffee" },
  { city: "Oslo", year: 2026, item: "tea" },
  { city: "Oslo", year: 2025, item: "tea" },
  { city: "Lima", year: 2025, item: "cocoa" },
];

function grouping() {
  console.log("\n3. Grouping and counting: { city, year } is a key too");
  for (const [{ city, year }, sales] of Dict.groupBy(SALES, ({ city, year }) => ({ city, year })).entries()) {
    console.log(`   ${city} ${year}  ${Counter.from(sales.map(({ item }) => item))}`);
  }
}

function saving() {
  const before = new Dict();
  before.set([fnv1a("mojo"), "tags"], HashSet.of("fast", "exact"));
  const text = JSON.stringify(serialize(before));
  const after = deserialize(text);
  console.log(`\n4. Saving and loading, through ${text.length} characters of JSON`);
  console.log(`   saved   ${before}\n   loaded  ${after}\n   equal   ${before.__eq__(after)}`);
}

function quantising() {
  // Roughly bell-shaped, as trained weights are, and the same in every run.
  const noise = (/** @type {number} */ i) => (Math.sin(i) * 43758.5453) % 1;
  const weights = Float32Array.from(
    { length: 4096 },
    (_, i) => (noise(3 * i) + noise(3 * i + 1) + noise(3 * i + 2)) / 50,
  );
  const forms = {
    bfloat16: PackedArray.from(DType.bfloat16, weights),
    "int8, one scale": ScaledArray.from(DType.int8, weights),
    MXFP4: ScaledArray.from(DType.float4_e2m1fn, weights, { block: 32, scale_type: DType.float8_e8m0fnu }),
  };
  console.log(`\n5. Quantising ${weights.length} weights, which take ${weights.byteLength} bytes as float32`);
  for (const [name, stored] of Object.entries(forms)) {
    const errors = stored.toFloat32Array().map((value, i) => value - weights[i]);
    const percent = ((100 * Math.hypot(...errors)) / Math.hypot(...weights)).toFixed(2);
    console.log(`   ${name.padEnd(16)} ${stored.byteLength} bytes  ${percent.padStart(5)}% error`);
  }
}

function computing() {
  console.log("\n6. Arithmetic in small floats: SIMD rounds after every step, as a GPU does");
  const formula = vectorize((/** @type {SIMD} */ x) => x.mul(x).add(1));
  const inputs = [0.5, 3, 17, 20];
  console.log(`   x is [${inputs.join(", ")}]`);
  for (const type of [DType.float16, DType.bfloat16, DType.float8_e4m3fn]) {
    console.log(`   x * x + 1 in ${type} is ${formula(new SIMD(type, inputs))}`);
  }
}

if (process.argv.length > 2) {
  await import("./word-count.mjs");
} else {
  for (const job of [hashing, searching, grouping, saving, quantising, computing]) job();
  console.log("\nThe code is docs/examples/tour.mjs. To count the words of a text: npm start -- FILE");
}
