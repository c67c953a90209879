import { sendJson, type Visit } from '../visit.ts';
import { isValidToken } from './tokens.ts';

export async function requireBearerToken(visit: Visit): Promise<boolean> {
  const token = /^Bearer (\S+)$/i.exec(visit.headers.authorization ?? '')?.[1];
  if (await isValidToken(token)) return true;
  return sendJson(visit, 401, { error: 'Send a valid bearer token from /api/login' }, { 'WWW-Authenticate': 'Bearer' });
}

export function jsonOnly(visit: Visit): boolean {
  // `is` gives null for a request with no body, but not for one with an empty body.
  if (visit.is('application/json') !== false || visit.headers['content-length'] === '0') return true;
  return sendJson(visit, 415, { error: 'Send the body as application/json' });
}
