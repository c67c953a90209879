import { type Host, isJson, isThenable, type Outcome } from '@truecast/core/host';

import type { KoaRun } from './saved.js';

export const REPLY_METHODS: Pick<Host<KoaRun>, 'replyOwner' | 'send' | 'failReply'> = {
  replyOwner: ({ context }) => context,

  failReply(_run, error) {
    throw error;
  },

  send({ context: ctx }, reply, type) {
    const { status, body = '' } = reply;
    // Stringify a JSON string, number, boolean or null here. Koa serializes an object itself, and until then outer
    // middleware can read it from `ctx.body`.
    const needsText = type !== undefined && isJson(reply, type) && (typeof body !== 'object' || body === null);
    ctx.status = status;
    ctx.body = needsText ? JSON.stringify(body) : body;
    if (type === undefined) ctx.remove('Content-Type');
    else ctx.type = type;
  },
};

/**
 * Koa responds as soon as the handler returns, so wait here for an async `ctx.reply()` that the handler did not await.
 */
export function withReply(run: KoaRun, result: Outcome): Outcome {
  const wait = (): unknown => {
    const { reply } = run;
    run.reply = 'offered';
    return reply;
  };
  return isThenable(result) || run.reply !== 'offered' ? Promise.resolve(result).finally(wait) : result;
}
