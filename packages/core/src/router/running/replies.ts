// Provides `res.reply()` or `ctx.reply()` on a route that has the option `responses`.

import type { Contract } from '../../schemas/contract.js';
import { andThen, isThenable } from '../../schemas/maybe-promise.js';
import { withCharset } from '../../schemas/replies/media-type.js';
import { type ValidatedReply, validateReply } from '../../schemas/replies/validate-reply.js';
import { routeLabel } from '../table/labels.js';
import type { Outcome } from './host.js';
import { closeAfterResponse, toSendable } from './reply-streams.js';
import { GO_ON, type Run } from './run.js';
import { toError } from './step-errors.js';

/** Under this key the router keeps the `reply` that it set, to tell it from a `reply` that the app has defined. */
const OURS = Symbol('reply');

export function offerReply(run: Run, { responses }: Contract): Outcome {
  const { host, request, response, fields } = run;
  const owner: { reply?: unknown; [OURS]?: unknown } = host.replyOwner(run);
  // Never overwrite the app's own `reply` method.
  if (owner.reply !== owner[OURS]) return GO_ON;

  const label = (): string => routeLabel([request.method ?? ''], fields?.matchedRoute?.pattern ?? '');
  const send = (reply: ValidatedReply): void => sendReply(run, reply);
  const fail = (error: unknown): undefined => void host.failReply(run, toError(error));
  const reply = (status: number, body: unknown): Outcome => {
    try {
      closeAfterResponse(body, response);
      const given = { status, body, type: response.getHeader('Content-Type'), jsonReplacer: host.jsonReplacer?.(run) };
      const sent = andThen(validateReply(responses, given, label), send);
      if (!isThenable(sent)) return undefined;
      run.reply = Promise.resolve(sent).catch(fail);
      // Avoid an unhandled rejection if the handler does not await `reply()`. The Koa adapter awaits it later.
      run.reply.catch(() => {});
      return run.reply;
    } catch (error) {
      return fail(error);
    }
  };
  run.reply ??= 'offered';
  owner.reply = owner[OURS] = reply;
  return GO_ON;
}

function sendReply(run: Run, { status, body, types }: ValidatedReply): void {
  const chosen = chooseType(run, types);
  const sent = chosen === undefined ? undefined : withCharset(toSendable(body, chosen, run.response), chosen);
  run.host.send(run, status, sent?.body, sent?.type);
}

/** Express's `req` and Koa's `ctx` both have `accepts`. A bare Node request does not. */
interface MayNegotiate {
  accepts?(types: string[]): string | false;
}

/** Picks the media type that the `Accept` header prefers, or else the first. */
function chooseType({ context, response }: Run<MayNegotiate>, types: readonly string[]): string | undefined {
  if (types.length < 2) return types[0];
  response.appendHeader('Vary', 'Accept');
  return context.accepts?.([...types]) || types[0];
}
