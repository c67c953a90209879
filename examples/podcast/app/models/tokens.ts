import { jwtVerify, SignJWT } from 'jose';
import { settings } from '../settings.ts';

const key = new TextEncoder().encode(settings.tokenSecret);

export function issueToken(): Promise<string> {
  return new SignJWT().setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h').sign(key);
}

export async function isValidToken(token: unknown): Promise<boolean> {
  if (typeof token !== 'string') return false;
  return jwtVerify(token, key, { algorithms: ['HS256'], requiredClaims: ['exp'] }).then(
    () => true,
    () => false,
  );
}
