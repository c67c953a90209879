// A `use` runs for the paths under its prefix, but two kinds of route can lie outside that. A RegExp never gets the
// prefix. And `/users` is not under `/user`, where versions 7 to 14 run a `use` with no path of its own all the same.
// Such a route runs the middleware itself.

import type { Callable } from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { ANY_PATH, ANY_REST, Layer } from './layer.js';

/** The `use` layers of one router, in the order declared. */
export class Uses {
  private readonly all: Layer[] = [];
  /** The places of those with no path, by the last segment of their prefix, so that a route need not try each. */
  private readonly byEnding = new Map<string, number[]>();

  add(use: Layer): void {
    const place = this.all.push(use) - 1;
    const base = baseOf(use);
    // On the host's own router, a `use` covers what the installed version has it cover.
    if (base === use.path || use.opts.truecast?.isTheirs) return;
    const ending = base.slice(base.lastIndexOf('/') + 1).toLowerCase();
    this.byEnding.set(ending, [...(this.byEnding.get(ending) ?? []), place]);
  }

  /** Those that may be meant for a later route, and yet not match its paths. */
  missedBy(route: Layer): Layer[] {
    const { path } = route;
    return (typeof path === 'string' ? this.endingWithin(path) : this.all).filter((use) => mayMiss(use, route));
  }

  /** Those whose prefix ends with the start of one of a path's segments. */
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

/** The middleware of such a `use`, for the route to run first. It stands aside where the `use` has matched. */
export function standInsFor(use: Layer, route: Layer): Callable[] {
  const prefix = Layer.prefixOf(route);
  if (baseOf(use) === '' || (typeof route.path !== 'string' && prefix === '')) return [];
  const isSure = typeof route.path === 'string' || coversPrefix(use, route);
  const isDue = (ctx: Context): boolean => !ctx.matched.includes(use) && (isSure || use.match(prefix + ctx.path));
  return use.stack
    .filter(({ param }) => !param)
    .map((middleware) => {
      const standIn = (ctx: Context, next: Next): unknown => (isDue(ctx) ? middleware(ctx, next) : next());
      // `routes()` is not to list it for a route that may run without it.
      return Object.defineProperty(standIn as Callable, 'name', { value: isSure ? middleware.name : '' });
    });
}

/** Whether one of two prefixes is the other, or lies under it. */
export function overlaps(one: string, other: string): boolean {
  return liesUnder(one, other) || liesUnder(other, one);
}

/** A prefix, with each capture replaced by what a path has in that place. */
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
