import { bodyField, sendJson, type Visit } from '../visit.ts';
import { isValidToken } from './tokens.ts';

/** Lets a request through if its data holds a valid token: the query for GET and HEAD, and otherwise the body. */
export default class SessionTokenMiddleware {
  async __invoke(visit: Visit): Promise<boolean> {
    const token = ['GET', 'HEAD'].includes(visit.method) ? visit.query.token : bodyField(visit, 'token');
    return (
      (await isValidToken(token)) || sendJson(visit, 401, { error: 'The session token is missing, wrong or expired' })
    );
  }
}
