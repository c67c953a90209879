// How the drop-in `Router` matches a request, so as to behave like @koa/router.

import { BASE_RULES, type MatchingRules, type PathQuery } from '@truecast/core/drop-in';
import type { EntryPattern, RouterVisit } from '@truecast/core/host';
import type { Context } from 'koa';
import { Saved } from '../saved.js';
import { type Origin, originOf } from './translate.js';
import type { RouterOptions } from './types.js';

/** The fields of a `Router` that its table and its requests depend on. */
export interface Owner {
  readonly opts: RouterOptions;
  readonly exclusive: boolean;
}

export class DropInSaved extends Saved<null> {
  /** The search whose matches are to run. Null until the router has matched. */
  matched: PathQuery | null = null;
  /** Whether no route matched, so that the handlers of `router.on('not-found')` are to run. */
  isUnrouted = false;

  constructor() {
    super(null);
  }
}

export type Visit = RouterVisit<Context, DropInSaved>;

export function rulesFor(owner: Owner, matchAll: MatchingRules['matchAll']): MatchingRules {
  const pickOne = !owner.exclusive ? null : owner.opts.exclusive === 'specificity' ? fewestCaptures : lastOf;
  return { ...BASE_RULES, listsAllMatches: true, pickOne, matchAll, isForSomeHosts: () => Boolean(owner.opts.host) };
}

/** Matches the router's layers, and sets the fields that @koa/router sets then, before any layer runs. */
export function matchLayers({ run: { context: ctx }, saved }: Visit, query: PathQuery, owner: Owner): void {
  const layers: unknown[] = ctx.matched || [];
  let last: Origin | undefined;
  for (const { value: pattern } of query.allMatches()) {
    layers.push(originOf(pattern).layer);
    if (pattern.entry.kind === 'route' && query.takesMethod(pattern.entry)) last = originOf(pattern);
  }
  saved.matched = query;
  saved.isUnrouted = last === undefined && !query.hasRoute();
  ctx.matched = layers;
  ctx.router = owner;
  ctx.routeMatched = !saved.isUnrouted;
  if (last?.name) ctx._matchedRouteName = last.name;
}

function lastOf(patterns: readonly EntryPattern[]): EntryPattern {
  return patterns.reduce((_earlier, later) => later);
}

function fewestCaptures(patterns: readonly EntryPattern[]): EntryPattern {
  const countOf = (pattern: EntryPattern): number => originOf(pattern).paramNames.length;
  return patterns.reduce((best, other) => (countOf(other) < countOf(best) ? other : best));
}
