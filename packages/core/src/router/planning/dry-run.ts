import { PathError } from '../../matcher/path/path-error.js';
import type { MountedRouter } from './mounted-router.js';
import { PathQuery } from './path-query.js';
import type { Stop } from './plan.js';
import { planOnward } from './planner.js';
import { Progress } from './progress.js';
import { requestLineOf } from './request-line.js';

/** Yields the stops a request would reach if every function called `next()`, but runs none. May throw PathError. */
export function* dryRun(root: MountedRouter, method: string, target: string): Generator<Stop> {
  const progress = new Progress();
  let last: Stop | undefined;
  do {
    const query =
      last?.mountMatch instanceof PathQuery ? last.mountMatch : new PathQuery(root, requestLineOf(method, target));
    for (last of planOnward(query, progress)) {
      if (last.kind === 'error')
        throw last.entry ? new PathError(400, 'The path contains a malformed percent escape') : last.error;
      progress.record(last, target);
      yield last;
    }
  } while (last?.kind === 'route');
}
