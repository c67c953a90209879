// Server-sent events and lines of JSON.

import { EventEmitter, on, once } from 'node:events';
import { get } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import compression from 'compression';
import { EventSource } from 'eventsource';
import koaCompress from 'koa-compress';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { expressHosts, hosts } from '../support/hosts.ts';
import { describeRoute } from './documents.ts';
import { kits } from './kits.ts';

const EVENTS = 'text/event-stream';
const LINES = 'application/x-ndjson';
const Item = z.object({ text: z.string() });

async function* listed(...items) {
  yield* items;
}

/** Reads a response to its end. `isWhole` is false if the connection was broken. */
async function read(port, options) {
  const [response] = await once(get({ host: '127.0.0.1', port, ...options }), 'response');
  let text = '';
  response.on('data', (chunk) => (text += chunk)).on('error', () => {});
  await new Promise((resolve) => response.on('close', resolve));
  return { text, isWhole: response.complete, type: response.headers['content-type']?.split(';')[0] };
}

const serveOn = (host, response, source, ...before) => {
  const handler = (subject) => (host.express ? subject.res : subject).reply(200, source());
  return host.serve(...before, host.router().get('/', { responses: { 200: response } }, handler));
};

describe.each(hosts)('items on $name', (host) => {
  const serve = (...args) => serveOn(host, ...args);

  test('an EventSource opens before the first event, and gets each at once, behind compression', async () => {
    const emitter = new EventEmitter();
    async function* source() {
      for await (const [text] of on(emitter, 'text')) yield { text };
    }
    const compress = host.express ? compression({ threshold: 0 }) : koaCompress({ threshold: 0 });
    const app = await serve({ schema: Item, type: EVENTS }, source, compress);
    const client = new EventSource(`http://127.0.0.1:${app.port}/`);
    onTestFinished(() => client.close());
    await once(client, 'open');
    for (const text of ['first', 'a\n\ndata: forged\r\revent: admin\u2028', '']) {
      emitter.emit('text', text);
      const [{ data }] = await once(client, 'message');
      expect(JSON.parse(data)).toEqual({ text });
    }
  });

  test.each(kits)('with $library, only the fields that the schema names are sent', async ({ object, text, finish }) => {
    const app = await serve({ schema: finish(object({ text })), type: LINES }, () =>
      listed({ text: 'a', secret: 1 }, { text: 'b' }),
    );
    expect(await read(app.port)).toEqual({ text: '{"text":"a"}\n{"text":"b"}\n', isWhole: true, type: LINES });
  });

  test.each([
    ['a stream of objects', () => Readable.from([{ text: 'a' }])],
    ["the web's stream", () => Readable.toWeb(Readable.from([{ text: 'a' }]))],
  ])('%s is a source, and Accept chooses the type', async (_, source) => {
    const schema = Item.refine(async () => true);
    const { port } = await serve({ schema, type: ['application/json', LINES, EVENTS] }, source);
    expect(await read(port)).toMatchObject({ text: '{"text":"a"}\n', type: LINES });
    expect(await read(port, { headers: { accept: EVENTS } })).toMatchObject({
      text: 'data: {"text":"a"}\n\n',
      type: EVENTS,
    });
  });

  test.each([
    [{ type: EVENTS }, () => 'data: a\n\n'],
    [{ type: EVENTS, schema: z.string() }, () => 'data: a\n\n'],
    [{ type: EVENTS }, () => Readable.from(['data: ', 'a\n\n'])],
    [{ type: EVENTS, schema: z.any() }, () => Readable.from(['data: ', 'a\n\n'])],
  ])('a text or a stream of bytes is sent as it is (%#)', async (response, source) => {
    expect((await read((await serve(response, source)).port)).text).toBe('data: a\n\n');
  });

  test.each([
    [
      'an item that does not fit',
      () => ({ text: 7 }),
      /^An item of the 200 reply of GET \/ does not fit its schema. text: /,
    ],
    ['an error', () => Promise.reject(new Error('The database is away')), /The database is away/],
  ])('%s breaks the connection, ends the iterable, and is reported', async (_, bad, message) => {
    const cleanUp = vi.fn();
    async function* source() {
      try {
        yield { text: 'a' };
        yield bad();
        yield { text: 'never' };
      } finally {
        cleanUp();
      }
    }
    const app = await serve({ schema: Item, type: LINES }, source);
    expect(await read(app.port)).toMatchObject({ text: '{"text":"a"}\n', isWhole: false });
    await vi.waitFor(() => expect(app.messages()).toEqual([expect.stringMatching(message)]));
    expect(cleanUp).toHaveBeenCalledOnce();
  });

  test.each(['GET', 'HEAD'])(
    'a client that leaves after %s ends an iterable that is waiting, and is no error',
    async (method) => {
      const emitter = new EventEmitter();
      const app = await serve({ schema: z.unknown(), type: EVENTS }, () => on(emitter, 'item'));
      const [response] = await once(get({ host: '127.0.0.1', port: app.port, method }), 'response');
      expect(response.headers).toMatchObject({ 'cache-control': 'no-cache, no-transform' });
      response.destroy();
      await vi.waitFor(() => expect(emitter.listenerCount('item')).toBe(0));
      await sleep(20);
      expect(app.messages()).toEqual([]);
    },
  );

  test('a slow client slows the iterable, and in the end gets all 100,000 items', async () => {
    const [total, text] = [100_000, 'x'.repeat(500)];
    let made = 0;
    async function* source() {
      for (; made < total; made++) yield { text };
    }
    const app = await serve({ schema: Item, type: LINES }, source);
    const [response] = await once(get({ host: '127.0.0.1', port: app.port }), 'response');
    for (let before = -1; made !== before; await sleep(200)) before = made;
    const lineLength = JSON.stringify({ text }).length + 1;
    let [received, mostAhead] = [0, made];
    for await (const chunk of response) {
      received += chunk.length / lineLength;
      mostAhead = Math.max(mostAhead, made - received);
    }
    // What is made and not yet read is in the sockets' buffers, which hold a few megabytes.
    expect([Math.round(received), mostAhead < total / 3]).toEqual([total, true]);
  }, 60_000);
});

test.each(expressHosts)("on $name, items keep to the app's json replacer, and ignore its json spaces", async (host) => {
  const settings = (req, _res, next) => {
    req.app.set('json spaces', 2).set('json replacer', (key, value) => (key === 'secret' ? undefined : value));
    next();
  };
  const app = await serveOn(host, { type: EVENTS }, () => listed({ a: 1, secret: 2 }), settings);
  expect((await read(app.port)).text).toBe('data: {"a":1}\n\n');
});

test("the document gives the item's schema", async () => {
  const { responses, problems } = await describeRoute({ responses: { 200: { schema: Item, type: [EVENTS, LINES] } } });
  const entry = { schema: { type: 'object', properties: { text: { type: 'string' } } } };
  expect([responses[200].content, problems]).toMatchObject([{ [EVENTS]: entry, [LINES]: entry }, []]);
});
