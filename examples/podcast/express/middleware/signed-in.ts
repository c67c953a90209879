import { gate, secured } from '@truecast/express';
import { userOf } from '../../shared/tokens.ts';

export const signedIn = secured(
  gate(
    async function signedIn(req) {
      const user = await userOf(/^Bearer (\S+)$/i.exec(req.get('authorization') ?? '')?.[1]);
      return user ? { user } : false;
    },
    { status: 401 },
  ),
  { bearer: { type: 'http', scheme: 'bearer' } },
);
