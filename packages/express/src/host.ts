import { extendBase, type Host } from '@truecast/core/host';
import type { Response } from 'express';
import { invoke } from './calls.js';
import { ExpressGateWatch } from './gate-watch.js';
import { REPLYING } from './reply.js';
import type { RoutedRequest, Saved } from './saved.js';
import { serverKind } from './servers.js';

/** By the names of the functions that body-parser and multer make. */
const PARSED_TYPES = new Map([
  ['jsonParser', 'application/json'],
  ['urlencodedParser', 'application/x-www-form-urlencoded'],
  ['multerMiddleware', 'multipart/form-data'],
  ['textParser', 'text/plain'],
  ['rawParser', 'application/octet-stream'],
]);

export const EXPRESS: Host<RoutedRequest, Saved> = {
  ...REPLYING,
  name: 'Express',
  parameters: ['req', 'res', 'next'],
  hasErrorHandlers: true,
  usesNeedRoute: false,
  movesPrefix: true,
  sharesParams: false,
  serverKind,
  parsedType: (middleware) => PARSED_TYPES.get(Object(middleware).name),
  invoke,
  watchGate: (run, gate, next) => new ExpressGateWatch(run, gate, next),
  read: (req, part) => req[part],

  localsOf(_req, response) {
    const res = response as Response;
    res.locals ??= {};
    return res.locals;
  },

  urlOf({ baseUrl = '', url, originalUrl }) {
    const hasAddedSlash = baseUrl !== '' && /^\/(?:\?|$)/.test(url) && !originalUrl.startsWith(`${baseUrl}/`);
    return baseUrl + (hasAddedSlash ? url.slice(1) : url);
  },

  // `req.baseUrl` is the client's text, so the patterns come from the instrumentation or not at all.
  base: (req) => (req.__ot_middlewares ?? []).reduce(extendBase, ''),

  answer({ response }, status, problem) {
    const res = response as Response;
    if (problem === undefined && res.sendStatus) return void res.sendStatus(status);
    // A `Router` also runs on a bare server, where the response has none of Express's methods.
    res.statusCode = status;
    if (problem !== undefined) res.setHeader('Content-Type', 'application/problem+json');
    res.end(problem);
  },
};
