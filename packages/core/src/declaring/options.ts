import type { Hooks, RouterOptions } from '../api/options.js';
import { checkOption, checkOptionNames } from '../argument-error.js';
import { MATCHER_OPTIONS, matcherSettings } from '../matching/options.js';
import { parsePattern } from '../pattern/parse.js';
import { type Segment, withExtensions } from '../pattern/syntax.js';
import { isOptional } from '../pattern/variants.js';
import type { HookSettings, RouterSettings } from '../table/settings.js';

const ROUTER_OPTIONS = [
  ...MATCHER_OPTIONS,
  'allowedMethods',
  'prefix',
  'controllers',
  'models',
  'onMatch',
  'onInvalid',
  'onProblem',
];

export function routerSettings(options: RouterOptions<never>): RouterSettings {
  checkOptionNames("The router's options", options, ROUTER_OPTIONS);
  const { allowedMethods = false, prefix = '', controllers, models } = options;
  checkOption('allowedMethods', allowedMethods, typeof allowedMethods === 'boolean', 'true or false');
  for (const [name, place] of Object.entries({ controllers, models })) {
    const isPlace = typeof place === 'string' ? place !== '' : Object(place).protocol === 'file:';
    checkOption(name, place, place === undefined || isPlace, 'a directory, as a path or a file URL');
  }
  const mount = readMount(prefix);
  return { ...matcherSettings(options), ...hookSettings(options), allowedMethods, mount, prefix, controllers, models };
}

/** The settings of a `Router`, which has no index file and no limit on a path. */
export function hostSettings(
  hooks: Hooks<never>,
  own: Pick<RouterSettings, 'caseSensitive' | 'strict' | 'mount'>,
): RouterSettings {
  const { caseSensitive, strict, mount } = own;
  const { onMatch, onInvalid, onProblem } = hooks;
  const options = {
    caseSensitive,
    strict,
    index: false as const,
    maxPathLength: Infinity,
    onMatch,
    onInvalid,
    onProblem,
  };
  return { ...routerSettings(options), mount };
}

function hookSettings({ onMatch, onInvalid, onProblem = 'warn' }: Hooks<never>): HookSettings {
  for (const [name, hook] of Object.entries({ onMatch, onInvalid })) {
    checkOption(name, hook, hook === undefined || typeof hook === 'function', 'a function');
  }
  checkOption('onProblem', onProblem, ['warn', 'throw', 'ignore'].includes(onProblem), "'warn', 'throw' or 'ignore'");
  return { onMatch, onInvalid, onProblem };
}

function readMount(prefix: string): readonly Segment[] {
  checkOption('prefix', prefix, typeof prefix === 'string', "a path such as '/v1'");
  if (prefix === '') return [];
  const { segments, rest } = parsePattern(prefix);
  checkOption('prefix', prefix, !rest?.decoded && !segments.some(isOptional), 'a path with no optional and no *:name');
  return withExtensions(segments, false);
}
