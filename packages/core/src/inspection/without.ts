// The routes that some request reaches without passing the middleware of a name.

import type { RouteInfo } from '../api/inspection.js';
import { shapesOf } from '../comparing/compare.js';
import { examplePath } from '../comparing/sample.js';
import { ANY_METHOD } from '../matching/mask.js';
import type { Branch } from '../planning/branch.js';
import { stepsAt } from '../planning/stops.js';
import { lastHandler, type Step, withItsNeeds } from '../table/step.js';
import { describeRoute, stepsBefore } from './describe.js';
import { type Listed, listRoutes } from './listing.js';
import { rehearse } from './rehearsal.js';
import { hiderOf } from './unreachable.js';

export interface Without {
  readonly routes: RouteInfo[];
  /** Paths in upper case by which further routes are reached. */
  readonly respelt: string[];
}

/** `bind` puts a word before a function's name. */
export function nameOf({ name }: Step): string {
  return name.replace(/^(?:bound )+/, '');
}

export function reachedWithout(top: Branch, name: string): Without {
  const isIn = (steps: readonly Step[]): boolean => steps.flatMap(withItsNeeds).some((step) => nameOf(step) === name);
  const isOpen = (listed: Listed, method: string): boolean => {
    const sure = stepsBefore(listed, method).flatMap(({ step, isSure }) => (isSure ? step : []));
    if (isIn([...sure, lastHandler(listed.route.steps) ?? []].flat())) return false;
    // Middleware is often declared as a route, as in `all('/admin/*', requireLogin)`.
    const runsIt = ({ branch, form }: Listed): boolean => isIn(stepsAt(branch, form.entry, method));
    return shapesOf(listed.form.variants).some(
      (shape) => !hiderOf(listed, method, shape, runsIt) && !hiderOf(listed, method, shape)?.isCertain,
    );
  };

  const all = listRoutes(top);
  const open = new Set(all.filter((listed) => listed.route.methods.some((method) => isOpen(listed, method))));
  const respelt = all.flatMap((listed) => (open.has(listed) ? [] : (upperCaseWay(listed, isIn) ?? [])));
  return { routes: [...open].map(describeRoute), respelt };
}

/** koa-mount, and the prefix of some versions of @koa/router, heed case where the routes behind them do not. */
function upperCaseWay({ branch, form, route }: Listed, isIn: (steps: readonly Step[]) => boolean): string | undefined {
  const [shape] = shapesOf(branch.seenFrom(branch.top, form.outline ?? []));
  const path = shape && examplePath(shape, branch.table.reader)?.toUpperCase();
  const [method = ANY_METHOD] = route.methods;
  if (!path || !/^[\w/-]+$/.test(path)) return undefined;
  for (const stop of rehearse(branch.top, method === ANY_METHOD ? 'GET' : method, path)) {
    if (isIn(stop.steps)) return undefined;
    if (stop.kind === 'route') return stop.form === form ? path : undefined;
  }
  return undefined;
}
