import type { RequestLine, Stop } from '@truecast/core/drop-in';
import {
  type EntryPattern,
  type Next,
  type RequestFields,
  type RouterKind,
  requestLineOf,
  type Step,
} from '@truecast/core/host';
import type { Request, Response } from 'express';
import { callStep, failStep, noteError, type OnFailure } from '../calls.js';
import { pathnameOf, refreshParsedUrl } from '../parsed-url.js';
import { movePrefix, restorePrefix } from '../prefix.js';
import { type ExpressVisit, type RoutedRequest, Saved } from '../saved.js';
import { methodsOf, type Origin, type RouteFields } from './layer.js';
import { mergeParams } from './merge-params.js';
import { hasBareParams } from './patterns.js';
import type { RouterOptions } from './types.js';
import type { Version } from './versions.js';

type Params = Record<string, string>;

/** What a `Router`'s requests go by. Its options are kept on the router, where they may be changed later. */
export interface Settings {
  readonly flags: Pick<RouterOptions, 'caseSensitive' | 'strict' | 'mergeParams'>;
  readonly version: Version;
}

/** `Router`, which fills the request's fields and takes `next` as Express's own does. */
export class DropInKind implements RouterKind<RoutedRequest, Saved> {
  readonly readsAsSent = true;
  readonly headYields = false;
  readonly triesPathFirst = true;
  readonly picksOnArrival = false;
  readonly pickOne = null;
  readonly movePrefix = movePrefix;

  constructor(private readonly settings: Settings) {}

  read(req: RoutedRequest): RequestLine {
    return requestLineOf(methodOf(req), req.url ?? '', hostPath, req);
  }

  save(req: RoutedRequest): Saved {
    return new Saved(req);
  }

  enter(visit: ExpressVisit): void {
    const { run, saved } = visit;
    const req = run.context;
    saved.routerNext = (signal) => void run.resume(visit, signal, null);
    saved.firstUrl = req.url;
    req.next = saved.routerNext;
    req.baseUrl ||= '';
    req.originalUrl ||= req.url;
  }

  paramsFor({ params: parent }: ExpressVisit, captures: Params, pattern: EntryPattern | null): Params {
    const params: Params = pattern !== null && hasBareParams(pattern) ? Object.create(null) : {};
    for (const name of Object.keys(captures)) params[name] = captures[name] as string;
    return this.settings.flags.mergeParams ? mergeParams(params, parent) : params;
  }

  write({ run: { context: req } }: ExpressVisit, { entry, params, matchedRoute: label }: RequestFields): void {
    req.params = params;
    refreshParsedUrl(req);
    const route = entry?.kind === 'route' ? routeOfPattern(entry.pattern) : undefined;
    if (!route) return;
    req.route = route;
    req.routePattern = label?.pattern;
  }

  /** A detour is no part of Express, and has to show the URL that the guards were chosen for. */
  restorePrefix(visit: ExpressVisit, isForDetour: boolean): void {
    restorePrefix(visit, isForDetour || this.settings.version.keepsRewrittenSlash);
  }

  call({ run, saved }: ExpressVisit, step: Step, next: Next): undefined {
    const { isGuarding } = run;
    run.context.next = isGuarding ? next : saved.routerNext;
    return callStep(run, step, next, isGuarding ? failStep : passThrown);
  }

  /** It may be called any number of times. */
  looseNext(visit: ExpressVisit, stop: Stop): Next {
    const isUse = stop.kind === 'use' || stop.kind === 'mount';
    return (isUse && visit.saved.routerNext) || ((signal) => void visit.run.resume(visit, signal, stop));
  }

  leave(visit: ExpressVisit): undefined {
    const { run, mountMatch, saved } = visit;
    const { error } = run;
    const progress = run.progressIn(visit);
    noteError(run);
    // After its last layer Express lets the code that called `next` finish first, and apps have come to rely on that.
    const isAtEnd =
      progress.isSkipped || saved.hasRunOut || progress.position >= mountMatch.router.table.entries.length;
    // A second `next()` finds nothing left, unless the first led to `next('router')`.
    if (progress.isSkipped) progress.isSkipped = progress.hasLeft = false;
    else saved.hasRunOut = true;
    const methods = progress.options.flatMap(({ origin }) => methodsOf((origin as Origin).route as RouteFields));
    if (isAtEnd) setImmediate(() => this.finish(visit, error, methods));
    else this.finish(visit, error, methods);
  }

  private finish({ run, saved, params, next }: ExpressVisit, error: unknown, methods: readonly string[]): void {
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

/** One route alone, for `route.dispatch()`. It is given the request with its params set, and runs whatever the path is. */
export class SingleRouteKind extends DropInKind {
  override read(req: RoutedRequest): RequestLine {
    return requestLineOf(methodOf(req), '/');
  }

  override enter(visit: ExpressVisit): void {
    visit.saved.routerNext = visit.saved.next;
  }

  override paramsFor({ run }: ExpressVisit): Params {
    return run.context.params as Params;
  }

  override write({ run }: ExpressVisit, { entry }: RequestFields): void {
    if (entry) run.context.route = routeOfPattern(entry.pattern);
  }

  override leave(visit: ExpressVisit): undefined {
    const { run, next } = visit;
    noteError(run);
    next(run.error ?? (run.progressIn(visit).isSkipped ? 'router' : undefined));
  }
}

/** Express passes on what is thrown as it is, even a word that skips ahead. */
const passThrown: OnFailure = (_run, next, reason, isRejection) => {
  next(isRejection ? reason || new Error('Rejected promise') : reason);
};

/** Undefined for a route of a `truecastRouter()`, which a guard of this router may stand before. */
function routeOfPattern({ entry }: EntryPattern): RouteFields | undefined {
  return (entry.origin as Origin | undefined)?.route;
}

function methodOf({ method }: Request): string {
  return method === 'GET' || method === 'POST' ? method : String(method).toUpperCase();
}

function hostPath(req: Request): string {
  const path = pathnameOf(req);
  if (typeof path !== 'string') throw new TypeError('The target has no path');
  return path;
}
