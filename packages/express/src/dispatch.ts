import {
  Dispatch,
  type GateAnswer,
  isSkip,
  isThenable,
  type Outcome,
  type ResponseMark,
  type RouteTable,
  type Step,
  secondNextError,
  toError,
  type View,
} from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { slowAnswersOf, watchSlowAnswers } from './slow-answers.js';

type RoutedRequest = Request & { routePattern?: string | undefined };

/** One request's way through the router, on Express. */
export class ExpressDispatch extends Dispatch {
  private readonly original: Pick<RoutedRequest, 'route' | 'params' | 'routePattern' | 'next'>;
  /** How many were under way before the latest gate, or null before the first. */
  private slowAnswers: number | null = null;
  private hasFailed = false;

  constructor(
    table: RouteTable,
    private readonly req: RoutedRequest,
    private readonly res: Response,
    private readonly hostNext: NextFunction,
  ) {
    super(table, req, res, req.params);
    this.original = { route: req.route, params: req.params, routePattern: req.routePattern, next: req.next };
  }

  method(): string {
    return this.req.method;
  }

  target(): string {
    return hasLostSlash(this.req) ? `/${this.req.path}` : this.req.url;
  }

  hostPath(): string {
    return hasLostSlash(this.req) ? `/${this.req.path}` : this.req.path;
  }

  protected show(view: View | null): void {
    const { req, original } = this;
    if (view?.pattern !== undefined && !view.hasCapture('path')) {
      // Metrics code labels by `req.route.path`.
      Object.defineProperty(view.captures, 'path', { value: view.pattern, writable: true, configurable: true });
    }
    req.route = view ? view.captures : original.route;
    req.params = view ? view.params : original.params;
    req.routePattern = view?.pattern ?? original.routePattern;
  }

  protected callGate(gate: Step): unknown {
    if (this.slowAnswers === null) watchSlowAnswers(this.res);
    this.slowAnswers = slowAnswersOf(this.res);
    // `sendFile` and `render` report to `req.next`, which must not lead past the gate. No reason means a directory.
    this.req.next = (error?: unknown) => this.stop(error || new Error(`The gate ${gate.name} could not send its file`));
    return gate.call(this.req, this.res);
  }

  protected gateAnswer(mark: ResponseMark): GateAnswer {
    if (mark.isBeingWritten || slowAnswersOf(this.res) > (this.slowAnswers ?? 0)) return 'begun';
    return mark.hasNewStatus ? 'status' : 'none';
  }

  protected callNative(step: Step, error?: unknown): Outcome {
    const { req, res, group } = this;
    const { route } = req;
    let isSpent = false;
    const next = (signal?: unknown): void => {
      if (isSpent) return void this.stop(secondNextError(step));
      isSpent = true;
      // A nested express.Router leaves its own Route behind.
      if (req.route !== route && typeof req.route?.dispatch === 'function') req.route = route;
      if (!signal) this.proceed();
      else if (group) this.stopInGroup(step, group, signal);
      else if (isSkip(signal)) this.skip(signal);
      else this.recover(signal);
    };
    const failed = (reason: unknown): void => void (isSpent ? this.stop(reason) : next(toError(reason)));

    req.next = next;
    try {
      const result = error ? step.call(error, req, res, next) : step.call(req, res, next);
      if (isThenable(result)) result.then(undefined, failed);
    } catch (reason) {
      failed(reason);
    }
    return undefined;
  }

  protected answer(status: number): void {
    this.res.sendStatus(status);
  }

  protected leave(): Outcome {
    this.req.next = this.original.next;
    this.hostNext();
    return undefined;
  }

  protected fail(error: unknown): Outcome {
    if (this.hasFailed) return undefined;
    this.hasFailed = true;
    this.req.next = this.original.next;
    this.hostNext(error);
    return undefined;
  }

  private recover(error: unknown): void {
    const handler = this.nextErrorHandler();
    if (handler) this.callNative(handler, error);
    else this.stop(error);
  }
}

/**
 * Express 4, which alone has `req.param`, cuts `/base/` off `/base//admin` at a mount. A guard on `/base/admin` has not
 * seen that request, so the doubled slash has to count.
 */
function hasLostSlash(req: Request): boolean {
  if (!req.baseUrl || !('param' in req) || !req.originalUrl.includes('//')) return false;
  const sent = req.originalUrl.replace(/^[^/?#]*:\/\/[^/]*|[?#].*/g, '');
  return sent.slice(0, req.baseUrl.length + 2).includes('//') && !req.path.startsWith('//');
}
