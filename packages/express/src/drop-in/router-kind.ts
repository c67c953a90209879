import { BASE_RULES, NO_CAPTURES, type RequestLine, resume, type Stop } from '@truecast/core/drop-in';
import {
  type EntryPattern,
  type Next,
  type RequestFields,
  type RouterKind,
  type RouterVisit,
  requestLineOf,
  type Step,
} from '@truecast/core/host';
import type { Request, Response } from 'express';
import { callStep, failStep, type OnFailure } from '../calls.js';
import { pathnameOf, refreshParsedUrl } from '../parsed-url.js';
import { movePrefix, restorePrefix } from '../prefix.js';
import { type RoutedRequest, Saved } from '../saved.js';
import { markErrorAsPublished } from '../tracing/request-channel.js';
import { methodsOf, originOf, type RouteFields } from './layer.js';
import { mergeParams } from './merge-params.js';
import { hasNullPrototypeParams } from './patterns.js';
import type { RouterOptions } from './types.js';
import type { Version } from './versions.js';

type Params = Record<string, string>;
type Visit = RouterVisit<RoutedRequest, DropInSaved>;

/** `flags` is the router itself and not a copy, since the app may set `router.mergeParams` after making the router. */
export interface Settings {
  readonly flags: Pick<RouterOptions, 'caseSensitive' | 'strict' | 'mergeParams'>;
  readonly version: Version;
}

class DropInSaved extends Saved {
  /** The `next` that goes in `req.next`. It moves to the router's next layer, skipping the rest of a running route. */
  routerNext: Next | undefined = undefined;
  /** Whether the request has reached the router's end. A second `next()` can bring it there again. */
  hasRunOut = false;

  // Written out for speed: the implicit constructor would call `super(...args)`.
  constructor(req: RoutedRequest) {
    super(req);
  }
}

const RULES = { ...BASE_RULES, triesPathFirst: true };

/** The drop-in `Router` on Express, which sets the same fields of the request as Express's own router. */
export class DropInKind implements RouterKind<Visit> {
  readonly rules = RULES;
  readonly movePrefix = movePrefix;

  constructor(private readonly settings: Settings) {}

  read(req: RoutedRequest): RequestLine {
    return requestLineOf(methodOf(req), req.url ?? '', hostPath, req);
  }

  save(req: RoutedRequest): DropInSaved {
    return new DropInSaved(req);
  }

  enter(visit: Visit): void {
    const { run, saved } = visit;
    const req = run.context;
    // V8 takes a function that is assigned straight to a property to be long-lived, and keeps the request with it until
    // a full collection. Under load, going through a variable keeps the heap at 85 MB in place of 200.
    const routerNext: Next = (signal) => void resume(visit, signal, null);
    saved.routerNext = routerNext;
    saved.firstUrl = req.url;
    req.next = routerNext;
    req.baseUrl ||= '';
    req.originalUrl ||= req.url;
  }

  /** As in Express, middleware gets the router's `next`, and a route's handlers get one that stays in the route. */
  nextFor(visit: Visit, stop: Stop): Next {
    const isUse = stop.kind === 'use' || stop.kind === 'mount';
    return (isUse && visit.saved.routerNext) || ((signal) => void resume(visit, signal, stop));
  }

  paramsFor({ params: parent }: Visit, captures: Params, pattern: EntryPattern | null): Params {
    const params: Params = pattern !== null && hasNullPrototypeParams(pattern) ? Object.create(null) : {};
    if (captures !== NO_CAPTURES) for (const name of Object.keys(captures)) params[name] = captures[name] as string;
    return this.settings.flags.mergeParams ? mergeParams(params, parent) : params;
  }

  write({ run: { context: req } }: Visit, { entry, params, matchedRoute }: RequestFields): void {
    req.params = params;
    refreshParsedUrl(req);
    // There is no Route object for middleware, or when a guard here runs for a mounted `truecastRouter()`'s route.
    const route = entry?.kind === 'route' ? originOf(entry.pattern.entry)?.route : undefined;
    if (!route) return;
    req.route = route;
    req.routePattern = matchedRoute?.pattern;
  }

  /**
   * Puts a `use` prefix back on `req.url`. If middleware rewrote `/` to `/x` under `/a`, Express 4 makes `/ax`. When
   * switching routers to run a guard (`isForDetour`), the slash is always kept, so that the guard sees `/a/x`.
   */
  restorePrefix(visit: Visit, isForDetour: boolean): void {
    restorePrefix(visit, isForDetour || this.settings.version.keepsRewrittenSlash);
  }

  call({ run, saved }: Visit, step: Step, next: Next, isGuarding: boolean): void {
    run.context.next = isGuarding ? next : saved.routerNext;
    callStep(run, step, next, isGuarding ? failStep : passThrown);
  }

  leave(visit: Visit): void {
    const { run, mountMatch, saved } = visit;
    const { error } = run;
    const { isSkipped, position, options } = visit.progress;
    markErrorAsPublished(run);
    // After a router's last layer, Express calls the outer `next` from `setImmediate`, and apps rely on that timing.
    const isAtEnd = isSkipped || saved.hasRunOut || position >= mountMatch.router.table.entries.length;
    // After `next('router')`, a second `next()` goes on with the remaining layers, as it does in Express.
    if (isSkipped) Object.assign(visit.progress, { isSkipped: false, hasLeft: false });
    else saved.hasRunOut = true;
    const methods: string[] = [];
    for (const entry of options) methods.push(...methodsOf(originOf(entry)?.route as RouteFields));

    if (isAtEnd) setImmediate(() => this.finish(visit, error, methods));
    else this.finish(visit, error, methods);
  }

  private finish({ run, saved, params, next }: Visit, error: unknown, methods: readonly string[]): void {
    const req = run.context;
    let failure = error;
    try {
      if (!error && methods.length > 0) {
        this.settings.version.answerOptions(run.response as Response, [...new Set(methods)]);
        return;
      }
    } catch (thrown) {
      failure = thrown;
    }
    req.baseUrl = saved.baseUrl;
    req.next = saved.next;
    req.params = params as Request['params'];
    next(failure);
  }
}

/** Runs one route alone, for `route.dispatch()`. The caller has matched the path and set `req.params` already. */
export class SingleRouteKind extends DropInKind {
  override enter({ saved }: Visit): void {
    saved.routerNext = saved.next;
  }

  override read(req: RoutedRequest): RequestLine {
    return requestLineOf(methodOf(req), '/');
  }

  override paramsFor({ run }: Visit): Params {
    return run.context.params as Params;
  }

  override write({ run }: Visit, { entry }: RequestFields): void {
    if (entry) run.context.route = originOf(entry.pattern.entry)?.route;
  }

  override leave(visit: Visit): void {
    const { run, next } = visit;
    markErrorAsPublished(run);
    next(run.error ?? (visit.progress.isSkipped ? 'router' : undefined));
  }
}

/** Express passes whatever is thrown to `next` unchanged, so `throw 'route'` skips to the next route. */
const passThrown: OnFailure = (_run, next, reason, isRejection) => {
  next(isRejection ? reason || new Error('Rejected promise') : reason);
};

function methodOf({ method }: Request): string {
  return method === 'GET' || method === 'POST' ? method : String(method).toUpperCase();
}

function hostPath(req: Request): string {
  const path = pathnameOf(req);
  if (typeof path !== 'string') throw new TypeError('The target has no path');
  return path;
}
