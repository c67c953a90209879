import type { RouteHandler } from '@truecast/express';
import createError from 'http-errors';
import { addEpisode, episodes } from '../../../shared/content.ts';
import * as operations from '../../../shared/operations.ts';
import { signedIn } from '../../middleware/signed-in.ts';

export const list: RouteHandler<'/episodes', typeof operations.listEpisodes> = (req, res) => {
  res.json(episodes.slice(0, req.query.limit));
};

export const addOptions = { ...operations.addEpisode, needs: signedIn };

export const add: RouteHandler<'/episodes', typeof addOptions> = (req, res) => {
  res.status(201).json(addEpisode(req.body.title, res.locals.user));
};

export const show: RouteHandler<'/episodes/:number', typeof operations.showEpisode> = (req, res) => {
  const episode = episodes[Number(req.route.number) - 1];
  if (!episode) throw createError(404, 'There is no such episode');
  res.json(episode);
};
