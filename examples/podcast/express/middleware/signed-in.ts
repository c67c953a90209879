import { gate, secured } from '@truecast/express';
import { userOf } from '../../shared/tokens.ts';

export const signedIn = secured(
  gate(
    async function signedIn(req) {
      return { user: await userOf(/^Bearer (\S+)$/i.exec(req.get('authorization') ?? '')?.[1]) };
    },
    { status: 401 },
  ),
  { bearer: { type: 'http', scheme: 'bearer' } },
);
