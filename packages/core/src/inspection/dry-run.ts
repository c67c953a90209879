import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { PathError } from '../matcher/path/path-error.js';
import type { Branch } from '../router/planning/mounted-router.js';
import { Lookup, sentAs } from '../router/planning/path-query.js';
import type { Stop } from '../router/planning/plan.js';
import { planOnward } from '../router/planning/planner.js';
import { Progress } from '../router/planning/progress.js';
import { routesFor } from '../router/table/entry.js';
import type { Listed } from './listing.js';

/** Every stop that a request would come to, in order, if each step passed it on. Throws PathError. */
export function* rehearse(top: Branch, method: string, target: string): Generator<Stop> {
  const progress = new Progress();
  let last: Stop | undefined;
  do {
    const lookup = last?.level instanceof Lookup ? last.level : new Lookup(top, sentAs(method, target));
    for (last of planOnward(lookup, progress)) {
      if (last.kind === 'error')
        throw last.entry ? new PathError(400, 'The path holds a malformed percent escape') : last.error;
      progress.note(last, target);
      yield last;
    }
  } while (last?.kind === 'route');
}

/** A route that a request comes to, with all that it finds captured. */
export interface Reached extends Listed {
  readonly captures: CaptureValues;
}

/** The route that a stop runs for a method, if it is one. */
export function routeAt(stop: Stop, method: string): Reached | undefined {
  if (stop.kind !== 'route') return undefined;
  const { level, form, captures } = stop;
  const route = routesFor(form.entry, method).at(-1);
  return route && { branch: level.branch, form, route, captures: { ...level.captures, ...captures } };
}

export function routesReached(top: Branch, method: string, target: string): Reached[] {
  return [...rehearse(top, method, target)].flatMap((stop) => routeAt(stop, method) ?? []);
}
