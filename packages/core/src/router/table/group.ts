import type { Pattern, Segment } from '../../matcher/pattern/syntax.js';
import type { Variant } from '../../matcher/pattern/variants.js';
import type { Exception, Exceptions } from './exceptions.js';
import type { CopiedFrom } from './settings.js';
import type { Source } from './source.js';
import type { Step } from './step.js';

/** A group or a guard, as declared. */
export interface GroupSpec {
  readonly prefix: Pattern;
  /**
   * Set when a Koa `Router` is nested, as in `use('/v1', child.routes())`: `/v1` and the child's option `prefix`. These
   * segments go in front of `prefix` and of each pattern in `except`. Otherwise empty.
   */
  readonly base: readonly Segment[];
  /** The whole prefix as text, including `base`. */
  readonly text: string;
  readonly steps: readonly Step[];
  /** The gates of the `needs()` calls above it, which run before its middleware. */
  readonly needs: readonly Step[];
  readonly parent: GroupSpec | null;
  readonly isGuard: boolean;
  readonly except: readonly Exception[];
  readonly source: Source;
  readonly copiedFrom?: CopiedFrom | undefined;
  /** True until a route or a mount is declared inside the group. */
  isEmpty: boolean;
}

/** A group or a guard, once it is in a table. */
export interface Group {
  readonly spec: GroupSpec;
  /** The position among all declarations of the router, counting entries too. */
  readonly order: number;
  readonly variants: readonly Variant[];
  /** The groups around this one, outermost first, followed by this one. */
  readonly chain: readonly Group[];
  readonly exceptions: Exceptions | null;
}

/** A group with no routes acts as a guard. One that has routes is meant to protect only those. */
export function runsForEveryRequest({ spec }: Group): boolean {
  return spec.isGuard || spec.isEmpty;
}

/** Whether a group has middleware that runs only for the routes declared inside it, unlike a guard's. */
export function isForOwnRoutesOnly(group: Group): boolean {
  return !runsForEveryRequest(group) && group.spec.steps.length > 0;
}

/** Whether a route under the prefix may run without the group. Only a guard with no exceptions rules that out. */
export function isSelective({ isGuard, except }: GroupSpec): boolean {
  return !isGuard || except.length > 0;
}

export function isWithin(group: GroupSpec | null, outer: GroupSpec): boolean {
  return group !== null && (group === outer || isWithin(group.parent, outer));
}
