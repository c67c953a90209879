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
    ctx.body = { token: (await tokenFor(ctx.request.body.password)) ?? ctx.throw(401, 'Wrong password') };
  })
  .get('/openapi.json', { openapi: false }, (ctx) => {
    ctx.body = api.openapi(operations.about);
  })
  .needs(signedIn)
  .get('/episodes', operations.listEpisodes, (ctx) => {
    ctx.body = episodes.slice(0, ctx.query.limit);
  })
  .post('/episodes', operations.addEpisode, (ctx) => {
    ctx.status = 201;
    ctx.body = addEpisode(ctx.request.body.title, ctx.state.user);
  })
  .get('/episodes/{number:\\d+}', operations.showEpisode, (ctx) => {
    ctx.body = episodes[Number(ctx.route.number) - 1] ?? ctx.throw(404, 'There is no such episode');
  });
