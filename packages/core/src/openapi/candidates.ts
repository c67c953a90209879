// Which route stands in the document for each path and method.

import { type Listed, patternOf } from '../inspection/listing.js';
import { isMiddleware, passesOn } from '../inspection/passing-on.js';
import { hiderOf } from '../inspection/unreachable.js';
import { shapesOf } from '../matcher/comparing/compare.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { End } from '../matcher/pattern/variants.js';
import { type Route, routesFor } from '../router/table/entry.js';
import { routeLabel } from '../router/table/labels.js';
import { type Template, templatesOf } from './templates.js';

export const KNOWN_METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE'];
/** What a route for any method is listed under. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export interface Candidate {
  readonly listed: Listed;
  readonly template: Template;
  readonly method: string;
}

export function candidatesOf(listed: Listed, report: (message: string) => void): Candidate[] {
  const { route, pattern } = listed;
  const isAny = route.methods[0] === ANY_METHOD;
  // In a chain, `all` is middleware for the verbs beside it, and of two for one verb the last has the handler.
  const isOwn = (method: string): boolean =>
    routesFor(pattern.entry, method).findLast((other) => isAny || !isForAny(other)) === route;
  if (isAny && !pattern.entry.routes.every(isForAny)) return [];
  const unknown = isAny ? [] : route.methods.filter((method) => !KNOWN_METHODS.includes(method));
  if (unknown.length > 0) report(`OpenAPI 3.1 has no method ${unknown.join(' or ')}, so that is left out.`);
  const methods = (isAny ? USUAL_METHODS : route.methods).filter(
    (method) => !unknown.includes(method) && isOwn(method),
  );
  return templatesOf(listed, report).flatMap((template) => methods.map((method) => ({ listed, template, method })));
}

/** One route for each path and method: the first that a request would stop at. */
export function choose(
  candidates: readonly Candidate[],
  reporter: (listed: Listed) => (message: string) => void,
): Candidate[] {
  const chosen = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const { listed, template, method } = candidate;
    const { variant } = template;
    const ends = variant.rest ? variant.ends : variant.ends & End.Bare || variant.ends;
    const hiders = shapesOf([{ ...variant, ends }]).map((shape) =>
      hiderOf(listed, method, shape, (other) => !isMiddleware(other, listed)),
    );
    const hider = hiders.includes(undefined) ? undefined : hiders[0];
    if (hider && hiders.every((one) => one?.isCertain)) {
      reporter(listed)(`It is unreachable for ${method}, because ${labelOf(hider)} comes first, so that is left out.`);
      continue;
    }
    const key = `${method} ${template.shape}`;
    const first = chosen.get(key);
    // A route for any method that takes `next` is middleware, where another has its path.
    const givesWay =
      first && (isMiddleware(first.listed, listed) || (isForAny(first.listed.route) && passesOn(first.listed)));
    if (first && !givesWay) {
      reporter(listed)(
        `It has the same path template as ${labelOf(first.listed)}, which is listed in its place for ${method}.`,
      );
      continue;
    }
    if (hider && !isForAny(hider.route)) reporter(listed)(`It is unreachable unless ${labelOf(hider)} calls next().`);
    chosen.set(key, candidate);
  }
  return [...chosen.values()];
}

function isForAny({ methods }: Route): boolean {
  return methods[0] === ANY_METHOD;
}

export function labelOf(listed: Listed): string {
  return routeLabel(listed.route.methods, patternOf(listed));
}
