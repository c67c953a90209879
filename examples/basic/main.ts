import { listenOnBoth } from '../listen.ts';
import { app as express } from './express.ts';
import { app as koa } from './koa.ts';

const [onExpress, onKoa] = await listenOnBoth(express, koa.callback());

console.log(`
Both have the same routes. Try:
  curl ${onExpress}/users/7
  curl ${onExpress}/hello
  curl ${onKoa}/blog/2026/first-post
  curl ${onKoa}/files/docs/api.pdf
  curl ${onExpress}/admin/stats
  curl ${onExpress}/admin/stats -H 'x-key: demo'
  curl ${onKoa}/users/me
`);
