import { refusalError } from '@truecast/core/drop-in';
import type { Context, Middleware } from 'koa';
import type { AllowedMethodsOptions } from './types.js';

/** If nothing has answered, sends 501, 405 or the answer to OPTIONS, by the layers in `ctx.matched`. */
export function allowedMethods(
  implemented: readonly string[],
  options: AllowedMethodsOptions,
  refusesByError: boolean,
): Middleware {
  const refuse = (
    ctx: Context,
    status: number,
    makeError: (() => Error) | undefined,
    allowed: readonly string[],
  ): void => {
    if (options.throw) throw typeof makeError === 'function' ? makeError() : ctx.throw(status);
    ctx.set('Allow', allowed.join(', '));
    if (refusesByError && status === 405) throw refusalError(status, { Allow: allowed.join(', ') });
    ctx.status = status;
  };
  const answer = (ctx: Context): void => {
    if (ctx.status && ctx.status !== 404) return;
    const allowed = [...new Set((ctx.matched as { methods: string[] }[]).flatMap(({ methods }) => methods))];
    const method = ctx.method.toUpperCase();
    if (!implemented.includes(method)) refuse(ctx, 501, options.notImplemented, allowed);
    else if (allowed.length === 0) return;
    else if (method === 'OPTIONS') Object.assign(ctx, { status: 200, body: '' }).set('Allow', allowed.join(', '));
    else if (!allowed.includes(method)) refuse(ctx, 405, options.methodNotAllowed, allowed);
  };
  return (ctx, next) => next().then(() => (ctx.matched ? answer(ctx) : undefined));
}
