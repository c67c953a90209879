import { type PathQuery, type RequestLine, type Stop, wholePattern } from '@truecast/core/drop-in';
import {
  type Callable,
  type EntryPattern,
  type Next,
  type Outcome,
  type RequestFields,
  type RouterKind,
  requestLineOf,
} from '@truecast/core/host';
import type { Context, Next as KoaNext } from 'koa';
import { callStep, fail, promiseOf } from '../calls.js';
import type { RoutedRequest } from '../fields.js';
import { hostPath } from '../host.js';
import { type KoaVisit, Saved } from '../saved.js';
import { paramsOf } from './layer.js';
import type { Origin } from './translate.js';
import type { RouterOptions } from './types.js';

type Params = Record<string, string>;

/** The fields of a `Router` that its table and its requests depend on. */
export interface Owner {
  readonly opts: RouterOptions;
  readonly exclusive: boolean;
}

/** `Router`, which fills the context's fields and takes `next` as @koa/router does. */
export class DropInKind implements RouterKind<Context, Saved> {
  readonly readsAsSent = true;
  readonly headYields = false;
  readonly triesPathFirst = false;
  readonly picksOnArrival = true;
  readonly hasOpenStack = true;
  readonly pickOne: RouterKind['pickOne'];
  readonly call = callStep;

  constructor(
    private readonly owner: Owner,
    private readonly onNotFound: readonly Callable[],
    readonly admits: (ctx: Context) => boolean,
    readonly matchAll?: RouterKind['matchAll'],
  ) {
    this.pickOne = !owner.exclusive ? null : owner.opts.exclusive === 'specificity' ? leastCapturing : lastOf;
  }

  get isForSomeHosts(): boolean {
    return Boolean(this.owner.opts.host);
  }

  read(ctx: Context): RequestLine {
    const { method = '', url = '' } = ctx.req;
    const requestLine = requestLineOf(
      method === 'GET' || method === 'POST' ? method : method.toUpperCase(),
      url,
      hostPath,
      ctx,
    );
    const routed: string | undefined = this.owner.opts.routerPath || ctx.newRouterPath;
    return routed ? { ...requestLine, host: { path: requestLine.host?.path, routed } } : requestLine;
  }

  save(): Saved {
    return new Saved(null);
  }

  notePicked({ run: { context: ctx }, saved }: KoaVisit, query: PathQuery): void {
    const layers: unknown[] = ctx.matched || [];
    let last: Origin | undefined;
    for (const { value: pattern } of query.all()) {
      layers.push(originOf(pattern).layer);
      if (pattern.entry.kind === 'route' && query.takes(pattern.entry)) last = originOf(pattern);
    }
    saved.isUnrouted = last === undefined && !query.hasRoute();
    ctx.matched = layers;
    ctx.router = this.owner;
    ctx.routeMatched = !saved.isUnrouted;
    if (last?.name) ctx._matchedRouteName = last.name;
  }

  /** Each layer's params go over those that are there, which is done as it is shown. */
  paramsFor(_visit: KoaVisit, captures: Params, pattern: EntryPattern | null): Params {
    return pattern?.entry.kind === 'route' ? captures : { ...captures };
  }

  write({ run: { context: ctx }, mountMatch, picked }: KoaVisit, { entry, params, added }: RequestFields): void {
    const request: RoutedRequest = ctx.request;
    const isLayer = entry?.mountMatch.router === mountMatch.router && entry.kind !== 'mount';
    if (added || !isLayer) ctx.params = request.params = { ...ctx.params, ...params };
    if (!isLayer || (added && entry.kind !== 'route')) return;

    const { layer, path, name, paramNames, opts } = originOf(entry.pattern);
    if (!added && this.matchAll && picked) {
      ctx.captures = layer.captures(picked.path);
      ctx.params = request.params = layer.params(picked.path, ctx.captures, ctx.params);
    } else if (!added) {
      const captures = opts.ignoreCaptures ? [] : capturesOf(entry.pattern, params, picked);
      ctx.captures = captures;
      ctx.params = request.params = paramsOf(paramNames, opts, captures, ctx.params);
    }
    const { basePattern: base } = mountMatch.router;
    ctx.routerPath = path;
    ctx.routerName = name;
    ctx._matchedRoute = base === '' ? path : wholePattern(base, String(path));
    if (name) ctx._matchedRouteName = name;
  }

  looseNext(visit: KoaVisit, stop: Stop): Next {
    let isSpent = false;
    return () => {
      if (isSpent) return Promise.reject(new Error('next() called multiple times'));
      isSpent = true;
      return promiseOf(visit.run.resume(visit, undefined, stop));
    };
  }

  handBack(_visit: KoaVisit, outcome: Outcome): Outcome {
    return promiseOf(outcome);
  }

  leave({ run, saved, next }: KoaVisit): Outcome {
    if (run.error !== undefined) return fail(run);
    const chained =
      (next: KoaNext, handler: Callable): KoaNext =>
      async () =>
        handler(run.context, next);
    return (saved.isUnrouted ? this.onNotFound : []).reduceRight(chained, next as KoaNext)();
  }
}

/** The values of a layer's groups, as they were sent. A rewrite changes neither the layers nor these. */
function capturesOf(pattern: EntryPattern, params: Params, picked: PathQuery | null): string[] {
  // Where the trie holds the whole pattern, it has found the values that the expression would.
  const isFound =
    picked?.parsed === null && pattern.variants.length === 1 && pattern.variants[0]?.matchPath === undefined;
  const { paramNames, regexp } = originOf(pattern);
  if (isFound || picked === null) return paramNames.map(({ name }) => params[name] as string);
  return picked.path.match(regexp)?.slice(1) ?? [];
}

function lastOf(patterns: readonly EntryPattern[]): EntryPattern {
  return patterns.at(-1) as EntryPattern;
}

function leastCapturing(patterns: readonly EntryPattern[]): EntryPattern {
  const countOf = (pattern: EntryPattern): number => originOf(pattern).paramNames.length;
  return patterns.reduce((best, other) => (countOf(other) < countOf(best) ? other : best));
}

function originOf({ entry }: EntryPattern): Origin {
  return entry.origin as Origin;
}
