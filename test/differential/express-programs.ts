// Random programs for Express, which can be built on any router that has its API.

import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { ask } from '../support/in-process.ts';
import { disturbing } from '../support/source-text.ts';

/** What a step does once it has noted what it sees. */
const ACTIONS = {
  next: (_req, _res, next) => next(),
  later: (_req, _res, next) => void queueMicrotask(next),
  answer: (_req, res) => res.end('answer'),
  error: (_req, _res, next) => next(new Error('passed')),
  throw: () => JSON.parse('{'),
  route: (_req, _res, next) => next('route'),
  router: (_req, _res, next) => next('router'),
  rewrite: (req, _res, next) => Object.assign(req, { url: '/b/7' }) && next(),
  deepen: (req, _res, next) => Object.assign(req, { url: req.url.replace(/\/a\b/, '/a/b') }) && next(),
  method: (req, _res, next) => Object.assign(req, { method: 'POST' }) && next(),
  write: (req, _res, next) => Object.assign(req.params, { id: 'written' }) && next(),
  twice: (_req, _res, next) => {
    next();
    next();
  },
};
export const ALL_ACTIONS = Object.keys(ACTIONS);

export function programs({ routes, prefixes, actions, options }) {
  const action = fc.oneof(
    { weight: 3, arbitrary: fc.constant('next') },
    { weight: 2, arbitrary: fc.constantFrom(...actions) },
  );
  // After a second next() from a param callback, Express runs the layer again on a URL that it has cut twice.
  const once = action.filter((name) => name !== 'twice');
  const step = fc.record({ action, isRescue: fc.constantFrom(false, false, false, true) });
  const steps = fc.array(step, { minLength: 1, maxLength: 2 });
  const verb = fc.record({ verb: fc.constantFrom('get', 'get', 'post', 'all', 'head'), steps });
  const prefix = fc.option(prefixes, { nil: undefined, freq: 3 });
  const routerOf = (depth) => {
    const items = [
      fc.record({ kind: fc.constant('route'), path: routes, verbs: fc.array(verb, { minLength: 1, maxLength: 2 }) }),
      fc.record({ kind: fc.constant('route'), path: routes, verbs: fc.tuple(verb) }),
      fc.record({ kind: fc.constant('use'), path: prefix, steps }),
      fc.record({ kind: fc.constant('param'), name: fc.constantFrom('id', 'key'), action: once }),
    ];
    if (depth > 0) items.push(fc.record({ kind: fc.constant('mount'), path: prefix, router: routerOf(depth - 1) }));
    return fc.record({ options, items: fc.array(fc.oneof(...items), { minLength: 1, maxLength: 6 }) });
  };
  return routerOf(2);
}

/** Builds a program, and gives a function that tells all that a request did in it. */
export function build(express, makeRouter, program, see) {
  // Express does not read a function's text, so no text may make a difference.
  const disturb = disturbing(JSON.stringify(program).length);
  let log;
  let count = 0;
  const stepOf = ({ action, isRescue }) => {
    const label = count++;
    const run = (req, res, next, extra) => {
      log.push([label, extra, req.method, req.url, req.baseUrl, Object.entries(req.params).sort(), see?.(req)]);
      ACTIONS[action](req, res, next);
    };
    return disturb(
      isRescue
        ? (error, req, res, next) => run(req, res, next, error.message)
        : (req, res, next) => run(req, res, next),
    );
  };
  const routerOf = ({ options, items }) => {
    const router = makeRouter(options);
    for (const item of items) {
      const prefix = item.path === undefined ? [] : [item.path];
      if (item.kind === 'use') router.use(...prefix, ...item.steps.map(stepOf));
      else if (item.kind === 'mount') router.use(...prefix, routerOf(item.router));
      else if (item.kind === 'param') router.param(item.name, stepOf(item));
      else item.verbs.reduce((route, { verb, steps }) => route[verb](...steps.map(stepOf)), router.route(item.path));
    }
    return router;
  };
  const app = express().use(routerOf(program));
  const listener = (req, res) =>
    app(req, res, (error) => res.end(`left at ${req.url} with ${error?.message} ${error?.status}`));
  return async (method, target) => {
    log = [];
    const answer = await ask(listener, method, target);
    // A second `next()` may still be on its way.
    if (JSON.stringify(program).includes('twice')) for (let turn = 0; turn < 12; turn++) await tick();
    return { ...answer, log };
  };
}
