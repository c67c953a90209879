// How the drop-in `Router` matches and passes on a request, so as to behave like @koa/router.

import { BASE_RULES, type DropIn, matchOnce, type PathQuery, resume, type Stop } from '@truecast/core/drop-in';
import type { EntryPattern, Next, RouterVisit } from '@truecast/core/host';
import type { Context } from 'koa';
import { promiseOf } from '../calls.js';
import { Saved } from '../saved.js';
import { type Origin, originOf } from './translate.js';
import type { RouterOptions } from './types.js';

/** The fields of a `Router` that its table and its requests depend on. */
export interface Owner {
  readonly opts: RouterOptions;
  readonly exclusive: boolean;
}

export class DropInSaved extends Saved<null> {
  matched: PathQuery | null = null;
  /** Whether no route matched, so that the handlers of `router.on('not-found')` are to run. */
  isUnrouted = false;

  constructor() {
    super(null);
  }
}

export type Visit = RouterVisit<Context, DropInSaved>;

export function dropInFor(
  owner: Owner,
  admits: (ctx: Context) => boolean,
  matchAll: DropIn<Visit>['matchAll'],
): DropIn<Visit> {
  return {
    ...BASE_RULES,
    ...matchOnce((visit: Visit, query) => writeMatched(visit, query, owner)),
    listsAllMatches: true,
    pickOne: !owner.exclusive ? null : owner.opts.exclusive === 'specificity' ? fewestCaptures : lastOf,
    matchAll,
    admits,
    nextFor,
    isForSomeHosts: () => Boolean(owner.opts.host),
  };
}

/** Sets the fields that @koa/router sets as soon as it has matched, before any layer runs. */
function writeMatched({ run: { context: ctx }, saved }: Visit, query: PathQuery, owner: Owner): void {
  const layers: unknown[] = ctx.matched || [];
  let last: Origin | undefined;
  for (const { value: pattern } of query.allMatches()) {
    layers.push(originOf(pattern).layer);
    if (pattern.entry.kind === 'route' && query.takesMethod(pattern.entry)) last = originOf(pattern);
  }
  saved.isUnrouted = last === undefined && !query.hasRoute();
  ctx.matched = layers;
  ctx.router = owner;
  ctx.routeMatched = !saved.isUnrouted;
  if (last?.name) ctx._matchedRouteName = last.name;
}

function nextFor(visit: Visit, stop: Stop): Next {
  let wasCalled = false;
  return () => {
    if (wasCalled) return Promise.reject(new Error('next() called multiple times'));
    wasCalled = true;
    return promiseOf(resume(visit, undefined, stop));
  };
}

function lastOf(patterns: readonly EntryPattern[]): EntryPattern {
  return patterns.reduce((_earlier, later) => later);
}

function fewestCaptures(patterns: readonly EntryPattern[]): EntryPattern {
  const countOf = (pattern: EntryPattern): number => originOf(pattern).paramNames.length;
  return patterns.reduce((best, other) => (countOf(other) < countOf(best) ? other : best));
}
