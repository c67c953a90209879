import { afterAll, beforeAll, expect, test } from 'vitest';
import { HOSTS, startExample } from '../support/examples.ts';
import { listen } from '../support/hosts.ts';

let example;
beforeAll(async () => {
  example = await startExample('basic');
});
afterAll(() => example.stop());

test.each(HOSTS)('the basic example answers on %s', async (host) => {
  const app = example[host];
  await app.get('/').expect({ host: host.toLowerCase() });
  await app.get('/hello').expect({ hello: 'world' });
  await app.get('/hello/you').expect({ hello: 'you' });
  await app.get('/users/7').expect({ id: 7 });
  await app.get('/blog/2026/first-post').expect({ year: '2026', slug: 'first-post' });
  await app.get('/files/docs/api.pdf').expect({ path: 'docs/api.pdf' });
  await app.get('/admin/stats').expect(403);
  await app.get('/admin/stats').set('x-key', 'demo').expect(200);
  await app.get('/users/me').expect(404, { notFound: '/users/me' });
});

test('it heeds PORT, and says so when that is taken', async () => {
  const { port } = await listen(() => {});
  await expect(startExample('basic', { PORT: `${port}` })).rejects.toThrow(`127.0.0.1:${port}. Choose another port`);
});
