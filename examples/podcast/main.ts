import { listenOnBoth } from '../listen.ts';
import { expressRouter, koaRouter } from './app/routes.ts';
import { settings } from './app/settings.ts';
import { app as express } from './express.ts';
import { app as koa } from './koa.ts';

// Loads every controller and model now, so that a broken one stops the start and not a request.
await Promise.all([expressRouter.ready(), koaRouter.ready()]);
const [origin] = await listenOnBoth(express, koa.callback());

const password = process.env.PODCAST_PASSWORD ? 'YOUR_PASSWORD' : settings.password;
console.log(`
Open either in a browser, or try the API:
  curl ${origin}/api/login -H 'content-type: application/json' -d '{"password":"${password}"}'
  curl ${origin}/api/episodes -H 'authorization: Bearer TOKEN'
  curl '${origin}/module/api/podcaster/subscribers?token=TOKEN'
`);
