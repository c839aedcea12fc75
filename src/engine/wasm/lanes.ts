// A stage as one loop. Each round takes the same lanes of every node, so a node of wide lanes has several vectors, and
// one of narrow lanes may fill only the start of one.
import type { Node } from "../nodes.js";
import type { Stage } from "../schedule.js";
import { Assembler, parameter, times, type Vector } from "./assembler.js";
import { emitPrimitive, type Reshaping } from "./primitives.js";

/** How many lanes a round takes: two vectors of the widest, which gives the processor two things to do at once. */
export function roundOf({ nodes }: Stage): number {
  const sizes = nodes.flatMap((node) => [node, ...node.operands]).map(({ size }) => size);
  return 32 / Math.min(Math.max(...sizes), 8);
}

/** Lanes of over 8 bytes are computed a word at a time, which is right only if nothing carries from word to word. */
function staysInWords({ name, size, operands }: Node): boolean {
  if (name !== "sub") return ["and", "or", "xor", "select", "resize", "constant", "mend"].includes(name);
  // Extending a sign subtracts from the highest word alone.
  return operands[1].name === "constant" && BigInt.asUintN(8 * size - 64, operands[1].bits!) === 0n;
}

/** The kernel takes the first lane and the end. */
export function stageCode(stage: Stage): Assembler | undefined {
  if (stage.nodes.some((node) => node.size > 8 && !staysInWords(node))) return undefined;
  const code = new Assembler();
  const round = roundOf(stage);
  const values = new Map<Node, Vector[]>();
  code.loop(parameter(0), parameter(1), round, (lane) => {
    const valueOf = (node: Node): Vector[] => {
      const { size, address } = node;
      if (!values.has(node))
        values.set(
          node,
          vectorsOf(round, size, (at) => code.load(times(lane, size), address + at)),
        );
      return values.get(node)!;
    };
    for (const node of stage.nodes) {
      const { name, size, address } = node;
      const operands = name === "uniform" ? [] : node.operands.map(valueOf);
      const onWords = { ...node, size: Math.min(size, 8) };
      const vectors =
        name in RESHAPING
          ? RESHAPING[name as Reshaping](code, node, round, ...operands)
          : operands[0].map((_, i) => emitPrimitive(code, onWords, ...operands.map((each) => each[i])));
      values.set(node, vectors);
      // What a vector holds past its lanes is overwritten in the next round.
      if (stage.results.has(node)) vectors.forEach((x, i) => code.store(times(lane, size), address + 16 * i, x));
    }
  });
  return code;
}

/** The vectors of some lanes, each made from the place of its first byte. */
export function vectorsOf(lanes: number, size: number, make: (at: number) => Vector): Vector[] {
  return Array.from({ length: Math.ceil((lanes * size) / 16) }, (_, i) => make(16 * i));
}

type Reshape = (code: Assembler, node: Node, round: number, ...operands: Vector[][]) => Vector[];

const RESHAPING: Record<Reshaping, Reshape> = {
  constant: (code, { size, bits }, round) => vectorsOf(round, size, (at) => code.constant(size, bits!, at)),
  uniform: (code, { size, operands }, round) =>
    vectorsOf(round, size, () => code.loadOnce(operands[0].address, "load_splat", size)),
  resize: (code, { size, operands, isSigned }, round, x) => resize(code, round, x, operands[0].size, size, isSigned!),
  promote: (code, _, __, x) => promote(code, x),
  demote(code, { isSticky }, round, x) {
    const floats = x.map((each) => code.op("demote", 8, each));
    const nearest = vectorsOf(round, 4, (at) =>
      code.shuffle(8, floats[at / 8], floats[at / 8 + 1], (lane) => 2 * lane),
    );
    if (!isSticky) return nearest;
    const sizeOf = (double: Vector): Vector => code.op("andnot", 8, double, code.constant(8, 1n << 63n));
    const [given, rounded] = [x.map(sizeOf), floats.map((each) => sizeOf(code.op("promote", 8, each)))];
    const isLess = (a: Vector[], b: Vector[]): Vector[] =>
      resize(
        code,
        round,
        a.map((_, i) => code.op("flt", 8, a[i], b[i])),
        8,
        4,
        true,
      );
    const [grew, shrank] = [isLess(given, rounded), isLess(rounded, given)];
    return nearest.map((each, i) => {
      const lost = code.shift("shr_u", 4, code.op("or", 4, grew[i], shrank[i]), 31);
      return code.op("or", 4, code.op("add", 4, each, grew[i]), lost);
    });
  },
  mend(code, { operands }, round, result, _, ...masks) {
    masks.forEach((mask, i) => {
      const bytes = round * operands[i + 2].size;
      for (const x of mask) code.faultIf(bytes < 16 ? code.op("and", 1, x, code.firstBytes(bytes)) : x);
    });
    return result;
  },
};

export function promote(code: Assembler, floats: Vector[]): Vector[] {
  return floats.flatMap((x) => [x, code.shuffle(8, x, x, () => 1)]).map((x) => code.op("promote", 8, x));
}

/** Halves or doubles the lanes until they have the size. */
function resize(code: Assembler, round: number, x: Vector[], from: number, to: number, isSigned: boolean): Vector[] {
  if (from === to) return x;
  if (from > 8 || (from === 8 && to > 8)) {
    const size = Math.max(to, 8);
    return resize(code, round, resizeWords(code, round, x, from / 8, size / 8, isSigned), size, to, isSigned);
  }
  const size = to > from ? 2 * from : from / 2;
  const vectors = vectorsOf(round, size, (at) =>
    to > from
      ? code.op(`extend_${at % 32 ? "high" : "low"}_${isSigned ? "s" : "u"}`, size, x[at >> 5])
      : code.shuffle(size, x[at / 8], x[at / 8 + 1] ?? x[at / 8], (lane) => 2 * lane),
  );
  return resize(code, round, vectors, size, to, isSigned);
}

/** Between lanes of `from` and of `to` words of 8 bytes. */
function resizeWords(
  code: Assembler,
  round: number,
  x: Vector[],
  from: number,
  to: number,
  isSigned: boolean,
): Vector[] {
  const above = x.map((each) => (isSigned && to > from ? code.shift("shr_s", 8, each, 63) : code.constant(8, 0)));
  return vectorsOf(round, 8 * to, (at) => {
    const [first, second] = [at / 8, at / 8 + 1].map((word) => {
      const source = Math.floor(word / to) * from + Math.min(word % to, from - 1);
      return { vector: (word % to < from ? x : above)[source >> 1], half: source & 1 };
    });
    return code.shuffle(8, first.vector, second.vector, (lane) => (lane === 0 ? first.half : 2 + second.half));
  });
}
