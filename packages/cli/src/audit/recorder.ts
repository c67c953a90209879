// Records which functions each of the audit's requests runs, and keeps every request from running a handler.

import type { IncomingMessage } from 'node:http';
import { type Callable, isSkip, lastHandler, type MountedRoute, mayCallNext } from '@truecast/core/internal';
import type { FunctionCall, Interceptor } from '../host-reader.js';
import { watchCsrfReads } from './csrf.js';
import { routeKeyOf } from './intercept-runs.js';
import type { Targets } from './targets.js';

/** What has happened to one request inside the app. */
export interface Trace {
  /** The route or `use` that the request is meant for. */
  readonly target: MountedRoute;
  /** The functions that stopped this request when it was sent before. */
  readonly steppedOver: readonly Callable[];
  /** The functions that have run, in order. */
  readonly calls: RecordedCall[];
  /** The handler that the request reached, and that was not called. */
  handler?: FunctionCall;
  /** The first error that a function threw, or passed to `next`. */
  error?: unknown;
}

export interface RecordedCall {
  readonly call: FunctionCall;
  hasPassedOn: boolean;
  hasReturnedFalse: boolean;
  /** The parts of a CSRF check's input, such as `origin`, that it has looked for before responding. */
  readonly lookedFor: string[];
}

/** Whether a call is of the last function of this route, or of the function of this `use`. */
export function isCallOf({ pattern: { entry }, route }: MountedRoute, call: FunctionCall): boolean {
  const key = entry.kind === 'route' ? routeKeyOf(entry) : undefined;
  return call.route === key && call.step.original === lastHandler(route.steps)?.original;
}

/** A request that has no trace, such as one that middleware sends to the app itself, runs no handler either. */
export function recordingInterceptor(
  traces: WeakMap<IncomingMessage, Trace>,
  { middlewareRoutes, answeringUses }: Omit<Targets, 'targets'>,
): Interceptor {
  const wouldAnswer = (call: FunctionCall, trace: Trace | undefined): boolean => {
    if (call.route !== undefined) return !middlewareRoutes.some((route) => isCallOf(route, call));
    if ([...answeringUses, ...(trace ? [trace.target] : [])].some((use) => isCallOf(use, call))) return true;
    // A function that cannot call `next` is a page, unless it is a gate, or the middleware of the route or a group.
    const { step } = call;
    const isOwn = trace?.target.route.steps.some(({ original }) => original === step.original);
    return !isOwn && step.kind !== 'gate' && step.role !== 'group' && !mayCallNext(step);
  };

  return (call, next, invoke) => {
    const { request, response } = call;
    const trace = traces.get(request);
    if (trace?.steppedOver.includes(call.step.original) && !isCallOf(trace.target, call)) return next ? next() : true;
    if (wouldAnswer(call, trace)) {
      if (trace) trace.handler ??= call;
      if (!response.headersSent) response.statusCode = 503;
      return void (response.writableEnded || response.end());
    }
    return trace ? record(trace, call, next, invoke) : invoke(next);
  };
}

function record(trace: Trace, ...[call, next, invoke]: Parameters<Interceptor>): unknown {
  const entered: RecordedCall = { call, hasPassedOn: false, hasReturnedFalse: false, lookedFor: [] };
  trace.calls.push(entered);
  watchCsrfReads(call, (name) => {
    // A logger or an error handler reads headers later. Until then the status is 200, or on Koa 404.
    const { headersSent, statusCode } = call.response;
    const isDecided = headersSent || trace.error !== undefined || (statusCode !== 200 && statusCode !== 404);
    if (!isDecided) trace.calls.at(-1)?.lookedFor.push(name);
  });
  const onError = (error: unknown): void => {
    trace.error ??= error;
  };
  const recordingNext = (signal?: unknown): unknown => {
    if (signal && !isSkip(signal)) onError(signal);
    else entered.hasPassedOn = true;
    return next?.(signal);
  };
  try {
    const result = invoke(next && recordingNext);
    // A gate passes the request on by returning `true`.
    const onResult = (value: unknown): void => {
      entered.hasPassedOn ||= value === true;
      entered.hasReturnedFalse = value === false;
    };
    if (result instanceof Promise) result.then(onResult, onError);
    else onResult(result);
    return result;
  } catch (error) {
    onError(error);
    throw error;
  }
}
