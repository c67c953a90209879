import { type Host, isObject, replaceField, tracerFor } from '@truecast/core/host';
import type { Request, Response } from 'express';
import { invoke } from './calls.js';
import { originalMethods } from './direct-json.js';
import { ExpressGateWatch } from './gate-watch.js';
import { REPLY_METHODS } from './reply.js';
import type { ExpressRun } from './saved.js';
import { serverKind } from './servers.js';
import { hostMounts } from './tracing/mount-patterns.js';

/** The media type that each known body parser reads, by the name of its middleware function. */
const PARSED_TYPES = new Map([
  ['jsonParser', 'application/json'],
  ['urlencodedParser', 'application/x-www-form-urlencoded'],
  ['multerMiddleware', 'multipart/form-data'],
  ['textParser', 'text/plain'],
  ['rawParser', 'application/octet-stream'],
]);

export const EXPRESS: Host<ExpressRun> = {
  ...REPLY_METHODS,
  name: 'Express',
  parameters: ['req', 'res', 'next'],
  passesErrorsToNext: true,
  usesNeedRoute: false,
  movesPrefix: true,
  prepareReplies: originalMethods,
  sharesParams: false,
  serverKind,
  mayGetRoutes: (middleware) => 'handle' in middleware && typeof middleware.handle === 'function',
  parsedType: ({ name }) => PARSED_TYPES.get(name),
  invoke,
  watchGate: (run, gate, next) => new ExpressGateWatch(run, gate, next),
  paramsOf: (req) => req.params as Record<string, string>,
  read: (req, part) => req[part],
  createTracer: (run) => tracerFor(run, hostMounts),

  replaceInput(req, part, value) {
    if (part === 'query') keepJsonpCallback(req, value);
    return replaceField(req, part, value);
  },

  localsOf(_req, response) {
    const res = response as Response;
    res.locals ??= {};
    return res.locals;
  },

  urlOf({ baseUrl = '', url, originalUrl }) {
    const hasAddedSlash = baseUrl !== '' && /^\/(?:\?|$)/.test(url) && !originalUrl.startsWith(`${baseUrl}/`);
    return baseUrl + (hasAddedSlash ? url.slice(1) : url);
  },

  answer({ response }, status, problem) {
    const res = response as Response;
    if (problem === undefined && res.sendStatus) return void res.sendStatus(status);
    // A router can also run on a bare `http` server, where the response lacks Express's methods.
    res.statusCode = status;
    if (problem !== undefined) res.setHeader('Content-Type', 'application/problem+json');
    res.end(problem);
  },
};

/** `res.jsonp()` reads its callback's name from `req.query`. It is not enumerable, so the handler does not meet it. */
function keepJsonpCallback(req: Request, query: unknown): void {
  const name: string | undefined = req.app?.get?.('jsonp callback name');
  if (name && req.url.includes(name) && isObject(query) && !(name in query))
    Reflect.defineProperty(query, name, { value: req.query[name], configurable: true, writable: true });
}
