// Moves a request between the routers of a tree, and keeps its URL right for the one that it is in.

import { underPrefix } from '../../matcher/path/plain.js';
import type { Branch } from '../planning/mounted-router.js';
import { type Sent, sentAs } from '../planning/path-query.js';
import type { Level } from '../planning/plan.js';
import type { Form } from '../table/entry.js';
import { hide } from './fields.js';
import type { Dialect, Frame, Next, Run } from './run.js';

/** A stop in another router than the one that the request is in, as when a route waits for an outer router's guard. */
export interface Detour {
  readonly home: Frame;
  /** The innermost router that holds both. */
  readonly common: Frame;
  /** The router of the stop. */
  readonly frame: Frame;
  /** The request as `common` saw it when the detour began. */
  readonly url: string | undefined;
  readonly method: string | undefined;
}

const UNREAD: Sent = { method: '', target: '', host: null };
const nowhere: Next = () => undefined;

/** A frame whose `next`, `params` and `saved` are filled in as the request enters the router. */
export function newFrame(run: Run, level: Level, outer: Frame | null): Frame {
  return {
    run,
    outer,
    level,
    dialect: dialectOf(level.branch),
    sent: UNREAD,
    url: undefined,
    next: nowhere,
    turn: 0,
    params: undefined,
    saved: undefined,
    hasShown: false,
    isAbandoned: false,
    picked: null,
    paramRuns: null,
  };
}

/** The table knows only the traits of its dialect, but the adapter that gave it those gave it the functions too. */
function dialectOf({ table }: Branch): Dialect {
  return table.dialect as Dialect;
}

/** Has each router that the request is in see it as it stands now. */
export function reread(inner: Frame): void {
  const { request, subject, host, top } = inner.run;
  const isRewritten = request.url !== inner.url;
  inner.url = request.url;
  inner.sent = (host.movesPrefix ? inner : top).dialect.read(subject);
  for (let frame = inner; frame.outer; frame = frame.outer) {
    const { outer, level, sent, url } = frame;
    if (!host.movesPrefix) Object.assign(outer, { url, sent });
    // Only the host can say what a rewritten URL is with its prefix back, so that is read again on the way out.
    else if (isRewritten) Object.assign(outer, { url: undefined, sent: sentUnder(level.taken, sent) });
    else outer.sent = { ...outer.sent, method: sent.method };
  }
}

function sentUnder(taken: string, { method, target, host }: Sent): Sent {
  const whole = sentAs(method, underPrefix(taken, target));
  return host ? { ...whole, host: { path: host.path && underPrefix(taken, host.path) } } : whole;
}

/** Takes the request out of a router without its knowing. */
export function abandon(frame: Frame, outer: Frame): Frame {
  frame.isAbandoned = true;
  outer.dialect.restorePrefix?.(outer, false);
  return outer;
}

/** Takes the request out of all the routers within `outer`, after a rewrite. The mount is then to be tried again, and its router goes on from where it was. */
export function backOut(inner: Frame, outer: Frame): Frame {
  const { run } = inner;
  for (let frame = inner; frame !== outer && frame.outer; frame = frame.outer) {
    frame.isAbandoned = true;
    if (run.error !== undefined) continue;
    hide(frame);
    // A router that picks on arrival would lead the request in again whatever its path is.
    if (!frame.outer.picked) run.progressIn(frame.outer).position = (frame.level.branch.mount as Form).entry.index;
  }
  return outer;
}

export function beginDetour(home: Frame, level: Level): Detour {
  const { run } = home;
  let common = home;
  while (common.outer && !leadsThrough(level, common)) {
    common = common.outer;
    common.dialect.restorePrefix?.(common, true);
  }
  const { url, method } = run.request;
  return { home, common, frame: descend(common, level), url, method };
}

/** Gives the frame that the request is in afterwards. It goes home only if nothing has happened to change its way. */
export function endDetour({ home, common, frame: away, url, method }: Detour, isOnPlan: boolean): Frame {
  const { request, error } = home.run;
  for (let frame = away; frame !== common && frame.outer; frame = frame.outer) {
    if (error === undefined) hide(frame);
    frame.outer.dialect.restorePrefix?.(frame.outer, true);
  }
  if (!isOnPlan || request.url !== url || request.method !== method) return backOut(home, common);
  comeHome(common, home);
  return home;
}

/** Whether every router on the way to a level is for this request. */
export function isAdmitted(level: Level | null, subject: object): boolean {
  return !level || (dialectOf(level.branch).admits?.(subject) !== false && isAdmitted(level.outer, subject));
}

function leadsThrough(level: Level | null, frame: Frame): boolean {
  return (
    level !== null && ((level.branch === frame.level.branch && level.rest === null) || leadsThrough(level.outer, frame))
  );
}

function descend(common: Frame, level: Level): Frame {
  if (!level.outer || (level.branch === common.level.branch && level.rest === null)) return common;
  const { run } = common;
  const outer = descend(common, level.outer);
  outer.dialect.movePrefix?.(outer, level.taken, level.rest, null);
  const frame = newFrame(run, level, outer);
  frame.params = { ...(outer.params as object), ...level.own };
  frame.saved = frame.dialect.save(run.subject);
  return frame;
}

function comeHome(common: Frame, { outer, level }: Frame): void {
  if (!outer || level === common.level) return;
  comeHome(common, outer);
  outer.dialect.movePrefix?.(outer, level.taken, null, null);
}
