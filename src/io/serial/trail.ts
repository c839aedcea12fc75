import { cut, describe } from "../../core/describe.js";
import { MAX_NESTING } from "../../core/limits.js";

/** Says how to get from a container to its item at an index, as `[2]` or `.name`. */
export type Label = (index: number) => string;

export const byIndex: Label = (index) => `[${index}]`;

export function byName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${cut(name)}` : `[${describe(name)}]`;
}

/** A container that a walk is inside, and the item that it is at. */
export interface Step {
  readonly container: object;
  readonly label: Label;
  index: number;
}

const PATH_END_LENGTH = 60;

/** Where a walk is. It costs no text until an error asks, and a throw leaves it pointing at the cause. */
export class Trail {
  private readonly steps: Step[] = [];

  /** @param refuse - Makes the error for a container that cannot be entered. */
  constructor(private readonly refuse: (reason: string) => Error) {}

  enter(container: object, label: Label): Step {
    const { steps } = this;
    for (let i = 0; i < steps.length; i++) {
      if (steps[i].container === container) throw this.refuse(`it is a cycle back to ${this.path(i)}`);
    }
    if (steps.length === MAX_NESTING) throw this.refuse(`it is nested deeper than ${MAX_NESTING} levels`);
    const step = { container, label, index: 0 };
    steps.push(step);
    return step;
  }

  leave(): void {
    this.steps.pop();
  }

  path(depth: number = this.steps.length): string {
    const path = this.steps.slice(0, depth).reduce((text, { label, index }) => text + label(index), "value");
    if (path.length <= 2 * PATH_END_LENGTH) return path;
    return `${path.slice(0, PATH_END_LENGTH)}...${path.slice(-PATH_END_LENGTH)}`;
  }
}
