// A model for an app's own tests: supertest is given the app itself, and the test listens on no port.
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { app as express } from '../../examples/podcast/express/app.ts';
import { signedIn as onExpress } from '../../examples/podcast/express/middleware/signed-in.ts';
import { app as koa } from '../../examples/podcast/koa/app.ts';
import { signedIn as onKoa } from '../../examples/podcast/koa/middleware/signed-in.ts';
import { settings } from '../../examples/podcast/shared/settings.ts';

const PROBLEM = /^application\/problem\+json/;

const asMember = () => ({ user: 'podcaster' });

describe.each([
  ['Express', express, forExpress.replaceGate(express, onExpress, asMember)],
  ['Koa', koa.callback(), forKoa.replaceGate(koa, onKoa, asMember)],
])('the API on %s', (_, app, signedInApp) => {
  const stranger = request(app);
  const member = request(signedInApp);

  // The other tests replace the gate, so this one shows that the real gate works.
  test('takes the token that the login gives', async () => {
    const { body } = await stranger.post('/api/login').send({ password: settings.password }).expect(200);
    await stranger.get('/api/episodes').auth(body.token, { type: 'bearer' }).expect(200);
  });

  test('refuses a wrong password', async () => {
    const { body } = await stranger.post('/api/login').send({ password: 'guess' }).expect(401);
    expect(body).toEqual({ type: 'about:blank', title: 'Unauthorized', status: 401, detail: 'Wrong password' });
  });

  test.each(['/api/episodes', '/api/unknown', '/API/episodes', '/api%2Fepisodes'])('guards %s', async (path) => {
    await stranger.get(path).expect(401).expect('www-authenticate', 'Bearer');
  });

  test("does not read a stranger's body", async () => {
    await stranger.post('/api/episodes').type('json').send('{').expect(401);
  });

  test('adds an episode, and shows it', async () => {
    const { body } = await member.post('/api/episodes').send({ title: ' On guards ' }).expect(201);
    expect(body).toEqual({ number: expect.any(Number), title: 'On guards' });
    await member.get(`/api/episodes/${body.number}`).expect(200, body);
  });

  test('lists as many episodes as are asked for', async () => {
    const { body } = await member.get('/api/episodes').query({ limit: 1 }).expect(200);
    expect(body).toMatchObject([{ title: 'Why order matters' }]);
  });

  test('says what is wrong with the input', async () => {
    const { body } = await member.post('/api/episodes').send({ title: '' }).expect(400);
    expect(body.errors).toMatchObject([{ in: 'body', path: ['title'] }]);
  });

  test.each([
    ['malformed JSON', 400, () => member.post('/api/episodes').type('json').send('{')],
    ['a form', 415, () => member.post('/api/episodes').type('form').send({ title: 'A form' })],
    ['a body that is too large', 413, () => member.post('/api/episodes').send({ title: 'x'.repeat(20_000) })],
    ['a wrong method', 405, () => member.delete('/api/episodes').expect('allow', 'GET, HEAD, POST')],
    ['a missing episode', 404, () => member.get('/api/episodes/999')],
    ['an unknown endpoint', 404, () => member.get('/api/unknown')],
  ])('answers %s with %i, as JSON', async (_, status, send) => {
    const { body } = await send().expect(status).expect('content-type', PROBLEM);
    expect(body).toMatchObject({ status, detail: expect.any(String) });
  });

  test('describes itself, with the login open and the rest secured', async () => {
    const { body } = await stranger.get('/api/openapi.json').expect(200);
    expect(Object.keys(body.paths)).toEqual(['/login', '/episodes', '/episodes/{number}']);
    expect(body.paths['/login'].post.security ?? []).toEqual([]);
    expect(body.paths['/episodes'].post.security).toEqual([{ bearer: [] }]);
    for (const operation of Object.values(body.paths).flatMap(Object.values))
      expect(operation).toMatchObject({
        tags: [expect.any(String)],
        summary: expect.any(String),
        responses: { 429: {} },
      });
    expect(Object.keys(body.paths['/episodes/{number}'].get.responses)).toEqual([
      '200',
      '401',
      '404',
      '429',
      'default',
    ]);
    expect(body['x-truecast-problems']).toBeUndefined();
  });
});
