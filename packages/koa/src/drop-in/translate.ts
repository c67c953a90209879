// Turns a layer of @koa/router's shape into an entry for core's table.

import { METHODS } from 'node:http';
import {
  ALL_METHODS,
  type EntrySpec,
  type GroupSpec,
  hostPattern,
  hostStep,
  listedVariantsOf,
  type PathMatcher,
  type PatternSpec,
  refuseGateAfterHandler,
  routeLabel,
  type SkippedUse,
  type Source,
  UNKNOWN,
  withContract,
} from '@truecast/core/drop-in';
import { type Callable, type EntryPattern, nodeOf, type Step } from '@truecast/core/host';
import { KOA } from '../host.js';
import { ANY_PATH, ANY_REST, Layer, paramsFromCaptures } from './layer.js';
import type { Middleware } from './param-middleware.js';
import { compilePath } from './patterns.js';

/** Links a table entry to its layer. The other fields are copies, as reading them through the layer's proxy is slow. */
export interface Origin extends Pick<Layer, 'path' | 'name' | 'regexp' | 'paramNames' | 'opts'> {
  readonly layer: Layer;
}

export function originOf({ entry }: EntryPattern): Origin {
  return entry.origin as Origin;
}

/** What the router adds to a layer when it makes the layer's entry. */
export interface RouterAdditions {
  /** Middleware to run before the layer's own. */
  readonly first?: readonly Callable[];
  readonly skippedUses?: readonly SkippedUse[];
  /** For a RegExp route: a prefix that the path must also lie under. */
  readonly within?: string | undefined;
  /** Whether the app has overridden `match()`, so that the layer may run for paths that its pattern does not match. */
  readonly hasOwnMatch?: boolean;
}

export function koaEntrySpec(layer: Layer, source: Source, additions: RouterAdditions = {}): Omit<EntrySpec, 'group'> {
  if (!Array.isArray(layer?.stack) || !Array.isArray(layer.methods) || typeof layer.regexp?.exec !== 'function') {
    throw new TypeError("A router's stack holds something that is not a layer. Add routes with get() and use()");
  }
  const { path, name, regexp, paramNames, opts, methods, stack } = layer;
  const { contract = null, isPublic = false, needs = [], mounted, copiedFrom } = opts.truecast ?? {};
  const origin: Origin = { layer, path, name, regexp, paramNames, opts };
  const own = [...(additions.first ?? []), ...stack].map(stepOf);
  const steps = mounted ? [hostStep('mount', 'router', mounted, KOA)] : withContract(own, contract);
  const route = {
    methods: coreMethodsOf(methods),
    name: typeof name === 'string' ? name : undefined,
    isPublic,
    contract,
    needs,
    steps,
    source,
    copiedFrom,
    skippedUses: additions.skippedUses,
  };
  refuseGateAfterHandler(route, () => routeLabel(route.methods, String(path)));
  const kind = nodeOf(mounted) ? 'mount' : methods.length > 0 ? 'route' : 'middleware';
  return { kind, patterns: [patternOfLayer(layer, mounted ? {} : additions)], routes: [route], origin };
}

/** The segments of a router's prefix, for the groups and guards that stand under it. */
export function segmentsOf(prefix: string): GroupSpec['base'] {
  const text = prefix.replace(/\/$/, '');
  const { tokens } = compilePath(text, {});
  const pattern = hostPattern({ text, tokens, matchPath: () => null, isPrefix: true, isStrict: false, isUsual: true });
  const [only, another] = pattern.listedVariants ?? [];
  if (only && !another && !only.rest) return only.segments;
  throw new TypeError(
    `A group or a guard cannot be declared under the prefix ${prefix}. Use a prefix of text and :name alone`,
  );
}

function patternOfLayer(layer: Layer, { within, hasOwnMatch }: RouterAdditions): PatternSpec {
  const { path, regexp, paramNames, opts } = layer;
  const { tokens, isUsual } = hasOwnMatch ? { tokens: UNKNOWN, isUsual: false } : Layer.tokensOf(layer);
  const prefix = within === undefined ? undefined : compilePath(within.replace(/\/$/, ''), { end: false }).regexp;
  const matchPath: PathMatcher = (requestPath) => {
    if (prefix?.test(requestPath) === false) return null;
    regexp.lastIndex = 0;
    const match = regexp.exec(requestPath);
    // If the app's `match()` has chosen a `use` layer, it runs even though its pattern does not match.
    if (!match) return hasOwnMatch && layer.methods.length === 0 ? { captures: {}, length: 0 } : null;
    const captures = paramsFromCaptures(paramNames, opts, match.slice(1), undefined);
    return { captures, length: match[0].replace(/\/$/, '').length };
  };
  const isPrefix = opts.end === false;
  const text = isPrefix ? String(path).replace(ANY_PATH, '').replace(ANY_REST, '') : String(path);
  const pattern = hostPattern({ text, tokens, matchPath, isPrefix, isStrict: opts.strict === true, isUsual });
  return pattern.listedVariants || isPrefix || typeof path !== 'string'
    ? pattern
    : { ...pattern, listedVariants: listedVariantsOf(path, opts.strict === true) };
}

/** In core, GET implies HEAD, and `all` is one wildcard and not a list of every method. */
export function coreMethodsOf(methods: readonly string[]): readonly string[] {
  if (methods.length === 0 || (methods.length >= METHODS.length && METHODS.every((method) => methods.includes(method))))
    return ALL_METHODS;
  return [...new Set(methods.filter((method) => method !== 'HEAD' || !methods.includes('GET')))];
}

export function stepOf(middleware: Middleware): Step {
  const { param, _originalFn } = middleware;
  const name = param ? _originalFn?.name || `param(${param})` : middleware.name;
  return hostStep('middleware', name, middleware, KOA);
}
