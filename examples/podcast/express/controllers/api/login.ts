import type { RouteHandler } from '@truecast/express';
import createError from 'http-errors';
import type * as operations from '../../../shared/operations.ts';
import { tokenFor } from '../../../shared/tokens.ts';

export const logIn: RouteHandler<'/login', typeof operations.logIn> = async (req, res) => {
  const token = await tokenFor(req.body.password);
  if (!token) throw createError(401, 'Wrong password');
  res.json({ token });
};
