import cors from 'cors';
import { rateLimit } from 'express-rate-limit';
import session from 'express-session';
import helmet from 'helmet';
import multer from 'multer';
import { Passport } from 'passport';
import { Strategy } from 'passport-local';
import { describe, expect, test } from 'vitest';
import { expressHosts } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

describe.each(expressHosts)('real middleware on $name', (host) => {
  const { express, reply } = host;

  test('cors answers a preflight before the auth gate, and its headers are on a refusal', async () => {
    const router = host.router();
    const auth = (req) => req.get('authorization') === 'yes';
    const app = await host.serve(router.group('/api/*', () => router.put('/api/me', reply('me')), [cors(), auth]));
    const preflight = app.options('/api/me').set({ origin: 'http://a.test', 'access-control-request-method': 'PUT' });
    await preflight.expect(204).expect('access-control-allow-methods', /PUT/);
    await app.put('/api/me').expect(403).expect('access-control-allow-origin', '*');
    await app.put('/api/me').set('authorization', 'yes').expect(200, 'me');
  });

  describe.each(['a group', 'a route'])('in %s', (place) => {
    function serve(middleware, handler) {
      const router = host.router();
      if (place === 'a route') return host.serve(router.any('/:first/*', middleware, handler));
      return host.serve(router.group('/*', () => router.any('/:first/*', handler), middleware));
    }

    test('cors and helmet set their headers', async () => {
      const app = await serve([cors(), helmet()], reply('ok'));
      await app.get('/a').expect('access-control-allow-origin', '*').expect('x-content-type-options', 'nosniff');
    });

    test('express.json parses a body, and refuses a bad one', async () => {
      const app = await serve([express.json()], (req, res) => res.json([req.body, req.route.first]));
      await app
        .post('/a')
        .send({ n: 1 })
        .expect([{ n: 1 }, 'a']);
      await app.post('/a').type('json').send('{').expect(400);
    });

    test('multer takes an upload', async () => {
      const app = await serve([multer().single('file')], (req, res) =>
        res.send(`${req.route.first} ${req.file.buffer}`),
      );
      await app.post('/a').attach('file', Buffer.from('sound'), 'a.mp3').expect(200, 'a sound');
      await app.post('/a').attach('other', Buffer.from('sound'), 'a.mp3').expect(500);
    });

    test('express-rate-limit counts each request once', async () => {
      const app = await serve([rateLimit({ limit: 2 })], reply('ok'));
      for (const status of [200, 200, 429]) await app.get('/a').expect(status);
    });

    test('express.static serves a file, or lets the request go on', async () => {
      const app = await serve([express.static(fixture('public'))], reply('no file'));
      await app.get('/open.txt').expect(200, 'open to all\n');
      await app.get('/other.txt').expect(200, 'no file');
    });

    test('a nested express.Router answers, or lets the request go on', async () => {
      const nested = express.Router().get('/nested/:id', (req, res) => res.send(req.params.id));
      const app = await serve([nested], (req, res) => res.send(req.route.first));
      await app.get('/nested/7').expect(200, '7');
      await app.get('/other').expect(200, 'other');
    });
  });

  test('express-session and passport log a user in', async () => {
    const passport = new Passport().use(
      new Strategy((name, password, done) => done(null, password === 'right' && { name })),
    );
    passport.serializeUser((user, done) => done(null, user.name));
    passport.deserializeUser((name, done) => done(null, { name }));
    const sessions = session({ secret: 'for this test', resave: false, saveUninitialized: true });
    // The session puts off the end of this answer until it is saved, so `true` must not go on.
    const loggedIn = (req, res) => req.isAuthenticated() || (res.status(401).send('Log in') && true);

    const router = host.router().group('/*', () => {}, [sessions, passport.initialize(), passport.session()]);
    router.post('/login', express.json(), passport.authenticate('local'), reply('welcome'));
    router.group('/me', () => router.get('/me', (req, res) => res.send(req.user.name)), [loggedIn]);
    const app = await host.serve(router);
    await app.get('/me').expect(401, 'Log in');
    await app.post('/login').send({ username: 'tester', password: 'wrong' }).expect(401);
    const { headers } = await app.post('/login').send({ username: 'tester', password: 'right' }).expect(200);
    await app.get('/me').set('cookie', headers['set-cookie']).expect(200, 'tester');
    expect(app.failures).toEqual([]);
  });

  test("a mount's params lie under the captures, in an express.Router too", async () => {
    const router = host.router().get('/users/:id', (req, res) => res.json([req.route, req.params]));
    const app = await host.serve(host.mount('/:tenant', express.Router({ mergeParams: true }).use(router)));
    await app.get('/t/users/7').expect(Array(2).fill({ tenant: 't', id: '7' }));
  });
});
