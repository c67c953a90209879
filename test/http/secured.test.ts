import { expressjwt } from 'express-jwt';
import { rateLimit } from 'express-rate-limit';
import { SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { expressHosts, hosts } from '../support/hosts.ts';

const info = { title: 'Notes', version: '1' };
const bearer = { type: 'http', scheme: 'bearer' };
const oauth = { type: 'oauth2', flows: {} };
const openId = { type: 'openIdConnect', openIdConnectUrl: 'https://id.example' };

describe.each(hosts)('WWW-Authenticate on $name', (host) => {
  const setting = (subject) => host.setStatus(subject, 401) ?? false;
  const answering = (subject) => host.answer(subject, 401, 'no') ?? false;
  const failing = host.middleware(() => Promise.reject(Object.assign(new Error('no'), { status: 401 })));

  test.each([[{ oauth }], [{ openId }], [[{ bearer }, { oauth }]]])('is Bearer for %j', async (schemes) => {
    for (const refuse of [setting, answering, answering.bind(null), failing]) {
      const check = host.secured(refuse, schemes);
      for (const router of [
        host.router().guard('/a', [check]),
        host.router().get('/a', check, host.reply('secret')),
        host.served(host.Router().guard('/a', [check])),
      ])
        await (await host.serve(router)).get('/a').expect(401).expect('www-authenticate', 'Bearer');
    }
  });

  test('is not added to a 401 that comes after the check has passed', async () => {
    const checks = [host.pass([], ''), (_subject) => true, () => true].map((one) => host.secured(one, { oauth }));
    const app = await host.serve(host.router().guard('/a', checks).get('/a', checks, answering));
    expect((await app.get('/a').expect(401)).headers).not.toHaveProperty('www-authenticate');
  });
});

describe.each(expressHosts)('secured() on $name', (host) => {
  const secret = 'a secret of at least thirty-two bytes';
  const jwt = host.secured(expressjwt({ secret, algorithms: ['HS256'] }), { oauth });
  const whoIs = host.reply(({ auth }) => auth?.sub ?? 'stranger');

  describe.each(['router', 'Router'])("with express-jwt's unless, in %s", (kind) => {
    const some = () => jwt.unless({ path: ['/open'] }).unless({ method: 'PUT' });

    test('skips the check where it is told to', async () => {
      const token = await new SignJWT({ sub: 'ann' }).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret));
      for (const router of [host[kind]().use(some()), host[kind]().guard('/*', [some()])]) {
        const app = await host.serve(router.all('/:page', whoIs));
        await app.get('/open').expect(200, 'stranger');
        await app.put('/notes').expect(200, 'stranger');
        await app.get('/notes').expect(401).expect('www-authenticate', 'Bearer');
        await app.get('/notes').auth(token, { type: 'bearer' }).expect(200, 'ann');
      }
    });

    test('the document gives the scheme as a choice', () => {
      const { paths } = host[kind]().get('/all', jwt, whoIs).get('/some', some(), whoIs).openapi({ info });
      expect(paths['/all'].get.security).toEqual([{ oauth: [] }]);
      expect(paths['/some'].get.security).toEqual([{ oauth: [] }, {}]);
    });

    test('check() does not count it as protection', () => {
      const kindsWith = (used) =>
        host[kind]()
          .use(used)
          .guard('/*', [() => false], { except: ['GET /articles/:slug'] })
          .get('/articles/feed', whoIs)
          .check()
          .map((problem) => problem.kind);
      expect([kindsWith(jwt), kindsWith(some())]).toEqual([[], ['wide-exception']]);
    });
  });

  test('keeps the other methods of the middleware', async () => {
    const limiter = host.secured(rateLimit({ limit: 1, keyGenerator: () => 'all' }), { bearer });
    const app = await host.serve(host.router().get('/', limiter, whoIs));
    await app.get('/').expect(200);
    await app.get('/').expect(429);
    await limiter.resetKey('all');
    await app.get('/').expect(200);
    expect(host.secured({ invoke: () => true, realm: 'staff' }, { bearer }).realm).toBe('staff');
  });
});
