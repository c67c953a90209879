import { type GateAnswer, type GateWatch, ResponseSnapshot } from '@truecast/core/host';
import type { Context } from 'koa';

/** Detects whether a gate has answered the request, or has begun to. */
export class KoaGateWatch extends ResponseSnapshot implements GateWatch {
  private readonly body: unknown;
  private readonly hadStatus: boolean;
  private readonly hadBody: boolean;

  constructor(private readonly ctx: Context) {
    super(ctx.res);
    this.body = ctx.response.body;
    this.hadStatus = hasStatus(ctx);
    this.hadBody = hasBody(ctx);
  }

  answer(hasRefused = false): GateAnswer {
    const { ctx } = this;
    const { response } = ctx;
    const isBegun = this.isBeingWritten || ctx.respond === false;
    if (hasRefused && !isBegun && this.hasOnlyClearedBody) return 'none';
    if (response.body !== this.body) return 'given';
    if (isBegun) return 'begun';
    if (!this.hasNewStatus) return hasStatus(ctx) === this.hadStatus ? 'none' : 'status';
    return response.status >= 300 && response.status < 400 && response.get('location') ? 'given' : 'status';
  }

  /** On `ctx.body = null`, Koa sets the status to 204 by itself. A client would take that refusal for a success. */
  private get hasOnlyClearedBody(): boolean {
    const { body, status } = this.ctx.response;
    const isWritten = body !== this.body || hasBody(this.ctx) !== this.hadBody;
    return isWritten && (body === null || body === undefined) && status === 204;
  }

  keepRefusal(onLateAnswer: (() => void) | null): void {
    const { ctx } = this;
    // If the gate is writing to `ctx.res` itself, Koa must not end the response in the middle of that.
    if (!onLateAnswer && this.isBeingWritten && ctx.response.body === this.body) ctx.respond = false;
    else keepNotFound(ctx);
    if (onLateAnswer) noticeLateAnswers(ctx.response, onLateAnswer);
  }
}

/** Without a body on a refusal with 404, outer middleware such as a file server would answer by itself. */
export function keepNotFound({ response }: Context): void {
  if (response.status !== 404 || (response.body !== undefined && response.body !== null) || response.headerSent) return;
  response.status = 404;
  response.type = 'text';
  response.body = response.message;
}

/** `ctx.status` starts as 404, so only Koa's private flag shows whether a gate has set it to 404. */
function hasStatus(ctx: Context): boolean {
  return (ctx.response as { _explicitStatus?: boolean })._explicitStatus === true;
}

/** Only Koa's private field shows whether `ctx.body` has been set to undefined, which is also its first value. */
function hasBody(ctx: Context): boolean {
  return '_body' in ctx.response;
}

const ON_LATE_ANSWER = Symbol('on late answer');
type Refused = Context['response'] & { [ON_LATE_ANSWER]?: () => void };

/** All refused responses share these, so that V8 gives them one hidden class. */
const [LATE_STATUS = {}, LATE_BODY = {}] = ['status', 'body'].map((field) => ({
  configurable: true,
  get(this: Refused): unknown {
    return Reflect.get(Object.getPrototypeOf(this), field, this);
  },
  set(this: Refused, value: unknown): void {
    if (this.res.writableEnded) this[ON_LATE_ANSWER]?.();
    else Reflect.set(Object.getPrototypeOf(this), field, value, this);
  },
}));

/** Koa silently ignores a `status` or `body` that is set after the response has ended. This reports it. */
function noticeLateAnswers(response: Refused, onLateAnswer: () => void): void {
  response[ON_LATE_ANSWER] = onLateAnswer;
  Object.defineProperty(response, 'status', LATE_STATUS);
  Object.defineProperty(response, 'body', LATE_BODY);
}
