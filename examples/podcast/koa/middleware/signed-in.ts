import { gate, secured } from '@truecast/koa';
import { userOf } from '../../shared/tokens.ts';

export const signedIn = secured(
  gate(
    async function signedIn(ctx) {
      const user = await userOf(/^Bearer (\S+)$/i.exec(ctx.get('authorization'))?.[1]);
      return user ? { user } : false;
    },
    { status: 401 },
  ),
  { bearer: { type: 'http', scheme: 'bearer' } },
);
