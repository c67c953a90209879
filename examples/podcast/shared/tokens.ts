import { createHash, timingSafeEqual } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { settings } from './settings.ts';

const key = new TextEncoder().encode(settings.tokenSecret);

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** A token that lasts an hour, or null for a wrong password. */
export async function tokenFor(password: string): Promise<string | null> {
  if (!timingSafeEqual(digest(password), digest(settings.password))) return null;
  return new SignJWT().setProtectedHeader({ alg: 'HS256' }).setSubject('podcaster').setExpirationTime('1h').sign(key);
}

/** Who a token was given to, or undefined if it is not a valid one. */
export async function userOf(token: unknown): Promise<string | undefined> {
  if (typeof token !== 'string') return undefined;
  return jwtVerify(token, key, { algorithms: ['HS256'], requiredClaims: ['exp'] }).then(
    ({ payload }) => payload.sub ?? 'podcaster',
    () => undefined,
  );
}
