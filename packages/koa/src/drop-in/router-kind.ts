import { type Lookup, type Sent, type Stop, wholePattern } from '@truecast/core/drop-in';
import {
  type Callable,
  type Dialect,
  type Form,
  type Next,
  type Outcome,
  sentAs,
  type View,
} from '@truecast/core/host';
import type { Context, Next as KoaNext } from 'koa';
import { callStep, fail, promiseOf } from '../calls.js';
import type { RoutedRequest } from '../fields.js';
import { hostPath } from '../host.js';
import { type KoaFrame, Saved } from '../saved.js';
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
export class RouterDialect implements Dialect<Context, Saved> {
  readonly readsAsSent = true;
  readonly headYields = false;
  readonly triesPathFirst = false;
  readonly picksOnArrival = true;
  readonly hasOpenStack = true;
  readonly pickOne: Dialect['pickOne'];
  readonly call = callStep;

  constructor(
    private readonly owner: Owner,
    private readonly onNotFound: readonly Callable[],
    readonly admits: (ctx: Context) => boolean,
    readonly matchAll?: Dialect['matchAll'],
  ) {
    this.pickOne = !owner.exclusive ? null : owner.opts.exclusive === 'specificity' ? leastCapturing : lastOf;
  }

  get isForSomeHosts(): boolean {
    return Boolean(this.owner.opts.host);
  }

  read(ctx: Context): Sent {
    const { method = '', url = '' } = ctx.req;
    const sent = sentAs(method === 'GET' || method === 'POST' ? method : method.toUpperCase(), url, hostPath, ctx);
    const routed: string | undefined = this.owner.opts.routerPath || ctx.newRouterPath;
    return routed ? { ...sent, host: { path: sent.host?.path, routed } } : sent;
  }

  save(): Saved {
    return new Saved(null);
  }

  notePicked({ run: { subject: ctx }, saved }: KoaFrame, lookup: Lookup): void {
    const layers: unknown[] = ctx.matched || [];
    let last: Origin | undefined;
    for (const { value: form } of lookup.all()) {
      layers.push(originOf(form).layer);
      if (form.entry.kind === 'route' && lookup.takes(form.entry)) last = originOf(form);
    }
    saved.isUnrouted = last === undefined && !lookup.hasRoute();
    ctx.matched = layers;
    ctx.router = this.owner;
    ctx.routeMatched = !saved.isUnrouted;
    if (last?.name) ctx._matchedRouteName = last.name;
  }

  /** Each layer's params go over those that are there, which is done as it is shown. */
  paramsFor(_frame: KoaFrame, captures: Params, form: Form | null): Params {
    return form?.entry.kind === 'route' ? captures : { ...captures };
  }

  show({ run: { subject: ctx }, level, picked }: KoaFrame, { entry, params, added }: View): void {
    const request: RoutedRequest = ctx.request;
    const isLayer = entry?.level.branch === level.branch && entry.kind !== 'mount';
    if (added || !isLayer) ctx.params = request.params = { ...ctx.params, ...params };
    if (!isLayer || (added && entry.kind !== 'route')) return;

    const { layer, path, name, paramNames, opts } = originOf(entry.form);
    if (!added && this.matchAll && picked) {
      ctx.captures = layer.captures(picked.path);
      ctx.params = request.params = layer.params(picked.path, ctx.captures, ctx.params);
    } else if (!added) {
      const captures = opts.ignoreCaptures ? [] : capturesOf(entry.form, params, picked);
      ctx.captures = captures;
      ctx.params = request.params = paramsOf(paramNames, opts, captures, ctx.params);
    }
    const { base } = level.branch;
    ctx.routerPath = path;
    ctx.routerName = name;
    ctx._matchedRoute = base === '' ? path : wholePattern(base, String(path));
    if (name) ctx._matchedRouteName = name;
  }

  looseNext(frame: KoaFrame, stop: Stop): Next {
    let isSpent = false;
    return () => {
      if (isSpent) return Promise.reject(new Error('next() called multiple times'));
      isSpent = true;
      return promiseOf(frame.run.resume(frame, undefined, stop));
    };
  }

  handBack(_frame: KoaFrame, outcome: Outcome): Outcome {
    return promiseOf(outcome);
  }

  leave({ run, saved, next }: KoaFrame): Outcome {
    if (run.error !== undefined) return fail(run);
    const chained =
      (next: KoaNext, handler: Callable): KoaNext =>
      async () =>
        handler(run.subject, next);
    return (saved.isUnrouted ? this.onNotFound : []).reduceRight(chained, next as KoaNext)();
  }
}

/** The values of a layer's groups, as they were sent. A rewrite changes neither the layers nor these. */
function capturesOf(form: Form, params: Params, picked: Lookup | null): string[] {
  // Where the trie holds the whole pattern, it has found the values that the expression would.
  const isFound = picked?.odd === null && form.variants.length === 1 && form.variants[0]?.decide === undefined;
  const { paramNames, regexp } = originOf(form);
  if (isFound || picked === null) return paramNames.map(({ name }) => params[name] as string);
  return picked.path.match(regexp)?.slice(1) ?? [];
}

function lastOf(forms: readonly Form[]): Form {
  return forms.at(-1) as Form;
}

function leastCapturing(forms: readonly Form[]): Form {
  const countOf = (form: Form): number => originOf(form).paramNames.length;
  return forms.reduce((best, other) => (countOf(other) < countOf(best) ? other : best));
}

function originOf({ entry }: Form): Origin {
  return entry.origin as Origin;
}
