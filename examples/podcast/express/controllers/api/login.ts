import type { RouteHandler } from '@truecast/express';
import createError from 'http-errors';
import { Credentials, Token } from '../../../shared/schemas.ts';
import { tokenFor } from '../../../shared/tokens.ts';

export const options = { name: 'logIn', body: Credentials, responses: { 200: Token } };

export const logIn: RouteHandler<'/login', typeof options> = async (req, res) => {
  const token = await tokenFor(req.valid.body.password);
  if (!token) throw createError(401, 'Wrong password');
  res.reply(200, { token });
};
