import { checkOption, checkOptionNames } from '../argument-error.js';
import { MATCHER_OPTIONS, type MatcherOptions, type MatcherSettings, matcherSettings } from '../matching/options.js';
import { parsePattern } from '../pattern/parse.js';
import type { Segment } from '../pattern/syntax.js';
import { isOptional } from '../pattern/variants.js';

export interface MatchedRoute {
  pattern: string;
  name: string | undefined;
}

export interface RouterOptions<Subject> extends MatcherOptions {
  /** Answers a path that matches only under other methods with 405, or OPTIONS with 204. Default: false. */
  allowedMethods?: boolean | undefined;
  /** The mount path, for hosts that leave it on the request. It stands before every pattern and prefix. */
  prefix?: string | undefined;
  /** The directory in which handlers given by name are found. */
  controllers?: string | URL | undefined;
  /** The directory in which middleware given by name is found. */
  models?: string | URL | undefined;
  /** Called for each matched route, before its middleware. */
  onMatch?: ((subject: Subject, route: MatchedRoute) => unknown) | undefined;
  /** What to do about the warnings of `check()`. Default: 'warn'. */
  onProblem?: 'warn' | 'throw' | 'ignore' | undefined;
}

export interface RouteOptions {
  /** The name by which `url()` knows the route. */
  name?: string | undefined;
  /** Says that the route is meant to stand outside the group whose prefix it lies under. */
  public?: boolean | undefined;
}

export interface RouterSettings extends MatcherSettings {
  readonly allowedMethods: boolean;
  readonly mount: readonly Segment[];
  readonly controllers: string | URL | undefined;
  readonly models: string | URL | undefined;
  readonly onMatch: ((subject: never, route: MatchedRoute) => unknown) | undefined;
  readonly onProblem: 'warn' | 'throw' | 'ignore';
}

const ROUTER_OPTIONS = [
  ...MATCHER_OPTIONS,
  'allowedMethods',
  'prefix',
  'controllers',
  'models',
  'onMatch',
  'onProblem',
];

export function routerSettings(options: RouterOptions<never>): RouterSettings {
  checkOptionNames("The router's options", options, ROUTER_OPTIONS);
  const { allowedMethods = false, prefix = '', controllers, models, onMatch, onProblem = 'warn' } = options;
  checkOption('allowedMethods', allowedMethods, typeof allowedMethods === 'boolean', 'true or false');
  checkOption('onMatch', onMatch, onMatch === undefined || typeof onMatch === 'function', 'a function');
  checkOption('onProblem', onProblem, ['warn', 'throw', 'ignore'].includes(onProblem), "'warn', 'throw' or 'ignore'");
  for (const [name, place] of Object.entries({ controllers, models })) {
    const isPlace = typeof place === 'string' ? place !== '' : place instanceof URL && place.protocol === 'file:';
    checkOption(name, place, place === undefined || isPlace, 'a directory, as a path or a file URL');
  }
  const mount = readMount(prefix);
  return { ...matcherSettings(options), allowedMethods, mount, controllers, models, onMatch, onProblem };
}

export function checkRouteOptions(options: RouteOptions): void {
  checkOptionNames("A route's options", options, ['name', 'public']);
  const { name, public: isPublic = false } = options;
  checkOption('name', name, name === undefined || (typeof name === 'string' && name !== ''), 'a non-empty string');
  checkOption('public', isPublic, typeof isPublic === 'boolean', 'true or false');
}

function readMount(prefix: string): readonly Segment[] {
  checkOption('prefix', prefix, typeof prefix === 'string', "a path such as '/v1'");
  if (prefix === '') return [];
  const { segments, rest } = parsePattern(prefix);
  checkOption('prefix', prefix, !rest?.decoded && !segments.some(isOptional), 'a path with no optional and no *:name');
  return segments;
}
