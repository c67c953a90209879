import type { Pattern, Segment } from '../../matcher/pattern/syntax.js';
import type { Variant } from '../../matcher/pattern/variants.js';
import type { Exception, Exceptions } from './exceptions.js';
import type { Source } from './source.js';
import type { Step } from './step.js';

/** A group or a guard, as declared. */
export interface GroupSpec {
  readonly prefix: Pattern;
  /** What stands before the prefix and the exceptions, in a `Router` that was copied into another. */
  readonly base: readonly Segment[];
  /** The prefix as written, after the text of `base`. */
  readonly text: string;
  readonly steps: readonly Step[];
  readonly parent: GroupSpec | null;
  readonly isGuard: boolean;
  readonly except: readonly Exception[];
  readonly source: Source;
  isEmpty: boolean;
}

/** A group or a guard in a table. */
export interface Group {
  readonly spec: GroupSpec;
  /** Its place among the entries and the groups together. */
  readonly order: number;
  readonly variants: readonly Variant[];
  /** The groups that it is nested in, from the outermost, and then itself. */
  readonly chain: readonly Group[];
  readonly exceptions: Exceptions | null;
}

/** Whether a group runs for every request that it covers, and not only for its own routes. */
export function isForAll({ spec }: Group): boolean {
  return spec.isGuard || spec.isEmpty;
}
