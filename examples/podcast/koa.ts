import { METHODS } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Koa from 'koa';
import { koaRouter } from './app/routes.ts';

const limit = '16kb';

// Left to itself, the parser skips the body of a DELETE, which may hold a session token.
const parseBody = bodyParser({ jsonLimit: limit, formLimit: limit, parsedMethods: METHODS });

export const app = new Koa().use(parseBody).use(koaRouter);
