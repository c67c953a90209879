import {
  listRouters,
  listRoutes,
  type MountedRoute,
  type MountedRouter,
  matchVariant,
  type Path,
  PathQuery,
  readPath,
  requestLineOf,
  routesReached,
  routeWithSource,
  type Segment,
  SegmentReader,
  TRUECAST_RULES,
  takesMethod,
  type Variant,
} from '@truecast/core/internal';

const MAX_NEAR_MISSES = 5;
const CASE_INSENSITIVE = new SegmentReader(true);

/** For a request that matches no route, describes the routes that almost match, such as with a trailing slash. */
export function nearMisses(root: MountedRouter, methodName: string, target: string): string[] {
  const method = methodName.toUpperCase();
  const path = tryReadPath(target);
  if (!path) return [];
  const routeFor = (other: string): MountedRoute | undefined => routesReached(root, method, other)[0];
  const misses: string[] = [];

  const methods = new PathQuery(root, requestLineOf(method, target)).otherMethods() ?? [];
  if (methods.length > 0) {
    const hasAllowedMethods = listRouters(root).some((inner) => inner.table.settings.allowedMethods);
    const status = method === 'OPTIONS' ? 204 : 405;
    const otherwise =
      root.table.rules !== TRUECAST_RULES
        ? ''
        : ` The request goes on to the rest of the app. With allowedMethods: true it would get ${status}.`;
    misses.push(
      `The path has routes for another method: ${methods.join(', ')}.${hasAllowedMethods ? ` The request gets ${status}.` : otherwise}`,
    );
  }

  const withOtherSlash = routeFor(path.trailingSlash ? path.raw.slice(0, -1) || '/' : `${path.raw}/`);
  if (withOtherSlash)
    misses.push(
      `${routeWithSource(withOtherSlash)} matches ${path.trailingSlash ? 'without the' : 'with a'} trailing slash.`,
    );

  for (const mounted of listRoutes(root).filter(({ route }) => takesMethod(route, method))) {
    const variants = mounted.router.seenFrom(root, mounted.pattern.listedVariants ?? []);
    const miss = variants.map((variant) => describeMiss(variant, path, mounted.router.table.reader)).find(Boolean);
    if (miss) misses.push(`${routeWithSource(mounted)} ${miss}`);
  }

  const rawSegments = path.raw.split('/');
  for (let count = 2; count <= rawSegments.length && misses.length === 0; count++) {
    const inner = routeFor(`/${rawSegments.slice(count).join('/')}`);
    if (!inner || count === rawSegments.length) continue;
    misses.push(
      `${routeWithSource(inner)} matches without ${rawSegments.slice(0, count).join('/')}. If the app mounts the router there, leave that mount path off.`,
    );
  }
  return misses.slice(0, MAX_NEAR_MISSES);
}

function describeMiss(variant: Variant, path: Path, reader: SegmentReader): string | undefined {
  if (variant.isApproximate || matchVariant(variant, path, reader)) return undefined;
  if (matchVariant(variant, path, CASE_INSENSITIVE))
    return 'differs only in letter case. Routes are case-sensitive, unless caseSensitive is false.';
  const isConstrained = (segment: Segment): boolean =>
    segment.kind === 'mixed'
      ? segment.parts.some(isConstrained)
      : 'constraint' in segment && segment.constraint !== null;
  const unconstrained = variant.segments.map(
    (segment): Segment => (isConstrained(segment) ? { kind: 'wildcard' } : segment),
  );
  const at = variant.segments.findIndex(
    (segment, at) => isConstrained(segment) && !reader.read(segment, path.segments[at] ?? '', {}),
  );
  const segment = variant.segments[at];
  if (!segment || !matchVariant({ ...variant, segments: unconstrained }, path, reader)) return undefined;
  const which = 'constraint' in segment ? `The constraint ${segment.constraint?.source}` : 'A constraint';
  return `has the right shape. ${which} does not match ${JSON.stringify(path.segments[at])}.`;
}

function tryReadPath(target: string): Path | null {
  try {
    return readPath(target, Infinity);
  } catch {
    return null;
  }
}
