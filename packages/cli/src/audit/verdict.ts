// Judges one request: it got in, it was refused as auth refuses, or it is not known what a stranger could do.

import { type Callable, fieldsOf, type Step } from '@truecast/core/internal';
import { isFromNest } from '../scripts.js';
import type { Answer } from './client.js';
import { isCsrfRefusal } from './csrf.js';
import { isCallOf, type RecordedCall, type Trace } from './recorder.js';
import { destinationOf } from './redirects.js';
import type { PlannedRequest } from './requests.js';

export interface Verdict {
  readonly result: 'open' | 'shut' | 'unknown';
  readonly status: number | null;
  /** What happened, as in `302 to /login` or `no path found`. */
  readonly reason: string;
  readonly stoppedBy?: Step | undefined;
  /** What the stop was, where that is known. `sign-in` is a 401, or a redirect to sign in. */
  readonly cause?: 'sign-in' | 'gate' | 'CSRF' | 'rate limit' | 'same path' | 'redirect';
}

export const OPEN: Verdict = { result: 'open', status: null, reason: 'gets in' };
export const NO_PATH: Verdict = { result: 'unknown', status: null, reason: 'no path found' };
export const NOT_SENT: Verdict = { result: 'unknown', status: null, reason: 'not sent' };
export const IN_HANDLER: Verdict = { result: 'unknown', status: null, reason: 'auth may be in the handler' };
/** For a route that is only middleware. */
export const PASSED_ON: Verdict = { result: 'unknown', status: null, reason: 'passed on' };

export interface Judging {
  /** All the functions that are in the app's table. */
  readonly functions: ReadonlySet<Callable>;
  readonly logins: readonly string[];
}

export function judge(request: PlannedRequest, trace: Trace, answer: Answer | undefined, judging: Judging): Verdict {
  const { target, calls, handler, error } = trace;
  // NestJS runs its guards inside the function that it gives to Express.
  if (handler && isFromNest(handler.step.original)) return IN_HANDLER;
  if (handler && isCallOf(target, handler)) return OPEN;
  if (calls.some(({ call, hasPassedOn }) => hasPassedOn && isCallOf(target, call))) return PASSED_ON;
  if (handler) return { result: 'unknown', status: null, reason: 'another handler', stoppedBy: handler.step };

  // The function that has the request may have called others, as koa-compose does. Prefer the one in the table.
  const last = calls.at(-1);
  const innermost = last?.hasPassedOn ? undefined : last;
  const own = request.steps.flatMap(({ step }) => (step.kind === 'mount' ? [] : step.original));
  const ahead = calls.findLast(({ call, hasPassedOn }) => !hasPassedOn && own.includes(call.step.original));
  const stoppedBy = (ahead ?? innermost)?.call.step;
  if (!answer) return { result: 'unknown', status: null, reason: 'no answer', stoppedBy };

  const { status, headers } = answer;
  const verdict = (result: Verdict['result'], why: string, cause?: Verdict['cause']): Verdict => ({
    result,
    status,
    reason: `${status}${why}`,
    stoppedBy,
    ...(cause && { cause }),
  });
  if (status < 300) return verdict('unknown', ' from middleware');
  if (isCsrfRefusal(answer, error, innermost?.lookedFor ?? [])) return verdict('unknown', ', CSRF', 'CSRF');
  // A refusal says nothing of the route if it comes from further on, as when the router is for another host name.
  if (last && !ahead && (!stoppedBy || judging.functions.has(stoppedBy.original)))
    return verdict('unknown', ' after the route');
  if (status === 401) return verdict('shut', '', 'sign-in');
  if (innermost && isGateRefusal(innermost, status, error)) return verdict('shut', '', 'gate');
  if (status === 429) return verdict('unknown', '', 'rate limit');
  if (status === 403)
    return headers['retry-after'] ? verdict('unknown', ', rate limit', 'rate limit') : verdict('shut', '');
  if (status >= 400 || headers.location === undefined) return verdict('unknown', '');

  const destination = destinationOf(headers.location, request.path, judging.logins);
  if (destination === 'same path') return verdict('unknown', ' to the same path', 'same path');
  // An error handler may send every failure to the page for signing in.
  if (error instanceof TypeError || error instanceof ReferenceError) return verdict('unknown', ' after an error');
  // The query may hold a secret, such as the `state` of OAuth.
  const to = ` to ${headers.location.replace(/[?#].*|(?<=\/\/)[^/]*@/gs, '')}`;
  return destination === 'sign-in' ? verdict('shut', to, 'sign-in') : verdict('unknown', to, 'redirect');
}

/** A gate refuses by returning `false`, by responding itself, or by throwing an error that has a status. */
function isGateRefusal({ call: { step }, hasReturnedFalse }: RecordedCall, status: number, error: unknown): boolean {
  if (status < 400 || (step.kind !== 'gate' && step.kind !== 'gate-or-middleware')) return false;
  const thrown = fieldsOf(error);
  const chosen = error === undefined ? status : Number(thrown.status ?? thrown.statusCode);
  return hasReturnedFalse || (step.kind === 'gate' && chosen < 500);
}
