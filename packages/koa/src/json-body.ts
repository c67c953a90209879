// Validates the JSON that a handler of a route with `responses` has put in `ctx.body`. That happens when the handler
// finishes or calls `next()`, because until then it may still change the body or the status.

import { andThen, isObject, isThenable, type Next, type Outcome, type Replies } from '@truecast/core/host';
import { asJsonBody, isJsonBody, throwReplyError, waitForStream } from './reply.js';
import type { KoaRun } from './saved.js';

/** The last valid body of a route that has middleware of its own, with the JSON that it had then. */
const noted = new WeakMap<Replies, { body: unknown; text: string }>();

/** Koa responds as soon as the handler returns, so this also waits for a `ctx.reply()` that it has not awaited. */
export function callHandler(run: KoaRun, replies: Replies, call: () => unknown): Outcome {
  const finish = (value: unknown): Outcome =>
    andThen(validateBody(run, replies), () => andThen(waitForStream(run), () => value));
  const fail = async (error: unknown): Promise<never> => {
    // The handler's own error is the one to report. A body that it has left is still stripped, or else dropped.
    await (async () => validateBody(run, replies))().catch(() => {});
    replies.phase = 'over';
    throw error;
  };
  try {
    const outcome = andThen(call(), finish);
    return isThenable(outcome) ? outcome.then(undefined, fail) : outcome;
  } catch (error) {
    return fail(error);
  }
}

export function nextOfHandler(run: KoaRun, replies: Replies, next: Next): Next {
  if (replies.phase !== 'last-handler') return next;
  const keepLaterBody = (): void => {
    replies.sent = run.context.body;
  };
  return (signal) => andThen(validateBody(run, replies), () => Promise.resolve(next(signal)).finally(keepLaterBody));
}

function validateBody(run: KoaRun, replies: Replies): Outcome {
  if (replies.pending !== null) return replies.pending.then(() => validateBody(run, replies));
  throwReplyError(run);
  if (replies.phase === 'over') return undefined;
  const { response } = run.context;
  const { body } = response;
  if (!isJsonBody(body) || isAsValidated(replies, body) || !replies.validates(response.status)) return undefined;
  // The route's own middleware may put an envelope round the validated body, as outer middleware may.
  if (isObject(replies.sent) && Object.values(body as object).includes(replies.sent)) {
    replies.sent = body;
    return undefined;
  }
  const outcome = replies.json(body, (valid) => {
    // The headers are those for JSON already. Koa's setter would work them out again, and in Koa 2 replace the type.
    if (isObject(valid)) (response as { _body?: unknown })._body = valid;
    else response.body = asJsonBody(valid);
    noteText(replies, valid);
  });
  return andThen(outcome, () => throwReplyError(run));
}

/** After `await next()`, the route's middleware may add a field to the valid body itself, as in `ctx.body.user = user`. */
function isAsValidated(replies: Replies, body: unknown): boolean {
  if (body !== replies.sent) return false;
  const earlier = noted.get(replies);
  if (earlier && earlier.body === body) return earlier.text === JSON.stringify(body);
  noteText(replies, body);
  return true;
}

function noteText(replies: Replies, body: unknown): void {
  if (replies.handlers.some(({ takesNext }, at, all) => takesNext && at < all.length - 1))
    noted.set(replies, { body, text: JSON.stringify(body) });
}
