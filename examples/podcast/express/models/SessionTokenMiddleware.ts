import type { Request } from 'express';
import createError from 'http-errors';
import { userOf } from '../../shared/tokens.ts';

/** Lets a request through if its data holds a valid token: the query for GET and HEAD, and otherwise the body. */
export default class SessionTokenMiddleware {
  async __invoke(req: Request): Promise<boolean> {
    const data = ['GET', 'HEAD'].includes(req.method) ? req.query : req.body;
    if (await userOf(data?.token)) return true;
    throw createError(401, 'The session token is missing, wrong or expired');
  }
}
