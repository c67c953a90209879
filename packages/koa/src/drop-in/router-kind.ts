import { type DropIn, type PathQuery, type RequestLine, wholePattern } from '@truecast/core/drop-in';
import {
  type Callable,
  type EntryPattern,
  type Outcome,
  type RequestFields,
  type RouterKind,
  requestLineOf,
} from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { callStep, promiseOf, rejectWithError } from '../calls.js';
import type { RoutedRequest } from '../fields.js';
import { hostPath } from '../host.js';
import { paramsFromCaptures } from './layer.js';
import { DropInSaved, dropInFor, type Owner, type Visit } from './matching.js';
import { originOf } from './translate.js';

type Params = Record<string, string>;

/** The drop-in `Router` on Koa, which sets the same fields of `ctx` as @koa/router. */
export class DropInKind implements RouterKind<Visit> {
  readonly dropIn: DropIn<Visit>;
  readonly call = callStep;

  constructor(
    private readonly owner: Owner,
    private readonly onNotFound: readonly Callable[],
    admits: (ctx: Context) => boolean,
    matchAll: DropIn<Visit>['matchAll'] = null,
  ) {
    this.dropIn = dropInFor(owner, admits, matchAll);
  }

  read(ctx: Context): RequestLine {
    const { method = '', url = '' } = ctx.req;
    const line = requestLineOf(
      method === 'GET' || method === 'POST' ? method : method.toUpperCase(),
      url,
      hostPath,
      ctx,
    );
    const routed: string | undefined = this.owner.opts.routerPath || ctx.newRouterPath;
    return routed ? { ...line, hostReading: { path: line.hostReading?.path, routed } } : line;
  }

  save(): DropInSaved {
    return new DropInSaved();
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
    if (!groupCaptures && this.dropIn.matchAll && matched) {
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
