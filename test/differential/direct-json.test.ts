// On Express, `reply` writes JSON without `res.json` where nobody can tell. These tests try to tell.

import { createRequire, Module } from 'node:module';
import { connect } from 'node:net';
import compression from 'compression';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { expressHosts, listen } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';

const Body = z.object({ text: z.string(), list: z.array(z.number().nullable()) });
const BODY = { text: '<b>', list: [1] };

/** Wraps a method, as middleware and tracing agents do, and notes in a header that the wrapper has run. */
function wrap(owner, name) {
  const original = owner[name];
  owner[name] = function (...args) {
    if (!this.headersSent) this.setHeader(`X-${name}`, name === 'end' ? Buffer.isBuffer(args[0]) : 'called');
    return original.apply(this, args);
  };
  onTestFinished(() => void Object.assign(owner, { [name]: original }));
}

const before = (action) => (app) =>
  app.use((req, res, next) => {
    action(res, req);
    next();
  });

const SETUPS = {
  nothing: () => {},
  compression: (app) => app.use(compression({ threshold: 0 })),
  'json spaces': (app) => app.set('json spaces', 2),
  'json escape': (app) => app.set('json escape', true),
  'json replacer': (app) => app.set('json replacer', ['text']),
  'no etag': (app) => app.disable('etag'),
  'a strong etag': (app) => app.set('etag', 'strong'),
  'an etag function': (app) => app.set('etag', (body) => `"${body.length}"`),
  'an ETag header': before((res) => res.setHeader('ETag', '"mine"')),
  'a Last-Modified header': before((res) => res.setHeader('Last-Modified', new Date(0).toUTCString())),
  'a stale Content-Length': before((res) => res.setHeader('Content-Length', 1)),
  'a Transfer-Encoding header': before((res) => res.setHeader('Transfer-Encoding', 'chunked')),
  'a header beyond ASCII': before((res) => res.setHeader('X-Name', 'Jürgen')),
  'a req.fresh of its own': before((_res, req) => Object.defineProperty(req, 'fresh', { value: true })),
  'an edited copy of res.json': (app) => {
    app.response.json = function json(value) {
      // biome-ignore lint/suspicious/noShadowRestrictedNames: these are the names in Express's source
      const [replacer, spaces, escape] = [];
      return this.send(JSON.stringify({ data: value }, replacer, spaces, escape));
    };
  },
};
for (const name of ['json', 'send', 'set', 'get', 'status', 'end']) {
  SETUPS[`res.${name} wrapped`] = before((res) => wrap(res, name));
  SETUPS[`app.response.${name} wrapped`] = (app) => wrap(app.response, name);
  if (name !== 'end') SETUPS[`express.response.${name} wrapped`] = (_app, express) => wrap(express.response, name);
}

async function bytesOf(port, method, path, header) {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${method} ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n${header}\r\n`);
  return Buffer.concat(await socket.toArray()).toString('latin1');
}

/** The adapter learns `res.json` from `require('express')`, so each version of Express needs a copy of its own. */
const adapters = new Map();
function routerFor({ express }) {
  if (!adapters.has(express)) {
    const file = createRequire(import.meta.url).resolve('@truecast/express');
    const copy = new Module(file);
    copy.require = (name) => (name === 'express' ? express : Module.prototype.require.call(copy, name));
    copy.load(file);
    adapters.set(express, copy.exports);
  }
  return adapters.get(express).truecastRouter({ onProblem: 'ignore' });
}

describe.each(expressHosts)('reply beside res.json on $name', (host) => {
  async function serve(setUp) {
    const app = host.express();
    const next = { status: 200, body: BODY };
    before((res) => Object.assign(res, { sendDate: false }))(app);
    setUp(app, host.express);
    const router = routerFor(host);
    router.all('/reply', { responses: { default: Body } }, (_req, res) => res.reply(next.status, next.body));
    router.all('/json', (_req, res) => res.status(next.status).type('json').json(next.body));
    const { port } = await listen(app.use(router));
    return async (method, header, given) => {
      Object.assign(next, given);
      const expected = await bytesOf(port, method, '/json', header);
      expect(await bytesOf(port, method, '/reply', header)).toBe(expected);
      return expected;
    };
  }

  test.each(Object.keys(SETUPS))('sends the same bytes with %s', async (name) => {
    const compare = await serve(SETUPS[name]);
    const etag = /^ETag: (.*)\r/im.exec(await compare('GET', ''))?.[1];
    const headers = [
      'Accept-Encoding: gzip',
      `If-None-Match: ${etag}`,
      'If-None-Match: *',
      'If-None-Match: "other"',
      `If-Modified-Since: ${new Date(1000).toUTCString()}`,
    ];
    for (const method of ['GET', 'HEAD', 'POST']) for (const header of headers) await compare(method, `${header}\r\n`);
  });

  test('sends the same bytes for any body and status', async () => {
    const compare = await serve(SETUPS['a header beyond ASCII']);
    const text = fc.oneof(fc.string({ size: 'xlarge' }), fc.string({ unit: 'binary' }), fc.constant('é\ud800'));
    const body = fc.record({ text, list: fc.array(fc.option(fc.integer())) });
    const replies = fc.record({ status: fc.constantFrom(200, 201, 206, 404, 500), body });
    await assertProperty(
      40,
      fc.asyncProperty(replies, async (given) => void (await compare('GET', '', given))),
    );
  });

  test('does take the short way in a plain app', async () => {
    const app = host.express();
    const router = routerFor(host).get('/', { responses: { 200: Body } }, (_req, res) => res.reply(200, BODY));
    const client = await listen(app.use(router));
    // `res.send` asks the app for this setting.
    const get = vi.spyOn(app, 'get');
    await client.get('/').expect(200, BODY);
    expect(get).not.toHaveBeenCalledWith('etag fn');
  });
});
