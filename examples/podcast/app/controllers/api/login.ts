import { createHash, timingSafeEqual } from 'node:crypto';
import { spend } from '../../models/rate-limit.ts';
import { issueToken } from '../../models/tokens.ts';
import { settings } from '../../settings.ts';
import { bodyField, sendJson, type Visit } from '../../visit.ts';

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export default async function login(visit: Visit): Promise<void> {
  // The route is outside the group, so guesses are counted here.
  if (!(await spend(visit, 'login'))) return;
  const isRight = timingSafeEqual(digest(bodyField(visit, 'password') ?? ''), digest(settings.password));
  if (isRight) sendJson(visit, 200, { token: await issueToken() });
  else sendJson(visit, 401, { error: 'Wrong password' });
}
