import { randomBytes } from 'node:crypto';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BIN } from '../support/command.ts';
import { HOSTS, startExample } from '../support/examples.ts';
import { fromRoot } from '../support/paths.ts';
import { node } from '../support/run.ts';

const TOKEN_SECRET = randomBytes(32).toString('hex');
const sign = (claims, secret = TOKEN_SECRET) =>
  new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret));

/** Logs in with the password that the example made up and printed. */
async function logIn(example, host) {
  const [, password] = /"password":"(.+?)"/.exec(example.output);
  return (await example[host].post('/api/login').send({ password }).expect(200)).body.token;
}

let example, token;
beforeAll(async () => {
  example = await startExample('podcast', { TOKEN_SECRET, RATE_LIMIT: '1000' });
  token = await logIn(example, 'Express');
});
afterAll(() => example.stop());

describe('the site', () => {
  let app;
  beforeAll(() => {
    app = example.Express;
  });

  test('serves its pages', async () => {
    await app
      .get('/')
      .expect(200, /href="\/blog\/2026\/questions"/)
      .expect('content-type', /html/);
    await app.get('/blog/2026/questions').expect(200, /<h1>Q&#38;A next month/);
    for (const path of ['/blog/26/questions', '/blog/2025/questions']) await app.get(path).expect(404, /Not found/);
    await app.get("/a&b'").expect(404, /<code>\/a&#38;b(&#39;|%27)</);
  });

  test('serves files, and ranges of them, from its folder alone', async () => {
    const [link, hidden] = ['link', '.hidden'].map((name) => fromRoot(`examples/podcast/files/${name}`));
    symlinkSync(fromRoot('package.json'), link);
    writeFileSync(hidden, 'private');
    onTestFinished(() => [link, hidden].map((file) => rmSync(file)));
    await app.get('/files/transcripts/episode-1.txt').expect(200, /Why order matters/);
    await app.get('/files/transcripts/episode-1.txt').set('range', 'bytes=0-6').expect(206, 'Episode');
    for (const path of ['none', 'transcripts', 'link', '.hidden', '%2Fetc/passwd', '%252e%252e/main.ts']) {
      await app.get(`/files/${path}`).expect(404);
    }
    await app.get('/files/..%2Fmain.ts').expect(400);
  });

  test('the sign-up form works on any page, and keeps subscribers in memory', async () => {
    const signUp = (fields, path = '/') =>
      app
        .post(path)
        .type('form')
        .send({ action: 'newsletter-signup', ...fields });
    await signUp({ name: ' ', email: 'a@example.com' }).expect(422, /Enter your name/);
    await signUp({ name: '"><b>', email: 'no address' }).expect(422, /value="&#34;&#62;&#60;b&#62;"/);
    await signUp({ name: 'A', email: 'a..b@example.com' }).expect(422, /Enter an email/);
    await signUp({ action: 'other', name: 'A', email: 'a@example.com' }).expect(405);
    await app.get('/').query({ action: 'newsletter-signup', name: 'A', email: 'a@example.com' }).expect(200);
    await signUp({ name: 'First', email: 'B@example.com' }).expect(303).expect('location', '/thanks');
    await signUp({ name: 'Again', email: 'b@example.com' }, '/blog/2026/questions')
      .redirects(1)
      .expect(200, /on the list/);
    await app
      .get('/module/api/podcaster/subscribers')
      .query({ token })
      .expect([{ name: 'Again', email: 'b@example.com' }]);
  });

  test('a page that is there answers another method with 405', () =>
    app.post('/').expect(405).expect('allow', 'GET, HEAD'));

  test("an episode's title stays text", async () => {
    await app.post('/api/episodes').auth(token, { type: 'bearer' }).send({ title: '<script>' }).expect(201);
    await app.get('/').expect(/<li>&#60;script&#62;/);
  });
});

describe.each(HOSTS)('the tokens on %s', (host) => {
  let app, badTokens;
  beforeAll(async () => {
    app = example[host];
    const exp = Date.now() / 1000 + 600;
    const signed = [sign({ exp: 1 }), sign({}), sign({ exp }, 'x'.repeat(32))];
    badTokens = ['', 'nonsense', new UnsecuredJWT({ exp }).encode(), ...(await Promise.all(signed))];
  });

  test('the API refuses a bearer token that is forged, expired or endless', async () => {
    for (const bad of badTokens) await app.get('/api/episodes').auth(bad, { type: 'bearer' }).expect(401);
  });

  test('the session token is read from the query for GET, and otherwise from the body', async () => {
    const path = '/module/api/podcaster/episodes';
    await app
      .get(path)
      .query({ token })
      .expect(200, /Why order matters/);
    for (const method of ['post', 'put', 'patch', 'delete']) {
      for (const type of ['json', 'form']) await app[method](path).type(type).send({ token }).expect(200);
      await app[method](path).query({ token }).expect(401);
    }
    for (const bad of [...badTokens, [token, token]]) await app.post(path).send({ token: bad }).expect(401);
    await app.get('/module/api/podcaster/constructor').query({ token }).expect(404);
  });

  test('with no secret set it makes its own, and wrong guesses use up the limit', async () => {
    const other = await startExample('podcast', { RATE_LIMIT: '4' });
    onTestFinished(() => other.stop());
    const guesses = [
      () => other[host].get('/api/episodes').auth(token, { type: 'bearer' }),
      () => other[host].post('/api/login').send({ password: 'guess' }),
      () => other[host].get('/module/api/podcaster/episodes').query({ token }),
    ];
    await logIn(other, host);
    for (const guess of guesses) await guess().expect(401);
    for (const guess of guesses)
      await guess()
        .expect(429)
        .expect('retry-after', /^[1-9]\d?$/);
  });
});

test('sign-ups are limited, and pages are not', async () => {
  const { Express: app, stop } = await startExample('podcast', { SIGN_UP_LIMIT: '1' });
  onTestFinished(stop);
  const form = { action: 'newsletter-signup', name: 'A', email: 'a@example.com' };
  for (const status of [303, 429]) await app.post('/').type('form').send(form).expect(status);
  await app.get('/').expect(200);
});

test.each(['express', 'koa'])('truecast check passes on the app for %s', async (host) => {
  const args = [BIN, 'check', `podcast/${host}/app.ts`];
  const result = await node(['--import', 'tsx', ...args], { cwd: fromRoot('examples'), env: { REDIS_URL: '' } });
  expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+ routes: 0 warnings, 0 notices\n$/) });
});
