import { truecastRouter } from '@truecast/koa';
import { addEpisode, episodes } from '../../shared/content.ts';
import { Credentials, Episode, EpisodeFilter, EpisodeList, NewEpisode, problems, Token } from '../../shared/schemas.ts';
import { tokenFor } from '../../shared/tokens.ts';
import { parseBody } from '../middleware/body.ts';
import { limitApiCalls } from '../middleware/rate-limit.ts';
import { signedIn } from '../middleware/signed-in.ts';

export const api = truecastRouter({ allowedMethods: true, refusals: 'error', responses: problems })
  .guard('/*', [limitApiCalls])
  .guard('/*', [signedIn], { except: ['POST /login', 'GET /openapi.json'] })
  .use(parseBody(['json'], '16kb'))
  .post('/login', { name: 'logIn', body: Credentials, responses: { 200: Token } }, async (ctx) => {
    ctx.reply(200, { token: (await tokenFor(ctx.valid.body.password)) ?? ctx.throw(401, 'Wrong password') });
  })
  .get('/openapi.json', { openapi: false }, (ctx) => {
    ctx.body = api.openapi({ info: { title: 'First Match', version: '1.0.0' }, servers: [{ url: '/api' }] });
  })
  .needs(signedIn)
  .get('/episodes', { name: 'listEpisodes', query: EpisodeFilter, responses: { 200: EpisodeList } }, (ctx) => {
    ctx.reply(200, episodes.slice(0, ctx.valid.query.limit));
  })
  .post('/episodes', { name: 'addEpisode', body: NewEpisode, responses: { 201: Episode } }, (ctx) => {
    ctx.reply(201, addEpisode(ctx.valid.body.title, ctx.state.user));
  })
  .get('/episodes/{number:\\d+}', { name: 'showEpisode', responses: { 200: Episode } }, (ctx) => {
    ctx.reply(200, episodes[Number(ctx.route.number) - 1] ?? ctx.throw(404, 'There is no such episode'));
  });
