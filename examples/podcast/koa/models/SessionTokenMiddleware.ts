import type { Context } from 'koa';
import { userOf } from '../../shared/tokens.ts';

/** Takes the token from the query for GET and HEAD, and otherwise from the body. */
export default class SessionTokenMiddleware {
  async __invoke(ctx: Context): Promise<boolean> {
    const data = ['GET', 'HEAD'].includes(ctx.method) ? ctx.query : ctx.request.body;
    if (await userOf(Object(data).token)) return true;
    ctx.throw(401, 'The session token is missing, wrong or expired');
  }
}
