import type { Sent, Stop } from '@truecast/core/drop-in';
import { type Dialect, type Form, type Next, type Step, sentAs, type View } from '@truecast/core/host';
import type { Request, Response } from 'express';
import { callStep, failStep, noteError, type OnFailure } from '../calls.js';
import { pathnameOf, refreshParsedUrl } from '../parsed-url.js';
import { movePrefix, restorePrefix } from '../prefix.js';
import { type ExpressFrame, type RoutedRequest, Saved } from '../saved.js';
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
export class RouterDialect implements Dialect<RoutedRequest, Saved> {
  readonly readsAsSent = true;
  readonly headYields = false;
  readonly triesPathFirst = true;
  readonly picksOnArrival = false;
  readonly pickOne = null;
  readonly movePrefix = movePrefix;

  constructor(private readonly settings: Settings) {}

  read(req: RoutedRequest): Sent {
    return sentAs(methodOf(req), req.url ?? '', hostPath, req);
  }

  save(req: RoutedRequest): Saved {
    return new Saved(req);
  }

  enter(frame: ExpressFrame): void {
    const { run, saved } = frame;
    const req = run.subject;
    saved.routerNext = (signal) => void run.resume(frame, signal, null);
    saved.firstUrl = req.url;
    req.next = saved.routerNext;
    req.baseUrl ||= '';
    req.originalUrl ||= req.url;
  }

  paramsFor({ params: parent }: ExpressFrame, captures: Params, form: Form | null): Params {
    const params: Params = form !== null && hasBareParams(form) ? Object.create(null) : {};
    for (const name of Object.keys(captures)) params[name] = captures[name] as string;
    return this.settings.flags.mergeParams ? mergeParams(params, parent) : params;
  }

  show({ run: { subject: req } }: ExpressFrame, { entry, params, label }: View): void {
    req.params = params;
    refreshParsedUrl(req);
    const route = entry?.kind === 'route' ? routeOfForm(entry.form) : undefined;
    if (!route) return;
    req.route = route;
    req.routePattern = label?.pattern;
  }

  /** A detour is no part of Express, and has to show the URL that the guards were chosen for. */
  restorePrefix(frame: ExpressFrame, isForDetour: boolean): void {
    restorePrefix(frame, isForDetour || this.settings.version.keepsRewrittenSlash);
  }

  call({ run, saved }: ExpressFrame, step: Step, next: Next): undefined {
    const { isGuarding } = run;
    run.subject.next = isGuarding ? next : saved.routerNext;
    return callStep(run, step, next, isGuarding ? failStep : passThrown);
  }

  /** It may be called any number of times. */
  looseNext(frame: ExpressFrame, stop: Stop): Next {
    const isUse = stop.kind === 'use' || stop.kind === 'mount';
    return (isUse && frame.saved.routerNext) || ((signal) => void frame.run.resume(frame, signal, stop));
  }

  leave(frame: ExpressFrame): undefined {
    const { run, level, saved } = frame;
    const { error } = run;
    const progress = run.progressIn(frame);
    noteError(run);
    // After its last layer Express lets the code that called `next` finish first, and apps have come to rely on that.
    const isAtEnd = progress.isSkipped || saved.hasRunOut || progress.position >= level.branch.table.entries.length;
    // A second `next()` finds nothing left, unless the first led to `next('router')`.
    if (progress.isSkipped) progress.isSkipped = progress.hasLeft = false;
    else saved.hasRunOut = true;
    const methods = progress.options.flatMap(({ origin }) => methodsOf((origin as Origin).route as RouteFields));
    if (isAtEnd) setImmediate(() => this.finish(frame, error, methods));
    else this.finish(frame, error, methods);
  }

  private finish({ run, saved, params, next }: ExpressFrame, error: unknown, methods: readonly string[]): void {
    const req = run.subject;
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
export class RouteDialect extends RouterDialect {
  override read(req: RoutedRequest): Sent {
    return sentAs(methodOf(req), '/');
  }

  override enter(frame: ExpressFrame): void {
    frame.saved.routerNext = frame.saved.next;
  }

  override paramsFor({ run }: ExpressFrame): Params {
    return run.subject.params as Params;
  }

  override show({ run }: ExpressFrame, { entry }: View): void {
    if (entry) run.subject.route = routeOfForm(entry.form);
  }

  override leave(frame: ExpressFrame): undefined {
    const { run, next } = frame;
    noteError(run);
    next(run.error ?? (run.progressIn(frame).isSkipped ? 'router' : undefined));
  }
}

/** Express passes on what is thrown as it is, even a word that skips ahead. */
const passThrown: OnFailure = (_run, next, reason, isRejection) => {
  next(isRejection ? reason || new Error('Rejected promise') : reason);
};

/** Undefined for a route of a `truecastRouter()`, which a guard of this router may stand before. */
function routeOfForm({ entry }: Form): RouteFields | undefined {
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
