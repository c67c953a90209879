// Events with an id and a name, a source that gets a signal, and what is left when a stream ends.

import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter, on, once } from 'node:events';
import { get } from 'node:http';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { event } from '@truecast/express';
import * as forKoa from '@truecast/koa';
import compression from 'compression';
import { EventSource } from 'eventsource';
import koaCompress from 'koa-compress';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { hosts, watchWarnings } from '../support/hosts.ts';
import { describeRoute, expectValid, final, info, problemsIn } from './documents.ts';

const EVENTS = 'text/event-stream';
const LINES = 'application/x-ndjson';
const Change = { schema: z.object({ title: z.string() }), type: EVENTS };

/** Opens a stream, whose `text` then grows. */
async function open({ port }) {
  const [response] = await once(get({ host: '127.0.0.1', port, headers: { 'accept-encoding': 'gzip' } }), 'response');
  response.text = '';
  onTestFinished(() => response.destroy());
  return response.on('data', (chunk) => (response.text += chunk)).on('error', () => {});
}

describe.each(hosts)('events on $name', (host) => {
  const compress = () => (host.express ? compression({ threshold: 0 }) : koaCompress({ threshold: 0 }));
  const serve = (response, argumentsFor, ...before) => {
    const handler = (subject) => (host.express ? subject.res : subject).reply(...argumentsFor(subject));
    return host.serve(
      ...before,
      compress(),
      host.router().get('/', { responses: { 200: response, 204: null } }, handler),
    );
  };

  test('an EventSource that is cut off resumes, with nothing lost or repeated, and 204 stops it', async () => {
    const asked = [];
    const app = await serve(Change, (subject) => {
      const last = Number(subject.get('last-event-id') || 0);
      asked.push(last);
      if (last === 7) return [204];
      const source = async function* (signal) {
        for (let id = last + 1; id <= Math.min(last + 3, 7); id++)
          yield event({ title: `Change ${id}`, secret: 1 }, { id, name: 'change', retry: 5 });
        await vi.waitFor(() => expect(seen.length).toBe(Math.min(last + 3, 7)));
        subject.socket.resetAndDestroy();
        await once(signal, 'abort');
      };
      return [200, source];
    });
    const seen = [];
    const client = new EventSource(`http://127.0.0.1:${app.port}/`);
    onTestFinished(() => client.close());
    client.addEventListener('change', ({ lastEventId, data }) => seen.push([lastEventId, data]));
    await vi.waitFor(() => expect(client.readyState).toBe(client.CLOSED), 5000);
    expect(seen).toEqual([1, 2, 3, 4, 5, 6, 7].map((id) => [`${id}`, `{"title":"Change ${id}"}`]));
    expect([asked, app.messages()]).toEqual([[0, 3, 6, 7], []]);
  });

  test.each([
    [Change, [event({ title: 'a' }), { title: 'b' }], 'data: {"title":"a"}\n\ndata: {"title":"b"}\n\n'],
    [{ type: EVENTS }, [forKoa.event('a', { id: 0, name: 'x' })], 'id: 0\nevent: x\ndata: "a"\n\n'],
    [{ type: EVENTS }, ['id: 1\n', '', Buffer.from('data: é\n\n')], 'id: 1\ndata: é\n\n'],
    [{ type: EVENTS, schema: z.string() }, ['a\n'], 'data: "a\\n"\n\n'],
    [{ ...Change, type: LINES }, [event({ title: 'a' }, { id: 1 })], '{"title":"a"}\n'],
  ])('items are written as their response says (%#)', async (response, items, text) => {
    const generate = async function* () {
      yield* items;
    };
    for (const source of [items, generate(), generate, async () => items.values()]) {
      const stream = await open(await serve(response, () => [200, source]));
      await vi.waitFor(() => expect([stream.complete, stream.text]).toEqual([true, text]));
    }
  });

  test('a list in res.json or ctx.body is not taken for items', async () => {
    const app = await host.serve(
      host.router().get('/', { responses: { 200: Change } }, host.reply([{ title: 'a', secret: 1 }])),
    );
    expect((await app.get('/').expect(500)).text).not.toContain('secret');
  });

  test('a stream of text gets the headers at once, and is not held back by compression', async () => {
    const source = new PassThrough();
    const stream = await open(await serve({ type: EVENTS }, () => [200, source]));
    expect(stream.headers).toMatchObject({ 'cache-control': 'no-cache, no-transform', 'x-accel-buffering': 'no' });
    source.write('id: 1\ndata: a\n\n');
    await vi.waitFor(() => expect(stream.text).toBe('id: 1\ndata: a\n\n'));
    stream.destroy();
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });

  test.each(['destroy', 'resetAndDestroy'])('clients that %s an idle stream leave nothing behind', async (leave) => {
    const emitter = new EventEmitter();
    const source = async function* (signal) {
      for await (const [title] of on(emitter, 'change', { signal })) yield { title };
    };
    const app = await serve(Change, () => [200, source]);
    const streams = await Promise.all(Array.from({ length: 5 }, () => open(app)));
    await vi.waitFor(() => expect(emitter.listenerCount('change')).toBe(5));
    for (const { socket } of streams) socket[leave]();
    await vi.waitFor(() => expect(emitter.listenerCount('change')).toBe(0));
    await sleep(20);
    expect(app.messages()).toEqual([]);
  });

  test('nor does a reply that refuses its status', async () => {
    const emitter = new EventEmitter();
    for (const source of [on(emitter, 'change'), () => on(emitter, 'change')])
      await (await serve(Change, () => [201, source])).get('/').expect(500);
    expect(emitter.listenerCount('change')).toBe(0);
  });

  test("the source's own ECONNRESET is still an error", async () => {
    const source = () => Promise.reject(Object.assign(new Error('The database is away'), { code: 'ECONNRESET' }));
    const app = await serve(Change, () => [200, source]);
    await open(app);
    await vi.waitFor(() => expect(app.messages()).toContain('The database is away'));
  });

  test("the source keeps the handler's AsyncLocalStorage, and the app has room for listeners", async () => {
    const warnings = watchWarnings();
    const storage = new AsyncLocalStorage();
    const enter = host.middleware(({ res }, next) => {
      res.on('close', () => {}).on('close', () => {});
      return storage.run('Ann', next);
    });
    const source = async function* () {
      for (const _ of [1, 2]) yield await sleep(1, { title: storage.getStore() });
    };
    for (const make of [source, () => source]) {
      const app = await serve(Change, () => [200, make()], enter);
      await app.get('/').expect('data: {"title":"Ann"}\n\n'.repeat(2));
    }
    expect(await warnings()).toEqual([]);
  });

  test('an idle stream gets a comment every 15 seconds, but not in the middle of an event', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const source = new PassThrough();
    const stream = await open(await serve({ type: EVENTS }, () => [200, source]));
    for (const step of [14_000, 1000, 15_000, 'data: a\n', 30_000, '\n', 14_000, 1000]) {
      if (typeof step === 'string') source.write(step);
      else vi.advanceTimersByTime(step);
      await sleep(20);
    }
    source.end();
    await once(stream, 'end');
    expect(stream.text).toBe(':\n\n:\n\ndata: a\n\n:\n\n');
  });
});

