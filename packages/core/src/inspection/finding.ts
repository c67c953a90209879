import type { Problem } from '../api/inspection.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { CopiedFrom, HookSettings } from '../router/table/settings.js';
import { type MountedRoute, wholePatternOf } from './listing.js';

/** A problem found by `check()`. Its message is built lazily, because that reads stack traces, which is slow. */
export interface Finding extends Omit<Problem, 'message'> {
  message(): string;
  /** The option of the router that has the problem. */
  readonly onProblem: HookSettings['onProblem'];
  /** The route, group or pattern with the problem. Only one warning is emitted per `subject`, `kind` and `key`. */
  readonly subject: object;
  readonly key: string;
}

export function routeFinding(
  mounted: MountedRoute,
  kind: Finding['kind'],
  level: Finding['level'],
  message: () => string,
): Finding {
  const pattern = wholePatternOf(mounted);
  const { router, route: subject } = mounted;
  return { kind, level, pattern, message, onProblem: onProblemOf(router, subject.copiedFrom), subject, key: pattern };
}

/** For a route or a group that was copied from a nested Koa `Router`, that router's option applies. */
export function onProblemOf({ table }: MountedRouter, copiedFrom?: CopiedFrom): HookSettings['onProblem'] {
  return (copiedFrom?.at(-1) ?? table.settings).onProblem;
}
