// Chooses which route the OpenAPI document lists for each path and method.

import { actsAsMiddleware, mayPassRequestOn } from '../inspection/calls-next.js';
import { type MountedRoute, wholePatternOf } from '../inspection/listing.js';
import { findHidingRoute } from '../inspection/unreachable.js';
import { pathSetsOf } from '../matcher/comparing/compare.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { End } from '../matcher/pattern/variants.js';
import { type Route, routesFor } from '../router/table/entry.js';
import { routeLabel } from '../router/table/labels.js';
import { type PathTemplate, templatesOf } from './templates.js';

export const KNOWN_METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE', 'QUERY'];
/** The methods that the document lists for an `all()` route. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export interface Endpoint {
  readonly mounted: MountedRoute;
  readonly template: PathTemplate;
  readonly method: string;
}

export function endpointsOf(
  mounted: MountedRoute,
  report: (message: string) => void,
  isVersion32: boolean,
): Endpoint[] {
  const { route, pattern } = mounted;
  const isAny = route.methods[0] === ANY_METHOD;
  // Whether this route is the one to document for the method. In a chain such as `route().all(a).get(b).get(c)`, `a`
  // and `b` count as middleware, so GET is documented from the last `get()`.
  const isOwn = (method: string): boolean =>
    routesFor(pattern.entry, method).findLast((other) => isAny || !isForAnyMethod(other)) === route;
  if (isAny && !pattern.entry.routes.every(isForAnyMethod)) return [];
  const isKnown = (method: string): boolean => KNOWN_METHODS.includes(method) && (isVersion32 || method !== 'QUERY');
  const unknown = isAny ? [] : route.methods.filter((method) => !isKnown(method));
  if (unknown.length > 0)
    report(`OpenAPI ${isVersion32 ? 3.2 : 3.1} has no method ${unknown.join(' or ')}, so that is left out.`);
  const methods = (isAny ? USUAL_METHODS : route.methods).filter(
    (method) => !unknown.includes(method) && isOwn(method),
  );
  return templatesOf(mounted, report).flatMap((template) => methods.map((method) => ({ mounted, template, method })));
}

/**
 * Keeps one route for each path and method: the first that would answer, not just pass the request on. Reports the
 * routes that are left out because an earlier one takes their requests or has the same OpenAPI path.
 */
export function chooseEndpoints(
  endpoints: readonly Endpoint[],
  reporter: (mounted: MountedRoute) => (message: string) => void,
): Endpoint[] {
  const chosen = new Map<string, Endpoint>();
  for (const endpoint of endpoints) {
    const { mounted, template, method } = endpoint;
    const { variant } = template;
    const ends = variant.rest ? variant.ends : variant.ends & End.NoSlash || variant.ends;
    const hidingRoutes = pathSetsOf([{ ...variant, ends }]).map((pathSet) => findHidingRoute(mounted, method, pathSet));
    const hiding = hidingRoutes.includes(undefined) ? undefined : hidingRoutes[0];
    if (hiding && hidingRoutes.every((one) => one?.isCertain)) {
      reporter(mounted)(
        `It is unreachable for ${method}, because ${routeLabelOf(hiding)} comes first, so that is left out.`,
      );
      continue;
    }
    const key = `${method} ${template.shape}`;
    const first = chosen.get(key);
    // An earlier route that acts as middleware, such as `all(path, log)`, is replaced by a later one with its path.
    const isReplaceable =
      first &&
      (actsAsMiddleware(first.mounted, mounted) ||
        (isForAnyMethod(first.mounted.route) && mayPassRequestOn(first.mounted)));
    if (first && !isReplaceable) {
      reporter(mounted)(
        `It has the same path template as ${routeLabelOf(first.mounted)}, which is listed in its place for ${method}.`,
      );
      continue;
    }
    if (hiding && !isForAnyMethod(hiding.route))
      reporter(mounted)(`It is unreachable unless ${routeLabelOf(hiding)} calls next().`);
    chosen.set(key, endpoint);
  }
  return [...chosen.values()];
}

function isForAnyMethod({ methods }: Route): boolean {
  return methods[0] === ANY_METHOD;
}

export function routeLabelOf(mounted: MountedRoute): string {
  return routeLabel(mounted.route.methods, wholePatternOf(mounted));
}
