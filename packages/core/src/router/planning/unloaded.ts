// A module that is given by name may turn out to be a 404 page, an error handler or one of the host's routers, and each
// of those is planned differently. So a plan that was made before such a module has loaded is only a guess.

import type { Group } from '../table/group.js';
import { lastHandler, NO_STEPS, type Step } from '../table/step.js';
import type { Plan } from './plan.js';

/** The modules that have to be loaded before it is certain that a plan has the right stops. */
export function modulesThatDecide(plan: Plan): readonly Step[] {
  let modules = NO_STEPS;
  // A route's handler decides only whether a group runs twice, once for each reading of a path like `/pkg/a%2Fb`.
  let hasRepeatedGroup = false;
  let lastGroup: Group | null = null;
  for (const stop of plan) {
    if (stop.kind === 'group') {
      hasRepeatedGroup ||= stop.group === lastGroup;
      lastGroup = stop.group;
    }
    const step =
      stop.kind === 'use' || (stop.kind === 'route' && hasRepeatedGroup) ? lastHandler(stop.steps) : undefined;
    if (step?.kind === 'unloaded') modules = [...modules, step];
  }
  return modules;
}
