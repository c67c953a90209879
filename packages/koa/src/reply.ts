import { type Host, isJson, isThenable, type Outcome } from '@truecast/core/host';
import type { Context } from 'koa';
import type { KoaRun, Saved } from './saved.js';

export const REPLYING: Pick<Host<Context, Saved>, 'replierOf' | 'send' | 'failReply'> = {
  replierOf: ({ context }) => context,

  failReply(_run, error) {
    throw error;
  },

  send({ context: ctx }, reply, type) {
    const { status, body = '' } = reply;
    // Koa makes JSON of an object by itself, which lets middleware further out still read it.
    const needsText = type !== undefined && isJson(reply, type) && (typeof body !== 'object' || body === null);
    ctx.status = status;
    ctx.body = needsText ? JSON.stringify(body) : body;
    if (type === undefined) ctx.remove('Content-Type');
    else ctx.type = type;
  },
};

/** Koa answers as soon as the handler is done, so a reply that it has not awaited is waited for here. */
export function withReply(run: KoaRun, result: Outcome): Outcome {
  const wait = (): unknown => {
    const { reply } = run;
    run.reply = 'offered';
    return reply;
  };
  return isThenable(result) || run.reply !== 'offered' ? Promise.resolve(result).finally(wait) : result;
}
