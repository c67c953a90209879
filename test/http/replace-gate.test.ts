import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import { expressjwt } from 'express-jwt';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { expressHosts, hosts } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';

describe.each(hosts)('replaceGate on $name', (host) => {
  const { gate, replaceGate } = host.express ? forExpress : forKoa;
  const localsOf = (subject) => subject.state ?? subject.res.locals;
  const show = host.reply((subject) => ({ ...localsOf(subject) }));
  const appOf = (...stack) => host.listener(stack, []);
  const signedIn = host.secured(
    gate(() => null, { status: 401 }),
    { token: { type: 'http', scheme: 'bearer' } },
  );
  const as = (app, user) => replaceGate(app, signedIn, async () => ({ user }));

  const PLACES = {
    'a guard': (one) => [host.router().guard('/*', [one]).get('/me', show)],
    'a group': (one) => [host.router().group('/me', (scope) => scope.get('/me', show), [one])],
    'needs()': (one) => [host.router().needs(one).get('/me', show)],
    'the option needs': (one) => [host.router().get('/me', { needs: one }, show)],
    'a route': (one) => [host.router().get('/me', one, show)],
    use: (one) => [host.router().use(one).get('/me', show)],
    'a mounted router': (one) => [host.router().use('/me', host.router().get('/', one, show))],
    'a Router': (one) => [host.served(host.Router().use(one).get('/me', show))],
  };

  test.each(
    Object.entries({
      ...PLACES,
      "another gate's needs": (one) => [
        host.router().get(
          '/me',
          gate(() => true, { needs: one }),
          show,
        ),
      ],
      "the host's own use": (one) => [one, host.router().get('/me', show)],
    }),
  )('replaces a gate in %s, for its own requests alone', async (_, stackOf) => {
    const app = appOf(...stackOf(signedIn));
    await Promise.all([
      request(as(app, 'ann')).get('/me').expect(200, { user: 'ann' }),
      request(app).get('/me').expect(401),
      request(as(app, 'bob')).get('/me').expect(200, { user: 'bob' }),
      request(replaceGate(app, signedIn, () => false))
        .get('/me')
        .expect(401)
        .expect('www-authenticate', 'Bearer'),
    ]);
  });

  test.each(Object.entries(PLACES))("replaces the host's own kind of middleware in %s", async (_, stackOf) => {
    const auth = host.middleware((subject) => host.answer(subject, 401, 'No'));
    const app = appOf(...stackOf(auth));
    await request(replaceGate(app, auth, () => ({ user: 'ann' })))
      .get('/me')
      .expect(200, { user: 'ann' });
    await request(replaceGate(app, auth, () => null))
      .get('/me')
      .expect(403);
    await request(app).get('/me').expect(401);
  });

  test('tells two instances of a class apart, and finds one behind secured() or in a module', async () => {
    class Role {
      invoke() {
        return false;
      }
    }
    const [reader, admin] = [new Role(), new Role()];
    const models = scratch({ 'Key.cjs': 'module.exports = class Key { invoke() { return false; } };' });
    const router = host.router({ models }).guard('/key', ['Key']).get('/key', show).get('/admin', admin, show);
    const app = appOf(router.get('/read', host.secured(reader, { key: { type: 'http', scheme: 'basic' } }), show));
    const asReader = request(replaceGate(app, reader, () => true));
    await asReader.get('/read').expect(200);
    await asReader.get('/admin').expect(403);
    const Key = process.getBuiltinModule('node:module').createRequire(import.meta.url)(`${models}/Key.cjs`);
    await request(replaceGate(app, Key, () => true))
      .get('/key')
      .expect(200);
  });

  test("calls nest, the outermost wins, and the original's needs and captures stay", async () => {
    const owner = gate('/:id', () => false, { needs: signedIn, status: 404 });
    const app = appOf(host.router().get('/:id', { needs: owner }, show));
    const asOwner = replaceGate(app, owner, ({ route }) => route.id === '7' && { id: route.id });
    await request(asOwner).get('/7').expect(401);
    await request(as(asOwner, 'ann')).get('/7').expect(200, { user: 'ann', id: '7' });
    await request(as(asOwner, 'ann')).get('/8').expect(404);
    await request(as(as(asOwner, 'ann'), 'bob'))
      .get('/7')
      .expect(200, { user: 'bob', id: '7' });
  });

  test("takes the host's app itself", async () => {
    const app = (host.express?.() ?? new host.Koa()).use(host.router().get('/me', signedIn, show));
    await request(as(app, 'ann')).get('/me').expect(200);
  });

  test.each([
    [[{}, signedIn, () => true], /first argument .* app or a request listener/],
    [[() => {}, undefined, () => true], /second argument .* imported by/],
    [[() => {}, 'signedIn', () => true], /second argument/],
    [[() => {}, signedIn, { user: 'ann' }], /third argument/],
    [[() => {}, signedIn, (_a, _b, _c) => true], /third argument .* takes 3 parameters/],
  ])('throws at once for a wrong argument (%#)', (args, message) => {
    expect(() => replaceGate(...args)).toThrow(message);
  });
});

test.each(expressHosts)('express-jwt is replaced on $name by a function that sets what it would', async (host) => {
  const jwt = expressjwt({ secret: 'secret', algorithms: ['HS256'] });
  const app = host.listener([host.Router().get('/me', jwt, (req, res) => res.json(req.auth))], []);
  const asAnn = forExpress.replaceGate(app, jwt, (req) => Boolean(Object.assign(req, { auth: { sub: 'ann' } })));
  await request(asAnn).get('/me').expect(200, { sub: 'ann' });
  await request(app).get('/me').expect(401);
});