test.each([
  { id: 'a\nb' },
  { id: 'a\0' },
  { name: 'a\rb' },
  { name: 1 },
  { retry: -1 },
  { retry: '1\n' },
  { event: 'a' },
])('event() refuses %o', (options) => expect(() => event({}, options)).toThrow(/of event\(\)/));

test('an OpenAPI 3.2 document has itemSchema, and QUERY routes', async () => {
  const responses = { 200: { ...Change, type: [EVENTS, LINES] } };
  const { content } = (await describeRoute({ responses }, { openapi: '3.2.0' })).responses[200];
  const item = expect.objectContaining({ properties: { title: { type: 'string' } } });
  expect(content[LINES]).toEqual({ itemSchema: item });
  expect(content[EVENTS].itemSchema.properties.data).toEqual({
    type: 'string',
    contentMediaType: 'application/json',
    contentSchema: item,
  });

  const router = hosts[0].router().map(['QUERY'], '/', { body: Change.schema }, final);
  const document = router.openapi({ info, openapi: '3.2.0' });
  await expectValid(document);
  expect([Object.keys(document.paths['/']), problemsIn(document)]).toEqual([['query'], []]);
  expect(problemsIn(router.openapi({ info }))).toEqual([expect.stringMatching(/3.1 has no method QUERY/)]);
});
