// Reads what the app passes to a drop-in `Router`, where that differs from `truecastRouter()`.

import type { Hooks, RouteOptions } from '../api/options.js';
import { marksOf } from '../router/declaring/marks.js';
import { HOOK_OPTIONS, routerSettings } from '../router/declaring/options.js';
import { isOptions, ROUTE_OPTIONS } from '../router/declaring/route-options.js';
import type { HostTraits } from '../router/table/host-traits.js';
import type { RouterSettings } from '../router/table/settings.js';
import { type Callable, type FunctionStep, makeStep, type Step } from '../router/table/step.js';

export type PatternSettings = Pick<RouterSettings, 'caseSensitive' | 'strict' | 'mount'>;

/** The settings of a `Router`. Like the host's own, it has no index file and no limit on the length of a path. */
export function dropInSettings(hooks: Hooks<never>, { caseSensitive, strict, mount }: PatternSettings): RouterSettings {
  const given = Object.fromEntries(HOOK_OPTIONS.map((name) => [name, hooks[name]]));
  return { ...routerSettings({ ...given, caseSensitive, strict, index: false, maxPathLength: Infinity }), mount };
}

/** An object counts as route options only if it has one of their names. Any other gets the host's error for a bad handler. */
export function isRouteOptions(value: unknown): value is RouteOptions {
  return isOptions(value) && ROUTE_OPTIONS.some((name) => name in value);
}

/** A `Router` calls every function as the host's router would. Only a function made by `gate()` is a gate. */
export function hostStep(
  kind: FunctionStep['kind'],
  name: string,
  call: Callable,
  host: HostTraits,
  layer?: object,
): Step {
  const { security, gateDefinition } = marksOf(call);
  const fields = { takesNext: call.length >= host.parameters.length, security, gateDefinition, layer };
  return makeStep(gateDefinition ? 'gate' : kind, name || 'anonymous', gateDefinition?.ask ?? call, fields);
}
