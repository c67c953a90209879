// Judges one request: it got in, it was refused as auth refuses, or it is not known what a stranger could do.

import type { Callable } from '@truecast/core/internal';
import type { FunctionCall } from '../host-reader.js';
import { fileOfFunction, packageOfFunction } from '../scripts.js';
import type { Answer } from './client.js';
import { isCallOf, type Trace } from './recorder.js';
import type { PlannedRequest } from './requests.js';

export interface Verdict {
  readonly result: 'open' | 'shut' | 'unknown';
  readonly status: number | null;
  /** What happened, as in `302 to /login` or `no path found`. */
  readonly reason: string;
  readonly stoppedBy?: FunctionCall['step'] | undefined;
}

export const NO_PATH: Verdict = { result: 'unknown', status: null, reason: 'no path found' };
export const NOT_SENT: Verdict = { result: 'unknown', status: null, reason: 'not sent' };
export const SAME_PATH = 'to the same path';

const CSRF = /[cx]srf|cross-site/i;
const AUTH_ERROR = /auth|forbidden|token|jwt|log.?in|sign.?in|session|permi|denied|credential/i;

/**
 * Returns undefined if the route is middleware that has passed the request on. `functions` holds all the functions that
 * are in the app's table.
 */
export function judge(
  request: PlannedRequest,
  trace: Trace,
  answer: Answer | undefined,
  functions: ReadonlySet<Callable>,
): Verdict | undefined {
  const { target, calls, handler } = trace;
  if (handler && isCallOf(target, handler)) return { result: 'open', status: null, reason: 'gets in' };
  if (calls.some(({ call, hasPassedOn }) => hasPassedOn && isCallOf(target, call))) return undefined;
  if (handler) return { result: 'unknown', status: null, reason: 'another handler', stoppedBy: handler.step };

  // The function that has the request may have called others, as koa-compose does. Prefer the one in the table.
  const last = calls.at(-1);
  const own = request.steps.flatMap(({ step }) => (step.kind === 'mount' ? [] : step.original));
  const ahead = calls.findLast(({ call, hasPassedOn }) => !hasPassedOn && own.includes(call.step.original));
  const stoppedBy = (ahead ?? (last?.hasPassedOn ? undefined : last))?.call.step;
  if (!answer) return { result: 'unknown', status: null, reason: 'no answer', stoppedBy };
  const { status } = answer;
  const unknown = (why: string): Verdict => ({ result: 'unknown', status, reason: `${status}${why}`, stoppedBy });
  const location = status >= 300 && status < 400 ? answer.headers.location : undefined;
  if (isFromCsrfCheck(answer, trace.error, stoppedBy)) return unknown(', CSRF');
  if (status !== 401 && status !== 403 && location === undefined)
    return unknown(status < 300 ? ' from middleware' : '');

  // A refusal says nothing of the route if it comes from further on, as when the router is for another host name.
  if (last && !ahead && (!stoppedBy || functions.has(stoppedBy.original))) return unknown(' after the route');
  if (status === 403 && answer.headers['retry-after']) return unknown(', rate limit');
  if (location === undefined) return { result: 'shut', status, reason: String(status), stoppedBy };
  if (leadsToSamePath(location, request.path)) return unknown(` ${SAME_PATH}`);
  if (trace.error !== undefined && !isAuthError(trace.error)) return unknown(' after an error');
  // A `param` callback that redirects has most likely found no record for the made-up value.
  if (request.steps.some(({ step }) => step.kind === 'param' && step.original === stoppedBy?.original))
    return unknown(' from param');
  // The query may hold a secret, such as the `state` of OAuth.
  return {
    result: 'shut',
    status,
    reason: `${status} to ${location.replace(/[?#].*|(?<=\/\/)[^/]*@/gs, '')}`,
    stoppedBy,
  };
}

function isFromCsrfCheck({ status, body }: Answer, error: unknown, step: FunctionCall['step'] | undefined): boolean {
  if (CSRF.test(describeError(error))) return true;
  if (step && CSRF.test(`${step.name} ${packageOfFunction(step.original)}`)) return true;
  if (status !== 403) return false;
  // A whole page is not searched, as it may well have a CSRF token in a form.
  const file = step && fileOfFunction(step.original)?.replace(/.*[\\/]/, '');
  const code = step && Function.prototype.toString.call(step.original);
  return CSRF.test(`${file} ${code} ${/<(?:form|meta)\b/.test(body) ? '' : body}`);
}

function isAuthError(error: unknown): boolean {
  const { status, statusCode } = Object(error);
  const isBug = error instanceof TypeError || error instanceof ReferenceError;
  return (
    [status, statusCode].some((one) => one === 401 || one === 403) || (!isBug && AUTH_ERROR.test(describeError(error)))
  );
}

function describeError(error: unknown): string {
  const { name, code, message } = Object(error);
  return [error, name, code, message].filter((part) => typeof part === 'string').join(' ');
}

/** True for a redirect to HTTPS or another host, and one that only changes the case, a last slash or the language. */
function leadsToSamePath(location: string, path: string): boolean {
  const base = `http://127.0.0.1${path}`;
  if (!URL.canParse(location, base)) return false;
  const { protocol, hostname, pathname } = new URL(location, base);
  const [to = '', from = ''] = [pathname, path].map((one) => one.toLowerCase().replace(/\/$/, ''));
  const isHomeByHttps = to === '' && protocol === 'https:' && hostname === '127.0.0.1';
  return to === from || to.replace(/^\/[a-z]{2}(?:-[a-z]{2})?(?=\/|$)/, '') === from || isHomeByHttps;
}
