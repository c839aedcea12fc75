// One pass over some arrays. A chunk at a time, it copies the inputs into the working memory, runs each stage, and
// copies the outputs back. A chunk is some whole rows, or a part of one long row.
import { copyBits } from "./bits.js";
import { Cache } from "./cache.js";
import { fromBits, type Value } from "./formats.js";
import type { LaneType } from "./lanes.js";
import { memory, repeatBytes, swapIfBigEndian } from "./memory.js";
import { LANES, lift, node, type Node, ONE, ROWS } from "./nodes.js";
import { schedule } from "./schedule.js";
import { packerOf, type Runner, runnerOf, type Packer } from "./stages.js";

/** An input has a lane for each column of each row, for each column, or for each row, or it has just one. */
export type Shape = "lanes" | "columns" | "rows" | "one";

export interface Input {
  readonly type: LaneType;
  readonly shape: Shape;
}

/** Packed lanes, from lane `start` on. */
export interface Span {
  readonly bytes: Uint8Array;
  readonly start?: number;
}

/** What a pass computes from its inputs, and from its width as a float64. What is `unused` is run for its errors. */
export type Build = (inputs: Value[], width: Node) => { outputs: Value[]; unused?: Value[] };

interface Port extends Input {
  /** Of its span. */
  readonly index: number;
  readonly address: number;
  /** For a type that does not fill its lanes. */
  readonly packer: Packer | undefined;
}

export class Pass {
  /** The most lanes of a chunk. What is folded can be spread again only in rows that are no longer. */
  readonly capacity: number;
  /** Whether it may throw after some output is written. */
  readonly canThrow: boolean;
  private readonly uniforms: Port[];
  private readonly inputs: Port[];
  private readonly outputs: Port[];
  private readonly setup: Runner[];
  private readonly stages: Runner[];
  private readonly packedAddress: number;
  private readonly width: Float64Array | undefined;

  constructor(inputs: readonly Input[], build: Build) {
    const extents = { lanes: LANES, columns: LANES, rows: ROWS, one: ONE } as const;
    const sources = inputs.map(({ type, shape }) =>
      node("input", type.size, extents[shape], [], { loadedBits: type.bits }),
    );
    const width = node("input", 8, ONE, []);
    const values = sources.map((source, i) => fromBits(inputs[i].type, source));
    const { outputs, unused = [] } = build(values, width);
    const results = outputs.map(({ bits }) => lift(bits, ROWS));
    const { stages, capacity, packedAddress } = schedule([...results, ...unused.map(({ bits }) => bits)]);

    const portOf = ({ type, shape }: Input, { address }: Node, index: number, way: "pack" | "unpack"): Port => {
      return { type, shape, index, address, packer: type.bits < 8 * type.size ? packerOf(way, type) : undefined };
    };
    const used = sources.flatMap((source, i) => (source.address < 0 ? [] : portOf(inputs[i], source, i, "unpack")));
    const [once, repeated] = [true, false].map((is) => stages.filter(({ nodes }) => (nodes[0].extent === ONE) === is));
    this.capacity = capacity;
    this.canThrow = repeated.some(({ nodes }) => nodes.some(({ name }) => name === "mend"));
    this.uniforms = used.filter(({ shape }) => shape === "one");
    this.inputs = used.filter(({ shape }) => shape !== "one");
    this.outputs = results.map((result, i) =>
      portOf({ type: outputs[i].type, shape: result.extent === LANES ? "lanes" : "rows" }, result, i, "pack"),
    );
    this.setup = once.map(runnerOf);
    this.stages = repeated.map(runnerOf);
    this.packedAddress = packedAddress;
    this.width = width.address < 0 ? undefined : new Float64Array(memory().bytes.buffer, width.address, 1);
  }

  /** An output may lie exactly on an input of the same shape, but may not overlap one otherwise. */
  run(inputs: readonly Span[], outputs: readonly Span[], rows: number, width: number): void {
    this.width?.fill(width);
    for (const port of this.uniforms) this.load(port, inputs[port.index], 0, 1);
    for (const run of this.setup) run(1, 1, false);
    const fitting = Math.floor(this.capacity / Math.max(width, 1));
    // Eight rows of any type take whole bytes.
    const batch = fitting > 8 ? fitting - (fitting % 8) : Math.max(fitting, 1);
    for (let row = 0; row < rows; row += batch) {
      let column = 0;
      do this.runChunk(inputs, outputs, row, Math.min(batch, rows - row), column, width);
      while ((column += this.capacity) < width);
    }
  }

  private runChunk(
    inputs: readonly Span[],
    outputs: readonly Span[],
    row: number,
    rows: number,
    column: number,
    width: number,
  ): void {
    const columns = Math.min(width - column, this.capacity);
    for (const port of this.inputs) {
      const span = inputs[port.index];
      if (port.shape === "lanes") this.load(port, span, row * width + column, rows * columns);
      else if (port.shape === "rows") this.load(port, span, row, rows);
      else if (row === 0 || columns < width) {
        this.load(port, span, column, columns);
        repeatBytes(port.address, columns * port.type.size, rows);
      }
    }
    for (const run of this.stages) run(rows, columns, column > 0);
    for (const port of this.outputs) {
      if (port.shape === "lanes") this.store(port, outputs[port.index], row * width + column, rows * columns);
      // Until the row ends, its lane may still be read from the same place.
      else if (column + columns === width) this.store(port, outputs[port.index], row, rows);
    }
  }

  private load({ type, address, packer }: Port, { bytes, start = 0 }: Span, first: number, count: number): void {
    const working = memory().bytes;
    copyBits(
      bytes,
      (start + first) * type.bits,
      working,
      8 * (packer ? this.packedAddress : address),
      count * type.bits,
    );
    packer?.(this.packedAddress, address, count);
    swapIfBigEndian(working, address, count, type.size);
  }

  private store({ type, address, packer }: Port, { bytes, start = 0 }: Span, first: number, count: number): void {
    const working = memory().bytes;
    swapIfBigEndian(working, address, count, type.size);
    packer?.(address, this.packedAddress, count);
    copyBits(
      working,
      8 * (packer ? this.packedAddress : address),
      bytes,
      (start + first) * type.bits,
      count * type.bits,
    );
    swapIfBigEndian(working, address, count, type.size);
  }
}

const passes = /* @__PURE__ */ new Cache<Pass>(128);

/** The pass that `key` names. */
export function cachedPass(key: readonly unknown[], create: () => Pass): Pass {
  return passes.get(key, create);
}
