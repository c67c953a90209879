import {
  Dispatch,
  type GateAnswer,
  isSkip,
  isThenable,
  type Outcome,
  type ResponseMark,
  type RouteTable,
  type Step,
  secondNextError,
  toError,
  type View,
} from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { type Fields, fieldsOf, readFields, writeFields } from './fields.js';

const ignore = (): void => {};

/** One request's way through the router, on Koa. */
export class KoaDispatch extends Dispatch {
  private readonly original: Fields;
  private bodyBeforeGate: unknown;
  private hadStatusBeforeGate = false;

  constructor(
    table: RouteTable,
    private readonly ctx: Context,
    private readonly hostNext: Next,
  ) {
    super(table, ctx, ctx.res, ctx.params);
    this.original = readFields(ctx);
  }

  method(): string {
    return this.ctx.req.method as string;
  }

  target(): string {
    return this.ctx.req.url as string;
  }

  hostPath(): string {
    return this.ctx.request.path;
  }

  protected show(view: View | null): void {
    writeFields(this.ctx, view ? fieldsOf(view, view.pattern, this.original) : this.original);
  }

  /** This is where @koa/router's `allowedMethods()` looks. */
  protected override noteMethods(methods: string[]): void {
    if (Array.isArray(this.ctx.matched)) this.ctx.matched.push({ methods });
    else this.ctx.matched ??= [{ methods }];
  }

  protected callGate(gate: Step): unknown {
    this.bodyBeforeGate = this.ctx.response.body;
    this.hadStatusBeforeGate = hasStatus(this.ctx);
    return gate.call(this.ctx);
  }

  protected gateAnswer(mark: ResponseMark): GateAnswer {
    const { ctx } = this;
    // Or Koa would end the response in the middle of what the gate is writing.
    if (mark.isBeingWritten && ctx.body === this.bodyBeforeGate) ctx.respond = false;
    if (ctx.respond === false || ctx.body !== this.bodyBeforeGate) return 'begun';
    return mark.hasNewStatus || hasStatus(ctx) !== this.hadStatusBeforeGate ? 'status' : 'none';
  }

  protected callNative(step: Step): Outcome {
    const { ctx, group, view } = this;
    let downstream: Promise<unknown> | undefined;
    let isSpent = false;
    let isSettled = false;
    let misuse: Error | undefined;
    /** What later steps left in the fields, which is what code outside this step is to find. */
    let deeper: Fields | undefined;

    const comeBack = (): void => {
      if (!view || this.view === view) return;
      deeper = readFields(ctx);
      // A group's logger wants the pattern that answered.
      writeFields(ctx, fieldsOf(view, group ? undefined : view.pattern, deeper));
    };
    const next = (signal?: unknown): Promise<unknown> => {
      if (isSpent) {
        misuse = secondNextError(step);
        const refusal = Promise.resolve(this.stop(misuse));
        // Such a step may have awaited neither promise. It fails when it settles, or now if that is past.
        for (const promise of [downstream, refusal]) promise?.catch(ignore);
        if (isSettled) ctx.onerror(misuse);
        return refusal;
      }
      isSpent = true;
      // Koa ignores the argument, but middleware that passes one of these does not mean to let the request through.
      const objects = group && (isSkip(signal) || signal instanceof Error);
      downstream = Promise.resolve(objects ? this.stopInGroup(step, group, signal) : this.proceed()).finally(comeBack);
      return downstream;
    };
    const settle = (error: unknown): Outcome => {
      isSettled = true;
      if (deeper) writeFields(ctx, deeper);
      return error ? this.stop(error) : undefined;
    };

    const result = step.call(ctx, next);
    if (!isThenable(result)) return settle(misuse);
    return Promise.resolve(result).then(
      () => settle(misuse),
      (reason: unknown) => settle(toError(reason)),
    );
  }

  protected answer(status: number): void {
    const { ctx } = this;
    ctx.status = status;
    // A body that earlier middleware prepared is not for a request that is turned away.
    if (ctx.body === undefined || ctx.body === null) return;
    ctx.type = 'text';
    ctx.body = ctx.message;
  }

  protected leave(): Outcome {
    return this.hostNext();
  }

  protected fail(error: unknown): Outcome {
    return Promise.reject(error);
  }
}

/** The status starts as 404, so only Koa's own flag shows that a gate has chosen that one. */
function hasStatus(ctx: Context): boolean {
  return (ctx.response as { _explicitStatus?: boolean })._explicitStatus === true;
}
