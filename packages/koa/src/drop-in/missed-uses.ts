// `router.use(auth)` runs for the paths under the router's prefix, but two kinds of route can lie outside those. A
// RegExp route never gets the prefix. And with the prefix `/user`, the route `s` has the path `/users`, for which
// @koa/router 7 to 14 still run `auth`. So that `auth` is not missed, such a route runs it itself.
//
// Those versions also run it for a route `/users` that is not under that prefix at all. Version 15 does not, and nor
// does `Router`, but `check()` reports it.

import type { SkippedUse, Source } from '@truecast/core/drop-in';
import type { Callable } from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { ANY_PATH, ANY_REST, Layer } from './layer.js';
import { stepOf } from './translate.js';

/** The `use` layers of one router, in the order declared. */
export class Uses {
  private readonly all: Layer[] = [];
  /** The indexes of the pathless `use` layers by their prefix's last segment, so that a route need not test each. */
  private readonly byEnding = new Map<string, number[]>();

  add(use: Layer): void {
    const place = this.all.push(use) - 1;
    const base = baseOf(use);
    // A layer copied from one of @koa/router's own routers keeps the behaviour of the installed version.
    if (base === use.path || use.opts.truecast?.isFromKoaRouter) return;
    const ending = base.slice(base.lastIndexOf('/') + 1).toLowerCase();
    this.byEnding.set(ending, [...(this.byEnding.get(ending) ?? []), place]);
  }

  /** The `use` layers that an older version would run for a new route, but that may not match its paths. */
  missedBy(route: Layer): Layer[] {
    const { path } = route;
    return (typeof path === 'string' ? this.endingWithin(path) : this.all).filter((use) => mayMiss(use, route));
  }

  /** The `use` layers whose prefix ends in the middle of a segment of the path, as `/user` does in `/users`. */
  private endingWithin(path: string): Layer[] {
    if (this.byEnding.size === 0) return [];
    const segments = path.toLowerCase().split('/');
    const starts = new Set(segments.flatMap((segment) => Array.from(segment, (_, at) => segment.slice(0, at))));
    const places = [...starts].flatMap((start) => this.byEnding.get(start) ?? []);
    return places.sort((one, other) => one - other).map((place) => this.all[place] as Layer);
  }
}

function mayMiss(use: Layer, route: Layer): boolean {
  const base = baseOf(use);
  if (typeof route.path !== 'string') return overlaps(base, Layer.prefixOf(route)) || coversPrefix(use, route);
  if (base.endsWith('/')) return false;
  const path = route.path.toLowerCase();
  const start = filledFrom(path, base.toLowerCase());
  return path.startsWith(start) && !/^(?:$|\{?\/)/.test(path.slice(start.length));
}

/** Whether the route was declared under the prefix of a `use` from `missedBy`, and so is to run it. */
export function isDeclaredUnder(use: Layer, route: Layer): boolean {
  return typeof route.path !== 'string' || Layer.hasPrefixUpTo(route, filledFrom(route.path, baseOf(use)).length);
}

/** Describes, for `check()`, a `use` that does not run for a route although it did in an older version. */
export function skippedUse(use: Layer, source: Source): SkippedUse {
  return { prefix: baseOf(use), steps: use.stack.filter(({ param }) => !param).map(stepOf), source };
}

/**
 * For a `use` that should run for a route but may not match its paths: returns wrappers of its middleware, for the
 * route to run first. A wrapper only calls `next()` if the `use` did match, and so has run already.
 */
export function missedMiddlewareFor(use: Layer, route: Layer): Callable[] {
  const prefix = Layer.prefixOf(route);
  if (baseOf(use) === '' || (typeof route.path !== 'string' && prefix === '')) return [];
  const isSure = typeof route.path === 'string' || coversPrefix(use, route);
  const isDue = (ctx: Context): boolean => !ctx.matched.includes(use) && (isSure || use.match(prefix + ctx.path));
  return use.stack
    .filter(({ param }) => !param)
    .map((middleware) => {
      const standIn = (ctx: Context, next: Next): unknown => (isDue(ctx) ? middleware(ctx, next) : next());
      // The wrapper gets no name if it may not run, so that `routes()` does not list it as protecting the route.
      return Object.defineProperty(standIn as Callable, 'name', { value: isSure ? middleware.name : '' });
    });
}

/** Whether one of two prefixes is the other, or lies under it. */
export function overlaps(one: string, other: string): boolean {
  return liesUnder(one, other) || liesUnder(other, one);
}

/** Replaces each capture of a prefix with the path's segment at that position, so the two can be compared as text. */
function filledFrom(path: string, prefix: string): string {
  if (!prefix.includes(':')) return prefix;
  const segments = path.split('/');
  return prefix
    .split('/')
    .map((own, at) => (own[0] === ':' ? (segments[at] ?? own) : own))
    .join('/');
}

function coversPrefix(use: Layer, route: Layer): boolean {
  const prefix = Layer.prefixOf(route);
  return liesUnder(prefix, baseOf(use)) || (prefix !== '' && use.match(prefix));
}

function liesUnder(text: string, prefix: string): boolean {
  return `${text}/`.startsWith(`${prefix.replace(/\/$/, '')}/`);
}

function baseOf({ path }: Layer): string {
  return String(path).replace(ANY_PATH, '').replace(ANY_REST, '');
}
