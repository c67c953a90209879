import type { UrlCaptures, UrlOptions } from '../api/inspection.js';
import { argumentError, checkOptionNames } from '../matcher/argument-error.js';
import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { encodeLiteral } from '../matcher/path/wide.js';
import { BARE_REST, captureNames, type Pattern, type Segment, segmentNames } from '../matcher/pattern/syntax.js';
import { End, isOptional } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { isObject } from '../schemas/plain-object.js';
import { mayPassRequestOn } from './calls-next.js';
import { routesReached } from './describe.js';
import {
  listRouters,
  listRoutes,
  type MountedPattern,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
  wholePatternOf,
} from './listing.js';

/** Builds the URL of a named route. Throws unless a request for that URL would produce the same captures. */
export function buildUrl(root: MountedRouter, name: string, captures: UrlCaptures, options: UrlOptions): string {
  checkOptionNames('The options of url()', options, ['query']);
  let failure: Error | undefined;
  // If the route has an array of patterns, use the first one that accepts the captures.
  for (const mounted of routesNamed(root, name)) {
    try {
      const pattern = joinPatterns(mountChainOf(mounted));
      const values = readCaptures(pattern, captures);
      const path = formatPath(pattern, values);
      checkRoundTrip(root, mounted, path, values);
      return path + formatQuery(options.query);
    } catch (error) {
      // Throw a new error: a PathError has a 4xx `status`, which would blame the client for the app's mistake.
      const reason = error instanceof URIError ? 'A value is not valid Unicode' : (error as Error).message;
      failure ??= new Error(`Cannot build a URL for ${JSON.stringify(name)} (${wholePatternOf(mounted)}). ${reason}`);
    }
  }
  throw failure;
}

function routesNamed(root: MountedRouter, name: string): MountedRoute[] {
  const routers = listRouters(root);
  const routesByRouter = routers
    .map((router) => listRoutes(router, [router.table.named?.get(name) ?? []].flat()))
    .map((routes) => routes.filter(({ route }) => route.name === name))
    .filter((routes) => routes.length > 0);
  const [only, another] = routesByRouter;
  if (only && !another) return only;
  if (only) {
    const both = routesByRouter.map(([mounted]) => routeWithSource(mounted as MountedRoute)).join(' and ');
    throw new Error(
      `The name ${JSON.stringify(name)} belongs to ${both}. Rename one, or call url() on the router that declares it`,
    );
  }
  const names = routers.flatMap(({ table }) => [...(table.named?.keys() ?? [])]);
  const known = names.length === 0 ? 'Give one a { name }' : `The names include: ${names.slice(0, 10).join(', ')}`;
  throw new Error(`No route is named ${JSON.stringify(name)}. ${known}`);
}

/** Joins a route's pattern to the patterns of its mounts: `/users` and `/:id` become `/users/:id`. */
function joinPatterns(mountChain: readonly MountedPattern[]): Pattern {
  const patterns = mountChain.map(
    ({ router: { table }, pattern: { entry, parsed, listedVariants, text } }): Pattern => {
      const [first] = listedVariants ?? [];
      if (!first) throw new Error('A RegExp cannot be filled in');
      const own = parsed ?? { text, segments: first.segments, rest: first.rest, directory: first.ends === End.Slash };
      const keepsPrefix = entry.kind === 'mount' && !entry.stripsPrefix;
      return { ...own, segments: keepsPrefix ? [] : [...(parsed ? table.settings.mount : []), ...own.segments] };
    },
  );
  const last = patterns.at(-1) as Pattern;
  const isRoot = mountChain.length > 1 && last.segments.length === 0;
  return { ...last, segments: patterns.flatMap(({ segments }) => segments), directory: last.directory && !isRoot };
}

function readCaptures(pattern: Pattern, captures: UrlCaptures): Map<string, string> {
  if (typeof captures !== 'object' || captures === null) throw argumentError('The captures', 'an object', captures);
  const names = captureNames(pattern);
  const values = new Map<string, string>(pattern.rest === BARE_REST ? [[BARE_REST.name, '/']] : []);
  for (const [name, value] of Object.entries(captures)) {
    if (value === undefined) continue;
    if (!names.includes(name)) throw new Error(`It has no capture "${name}". A query goes in the option { query }`);
    if (typeof value !== 'string' && typeof value !== 'bigint' && !Number.isFinite(value)) {
      throw argumentError(`The capture ${name}`, 'a string or a number', value);
    }
    values.set(name, String(value));
  }
  return values;
}

function formatPath(pattern: Pattern, values: Map<string, string>): string {
  const valueFor = (name: string): string => {
    const value = values.get(name);
    if (value === undefined) throw new Error(`The capture ${name} is missing`);
    return value;
  };
  const format = (segment: Segment): string => {
    if (segment.kind === 'literal') return encodeLiteral(segment.text);
    if (segment.kind === 'capture') return encodeURIComponent(valueFor(segment.name));
    if (segment.kind === 'mixed') return segment.parts.map(format).join('');
    throw new Error('A * or an (expression) has no name, so it cannot be filled in. Make it a capture');
  };
  const isPresent = (segment: Segment): boolean => !isOptional(segment) || values.has(segmentNames([segment]).join());
  const path = pattern.segments
    .filter(isPresent)
    .map((segment) => `/${format(segment)}`)
    .join('');

  const { rest, directory } = pattern;
  if (!rest) return directory ? `${path}/` : path || '/';
  const value = valueFor(rest.name);
  if (rest.decoded) return `${path}/${value.split('/').map(encodeURIComponent).join('/')}`;
  if (!/^\/[\w\-.~!$&'()*+,;=:@%/]*$/.test(value))
    throw new Error(`${rest.name} must be an encoded path that starts with /`);
  return value === '/' ? path || '/' : path + value;
}

function checkRoundTrip(root: MountedRouter, { route }: MountedRoute, path: string, values: Map<string, string>): void {
  const isSame = (captures: CaptureValues = {}): boolean =>
    Object.keys(captures).length === values.size && [...values].every(([name, value]) => captures[name] === value);
  const isOwn = ({ pattern }: MountedRoute): boolean => pattern.entry.routes.includes(route);
  const reachedByMethod = route.methods.map((method) => routesReached(root, method, path));

  const own = reachedByMethod[0]?.find(isOwn);
  if (!own) throw new Error(`The path ${path} would not match it. A value is empty or breaks a constraint`);
  if (path.startsWith('//')) throw new Error(`A browser would take ${path} for another site`);
  if (!isSame(own.captures)) throw new Error(`The path ${path} would be read back as ${JSON.stringify(own.captures)}`);
  const winners = reachedByMethod.map(
    (routes) => routes.find((reached) => isOwn(reached) || !mayPassRequestOn(reached)) ?? own,
  );
  if (!winners.some(({ captures }) => isSame(captures))) {
    throw new Error(`The path ${path} would go to ${routeWithSource(winners[0] ?? own)}, which comes first`);
  }
}

function formatQuery(query: UrlOptions['query'] = {}): string {
  if (typeof query !== 'object' || query === null) throw argumentError('The query', 'an object', query);
  const parameters = new URLSearchParams();
  for (const [key, values] of query instanceof URLSearchParams ? query : Object.entries(query)) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      if (isObject(value) || typeof value === 'function')
        throw argumentError(`The query value ${key}`, 'a string, number or boolean', value);
      parameters.append(key, String(value));
    }
  }
  return parameters.size > 0 ? `?${parameters}` : '';
}
