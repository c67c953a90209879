import { gate } from '@truecast/koa';
import { apiCalls } from '../../shared/rate-limit.ts';

export const limitApiCalls = gate(
  async function limitApiCalls(ctx) {
    const refusal = await apiCalls(ctx.ip);
    if (!refusal) return true;
    ctx.set('Retry-After', String(refusal.retrySeconds));
    if (refusal.isOverLimit) ctx.throw(429, 'Too many requests. Try again in a minute');
    return ctx.throw(503, 'The rate limiter is unavailable', { expose: true });
  },
  // With its status given, the OpenAPI document lists that, and no 403.
  { status: 429 },
);
