import type { Hooks, RouterOptions } from '../../api/options.js';
import { checkOption, checkOptionNames } from '../../matcher/argument-error.js';
import { MATCHER_OPTIONS, matcherSettings } from '../../matcher/matching/options.js';
import { parsePattern } from '../../matcher/pattern/parse.js';
import { type Segment, withExtensions } from '../../matcher/pattern/syntax.js';
import { isOptional } from '../../matcher/pattern/variants.js';
import { fieldsOf, isPlainObject } from '../../schemas/plain-object.js';
import type { HookSettings, RouterSettings } from '../table/settings.js';
import { readResponses } from './response-options.js';

/** The options of `truecastRouter()` that the drop-in `Router` accepts too. */
export const HOOK_OPTIONS = ['onMatch', 'onInvalid', 'onProblem', 'refusals', 'responses', 'openapi'] as const;
const ROUTER_OPTIONS = [...MATCHER_OPTIONS, 'allowedMethods', 'prefix', 'controllers', 'models', ...HOOK_OPTIONS];

/** Most routers have no options, and share these. */
const DEFAULT_SETTINGS = readSettings({});

export function routerSettings(options: RouterOptions<never>): RouterSettings {
  if (fieldsOf(options).mergeParams !== undefined)
    throw new TypeError("truecastRouter() always merges its mount path's params, so leave the option mergeParams out");
  checkOptionNames("The router's options", options, ROUTER_OPTIONS);
  return ROUTER_OPTIONS.some((name) => name in options) ? readSettings(options) : DEFAULT_SETTINGS;
}

function readSettings(options: RouterOptions<never>): RouterSettings {
  const { allowedMethods = false, prefix = '', controllers, models } = options;
  checkOption('allowedMethods', allowedMethods, typeof allowedMethods === 'boolean', 'true or false');
  for (const [name, place] of Object.entries({ controllers, models })) {
    const isPlace = typeof place === 'string' ? place !== '' : place?.protocol === 'file:';
    checkOption(name, place, place === undefined || isPlace, 'a directory, as a path or a file URL');
  }
  const mount = readMount(prefix);
  return { ...matcherSettings(options), ...hookSettings(options), allowedMethods, mount, prefix, controllers, models };
}

function hookSettings(hooks: Hooks<never>): HookSettings {
  const { onMatch, onInvalid, onProblem = 'warn', refusals, responses, openapi } = hooks;
  for (const [name, hook] of Object.entries({ onMatch, onInvalid })) {
    checkOption(name, hook, hook === undefined || typeof hook === 'function', 'a function');
  }
  checkOption('onProblem', onProblem, ['warn', 'throw', 'ignore'].includes(onProblem), "'warn', 'throw' or 'ignore'");
  checkOption('refusals', refusals, [undefined, 'answer', 'error'].includes(refusals), "'answer' or 'error'");
  checkOption('openapi', openapi, openapi === undefined || isPlainObject(openapi), 'an object, such as { tags }');
  return { onMatch, onInvalid, onProblem, refusals, common: { responses: readResponses(responses), openapi } };
}

function readMount(prefix: string): readonly Segment[] {
  checkOption('prefix', prefix, typeof prefix === 'string', "a path such as '/v1'");
  if (prefix === '') return [];
  const { segments, rest } = parsePattern(prefix);
  checkOption('prefix', prefix, !rest?.decoded && !segments.some(isOptional), 'a path with no optional and no *:name');
  return withExtensions(segments, false);
}
