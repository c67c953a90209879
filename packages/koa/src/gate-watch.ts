import { type GateAnswer, type GateWatch, ResponseMark } from '@truecast/core/host';
import type { Context } from 'koa';

/** Sees what a gate does to the response. */
export class KoaGateWatch extends ResponseMark implements GateWatch {
  private readonly body: unknown;
  private readonly hadStatus: boolean;

  constructor(private readonly ctx: Context) {
    super(ctx.res);
    this.body = ctx.response.body;
    this.hadStatus = hasStatus(ctx);
  }

  answer(): GateAnswer {
    const { ctx } = this;
    const { response } = ctx;
    if (response.body !== this.body) return 'given';
    if (this.isBeingWritten || ctx.respond === false) return 'begun';
    if (!this.hasNewStatus) return hasStatus(ctx) === this.hadStatus ? 'none' : 'status';
    return response.status >= 300 && response.status < 400 && response.get('location') ? 'given' : 'status';
  }

  keepRefusal(onLateAnswer: (() => void) | null): void {
    const { ctx } = this;
    // Or Koa would end the response in the middle of what the gate is writing.
    if (!onLateAnswer && this.isBeingWritten && ctx.response.body === this.body) ctx.respond = false;
    else keepNotFound(ctx);
    if (onLateAnswer) noticeLateAnswers(ctx.response, onLateAnswer);
  }
}

/** Middleware further out, such as a file server, takes a 404 with no body for a request that nothing has answered. */
export function keepNotFound({ response }: Context): void {
  if (response.status !== 404 || (response.body !== undefined && response.body !== null) || response.headerSent) return;
  response.status = 404;
  response.type = 'text';
  response.body = response.message;
}

/** The status starts as 404, so only Koa's own flag shows that a gate has chosen that one. */
function hasStatus(ctx: Context): boolean {
  return (ctx.response as { _explicitStatus?: boolean })._explicitStatus === true;
}

/** Koa drops an answer that comes after the response, and says nothing. */
function noticeLateAnswers(response: Context['response'], onLateAnswer: () => void): void {
  const inherited: object = Object.getPrototypeOf(response);
  for (const field of ['status', 'body']) {
    Object.defineProperty(response, field, {
      configurable: true,
      get: () => Reflect.get(inherited, field, response),
      set: (value: unknown) =>
        response.res.writableEnded ? onLateAnswer() : Reflect.set(inherited, field, value, response),
    });
  }
}
