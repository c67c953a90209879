import type { UrlCaptures, UrlOptions } from '../api/inspection.js';
import { argumentError, checkOptionNames } from '../matcher/argument-error.js';
import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { encodeLiteral } from '../matcher/path/wide.js';
import { BARE_REST, captureNames, type Pattern, type Segment, segmentNames } from '../matcher/pattern/syntax.js';
import { End, isOptional } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { routesReached } from './dry-run.js';
import {
  describeRoutePlace,
  type Listed,
  listRouters,
  listRoutes,
  type Placed,
  patternOf,
  trailOf,
} from './listing.js';
import { passesOn } from './passing-on.js';

/** Builds the path of a named route, and throws unless that path gives the same captures back. */
export function buildUrl(top: MountedRouter, name: string, captures: UrlCaptures, options: UrlOptions): string {
  checkOptionNames('The options of url()', options, ['query']);
  let failure: Error | undefined;
  // A route with an array of patterns gets the first that takes the captures.
  for (const listed of routesNamed(top, name)) {
    try {
      const pattern = wholeTree(trailOf(listed));
      const values = readCaptures(pattern, captures);
      const path = spellPath(pattern, values);
      checkWayBack(top, listed, path, values);
      return path + spellQuery(options.query);
    } catch (error) {
      // A fresh error, since the status of a PathError would blame the client for our caller's mistake.
      const reason = error instanceof URIError ? 'A value is not valid Unicode' : (error as Error).message;
      failure ??= new Error(`Cannot build a URL for ${JSON.stringify(name)} (${patternOf(listed)}). ${reason}`);
    }
  }
  throw failure;
}

function routesNamed(top: MountedRouter, name: string): Listed[] {
  const routers = listRouters(top);
  const places = routers
    .map((router) => listRoutes(router, [router.table.named.get(name) ?? []].flat()))
    .map((listed) => listed.filter(({ route }) => route.name === name))
    .filter((listed) => listed.length > 0);
  const [only, another] = places;
  if (only && !another) return only;
  if (only) {
    const both = places.map(([listed]) => describeRoutePlace(listed as Listed)).join(' and ');
    throw new Error(`The name ${JSON.stringify(name)} is that of ${both}. Rename one, or ask the router that holds it`);
  }
  const names = routers.flatMap(({ table }) => [...table.named.keys()]);
  const known = names.length === 0 ? 'Give one a { name }' : `Some that are: ${names.slice(0, 10).join(', ')}`;
  throw new Error(`No route is named ${JSON.stringify(name)}. ${known}`);
}

/** The route's pattern after those of its mounts. */
function wholeTree(trail: readonly Placed[]): Pattern {
  const patterns = trail.map(
    ({ router: { table }, pattern: { entry, parsed: pattern, listedVariants, text } }): Pattern => {
      const [first] = listedVariants ?? [];
      if (!first) throw new Error('A RegExp cannot be filled in');
      const own = pattern ?? { text, segments: first.segments, rest: first.rest, directory: first.ends === End.Slash };
      const isLeftOn = entry.kind === 'mount' && !entry.stripsPrefix;
      return { ...own, segments: isLeftOn ? [] : [...(pattern ? table.settings.mount : []), ...own.segments] };
    },
  );
  const last = patterns.at(-1) as Pattern;
  const isRoot = trail.length > 1 && last.segments.length === 0;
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

function spellPath(pattern: Pattern, values: Map<string, string>): string {
  const valueFor = (name: string): string => {
    const value = values.get(name);
    if (value === undefined) throw new Error(`The capture ${name} is missing`);
    return value;
  };
  const spell = (segment: Segment): string => {
    if (segment.kind === 'literal') return encodeLiteral(segment.text);
    if (segment.kind === 'capture') return encodeURIComponent(valueFor(segment.name));
    if (segment.kind === 'mixed') return segment.parts.map(spell).join('');
    throw new Error('A * or an (expression) has no name to take a value by. Make it a capture');
  };
  const isPresent = (segment: Segment): boolean => !isOptional(segment) || values.has(segmentNames([segment]).join());
  const path = pattern.segments
    .filter(isPresent)
    .map((segment) => `/${spell(segment)}`)
    .join('');

  const { rest, directory } = pattern;
  if (!rest) return directory ? `${path}/` : path || '/';
  const value = valueFor(rest.name);
  if (rest.decoded) return `${path}/${value.split('/').map(encodeURIComponent).join('/')}`;
  if (!/^\/[\w\-.~!$&'()*+,;=:@%/]*$/.test(value))
    throw new Error(`${rest.name} must be an encoded path that starts with /`);
  return value === '/' ? path || '/' : path + value;
}

function checkWayBack(top: MountedRouter, { route }: Listed, path: string, values: Map<string, string>): void {
  const isSame = (captures: CaptureValues = {}): boolean =>
    Object.keys(captures).length === values.size && [...values].every(([name, value]) => captures[name] === value);
  const isOwn = ({ pattern }: Listed): boolean => pattern.entry.routes.includes(route);
  const ways = route.methods.map((method) => routesReached(top, method, path));

  const own = ways[0]?.find(isOwn);
  if (!own) throw new Error(`The path ${path} would not match it. A value is empty or breaks a constraint`);
  if (!isSame(own.captures)) throw new Error(`The path ${path} would be read back as ${JSON.stringify(own.captures)}`);
  if (path.startsWith('//')) throw new Error(`A browser would take ${path} for another site`);
  const winners = ways.map((way) => way.find((reached) => isOwn(reached) || !passesOn(reached)) ?? own);
  if (!winners.some(({ captures }) => isSame(captures))) {
    throw new Error(`The path ${path} would go to ${describeRoutePlace(winners[0] ?? own)}, which comes first`);
  }
}

function spellQuery(query: UrlOptions['query'] = {}): string {
  if (typeof query !== 'object' || query === null) throw argumentError('The query', 'an object', query);
  const parameters = new URLSearchParams();
  for (const [key, values] of query instanceof URLSearchParams ? query : Object.entries(query)) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      if (Object(value) === value) throw argumentError(`The query value ${key}`, 'a string, number or boolean', value);
      parameters.append(key, String(value));
    }
  }
  return parameters.size > 0 ? `?${parameters}` : '';
}
