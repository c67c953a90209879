import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts, hosts, koaHosts } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { custom, kits } from './kits.ts';
import { formParsers, jsonParser, uploadParsers } from './parsers.ts';

/** With each `File` as its name, type and text. */
async function shown(value) {
  if (value instanceof File) return `${value.name} ${value.type} ${await value.text()}`;
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  if (Object(value) !== value) return value ?? 'nothing';
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, one]) => [key, await shown(one)])),
  );
}

function serveBody(host, body, ...parsers) {
  const show = async (subject) => host.answer(subject, 200, { given: await shown(subject.valid.body) });
  return host.serve(host.router().any('/', { body }, ...parsers, show));
}

/** A chunked POST, whose chunks and end come after its headers. */
async function sendChunks({ port }, type, ...chunks) {
  const headers = { 'transfer-encoding': 'chunked', ...(type && { 'content-type': type }) };
  const sent = request({ host: '127.0.0.1', port, method: 'POST', headers });
  const answer = once(sent, 'response');
  sent.flushHeaders();
  await sleep(10);
  for (const chunk of chunks) sent.write(chunk);
  sent.end();
  const [response] = await answer;
  return [response.statusCode, JSON.parse(Buffer.concat(await response.toArray())).given];
}

describe.each(hosts)('uploads on $name', (host) => {
  const attach = (request, field, text) => request.attach(field, Buffer.from(text), 'a.txt');

  describe.each(Object.keys(uploadParsers(host)))('by %s', (name) => {
    test.each(kits)('reach a schema of $library', async ({ text, list, object, file, finish }) => {
      const body = object(
        { avatar: file(3) },
        { photos: list(file(3)), tag: list(text), user: object({ avatar: file(3), name: text }) },
      );
      const app = await serveBody(host, finish(body), uploadParsers(host, scratch({}))[name]);
      const post = () => attach(app.post('/'), 'avatar', 'me');
      const avatar = 'a.txt text/plain me';
      const photo = 'a.txt text/plain 1';
      await post().expect({ given: { avatar } });
      await attach(post(), 'other', 'unknown to the schema').expect({ given: { avatar } });
      await attach(post(), 'photos', '1')
        .field('tag', 'a')
        .expect({ given: { avatar, photos: [photo], tag: ['a'] } });
      await attach(attach(post(), 'photos[]', '1'), 'photos[]', '1').expect({
        given: { avatar, photos: [photo, photo] },
      });
      await attach(post(), 'user[avatar]', '1')
        .field('user[name]', 'Ann')
        .expect({ given: { avatar, user: { avatar: photo, name: 'Ann' } } });
      await attach(post(), 'photos', 'too long').expect(400, /photos/);
      await attach(post(), 'photos', 'too long')
        .field('photos', 'a decoy')
        .expect(400, /photos/);
      await app
        .post('/')
        .field('tag', 'a')
        .expect(400, /avatar/);
    });
  });

  const make = host.express ? multer : koaMulter;

  test('a file that the storage has put elsewhere is judged by its size', async () => {
    const storage = {
      _handleFile: (_req, { stream }, done) =>
        stream.toArray().then((chunks) => done(null, { size: Buffer.concat(chunks).length })),
    };
    const app = await serveBody(
      host,
      z.object({ avatar: z.file().max(3).optional() }),
      make({ storage }).single('avatar'),
    );
    await attach(app.post('/'), 'avatar', 'too long').expect(400);
    await attach(app.post('/'), 'avatar', 'me').expect(500);
    expect(app.messages()).toEqual([expect.stringContaining('neither in memory nor on disk')]);
  });

  test("what the app has put in a file's place stays", async () => {
    const rename = host.middleware((subject, next) => {
      (subject.request ?? subject).body.avatar = subject.file.originalname;
      return next();
    });
    const app = await serveBody(host, z.strictObject({ avatar: z.string() }), make().single('avatar'), rename);
    await attach(app.post('/'), 'avatar', 'me').expect({ given: { avatar: 'a.txt' } });
  });

  test('a schema of an unknown library gets a file that it misses', async () => {
    const issues = [{ message: 'Give a file', path: ['avatar'] }];
    const body = custom(({ avatar }) => (avatar instanceof File ? { value: avatar } : { issues }));
    await attach((await serveBody(host, body, make().any())).post('/'), 'avatar', 'me').expect({
      given: 'a.txt text/plain me',
    });
  });

  test('an index in the billions costs nothing', async () => {
    const app = await serveBody(host, z.object({ tag: z.array(z.string()) }), make().none());
    await app
      .post('/')
      .field('tag[4000000000]', 'a')
      .expect({ given: { tag: ['a'] } });
  });
});

describe.each(hosts)('no bytes on $name', (host) => {
  const Note = z.object({ text: z.string() });

  test.each([[[]], [[jsonParser(host)]]])('are no body, however they were announced (%#)', async (parsers) => {
    const app = await serveBody(host, Note.optional(), ...parsers);
    for (const type of [undefined, 'application/json', 'text/plain', 'application/x-www-form-urlencoded'])
      expect(await sendChunks(app, type), type).toEqual([200, 'nothing']);
    await app.post('/').set('transfer-encoding', 'chunked').expect({ given: 'nothing' });
    expect(await sendChunks(app, 'text/plain', 'late')).toEqual([415, undefined]);
    expect(await sendChunks(await serveBody(host, Note, ...parsers), 'application/json')).toEqual([400, undefined]);
  });

  test.each(Object.entries(formParsers(host)))('are an empty form, by the parser %s', async (_, parser) => {
    const app = await serveBody(host, z.object({ tag: z.array(z.string()).default([]) }).optional(), parser);
    await app
      .post('/')
      .type('form')
      .expect({ given: { tag: [] } });
    expect(await sendChunks(app, 'application/x-www-form-urlencoded')).toEqual([200, { tag: [] }]);
  });

  test('are an empty text only to a schema that needs one', async () => {
    const parser = host.express?.text() ?? bodyParser({ enableTypes: ['text'] });
    expect(await sendChunks(await serveBody(host, z.string().optional(), parser), 'text/plain')).toEqual([
      200,
      'nothing',
    ]);
    expect(await sendChunks(await serveBody(host, z.string(), parser), 'text/plain')).toEqual([200, '']);
  });
});

test.each(expressHosts)('on $name, a raw body is a File to a schema that wants one', async (host) => {
  const raw = host.express.raw({ type: '*/*' });
  const app = await serveBody(host, z.file().mime('application/pdf'), raw);
  await app.post('/').type('application/pdf').send(Buffer.from('abc')).expect({ given: ' application/pdf abc' });
  await app.post('/').type('image/png').send(Buffer.from('abc')).expect(400);
  await (await serveBody(host, z.instanceof(Buffer).transform(String), raw))
    .post('/')
    .type('a/b')
    .send('abc')
    .expect({ given: 'abc' });
});

test.each(koaHosts)("on $name, a 415 names the parser's list of methods where that is the cause", async (host) => {
  for (const parser of [bodyParser(), koaBody()]) {
    const { status, body } = await (await serveBody(host, z.object({}), parser)).delete('/').send({ a: 1 });
    expect([status, body.detail]).toEqual([
      415,
      expect.stringMatching(/methods POST, PUT, PATCH.*Add DELETE to its option parsedMethods/),
    ]);
  }
  const app = await serveBody(host, z.object({}), bodyParser({ parsedMethods: ['DELETE'] }));
  await app.delete('/').send({ a: 1 }).expect(200);
  await app
    .delete('/')
    .type('text/csv')
    .send('a')
    .expect(415, /no parser for the content type text\/csv/);
});
