import {
  isRewrittenByGuard,
  type MatchingRules,
  type PathQuery,
  type Plan,
  planFromMatches,
  type RequestLine,
  resume,
  type Stop,
  wholePattern,
} from '@truecast/core/drop-in';
import {
  type Callable,
  type EntryPattern,
  type Outcome,
  queryIn,
  type RequestFields,
  type RouterKind,
  requestLineOf,
} from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { callStep, promiseOf, rejectWithError } from '../calls.js';
import type { RoutedRequest } from '../fields.js';
import { hostPath } from '../host.js';
import { paramsFromCaptures } from './layer.js';
import { DropInSaved, matchLayers, type Owner, rulesFor, type Visit } from './matching.js';
import { originOf } from './translate.js';

type Params = Record<string, string>;

/** The drop-in `Router` on Koa, which sets the same fields of `ctx` as @koa/router. */
export class DropInKind implements RouterKind<Visit> {
  readonly rules: MatchingRules;
  readonly showsStack = true;
  readonly call = callStep;

  constructor(
    private readonly owner: Owner,
    private readonly onNotFound: readonly Callable[],
    readonly admits: (ctx: Context) => boolean,
    matchAll: MatchingRules['matchAll'] = null,
  ) {
    this.rules = rulesFor(owner, matchAll);
  }

  read(ctx: Context): RequestLine {
    const { method = '', url = '' } = ctx.req;
    const upperCase = method === 'GET' || method === 'POST' ? method : method.toUpperCase();
    const line = requestLineOf(upperCase, url, hostPath, ctx);
    const routed: string | undefined = this.owner.opts.routerPath || ctx.newRouterPath;
    return routed ? { ...line, hostReading: { path: line.hostReading?.path, routed } } : line;
  }

  save(): DropInSaved {
    return new DropInSaved();
  }

  /** Matches a mounted router's layers as the request enters it. The top router's are matched in `plan`. */
  enter(visit: Visit): void {
    if (visit.parent !== null) matchLayers(visit, queryIn(visit), this.owner);
  }

  plan(visit: Visit, query: PathQuery, lastStop: Stop | null): Plan | null {
    const { matched } = visit.saved;
    if (!matched || isRewrittenByGuard(matched, query, lastStop)) matchLayers(visit, query, this.owner);
    else if (visit.run.error === undefined) return planFromMatches(visit, matched, query);
    return null;
  }

  nextFor(visit: Visit, stop: Stop): Next {
    let wasCalled = false;
    return () => {
      if (wasCalled) return Promise.reject(new Error('next() called multiple times'));
      wasCalled = true;
      return promiseOf(resume(visit, undefined, stop));
    };
  }

  /** Returns only the layer's own captures. `write` later merges them over whatever `ctx.params` holds by then. */
  paramsFor(_visit: Visit, captures: Params, pattern: EntryPattern | null): Params {
    return pattern?.entry.kind === 'route' ? captures : { ...captures };
  }

  write({ run, mountMatch, saved: { matched } }: Visit, { entry, params, groupCaptures }: RequestFields): void {
    const ctx = run.context;
    const request: RoutedRequest = ctx.request;
    const isLayer = entry?.mountMatch.router === mountMatch.router && entry.kind !== 'mount';
    if (groupCaptures || !isLayer) ctx.params = request.params = { ...ctx.params, ...params };
    if (!isLayer || (groupCaptures && entry.kind !== 'route')) return;

    const { layer, path, name, paramNames, opts } = originOf(entry.pattern);
    if (!groupCaptures && this.rules.matchAll && matched) {
      ctx.captures = layer.captures(matched.path);
      ctx.params = request.params = layer.params(matched.path, ctx.captures, ctx.params);
    } else if (!groupCaptures) {
      const captures = opts.ignoreCaptures ? [] : rawCaptures(entry.pattern, params, matched);
      ctx.captures = captures;
      ctx.params = request.params = paramsFromCaptures(paramNames, opts, captures, ctx.params);
    }
    const { basePattern } = mountMatch.router;
    ctx.routerPath = path;
    ctx.routerName = name;
    ctx._matchedRoute = basePattern === '' ? path : wholePattern(basePattern, String(path));
    if (name) ctx._matchedRouteName = name;
  }

  resultOfNext(_visit: Visit, outcome: Outcome): Outcome {
    return promiseOf(outcome);
  }

  leave({ run, saved, next }: Visit): Outcome {
    if (run.error !== undefined) return rejectWithError(run);
    const chained =
      (next: Next, handler: Callable): Next =>
      async () =>
        handler(run.context, next);
    return (saved.isUnrouted ? this.onNotFound : []).reduceRight(chained, next as Next)();
  }
}

/** The value for `ctx.captures`: a layer's captures in order, not decoded, from the path that the router matched. */
function rawCaptures(pattern: EntryPattern, params: Params, matched: PathQuery | null): string[] {
  // If the index alone matched an unescaped path, `params` already has the raw values, so the RegExp need not run.
  const isFound = matched?.parsed === null && pattern.variants.length === 1 && !pattern.variants[0]?.matchPath;
  const { paramNames, regexp } = originOf(pattern);
  if (isFound || matched === null) return paramNames.map(({ name }) => params[name] as string);
  return matched.path.match(regexp)?.slice(1) ?? [];
}
