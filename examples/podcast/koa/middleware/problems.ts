import type { Context, Next } from 'koa';

/** Turns every error into JSON of one shape (RFC 9457), the router's own refusals too. */
export async function sendProblems(ctx: Context, next: Next): Promise<void> {
  try {
    await next();
    if (ctx.status === 404) ctx.throw(404, 'There is no such endpoint');
  } catch (error) {
    const isExposed = Object(error).expose;
    if (!isExposed) ctx.app.emit('error', error, ctx);
    const { status = 500, message, errors } = isExposed ? Object(error) : {};
    ctx.status = status;
    ctx.body = { type: 'about:blank', title: ctx.message, status, detail: message ?? ctx.message, errors };
    ctx.type = 'application/problem+json';
  }
}
