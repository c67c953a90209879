// A plain app gets truecast's import and an options argument for each route. No handler changes.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import request from 'supertest';
import { expect, test } from 'vitest';
import { fixture } from '../support/paths.ts';
import { scratch } from '../support/scratch.ts';

const read = (name) => readFileSync(fixture(`plain-apps/${name}.cjs`), 'utf8');

function load(source) {
  const folder = scratch({ 'app.cjs': source, 'store.cjs': read('store'), 'options.cjs': read('options') });
  return request(createRequire(import.meta.url)(join(folder, 'app.cjs')));
}

const withSchemas = (source, host) =>
  source
    .replace(/(?<=Router \} = require\(')[^']+/, `@truecast/${host}`)
    .replace(/^router\.(\w+)\('([^']+)', /gm, "$&require('./options.cjs')['$1 $2'], ");

/** The app's own tests. Returns all that it has sent. */
async function runTests(app) {
  const having = (fields) => (response) => expect(response.body).toMatchObject(fields);
  const ann = { id: 1, name: 'Ann', card: '****4444' };
  const responses = [
    await app.get('/health').expect(200, 'up'),
    await app
      .get('/users?limit=1')
      .expect(200)
      .expect(having([ann])),
    await app
      .post('/users')
      .send({ name: 'Cy' })
      .expect(201)
      .expect('location', '/users/3')
      .expect(having({ id: 3 })),
    await app.get('/users/1').expect(200).expect('content-type', /json/).expect(having(ann)),
    await app.get('/users/9').expect(404, { error: 'No such user' }),
    await app
      .patch('/users/2')
      .send({ name: 'Rob' })
      .expect(200)
      .expect(having({ name: 'Rob' })),
    await app.get('/me').expect(302).expect('location', '/users/1'),
    await app
      .get('/notes')
      .expect(200)
      .expect(having({ count: 1, notes: [{ text: 'Milk' }] })),
    await app.get('/notes.csv').expect(200, 'Milk').expect('content-type', /csv/),
    await app
      .get('/notes/1')
      .expect(200)
      .expect(having({ text: 'Milk' })),
    await app.get('/notes/9').expect(404, { error: 'No such note' }),
    await app
      .get('/notes/1/owner')
      .expect(200)
      .expect(having({ owner: ann })),
    await app
      .put('/notes/1')
      .send({ text: 'Tea' })
      .expect(200)
      .expect(having({ text: 'Tea' })),
    await app.delete('/notes/1').expect(204),
  ];
  return responses.map(({ text }) => text).join();
}

async function overwritten(app) {
  const { body: user } = await app.patch('/users/2').send({ role: 'admin' });
  const { body: note } = await app.put('/notes/1').send({ text: 'Tea', org: 'blue' });
  return [user.role, note.org];
}

test.each(['express', 'koa'])(
  'the %s app passes its tests with schemas too, and its secrets are gone',
  async (host) => {
    const [plain, moved] = [load(read(host)), load(withSchemas(read(host), host))];
    expect((await runTests(plain)).match(/sesame/g)).toHaveLength(8);
    expect(await overwritten(plain)).toEqual(['admin', 'blue']);
    expect(await runTests(moved)).not.toContain('sesame');
    expect(await overwritten(moved)).toEqual(['member', 'red']);
  },
);
