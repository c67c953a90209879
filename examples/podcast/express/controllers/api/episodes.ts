import type { RouteHandler } from '@truecast/express';
import createError from 'http-errors';
import { addEpisode, episodes } from '../../../shared/content.ts';
import { Episode, EpisodeFilter, EpisodeList, NewEpisode } from '../../../shared/schemas.ts';
import { signedIn } from '../../middleware/signed-in.ts';

export const listOptions = { name: 'listEpisodes', query: EpisodeFilter, responses: { 200: EpisodeList } };

export const list: RouteHandler<'/episodes', typeof listOptions> = (req, res) => {
  res.reply(200, episodes.slice(0, req.valid.query.limit));
};

export const addOptions = { name: 'addEpisode', needs: signedIn, body: NewEpisode, responses: { 201: Episode } };

export const add: RouteHandler<'/episodes', typeof addOptions> = (req, res) => {
  res.reply(201, addEpisode(req.valid.body.title, res.locals.user));
};

export const showOptions = { name: 'showEpisode', responses: { 200: Episode } };

export const show: RouteHandler<'/episodes/:number', typeof showOptions> = (req, res) => {
  const episode = episodes[Number(req.route.number) - 1];
  if (!episode) throw createError(404, 'There is no such episode');
  res.reply(200, episode);
};
