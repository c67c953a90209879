// As in Express, `use('/api', …)` moves `/api` from `req.url` to `req.baseUrl` while its middleware or router runs.

import type { EntryPattern } from '@truecast/core/host';
import type { ExpressVisit, MovedPrefix, RoutedRequest, Saved } from './saved.js';
import { popMountPattern, pushMountPattern } from './tracing/mount-patterns.js';

/** The `http://host` of an absolute URL. Like Express's router, this finds it only if a path follows. */
const ORIGIN = /^[^?]*?:\/\/[^/]*(?=\/)/;

export function movePrefix(
  visit: ExpressVisit,
  prefix: string,
  widePath: string | null,
  use: EntryPattern | null,
): void {
  const { saved, run, mountMatch } = visit;
  if (widePath !== null) saved.moved = showWidePath(run.context, widePath);
  else if (prefix !== '') saved.moved = cutOff(run.context, prefix, saved);
  // Tracing needs to know the pattern of any prefix. A plain `use(logger)` in the top router has none.
  if (use && (!use.entry.matchesEverything || mountMatch.router.basePattern !== '')) pushMountPattern(visit, use);
}

/** Puts the prefix back in front of the current URL, which middleware may have rewritten. */
export function restorePrefix(visit: ExpressVisit, keepsRewrittenSlash: boolean): void {
  const { saved, run } = visit;
  const { moved } = saved;
  if (saved.tracedMounts) popMountPattern(visit);
  if (!moved) return;
  const req = run.context;
  const { origin, removed, hasAddedSlash } = moved;
  const { url } = req;
  const isRoot = url === '/' || url.startsWith('/?');
  const dropsSlash = hasAddedSlash && (!keepsRewrittenSlash || isRoot || (removed.endsWith('/') && url[0] === '/'));
  req.url = moved.url ?? origin + removed + url.slice(origin.length + (dropsSlash ? 1 : 0));
  req.baseUrl = saved.baseUrl || '';
  saved.moved = null;
}

function cutOff(req: RoutedRequest, matchedPrefix: string, { baseUrl, firstUrl }: Saved): MovedPrefix {
  const { url } = req;
  const first = firstUrl ?? url;
  const origin = first[0] === '/' ? '' : (ORIGIN.exec(first)?.[0] ?? '');
  const rest = url.slice(origin.length + matchedPrefix.length);
  const hasAddedSlash = origin === '' && rest[0] !== '/';
  req.url = hasAddedSlash ? `/${rest}` : origin + rest;
  req.baseUrl =
    (baseUrl || '') + (matchedPrefix[matchedPrefix.length - 1] === '/' ? matchedPrefix.slice(0, -1) : matchedPrefix);
  return { origin, removed: matchedPrefix, hasAddedSlash, url: undefined };
}

/** `//api/x` misses a mount at `/api`, whose guards still run. For them, `req.url` is `rest`, here `/x`. */
function showWidePath(req: RoutedRequest, rest: string): MovedPrefix {
  const { url, baseUrl } = req;
  const [, path = '', query = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  req.url = rest + query;
  req.baseUrl = (baseUrl || '') + (path.endsWith(rest) ? path.slice(0, -rest.length) : rest === '/' ? path : '');
  return { origin: '', removed: '', hasAddedSlash: false, url };
}
