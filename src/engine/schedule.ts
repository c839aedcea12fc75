// Puts nodes in order, cuts them into stages, and gives each a place in the working memory.
import { OverflowError } from "../core/errors.js";
import { PASS_BYTES } from "./memory.js";
import { LANES, type Node, ONE, PARTIALS } from "./nodes.js";

/** Keeps each module small, since browsers limit what may be compiled synchronously, and quick to optimise. */
const STAGE_NODES = 128;

/** The lanes of a chunk should stay in the processor's cache from one stage to the next. */
const CACHE_BYTES = 2 ** 18;

/** A kernel may write this far past its last lane. */
const SLACK = 64;

/** One fold, one spread, or nodes of one extent that a single kernel computes. */
export interface Stage {
  readonly nodes: readonly Node[];
  /** Those that are read after the stage. WebAssembly keeps the others in registers. */
  readonly results: ReadonlySet<Node>;
}

export interface Schedule {
  readonly stages: readonly Stage[];
  /** The most lanes of a chunk: a power of two. */
  readonly capacity: number;
  /** Where lanes wait to be packed or unpacked. */
  readonly packedAddress: number;
}

/** Where a fold keeps its partial results between the chunks of a long row. */
export function partialsOf(fold: Node): number {
  return fold.address - PARTIALS * fold.size;
}

/** Schedules the nodes that `roots` need. */
export function schedule(roots: readonly Node[]): Schedule {
  const needed = new Set(roots);
  for (const node of needed) for (const operand of node.operands) needed.add(operand);
  const nodes = [...needed].sort((a, b) => a.serial - b.serial);
  const groups = groupsOf(nodes);

  const lastGroups = new Map<Node, readonly Node[] | undefined>();
  for (const group of groups) for (const node of group) for (const each of node.operands) lastGroups.set(each, group);
  for (const root of roots) lastGroups.set(root, undefined);
  const stages = groups.map((group) => ({
    nodes: group,
    results: new Set(group.filter((node) => lastGroups.get(node) !== group)),
  }));
  const inputs = nodes.filter(({ name }) => name === "input");
  return { stages, ...placeSlots(shareSlots(inputs, stages, lastGroups)) };
}

/** What has one lane runs first. Then rounds of four phases follow: rows, spreads, lanes and folds. */
function groupsOf(nodes: readonly Node[]): Node[][] {
  const phases = new Map<Node, number>();
  for (const node of nodes) {
    const own = node.name === "spread" ? 2 : node.name === "fold" ? 4 : node.extent === LANES ? 3 : 1;
    const earliest = Math.max(0, ...node.operands.map((operand) => phases.get(operand)!));
    const phase = node.extent === ONE ? 0 : own + 4 * Math.max(Math.ceil((earliest - own) / 4), 0);
    phases.set(node, phase);
    // A repeated value has one user, in whose kernel it costs nothing.
    for (const each of node.operands) if (each.extent !== ONE && isRepeated(each)) phases.set(each, phase);
  }
  const groups: Node[][] = [];
  const computed = nodes.filter(({ name }) => name !== "input").sort((a, b) => phases.get(a)! - phases.get(b)!);
  computed.forEach((node, i) => {
    const [previous, group] = [computed[i - 1], groups.at(-1)];
    const isAlone = node.name === "fold" || node.name === "spread";
    const isFull = group && group.length >= STAGE_NODES && !isRepeated(previous);
    if (!group || isAlone || isFull || phases.get(node) !== phases.get(previous)) groups.push([node]);
    else group.push(node);
  });
  return groups;
}

function isRepeated({ name }: Node): boolean {
  return name === "constant" || name === "uniform";
}

/** The nodes that take turns in each place. */
function shareSlots(inputs: Node[], stages: Stage[], lastGroups: Map<Node, readonly Node[] | undefined>): Node[][] {
  const slots = new Map(inputs.map((input) => [input, [input]]));
  const free: Node[][][] = [];
  const isShared = ({ name, extent }: Node): boolean => extent !== ONE && name !== "input" && name !== "fold";
  const release = (node: Node): void => void (isShared(node) && (free[node.size] ??= []).push(slots.get(node)!));
  for (const { nodes } of stages) {
    const lastUsers = new Map(nodes.flatMap((node) => node.operands.map((operand) => [operand, node])));
    const ending = [...lastUsers.keys()].filter((operand) => lastGroups.get(operand) === nodes);
    for (const node of nodes) {
      const slot = (isShared(node) && free[node.size]?.pop()) || [];
      slot.push(node);
      slots.set(node, slot);
      ending.filter((each) => lastUsers.get(each) === node && nodes.includes(each)).forEach(release);
    }
    // What a stage reads must outlast it, since the stage may be run again.
    ending.filter((each) => !nodes.includes(each)).forEach(release);
  }
  return [...new Set(slots.values())];
}

function placeSlots(slots: readonly Node[][]): Omit<Schedule, "stages"> {
  const widest = slots.reduce((most, [{ size }]) => Math.max(most, size), 1);
  const laneBytes = slots.reduce((sum, [{ size, extent }]) => sum + (extent === ONE ? 0 : size), widest);
  const place = (capacity: number): number => {
    let end = 0;
    for (const slot of slots) {
      const { name, size, extent } = slot[0];
      if (name === "fold") end += PARTIALS * size;
      for (const node of slot) node.address = end;
      end += extent === ONE ? 16 * Math.ceil(size / 16) : capacity * size + SLACK;
    }
    return end;
  };
  const wanted = Math.min(Math.max(2 ** Math.floor(Math.log2(CACHE_BYTES / laneBytes)), 4096), 16384);
  for (let capacity = wanted; capacity >= PARTIALS; capacity /= 2) {
    const packedAddress = place(capacity);
    if (packedAddress + capacity * widest + 2 * SLACK <= PASS_BYTES) return { capacity, packedAddress };
  }
  throw new OverflowError("this function holds too many vectors at once; split it into several");
}
