import { truecastRouter } from '@truecast/koa';
import { addEpisode, episodes } from '../../shared/content.ts';
import * as operations from '../../shared/operations.ts';
import { tokenFor } from '../../shared/tokens.ts';
import { parseBody } from '../middleware/body.ts';
import { limitApiCalls } from '../middleware/rate-limit.ts';
import { signedIn } from '../middleware/signed-in.ts';

export const api = truecastRouter({ allowedMethods: true, refusals: 'error', responses: operations.problems })
  .guard('/*', [limitApiCalls])
  .guard('/*', [signedIn], { except: ['POST /login', 'GET /openapi.json'] })
  .use(parseBody(['json'], '16kb'))
  .post('/login', operations.logIn, async (ctx) => {
    ctx.reply(200, { token: (await tokenFor(ctx.valid.body.password)) ?? ctx.throw(401, 'Wrong password') });
  })
  .get('/openapi.json', { openapi: false }, (ctx) => {
    ctx.body = api.openapi(operations.about);
  })
  .needs(signedIn)
  .get('/episodes', operations.listEpisodes, (ctx) => {
    ctx.reply(200, episodes.slice(0, ctx.valid.query.limit));
  })
  .post('/episodes', operations.addEpisode, (ctx) => {
    ctx.reply(201, addEpisode(ctx.valid.body.title, ctx.state.user));
  })
  .get('/episodes/{number:\\d+}', operations.showEpisode, (ctx) => {
    ctx.reply(200, episodes[Number(ctx.route.number) - 1] ?? ctx.throw(404, 'There is no such episode'));
  });
