import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import fileUpload from 'express-fileupload';
import Joi from 'joi';
import { koaBody } from 'koa-body';
import multer from 'multer';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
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

  describe.each(kits)('with $library', ({ text, any, list, union, object, file, finish }) => {
    const scan = 'a.txt text/plain 1';

    test.each(Object.keys(uploadParsers(host)))('the fields and files of %s are one tree', async (name) => {
      const rows = list(object({}, { sku: text, scan: file(3) }));
      const body = object({}, { rows, photos: list(union(file(3), text)), avatar: file(3), size: any, user: any });
      const app = await serveBody(host, finish(body), uploadParsers(host, scratch({}))[name]);
      await attach(attach(app.post('/'), 'rows[0][scan]', '1'), 'rows[1][scan]', '1')
        .field('rows[1][sku]', 'b')
        .expect({ given: { rows: [{ scan }, { sku: 'b', scan }] } });
      await attach(app.post('/').field('rows[0][sku]', 'a'), 'rows[1][scan]', '1').expect({
        given: { rows: [{ sku: 'a' }, { scan }] },
      });
      await attach(app.post('/').field('photos', 'old.png'), 'photos', '1').expect({
        given: { photos: ['old.png', scan] },
      });
      await attach(app.post('/').field('size', 'big'), 'size', '1').expect({ given: { size: ['big', scan] } });
      await attach(app.post('/').field('avatar', ''), 'avatar', '1').expect({ given: { avatar: scan } });
      await attach(app.post('/').field('avatar', 'old.png'), 'avatar', '1').expect(400, /avatar/);
      await attach(app.post('/').field('user[name]', 'Ann'), 'user[avatar]', '1').expect({
        given: { user: { name: 'Ann', avatar: scan } },
      });
    });

    test('a schema that takes anything gets the files too', async () => {
      const app = await serveBody(host, finish(any), uploadParsers(host)['any, in memory']);
      await attach(app.post('/').field('rows[0][sku]', 'a'), 'rows[0][scan]', '1').expect({
        given: { rows: [{ sku: 'a', scan }] },
      });
    });
  });

  test.each(Object.keys(uploadParsers(host)))("by %s, a file's type has no parameters or capitals", async (name) => {
    const body = z.object({ avatar: z.file().mime('text/csv') });
    const app = await serveBody(host, body, uploadParsers(host, scratch({}))[name]);
    await app
      .post('/')
      .attach('avatar', Buffer.from('a'), { filename: 'a.csv', contentType: 'Text/CSV;charset=utf-8' })
      .expect({ given: { avatar: 'a.csv text/csv a' } });
  });

  const make = host.express ? multer : koaMulter;

  test('a schema that chooses by the value is shown the real file', async () => {
    const avatar = yup.lazy((file) => (file?.name === 'a.txt' ? yup.mixed().required() : yup.string()));
    const app = await serveBody(host, yup.object({ avatar }), make().any());
    await attach(app.post('/'), 'avatar', '1').expect({ given: { avatar: 'a.txt text/plain 1' } });
  });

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

  test('a file that a schema of an unknown library drops is an error for the app', async () => {
    const body = custom(({ avatar }) => ({ value: { name: avatar?.name } }));
    const app = await serveBody(host, body, make().any());
    await attach(app.post('/'), 'avatar', 'me').expect(500);
    expect(app.messages()).toEqual([expect.stringMatching(/dropped the upload "avatar".*Have the schema return/)]);
    const needs = custom(({ avatar }) => (avatar ? { value: avatar.name } : { issues: [{ message: 'Give a file' }] }));
    await attach((await serveBody(host, needs, make().any())).post('/'), 'avatar', 'me').expect({ given: 'a.txt' });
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

  test.each(kits)('do not pass a required field of $library', async ({ text, literal, object, union, finish }) => {
    const parsers = [jsonParser(host), Object.values(formParsers(host))[0]];
    for (const body of [object({ text }), union(object({ a: literal('a') }), object({ text }))]) {
      const app = await serveBody(host, finish(body), ...parsers);
      await app.post('/').expect(400);
      await app.post('/').type('form').expect(400);
      await app.post('/').type('json').expect(400);
    }
  });

  test('do not pass a strict object of Yup', async () => {
    await (await serveBody(host, yup.object({ text: yup.string().required() }).strict())).post('/').expect(400);
  });

  test('pass a Joi schema that says so, or that requires nothing', async () => {
    for (const body of [Joi.object({ text: Joi.required() }).optional(), Joi.object({ text: Joi.string() })])
      await (await serveBody(host, body)).post('/').expect({ given: 'nothing' });
  });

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

describe.each(expressHosts)('on $name', (host) => {
  const raw = host.express.raw({ type: '*/*' });

  test.each(kits)(
    'a raw body is a File or a Buffer, as $library wants',
    async ({ file, instance, object, text, finish }) => {
      const post = async (body, bytes) =>
        (await serveBody(host, finish(body), raw)).post('/').type('a/b; c=d').send(bytes);
      expect((await post(file(3), 'abc')).body).toEqual({ given: ' a/b abc' });
      expect((await post(file(3), 'abcd')).status).toBe(400);
      expect((await post(instance(Buffer), 'a')).body).toEqual({ given: { 0: 97 } });
      expect((await post(object({}, { text }), 'abc')).status).toBe(415);
    },
  );

  test.each(['answer', 'error'])(
    'a file that the parser has cut short gets 413, with refusals: %s',
    async (refusals) => {
      const parser = fileUpload({ limits: { fileSize: 2 } });
      const body = z.object({ avatar: z.file().max(2) });
      const app = await host.serve(host.router({ refusals }).post('/', { body }, parser, host.reply('through')));
      await app.post('/').attach('avatar', Buffer.from('a'), 'a.txt').expect('through');
      const answer = await app.post('/').attach('avatar', Buffer.from('abc'), 'a.txt').expect(413);
      const { errors } = refusals === 'error' ? app.failures[0].error : answer.body;
      expect(errors).toEqual([{ in: 'body', path: ['avatar'], message: 'The file is too large' }]);
    },
  );
});

describe.each(hosts)('under serverless-http on $name', (host) => {
  const invoke = async (body, type, ...parsers) => {
    const router = host.router().post('/', { body }, ...parsers, host.reply('through'));
    const event = {
      httpMethod: 'POST',
      path: '/',
      headers: { 'content-type': type },
      body: '{"role":5}',
      requestContext: {},
    };
    return (await serverless(host.listener([router], []))(event, {})).statusCode;
  };

  test.each(kits)('bytes that no parser has read do not pass $library', async ({ object, text, finish }) => {
    const body = finish(object({}, { role: text }));
    expect([await invoke(body, 'application/json'), await invoke(body, 'text/plain')]).toEqual([415, 415]);
  });

  test.runIf(host.express)('they go to a schema that wants bytes, and not to one that cannot be read', async () => {
    expect(await invoke(z.instanceof(Buffer), 'application/json')).toBe(200);
    expect(await invoke(z.file(), 'application/json')).toBe(200);
    expect(
      await invoke(
        custom((value) => ({ value })),
        'application/json',
      ),
    ).toBe(415);
  });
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
