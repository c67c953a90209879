import type { Stop } from '../router/planning/plan.js';
import type { Outcome } from '../router/running/host.js';
import { onLateError, passOn } from '../router/running/next.js';
import type { RouterVisit } from '../router/running/run.js';
import { isSkip } from '../router/running/step-errors.js';
import { abandonPlan } from '../router/running/stops.js';
import { NO_STEPS } from '../router/table/step.js';

/**
 * The `next` of the drop-in `Router`. As on Express, it may be called late or twice. If `stop`, the route that it was
 * made for, is still running, it goes to that route's next handler. Otherwise it goes to the router's next layer.
 */
export function resume(visit: RouterVisit, signal: unknown, stop: Stop | null): Outcome {
  const { run } = visit;
  // A stray `next()` must not lead past a guard that is still deciding, or that has refused the request.
  if (run.status !== 'moving' || run.isGuarding || visit.isAbandoned)
    return signal && !isSkip(signal) ? onLateError(visit, signal) : undefined;
  run.newStepToken();
  const isElsewhere = visit !== run.visit;
  run.visit = visit;
  if (isElsewhere || (stop !== run.stop && run.stop?.kind === 'param')) abandonPlan(run);
  else if (stop !== run.stop) run.setSteps(NO_STEPS);
  return passOn(run, signal, null);
}
