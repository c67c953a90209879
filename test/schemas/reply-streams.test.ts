import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZipArchive } from 'archiver';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';

const CSV = { 200: { type: 'text/csv' }, 304: { type: 'text/csv' } };

/** Streams that never end, each with a way to write to it, to break it, and to see whether it is closed. */
const OPEN_STREAMS = {
  "Node's": () => {
    const stream = new PassThrough();
    return {
      stream,
      write: (text) => stream.write(text),
      fail: (error) => stream.destroy(error),
      isClosed: () => stream.destroyed,
    };
  },
  "the web's": () => {
    const cancel = vi.fn();
    const started = vi.fn();
    const stream = new ReadableStream({ start: started, cancel });
    const [controller] = started.mock.lastCall;
    const write = (text) => controller.enqueue(Buffer.from(text));
    return { stream, write, fail: (error) => controller.error(error), isClosed: () => cancel.mock.calls.length > 0 };
  },
  "archiver's": () => {
    const stream = new ZipArchive();
    const write = (text) => stream.append(text, { name: 'a' });
    return { stream, write, fail: (error) => stream.emit('error', error), isClosed: () => stream.destroyed };
  },
};

describe.each(hosts)('reply on $name', (host) => {
  const serve = (responses, handle, ...outer) => {
    const router = host.router().get('/', { responses }, (subject) => handle(host.express ? subject.res : subject));
    return host.serve(...outer, router);
  };
  const start = async ({ port }) => {
    const request = get({ host: '127.0.0.1', port }).on('error', () => {});
    const [response] = await once(request, 'response');
    return response.on('error', () => {});
  };

  test.each([CSV, { 200: z.any() }, { 200: { schema: z.instanceof(ReadableStream), type: 'text/csv' } }])(
    'sends a web stream (%#)',
    async (responses) => {
      const app = await serve(responses, (own) => own.reply(200, new Blob(['a,b']).stream()));
      expect(await app.raw('/')).toEqual({ status: 200, text: expect.stringContaining('a,b') });
    },
  );

  test('sends an archive that is finished after the reply was awaited', async () => {
    const app = await serve({ 200: { type: 'application/zip' } }, async (own) => {
      const archive = new ZipArchive({ store: true });
      await own.reply(200, archive);
      await archive.append('the notes', { name: 'a.txt' }).finalize();
    });
    const response = await start(app);
    expect(response.headers['content-type']).toBe('application/zip');
    expect(Buffer.concat(await response.toArray()).toString('latin1')).toMatch(/^PK.*the notes.*PK/s);
  });

  test('a missing file goes to error handling, with none of its headers', async () => {
    const folder = scratch({ 'a.csv': 'a,b', 'empty.csv': '' });
    let name = 'gone.csv';
    const handle = (subject) => {
      const own = host.express ? subject.res : subject;
      own.set('Content-Disposition', 'attachment');
      own.reply(200, createReadStream(join(folder, name)));
    };
    const router = host.router().get('/', { responses: CSV }, handle);
    const catcher = async (ctx, next) => next().catch(({ code }) => Object.assign(ctx, { body: { code } }));
    const app = await host.serve(
      ...(host.express ? [router, ({ code }, _req, res, _next) => res.json({ code })] : [catcher, router]),
    );
    const { headers } = await app.get('/').expect(500, { code: 'ENOENT' });
    expect([headers['content-type'], headers['content-disposition']]).toEqual([
      expect.stringContaining('json'),
      undefined,
    ]);
    await app.head('/').expect(500);
    name = 'a.csv';
    await app.get('/').expect(200, 'a,b');
    await app.head('/').expect(200).expect('content-type', /csv/);
    name = 'empty.csv';
    await app.get('/').expect(200, '');
    expect(app.messages()).toEqual([]);
  });

  test('a stream of objects is an error, and ends no process', async () => {
    const app = await serve(CSV, (own) => own.reply(200, Readable.from([{ hash: 'sesame' }])));
    expect((await app.get('/').expect(500)).text).not.toContain('sesame');
  });

  test('a handler that throws after replying with an idle stream still gets its error handled', async () => {
    const app = await serve(CSV, async (own) => {
      own.reply(200, new PassThrough());
      throw new Error('down');
    });
    await app.get('/').expect(500);
  });

  describe.each(Object.entries(OPEN_STREAMS))('%s stream', (_, open) => {
    test.each([
      ['HEAD', 'head', 200, 200],
      ['304', 'get', 304, 304],
      ['a status that the route does not have', 'get', 201, 500],
    ])('is closed on %s', async (_, method, status, expected) => {
      const { stream, isClosed } = open();
      const app = await serve(CSV, (own) => own.reply(status, stream));
      await app[method]('/').expect(expected);
      await expect.poll(isClosed).toBe(true);
    });

    test('is closed when the client has a fresh copy', async () => {
      const { stream, isClosed } = open();
      const conditional = async (ctx, next) => next().then(() => ctx.fresh && Object.assign(ctx, { status: 304 }));
      const handle = (own) => {
        own.set('ETag', '"a"');
        own.reply(200, stream);
      };
      const app = await serve(CSV, handle, ...(host.express ? [] : [conditional]));
      await app.get('/').set('If-None-Match', '"a"').expect(304);
      await expect.poll(isClosed).toBe(true);
    });

    test.each(['before the reply', 'before the first byte', 'after it'])(
      'is closed when the client leaves %s',
      async (when) => {
        const { stream, write, isClosed } = open();
        const leave = () => request.destroy();
        const app = await serve(CSV, async (own) => {
          if (when === 'before the reply') await Promise.all([once(own.res ?? own, 'close'), leave()]);
          own.reply(200, stream);
          if (when === 'after it') write('a');
          else leave();
        });
        const request = get({ host: '127.0.0.1', port: app.port }, leave).on('error', () => {});
        await expect.poll(isClosed).toBe(true);
        if (when !== 'after it') expect(app.messages()).toEqual([]);
      },
    );

    test('that fails before its first byte goes to error handling', async () => {
      const { stream, fail } = open();
      const app = await serve(CSV, (own) => {
        own.reply(200, stream);
        sleep(2).then(() => fail(new Error('down')));
      });
      await app.get('/').expect(500);
      expect(app.messages()).toEqual(['down']);
    });

    test('that fails later breaks the connection, so that no client takes it for the end', async () => {
      const { stream, write, fail } = open();
      const app = await serve(CSV, (own) => {
        own.reply(200, stream);
        write('a');
      });
      const response = await start(app);
      fail(new Error('down'));
      await expect(response.toArray()).rejects.toThrow('aborted');
      await expect.poll(app.messages).toContain('down');
    });
  });

  test.each([
    ['text/csv', 'text/csv; charset=windows-1251', Buffer.from([0xe0]), 'text/csv; charset=windows-1251', 'e0'],
    ['text/csv', 'text/csv; charset=shift_jis', () => Readable.from(['a']), 'text/csv; charset=shift_jis', '61'],
    ['text/csv', 'text/csv; charset=iso-8859-1', 'é', 'text/csv; charset=iso-8859-1', 'e9'],
    ['text/*', 'text/csv; charset=utf-16le', 'é', 'text/csv; charset=utf-16le', 'e900'],
    ['text/csv', 'text/csv; charset=iso-8859-1', '€', 'text/csv; charset=utf-8', 'e282ac'],
    ['text/csv; charset=latin1', 'text/html', 'é', 'text/csv; charset=latin1', 'e9'],
    [
      'application/json',
      'application/json; charset=latin1; version=2',
      ['é'],
      'application/json; charset=utf-8; version=2',
      '5b22c3a9225d',
    ],
  ])(
    'for %s, the type %s keeps its parameters, and stays true of the bytes (%#)',
    async (type, set, body, sent, hex) => {
      const app = await serve({ 200: { type } }, (own) => {
        own.set('Content-Type', set);
        own.reply(200, typeof body === 'function' ? body() : body);
      });
      const response = await start(app);
      expect([response.headers['content-type'], Buffer.concat(await response.toArray()).toString('hex')]).toEqual([
        sent,
        hex,
      ]);
    },
  );
});
