// `res.reply` and `ctx.reply`, on a route that has `responses`.

import type { Contract } from '../../schemas/contract.js';
import { isThenable, then } from '../../schemas/maybe-promise.js';
import { checkReply, type Reply } from '../../schemas/reply.js';
import { routeLabel } from '../table/labels.js';
import type { Step } from '../table/step.js';
import { type Cursor, GO_ON } from './cursor.js';
import type { Outcome } from './run.js';
import { toError } from './step-errors.js';

/** Holds the `reply` that we have put on an object, to tell that from one of the app's. */
const OURS = Symbol('reply');

export function offerReply(run: Cursor, step: Step): Outcome {
  const { host, request, response, fields } = run;
  const holder: { reply?: unknown; [OURS]?: unknown } = host.replierOf(run);
  // An app may have put a `reply` of its own there, which stays.
  if (holder.reply !== holder[OURS]) return GO_ON;

  const { responses } = step.detail as Contract;
  const label = (): string => routeLabel([request.method ?? ''], fields?.matchedRoute?.pattern ?? '');
  const send = (reply: Reply): void => host.send(run, reply, chooseType(run, reply.types));
  const fail = (error: unknown): undefined => void host.failReply(run, toError(error));
  const reply = (status: number, body: unknown): Outcome => {
    try {
      const given = { status, body, type: response.getHeader('Content-Type') };
      const requestLine = then(checkReply(responses, given, label), send);
      if (!isThenable(requestLine)) return undefined;
      run.reply = Promise.resolve(requestLine).catch(fail);
      // The adapter waits for an async reply, if the handler does not.
      run.reply.catch(() => {});
      return run.reply;
    } catch (error) {
      return fail(error);
    }
  };
  run.reply ??= 'offered';
  holder.reply = holder[OURS] = reply;
  return GO_ON;
}

/** The media type that the client likes best, or else the first. */
function chooseType({ context, response }: Cursor, types: readonly string[]): string | undefined {
  if (types.length < 2) return types[0];
  response.appendHeader('Vary', 'Accept');
  // Both hosts have this method.
  return Object(context).accepts?.([...types]) || types[0];
}
