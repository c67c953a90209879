import { gate } from '@truecast/express';
import type { Request } from 'express';
import createError from 'http-errors';
import { type Allowance, apiCalls, signUps } from '../../shared/rate-limit.ts';

// With its status given, the OpenAPI document lists that, and no 403.
export const limitApiCalls = gate(
  function limitApiCalls(req) {
    return spend(apiCalls, req);
  },
  { status: 429 },
);

/** The sign-up is the site's only form, so each can be counted before its body is read. */
export async function limitForms(req: Request): Promise<boolean> {
  return !req.is('urlencoded') || spend(signUps, req);
}

async function spend(allowance: Allowance, req: Request): Promise<boolean> {
  const refusal = await allowance(req.ip);
  if (!refusal) return true;
  const headers = { 'Retry-After': String(refusal.retrySeconds) };
  if (refusal.isOverLimit) throw createError(429, 'Too many requests. Try again in a minute', { headers });
  throw createError(503, 'The rate limiter is unavailable', { headers, expose: true });
}
