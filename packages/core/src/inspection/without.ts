// The routes that some request reaches without passing the middleware of a name.

import type { RouteInfo } from '../api/inspection.js';
import { shapesOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { stepsAt } from '../router/planning/make-stops.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Stop } from '../router/planning/plan.js';
import { namesSkip } from '../router/table/signature.js';
import { lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import { describeRoute, isNamed, stepsBefore } from './describe.js';
import { dryRun } from './dry-run.js';
import { type Listed, listRoutes, patternOf } from './listing.js';
import { hiderOf } from './unreachable.js';

export interface Without {
  readonly routes: RouteInfo[];
  /** Paths in upper case by which further routes are reached. */
  readonly isAmbiguous: string[];
}

/** `bind` puts a word before a function's name. */
export function nameOf({ name }: Step): string {
  return name.replace(/^(?:bound )+/, '');
}

export function reachedWithout(top: MountedRouter, name: string): Without {
  const all = listRoutes(top);
  const open = new Set(all.filter((listed) => listed.route.methods.some((method) => isOpen(listed, method, name))));
  // koa-mount, and the prefix of some versions of @koa/router, heed case where the routes behind them do not.
  const isAmbiguous = all.flatMap((listed) => {
    const path = !open.has(listed) && pathsOf(listed)[0]?.toUpperCase();
    return path && passedAt(listed, listed.route.methods[0] as string, path, name) === 'open' ? path : [];
  });
  return { routes: [...open].map(describeRoute), isAmbiguous };
}

function isOpen(listed: Listed, method: string, name: string): boolean {
  const { pattern, route } = listed;
  const isSure = stepsBefore(listed, method).some(({ step, isSure }) => isSure && nameOf(step) === name);
  const last = lastHandler(route.steps);
  if (isSure || (last && nameOf(last) === name)) return false;
  const paths = pathsOf(listed);
  if (paths.length > 0 && paths.every((path) => holdsForAll(passedAt(listed, method, path, name), listed)))
    return false;

  // Middleware is often declared as a route, as in `all('/admin/*', requireLogin)`.
  const runsIt = (other: Listed): boolean => isPassedIn(stepsAt(other.router, other.pattern.entry, method), name);
  return shapesOf(pattern.variants).some(
    (shape) => !hiderOf(listed, method, shape, runsIt) && !hiderOf(listed, method, shape)?.isCertain,
  );
}

/** Whether a request that goes on from some steps has passed the middleware, and not skipped it by `next('route')`. */
function isPassedIn(steps: readonly Step[], name: string): boolean {
  const first = steps
    .flatMap(withItsNeeds)
    .filter(isNamed)
    .find((step) => nameOf(step) === name || namesSkip(step));
  return first !== undefined && nameOf(first) === name;
}

/** An example of each kind of path that a route takes. */
function pathsOf({ router, pattern }: Listed): string[] {
  const paths = shapesOf(router.seenFrom(router.root, pattern.listedVariants ?? [])).map((shape) =>
    examplePath(shape, router.table.reader),
  );
  return paths.every((path) => path !== null && /^[\w/-]+$/.test(path)) ? (paths as string[]) : [];
}

/** The stop at which one request passes the middleware, or else whether it reaches a route without. */
function passedAt(
  { router, pattern }: Listed,
  method: string,
  path: string,
  name: string,
): Stop | 'open' | 'elsewhere' {
  for (const stop of dryRun(router.root, method === ANY_METHOD ? 'GET' : method, path)) {
    const isThere = stop.kind === 'route' && stop.pattern === pattern;
    if (isThere ? stop.steps.some((step) => isPassedIn([step], name)) : isPassedIn(stop.steps, name)) return stop;
    if (stop.kind === 'route') return isThere ? 'open' : 'elsewhere';
  }
  return 'elsewhere';
}

/**
 * A RegExp, or Express 4's `/admin*`, can be asked only about single paths. The answer for an example holds if the route has
 * no others, or if all of them begin with the text before that star.
 */
function holdsForAll(stop: ReturnType<typeof passedAt>, listed: Listed): boolean {
  if (typeof stop === 'string' || !('pattern' in stop) || !stop.pattern.variants.some(({ isLoose }) => isLoose))
    return false;
  const own = patternOf(listed);
  const [, start] = /^([\w/-]*)\*$/.exec(patternOf({ router: stop.mountMatch.router, pattern: stop.pattern })) ?? [];
  const isForMethod = listed.route.methods[0] !== ANY_METHOD || stop.pattern.entry.methods === null;
  return isForMethod && (/^[\w/-]+$/.test(own) || (start !== undefined && own.startsWith(start)));
}
