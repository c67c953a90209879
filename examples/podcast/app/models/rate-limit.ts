import { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { settings } from '../settings.ts';
import { sendJson, type Visit } from '../visit.ts';

const limit = { keyPrefix: 'podcast', points: settings.requestsPerMinute, duration: 60 };
const limiter = settings.redisUrl
  ? new RateLimiterRedis({ ...limit, storeClient: connect(settings.redisUrl) })
  : new RateLimiterMemory(limit);

export function limitRate(visit: Visit): Promise<boolean> {
  return spend(visit, 'api');
}

/** Takes one request from the client's allowance, or answers that it cannot. */
export async function spend(visit: Visit, allowance: string): Promise<boolean> {
  try {
    await limiter.consume(`${allowance}:${visit.ip}`);
    return true;
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) {
      const seconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
      return sendJson(visit, 429, { error: 'Too many requests' }, { 'Retry-After': String(seconds) });
    }
    // Nobody is counting while Redis is away, so nobody gets in.
    return sendJson(visit, 503, { error: 'The rate limiter is unavailable' }, { 'Retry-After': '5' });
  }
}

function connect(url: string): Redis {
  // The client goes on reconnecting, but a request waits for it no more than a second.
  const client = new Redis(url, { commandTimeout: 1000, maxRetriesPerRequest: 0 });
  return client.on('error', (error: NodeJS.ErrnoException) => console.error(`Redis: ${error.message || error.code}`));
}
