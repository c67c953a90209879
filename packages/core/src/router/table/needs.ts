import { type GroupSpec, isWithin } from './group.js';
import type { Source } from './source.js';
import { type Callable, NO_STEPS, type Step } from './step.js';

/** One call of `needs()`. */
export interface NeedsCall {
  readonly steps: readonly Step[];
  /** The group whose scope it was called on, or null for the router itself. */
  readonly scopeGroup: GroupSpec | null;
  readonly source: Source;
  /** False until something is declared that waits for it. */
  isUsed: boolean;
}

/** The calls of `needs()` on one router. */
export class RouterNeeds {
  readonly calls: NeedsCall[] = [];
  private readonly beforeParam = new Map<Callable, readonly Step[]>();

  /** Returns the gates that a declaration made now, inside `group`, waits for, and marks their calls as used. */
  use(group: GroupSpec | null): readonly Step[] {
    const calls = this.calls.filter(({ scopeGroup }) => !scopeGroup || isWithin(group, scopeGroup));
    for (const call of calls) call.isUsed = true;
    return calls.flatMap(({ steps }) => steps);
  }

  addParam(callback: Callable): void {
    this.beforeParam.set(
      callback,
      this.calls.flatMap(({ steps }) => steps),
    );
  }

  /** The gates that were declared before a `param` callback. */
  before(callback: Callable): readonly Step[] {
    return this.beforeParam.get(callback) ?? NO_STEPS;
  }
}
