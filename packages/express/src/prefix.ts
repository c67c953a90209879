// The prefix of a `use` moves from `req.url` to `req.baseUrl` while its entry runs.

import { type EntryPattern, extendBase } from '@truecast/core/host';
import type { ExpressVisit, Moved, RoutedRequest, Saved } from './saved.js';

/** The scheme and host of an absolute URL as Express's router finds them, which is only where a path follows. */
const ORIGIN = /^[^?]*?:\/\/[^/]*(?=\/)/;

export function movePrefix(
  visit: ExpressVisit,
  matchedPrefix: string,
  rest: string | null,
  use: EntryPattern | null,
): void {
  const { saved, mountMatch, run } = visit;
  const req = run.context;
  if (rest !== null) saved.moved = showRest(req, rest);
  else if (matchedPrefix !== '') saved.moved = cutOff(req, matchedPrefix, saved);

  // One of the host's routers that is given to `use` then gets our prefixes in its span names.
  const { basePattern: base } = mountMatch.router;
  if (!use || (use.entry.matchesEverything && base === '')) return;
  saved.tracedMounts = req.__ot_middlewares;
  saved.tracedMounts?.push(use.entry.stripsPrefix ? extendBase(base, use.text) : base);
}

/** Puts the prefix back before the URL as it now stands. Express 4 drops the added slash even from a rewritten one. */
export function restorePrefix({ saved, run }: ExpressVisit, keepsRewrittenSlash: boolean): void {
  const { moved, tracedMounts } = saved;
  if (tracedMounts) {
    if (run.error === undefined) tracedMounts.pop();
    saved.tracedMounts = undefined;
  }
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

function cutOff(req: RoutedRequest, matchedPrefix: string, { baseUrl, firstUrl }: Saved): Moved {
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

/** Shows a mounted router's groups their part of a path, by a reading that the mount itself has not matched. */
function showRest(req: RoutedRequest, rest: string): Moved {
  const { url, baseUrl } = req;
  const [, path = '', query = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  req.url = rest + query;
  req.baseUrl = (baseUrl || '') + (path.endsWith(rest) ? path.slice(0, -rest.length) : rest === '/' ? path : '');
  return { origin: '', removed: '', hasAddedSlash: false, url };
}
