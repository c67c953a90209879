import { describe, expect, test } from 'vitest';
import { hosts, watchWarnings } from '../support/hosts.ts';

const final = (_subject) => {};
const auth = (_subject) => false;
const kindsIn = (router) => router.check().map(({ level, kind, pattern }) => `${level} ${kind} ${pattern}`);

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  const api = (...feed) =>
    host
      .router()
      .post('/login', final)
      .get('/articles/feed', ...feed, final)
      .get('/articles/:slug', final)
      .get('/v1/a', final);
  const guarded = (except, ...feed) =>
    host
      .router()
      .guard('/api/*', [auth], { except })
      .use('/api', api(...feed));

  test.each([
    [['GET /api/articles/:slug'], [], ['warning wide-exception /api/articles/feed']],
    [['/api/articles/:slug', 'GET /api/articles/feed'], [], []],
    [['GET /api/articles/:slug'], [{ needs: auth }], []],
    [['GET /api/articles/:slug'], [{ public: true }], []],
    [['GET /api/articles/:slug'], [host.pass([], 'own')], []],
    [['GET /api/articles/*', 'OPTIONS /api/*', 'HEAD /api/v1/a'], [], []],
    [['POST /api/lgoin'], [], ['warning unused-exception /api/lgoin']],
    [['/api/article/feed'], [], ['warning unused-exception /api/article/feed']],
    [['GTE /api/login'], [], ['warning unused-exception /api/login']],
    [['GET /api/login'], [], ['notice unused-exception /api/login']],
    [['/api/health'], [], ['notice unused-exception /api/health']],
    [['/api/v2/a'], [], ['notice unused-exception /api/v2/a']],
  ])('the exceptions %j give what they should (%#)', (except, feed, kinds) => {
    expect(kindsIn(guarded(except, ...feed))).toEqual(kinds);
  });

  test.each([
    ['/amdin/*', true],
    ['/admins/*', true],
    ['/admin/usres/*', true],
    ['/Admin/*', false],
    ['/admin/*', false],
    ['/private/*', false],
    ['/v2/*', false],
    ['/file/*', false],
  ])('whether the guard %s is warned of is %s', (prefix, isWarned) => {
    const router = host.router().guard(prefix, [auth]).use('/file', host.pass([], 'files'));
    router
      .use('/admin', host.router().get('/users/:id', final))
      .get('/v1/a', final)
      .get('/files', final)
      .any('/*', final);
    expect(kindsIn(router)).toEqual(isWarned ? [`warning unused-guard ${prefix}`] : []);
  });

  test("they are warnings at start-up, and stop it under 'throw'", async () => {
    const warnings = watchWarnings();
    const start = (onProblem) => {
      const router = host.router({ onProblem }).guard('/*', [auth], { except: ['/a/:b', 'GTE /a'] });
      return router.guard('/amdin', [auth]).get('/a/b', final).get('/admin', final).ready();
    };
    await start('warn');
    expect((await warnings()).map(({ code }) => code)).toEqual(['wide-exception', 'unused-exception', 'unused-guard']);
    await expect(start('throw')).rejects.toThrow(/wide-exception.*unused-exception.*unused-guard/s);
  });
});

test.each([
  [(req, res, next) => (req.user ? next() : res.end()), 'warning'],
  [
    (req, _res, next) =>
      req
        .load()
        .then(() => next())
        .catch(next),
    'warning',
  ],
  [(_req, _res, next) => next(new Error('No')), 'warning'],
  [hosts[0].express.json(), 'warning'],
  [(req, _res, next) => next(req.signal), 'notice'],
  [(req, _res, next) => req.load(next), 'notice'],
  [(_req, _res, onward) => onward('route'), 'notice'],
])("middleware on the earlier route lowers a finding only if it may call next('route') (%#)", (middleware, level) => {
  const router = hosts[0].router().get('/:id', middleware, final).get('/me', final);
  expect(kindsIn(router)).toEqual([`${level} unreachable /me`]);
});

test.each([
  ['GET /api/health', /matches no route\. Write it without the mount path \/api\.$/],
  ['GET /other', /matches no route\.$/],
])('an unused exception %s in a mounted router gets the right advice', (exception, message) => {
  const [host] = hosts;
  const api = host
    .router()
    .guard('/*', [() => false], { except: [exception] })
    .get('/health', final);
  expect(host.router().use('/api', api).check()).toMatchObject([{ message: expect.stringMatching(message) }]);
});
