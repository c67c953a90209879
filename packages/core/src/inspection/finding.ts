import type { Problem } from '../api/inspection.js';
import type { CopiedFrom, HookSettings } from '../router/table/settings.js';
import type { Table } from '../router/table/table.js';

/** A problem found by `check()`. Its message is built lazily, because that reads stack traces, which is slow. */
export interface Finding {
  readonly kind: Problem['kind'];
  readonly level: Problem['level'];
  /**
   * Whether `onProblem: 'throw'` throws for this problem. It only warns of the others, so that an upgrade of truecast
   * that finds more problems does not stop an app from starting.
   */
  readonly isFatal: boolean;
  /** The table of the router whose `onProblem` option applies to this problem. */
  readonly table: Table;
  /** Set if that router has the route or group from a nested Koa `Router`, whose option then applies. */
  readonly copiedFrom?: CopiedFrom | undefined;
  /** The route, group or pattern with the problem. Only one warning is emitted per `subject`, `kind` and `key`. */
  readonly subject: object;
  readonly key: string;
  readonly pattern: string;
  message(): string;
}

export function onProblemOf({ table, copiedFrom }: Finding): HookSettings['onProblem'] {
  return (copiedFrom?.at(-1) ?? table.settings).onProblem;
}

export function toProblem({ kind, level, pattern, message }: Finding): Problem {
  return { kind, level, pattern, message: message() };
}
