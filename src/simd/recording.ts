// `vectorize` records a program by calling a function with stand-ins.
import { OverflowError } from "../core/errors.js";
import type { DTypeName } from "../dtype/names.js";
import { commonPrefix } from "../engine/bits.js";
import { laneType } from "../engine/lanes.js";
import { type Operation, runStep, type Slot, type Step } from "../engine/program.js";
import { live } from "../engine/storage.js";
import { type Lanes, lanesOver, sliceOf } from "./lanes.js";

const MAX_STEPS = 10_000;

/** What a vector holds in place of lanes while a function is recorded. */
export class StandIn {
  /** Every use of a vector reads the name of its type, so this tells whether a function ignored it. */
  wasRead: boolean = false;

  constructor(
    readonly slot: Slot,
    readonly recording: Recording,
  ) {}

  get name(): DTypeName {
    this.wasRead = true;
    return this.slot.type.name as DTypeName;
  }
}

export type Source = Lanes | StandIn;

export function lanesOf(source: Source): Lanes {
  if (!(source instanceof StandIn)) return live(source) as Lanes;
  source.recording.checkOpen();
  throw new TypeError(
    "inside vectorize(), a vector is a stand-in that records operators, and has no lanes or size to read; " +
      'use select() in place of a branch and reduce("add") in place of reduce_add(), and read the result outside',
  );
}

export function copyOf(source: Source): Source {
  if (!(source instanceof StandIn)) return sliceOf(lanesOf(source), 0, source.length);
  // Each result of a program gets memory of its own anyway.
  source.recording.checkOpen();
  return source;
}

/** Records an operation if an operand is a stand-in, and otherwise runs it. */
export function apply(operation: Operation, sources: readonly Source[]): Source {
  const recording = Recording.of(sources);
  if (recording) return recording.addStep(operation, sources);
  const types = sources.map(({ name }) => laneType(name));
  return lanesOver(operation.type, runStep(operation, types, sources.map(lanesOf)));
}

let recordingsStarted = 0;

export class Recording {
  readonly inputs: Slot[] = [];
  readonly steps: Step[] = [];
  /** The values of the inputs that follow the arguments: numbers, and vectors from outside the function. */
  readonly captured: Source[] = [];
  /** Of two open recordings, the later is inside the earlier. */
  readonly order: number = recordingsStarted++;
  isOpen: boolean = true;
  /** An outside vector that is used many times is copied once, unless it has changed in between. */
  private readonly copies = new Map<Lanes, { slot: Slot; bytes: Uint8Array }>();

  /** The innermost recording that any of these belongs to. */
  static of(sources: readonly Source[]): Recording | undefined {
    let innermost: Recording | undefined;
    for (const source of sources) {
      if (!(source instanceof StandIn)) continue;
      source.recording.checkOpen();
      if (!innermost || source.recording.order > innermost.order) innermost = source.recording;
    }
    return innermost;
  }

  checkOpen(): void {
    if (this.isOpen) return;
    throw new TypeError(
      "this vector is a stand-in from a function given to vectorize(), which has returned; " +
        "return it from that function to get its lanes",
    );
  }

  addInput(name: DTypeName): StandIn {
    const slot = { id: this.nextId(), type: laneType(name) };
    this.inputs.push(slot);
    return new StandIn(slot, this);
  }

  addStep(operation: Operation, sources: readonly Source[]): StandIn {
    if (this.steps.length === MAX_STEPS) {
      throw new OverflowError(`a vectorized function may have at most ${MAX_STEPS} steps; split it into several`);
    }
    const operands = sources.map((source) => this.slotOf(source));
    const step = { id: this.nextId(), type: operation.type, operation, operands };
    this.steps.push(step);
    return new StandIn(step, this);
  }

  slotOf(source: Source): Slot {
    if (source instanceof StandIn) return source.recording === this ? source.slot : this.capture(source);
    const earlier = this.copies.get(source);
    if (earlier && commonPrefix(earlier.bytes, lanesOf(source).bytes) === earlier.bytes.length) return earlier.slot;
    const copy = sliceOf(lanesOf(source), 0, source.length);
    const slot = this.capture(copy);
    this.copies.set(source, { slot, bytes: copy.bytes });
    return slot;
  }

  private capture(source: Source): Slot {
    this.captured.push(source);
    return this.addInput(source.name).slot;
  }

  private nextId(): number {
    return this.inputs.length + this.steps.length;
  }
}
