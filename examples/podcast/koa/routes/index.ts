import { truecastRouter } from '@truecast/koa';
import { api } from './api.ts';
import { docs } from './docs.ts';
import { podcaster } from './podcaster.ts';

export const router = truecastRouter({ allowedMethods: true, refusals: 'error' })
  .use('/api', api)
  .use('/module/api/podcaster', podcaster)
  .use('/docs', docs)
  .get('/', (ctx) => ctx.redirect('/docs'));
