import { bind } from '../matcher/matching/bind.js';
import { SegmentReader } from '../matcher/matching/segment-reader.js';
import { type Path, readPath } from '../matcher/path/read.js';
import type { Segment } from '../matcher/pattern/syntax.js';
import type { Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { PathQuery } from '../router/planning/path-query.js';
import { requestLineOf } from '../router/planning/request-line.js';
import { takesMethod } from '../router/table/methods.js';
import { routesReached } from './dry-run.js';
import { describeRoutePlace, type Listed, listRouters, listRoutes } from './listing.js';

const MOST = 5;
const CASELESS = new SegmentReader(true);

/** For a request that no route takes, a sentence on each way in which one nearly does. */
export function nearMisses(top: MountedRouter, given: string, target: string): string[] {
  const method = given.toUpperCase();
  const path = tryReading(target);
  if (!path) return [];
  const routeFor = (other: string): Listed | undefined => routesReached(top, method, other)[0];
  const misses: string[] = [];

  const methods = new PathQuery(top, requestLineOf(method, target)).otherMethods() ?? [];
  if (methods.length > 0) {
    const isAnswered = listRouters(top).some((inner) => inner.table.settings.allowedMethods);
    const status = method === 'OPTIONS' ? 204 : 405;
    const otherwise = top.table.dropIn
      ? ''
      : ` The request goes on to the host. With allowedMethods: true it would get ${status}.`;
    misses.push(
      `The path has routes for another method: ${methods.join(', ')}.${isAnswered ? ` The request gets ${status}.` : otherwise}`,
    );
  }

  const slashed = routeFor(path.trailingSlash ? path.raw.slice(0, -1) || '/' : `${path.raw}/`);
  if (slashed)
    misses.push(
      `${describeRoutePlace(slashed)} matches ${path.trailingSlash ? 'without the' : 'with a'} trailing slash.`,
    );

  for (const listed of listRoutes(top).filter(({ route }) => takesMethod(route, method))) {
    const variants = listed.router.seenFrom(top, listed.pattern.listedVariants ?? []);
    const miss = variants.map((variant) => missOf(variant, path, listed.router.table.reader)).find(Boolean);
    if (miss) misses.push(`${describeRoutePlace(listed)} ${miss}`);
  }

  const sent = path.raw.split('/');
  for (let count = 2; count <= sent.length && misses.length === 0; count++) {
    const inner = routeFor(`/${sent.slice(count).join('/')}`);
    if (!inner || count === sent.length) continue;
    misses.push(
      `${describeRoutePlace(inner)} matches without ${sent.slice(0, count).join('/')}. If the host mounts the router there, leave that mount path off.`,
    );
  }
  return misses.slice(0, MOST);
}

function missOf(variant: Variant, path: Path, reader: SegmentReader): string | undefined {
  if (variant.isLoose || bind(variant, path, reader)) return undefined;
  if (bind(variant, path, CASELESS))
    return 'differs only in letter case. Routes heed case, unless caseSensitive is false.';
  const isConstrained = (segment: Segment): boolean =>
    segment.kind === 'mixed'
      ? segment.parts.some(isConstrained)
      : 'constraint' in segment && segment.constraint !== null;
  const freed = variant.segments.map((segment): Segment => (isConstrained(segment) ? { kind: 'wildcard' } : segment));
  const at = variant.segments.findIndex(
    (segment, at) => isConstrained(segment) && !reader.read(segment, path.segments[at] ?? '', {}),
  );
  const segment = variant.segments[at];
  if (!segment || !bind({ ...variant, segments: freed }, path, reader)) return undefined;
  const which = 'constraint' in segment ? `The constraint ${segment.constraint?.source}` : 'A constraint';
  return `has the right shape. ${which} refuses ${JSON.stringify(path.segments[at])}.`;
}

function tryReading(target: string): Path | null {
  try {
    return readPath(target, Infinity);
  } catch {
    return null;
  }
}
