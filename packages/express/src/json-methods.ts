// Has `res.json()`, `res.jsonp()` and `res.send()` validate what the handlers of a route with `responses` pass to them.
// Each becomes an accessor on that one response. So when a cache or an envelope wraps the method later, validation is
// put round that wrapper too, and the wrapper only ever gets a validated body.

import { isBytes, isObject, type Next, type Replies, type Step } from '@truecast/core/host';
import type { Response } from 'express';
import { sendJsonDirectly } from './direct-json.js';
import type { ExpressRun } from './saved.js';

type Name = 'json' | 'jsonp' | 'send';
type Method = (this: Response, ...args: unknown[]) => unknown;

interface Watch {
  run: ExpressRun;
  /** What the methods would be without validation: Express's own, or the app's latest wrappers. */
  readonly inner: Record<Name, Method>;
  /** The same with validation, made when the method is first read. */
  readonly outer: Record<Name, Method | undefined>;
}

const WATCH = Symbol('json methods');
type Watched = Response & { [WATCH]?: Watch };

/** All responses share these, so that V8 gives them one hidden class. */
const ACCESSORS = { json: accessorFor('json'), jsonp: accessorFor('jsonp'), send: accessorFor('send') };

export function watchJson(run: ExpressRun): void {
  const res = run.response as Watched;
  const watch = res[WATCH];
  if (watch) watch.run = run;
  // The response of a bare `http` server has none of the three.
  else if (typeof res.json === 'function') {
    const inner = { json: res.json, jsonp: res.jsonp, send: res.send } as Watch['inner'];
    res[WATCH] = { run, inner, outer: { json: undefined, jsonp: undefined, send: undefined } };
    // `defineProperties` is slower than three calls.
    Object.defineProperty(res, 'json', ACCESSORS.json);
    Object.defineProperty(res, 'jsonp', ACCESSORS.jsonp);
    Object.defineProperty(res, 'send', ACCESSORS.send);
  }
}

export function innerMethodsOf(res: Watched): Record<Name, unknown> {
  return res[WATCH]?.inner ?? res;
}

/** A handler's `next` waits for a body that is being validated, so that nothing else responds first. */
export function nextOfHandler(_run: ExpressRun, replies: Replies, next: Next): Next {
  const isLast = replies.phase === 'last-handler';
  const goOn: Next = (signal) => {
    if (isLast) replies.phase = 'over';
    return next(signal);
  };
  return (signal) => {
    const { pending, phase } = replies;
    if (pending === null || phase === 'over') return goOn(signal);
    return void pending.then(() => replies.phase === 'over' || goOn(signal));
  };
}

function accessorFor(name: Name): PropertyDescriptor {
  return {
    get(this: Watched): Method {
      const watch = this[WATCH] as Watch;
      watch.outer[name] ??= validating(this, watch, name);
      return watch.outer[name];
    },
    set(this: Watched, method: Method): void {
      const { inner, outer } = this[WATCH] as Watch;
      inner[name] = method;
      outer[name] = undefined;
    },
    configurable: true,
  };
}

function validating(res: Response, watch: Watch, name: Name): Method {
  const method = watch.inner[name];
  return function validated(...given) {
    const { run } = watch;
    const replies = run.replies as Replies;
    const args = withoutOldStatus(res, given);
    const [body, ...others] = args;
    const isJson = name !== 'send' || (isObject(body) && !isBytes(body));
    // A wrapper that came later calls this with what it has made of a validated body.
    const isWrapped = watch.outer[name] !== validated && replies.sent !== undefined;
    const isValidated = replies.isSending || isWrapped || (body !== undefined && body === replies.sent);
    if (!isJson || isValidated || !isFromHandler(run, replies) || !replies.validates(res.statusCode))
      return method.apply(res, args);

    let result: unknown = res;
    replies.json(body, (valid) => {
      const isPlainJson = method === watch.inner.json && !res.hasHeader('content-type');
      if (isPlainJson && sendJsonDirectly(run, watch.inner, res.statusCode, valid)) return;
      // `res.send()` would take a string for text.
      const isText = name === 'send' && !isObject(valid);
      result = (isText ? watch.inner.json : method).call(res, valid, ...others);
    });
    if (replies.pending !== null) holdEnd(res, replies);
    return result;
  };
}

function isFromHandler({ stop, steps, stepIndex, error, response }: ExpressRun, { phase, handlers }: Replies): boolean {
  // After an error from outside the route, such as a timeout's, the last handler may still send a success.
  if (error !== undefined) return phase === 'last-handler' && response.statusCode < 300;
  return phase !== 'over' && stop !== null && handlers.includes(steps[stepIndex - 1] as Step);
}

/** Express 4 also takes `res.json(201, body)` and `res.json(body, 201)`. Only that version has `sendfile`. */
function withoutOldStatus(res: Response, args: unknown[]): unknown[] {
  const at = args.length === 2 && 'sendfile' in res ? args.findIndex((one) => typeof one === 'number') : -1;
  if (at < 0) return args;
  res.statusCode = args[at] as number;
  return args.toSpliced(at, 1);
}

/** In `res.json(body).end()`, the second call must not end the response while the first waits for its schema. */
function holdEnd(res: Response, replies: Replies): void {
  const { end } = res;
  const isHeld = (): boolean => replies.pending !== null && replies.phase !== 'over' && !replies.isSending;
  const held = (...args: unknown[]): unknown => (!args[0] && isHeld() ? res : Reflect.apply(end, res, args));
  res.end = held as Response['end'];
}
