import { gate, secured } from '@truecast/koa';
import { userOf } from '../../shared/tokens.ts';

export const signedIn = secured(
  gate(
    async function signedIn(ctx) {
      return { user: await userOf(/^Bearer (\S+)$/i.exec(ctx.get('authorization'))?.[1]) };
    },
    { status: 401 },
  ),
  { bearer: { type: 'http', scheme: 'bearer' } },
);
