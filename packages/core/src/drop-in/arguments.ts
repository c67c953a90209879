// Reads what the app passes to a drop-in `Router`, where that differs from `truecastRouter()`.

import type { Hooks, RouteOptions } from '../api/options.js';
import { marksOf } from '../router/declaring/marks.js';
import { HOOK_OPTIONS, routerSettings } from '../router/declaring/options.js';
import { isOptions, ROUTE_OPTIONS } from '../router/declaring/route-options.js';
import type { HostTraits } from '../router/table/host-traits.js';
import type { RouterSettings } from '../router/table/settings.js';
import { type Callable, type FunctionStep, makeStep, type Step } from '../router/table/step.js';

type PatternSettings = Pick<RouterSettings, 'caseSensitive' | 'strict' | 'mount'>;

/** As in the host's router, `/docs/` does not match `/docs/index.html`, and a path may be of any length. */
const AS_THE_HOST = { index: false, maxPathLength: Infinity } as const;
/** Most routers have no options, and share these. That saves 5% of what a small one holds. */
const DEFAULT_SETTINGS = routerSettings({ ...AS_THE_HOST, caseSensitive: false });

export function dropInSettings(hooks: Hooks<never>, { caseSensitive, strict, mount }: PatternSettings): RouterSettings {
  const given = HOOK_OPTIONS.map((name) => [name, hooks[name]]).filter(([, value]) => value !== undefined);
  if (given.length === 0 && !caseSensitive && !strict && mount.length === 0) return DEFAULT_SETTINGS;
  return { ...routerSettings({ ...Object.fromEntries(given), ...AS_THE_HOST, caseSensitive, strict }), mount };
}

/**
 * Whether an argument is a route's options: an object with a key such as `name` or `body`. Any other object is taken
 * for a handler, so that it gets the same error as on Express or Koa.
 */
export function isRouteOptions(value: unknown): value is RouteOptions {
  return isOptions(value) && ROUTE_OPTIONS.some((name) => name in value);
}

/** Makes a step for the drop-in `Router`. Only a function made by `gate()` is a gate there, whatever its parameters. */
export function hostStep(
  kind: FunctionStep['kind'],
  name: string,
  call: Callable,
  host: HostTraits,
  layer?: object,
): Step {
  const { security, gateDefinition } = marksOf(call);
  host.prepareMiddleware?.(call);
  const fields = { takesNext: call.length >= host.parameters.length, security, gateDefinition, layer };
  return makeStep(gateDefinition ? 'gate' : kind, name || 'anonymous', gateDefinition?.ask ?? call, fields);
}
