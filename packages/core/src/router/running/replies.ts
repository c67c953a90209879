// Sends what a route's handlers respond with through the route's `responses`: by `reply()`, `res.json()` or `ctx.body`.

import type { Contract } from '../../schemas/contract.js';
import { andThen, isThenable, type MaybePromise, markHandled } from '../../schemas/maybe-promise.js';
import { fieldsOf } from '../../schemas/plain-object.js';
import { isJson, mediaTypeOf, withCharset } from '../../schemas/replies/media-type.js';
import { responseFor, type ValidatedReply, validateReply } from '../../schemas/replies/validate-reply.js';
import { routeLabel } from '../table/labels.js';
import type { ContractStep, Step } from '../table/step.js';
import type { Outcome, Replies } from './host.js';
import { endIterator } from './item-stream.js';
import { closeAfterResponse, toSendable } from './reply-streams.js';
import { GO_ON, type Run } from './run.js';
import { toError } from './step-errors.js';

/** Under this key the router keeps the `reply` that it set, to tell it from a `reply` that the app has defined. */
const OURS = Symbol('reply');

export function beginReplies(run: Run, { contract, handlers }: ContractStep): Outcome {
  const { host } = run;
  const replies = new RouteReplies(run, contract.responses, handlers);
  run.replies = replies;
  host.watchJson?.(run);
  const owner: { reply?: unknown; [OURS]?: unknown } = host.replyOwner(run);
  const reply = (status: number, body: unknown): Outcome => replies.reply(status, body);
  // Never overwrite the app's own `reply` method.
  if (owner.reply === owner[OURS]) owner.reply = owner[OURS] = reply;
  return GO_ON;
}

/** The responses of one route, for one request. */
class RouteReplies implements Replies {
  phase: Replies['phase'] = 'before-last-handler';
  isSending = false;
  sent: unknown = undefined;
  writeJson: Replies['writeJson'] = JSON.stringify;
  pending: Promise<unknown> | null = null;
  private readonly pattern: string;

  constructor(
    private readonly run: Run,
    private readonly responses: Contract['responses'],
    readonly handlers: readonly Step[],
  ) {
    this.pattern = run.fields?.matchedRoute?.pattern ?? '';
  }

  reply(status: number, body: unknown): Outcome {
    const { host, response } = this.run;
    closeAfterResponse(body, response);
    return this.send(status, body, true, (valid, type) => {
      const sent = type === undefined ? undefined : withCharset(toSendable(valid, type, response), type);
      host.send(this.run, status, sent?.body, sent?.type);
    });
  }

  validates(status: number): boolean {
    if (responseFor(this.responses, status)) return true;
    return status >= 200 && status < 300 && Object.keys(this.responses).some((key) => key[0] === '2');
  }

  json(body: unknown, write: (valid: unknown) => void): Outcome {
    const { response } = this.run;
    const { statusCode } = response;
    return this.send(statusCode, body, false, (valid, type) => {
      response.statusCode = statusCode;
      // Unless the route declares another type of JSON, the host's own `Content-Type` or the handler's stands.
      if (type !== undefined && type !== 'application/json' && isJson(valid, type))
        response.setHeader('Content-Type', type);
      write(valid);
    });
  }

  private send(
    status: number,
    body: unknown,
    mayStream: boolean,
    write: (valid: unknown, type: string | undefined) => void,
  ): Outcome {
    const { run } = this;
    const { host, request, response } = run;
    const label = (): string => routeLabel([request.method ?? ''], this.pattern);
    const fail = (error: unknown): Outcome => {
      // The iterator of `events.on()` listens from the start.
      if (fieldsOf(body)[Symbol.asyncIterator]) endIterator(body as AsyncIterator<unknown>);
      return host.failReply(run, toError(error), this);
    };
    let result: MaybePromise<void>;
    try {
      const given = {
        status,
        body,
        mayStream,
        type: response.getHeader('Content-Type'),
        jsonReplacer: host.jsonReplacer?.(run),
      };
      result = andThen(validateReply(this.responses, given, label), (reply) => this.write(reply, write));
    } catch (error) {
      return fail(error);
    }
    return isThenable(result) ? this.waitFor(Promise.resolve(result).catch(fail)) : undefined;
  }

  waitFor(promise: Promise<unknown>): Promise<unknown> {
    const pending = (this.pending ? Promise.all([this.pending, promise]) : promise).then(() => {
      if (this.pending === pending) this.pending = null;
    });
    this.pending = markHandled(pending);
    return pending;
  }

  private write(
    { body, types, writeJson }: ValidatedReply,
    write: (valid: unknown, type: string | undefined) => void,
  ): void {
    this.sent = body;
    this.writeJson = writeJson;
    this.isSending = true;
    try {
      write(body, chooseType(this.run, types));
    } finally {
      this.isSending = false;
    }
  }
}

/** Express's `req` and Koa's `ctx` both have `accepts`. A bare Node request does not. */
interface MayNegotiate {
  accepts?(types?: string[]): string | string[] | false;
}

/** Picks the media type that the `Accept` header prefers, or else the first. */
function chooseType({ context, response }: Run<MayNegotiate>, types: readonly string[]): string | undefined {
  if (types.length < 2) return types[0];
  response.appendHeader('Vary', 'Accept');
  // `accepts` takes `application/json; charset=utf-8` for another type than `application/json`.
  const offered = types.map((type) => (/charset=/i.test(type) ? type : `${type}; charset=utf-8`));
  const exact = types[offered.indexOf(String(context.accepts?.(offered)))];
  const wanted = exact ? [] : [context.accepts?.() ?? []].flat();
  return (
    exact ?? wanted.flatMap((one) => types.filter((type) => mediaTypeOf(type) === mediaTypeOf(`${one}`)))[0] ?? types[0]
  );
}
