// Ends a request with an error that the app cannot resume from, because resuming could lead past a guard.

import { isSameOrInside } from '../planning/mounted-router.js';
import type { Outcome } from './host.js';
import type { RouterVisit, Run } from './run.js';
import { abandonPlan } from './stops.js';

/** Fails the request for good: only error handlers passed to `use` still run, and their `next()` keeps the error. */
export function halt(run: Run, error: unknown): Outcome {
  run.newStepToken();
  run.error = error;
  run.isErrorFinal = true;
  if (run.hasLeft || !run.host.passesErrorsToNext) return passErrorToHost(run);
  run.status = 'moving';
  abandonPlan(run);
  return run.proceed();
}

/** Hands the run's error straight to Express or Koa, skipping the error handlers in truecast's routers. */
export function passErrorToHost(run: Run): Outcome {
  retreatTo(run, run.root);
  abandonPlan(run);
  run.hasLeft = true;
  if (!run.host.passesErrorsToNext) run.status = 'stopped';
  return run.root.routerKind.leave(run.root);
}

/** Takes the request out of each router that lacks `origin`, so that only error handlers around that run. */
export function retreatTo(run: Run, origin: RouterVisit): void {
  if (isSameOrInside(origin, run.visit)) return;
  abandonPlan(run);
  while (run.visit.parent && !isSameOrInside(origin, run.visit)) {
    run.visit.isAbandoned = true;
    run.visit = run.visit.parent;
    run.visit.routerKind.restorePrefix?.(run.visit, false);
  }
}
