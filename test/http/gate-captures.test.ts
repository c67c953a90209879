// A gate never reads the wrong one of two captures that have one name.

import { describe, expect, test } from 'vitest';
import { expressHosts, hosts, routerKinds } from '../support/hosts.ts';

const BOTH_PATTERNS = /gate inOrg names the capture id, which \/orgs\/:id\/issues(?: and |)\/:id/;

const memberOf7 = (host) =>
  host.gate('/orgs/:id', function inOrg({ route }) {
    return route.id === '7';
  });

describe.each(routerKinds)('a capture that a mount path and a route both have, in $name', ({ host, make, served }) => {
  const inOrg = memberOf7(host);
  const show = host.reply('issue');
  const mount = (router) => make().use('/orgs/:id/issues', served(router));

  test.each([
    ['in the option needs', (router) => router.get('/:id', { needs: inOrg }, show)],
    ['in the route', (router) => router.get('/:id', inOrg, show)],
    [
      "in another gate's needs",
      (router) =>
        router.get(
          '/:id',
          host.gate(() => true, { needs: inOrg }),
          show,
        ),
    ],
  ])('throws when it is mounted, for a gate %s', (_, declare) => {
    expect(() => mount(declare(make()))).toThrow(/names the capture id, which \/orgs\/:id\/issues(?: and |)\/:id/);
  });

  test('fails the request for a route that is added later', async () => {
    const issues = host.router();
    const app = await host.serve(served(make().use('/orgs/:id/issues', issues)));
    issues.needs(inOrg).get('/:id', show).get('/', show);
    await app.get('/orgs/8/issues/7').expect(500);
    expect(app.messages()).toEqual([expect.stringMatching(BOTH_PATTERNS)]);
    await app.get('/orgs/7/issues').expect(200);
  });

  test('a guard reads its own prefix', async () => {
    const router = make()
      .guard('/orgs/:id/*', [inOrg])
      .use('/orgs/:id/issues', served(make().get('/:id', show)));
    const app = await host.serve(served(router));
    await app.get('/orgs/8/issues/7').expect(403);
    await app.get('/orgs/7/issues/8').expect(200);
  });

  test('a guard whose own prefix has neither fails closed', async () => {
    const app = await host.serve(served(mount(make().guard('/*', [inOrg]).get('/:id', show))));
    expect((await app.get('/orgs/8/issues/7')).status).toBeGreaterThanOrEqual(403);
  });
});

describe.each(hosts)('needs() on $name', (host) => {
  const inOrg = memberOf7(host);
  const issues = () => host.router().get('/:id', host.reply('issue'));

  test('throws for such a capture, whichever router has the gate', () => {
    const own = host.router().needs(inOrg).get('/:id', host.reply('issue'));
    expect(() => host.router().use('/orgs/:id/issues', own)).toThrow(BOTH_PATTERNS);
    expect(() => host.router().needs(inOrg).use('/orgs/:id/issues', issues())).toThrow(BOTH_PATTERNS);
  });

  test("takes a group's prefix, which its mounted router repeats, for one capture", async () => {
    const inner = host.router().needs(inOrg).get('/orgs/:id', host.reply('org'));
    await (await host.serve(host.router().group('/orgs/:id', (scope) => scope.use(inner)))).get('/orgs/7').expect(200);
  });
});

describe.each(expressHosts)("the app's own mount path on $name", (host) => {
  const serveAt = (path, router) => host.serve(host.express().use(path, router));

  test('is in req.route, for a route, middleware and a guard', async () => {
    const seen = [];
    const note = (req) => seen.push({ ...req.route }) > 0;
    const router = host.router().guard('/*', [note]).use(note).get('/:id', note, host.reply('ok'));
    await (await serveAt('/orgs/:org', router)).get('/orgs/red/7').expect(200);
    expect(seen).toEqual([{ org: 'red' }, { org: 'red' }, { org: 'red', id: '7' }]);
  });

  test.each([host.router, host.Router])('counts as a mount path for a gate (%#)', async (make) => {
    const app = await serveAt('/orgs/:id/issues', make().get('/:id', memberOf7(host), host.reply('issue')));
    await app.get('/orgs/8/issues/7').expect(500);
    expect(app.messages()).toEqual([expect.stringMatching(/mount path on the app and \/:id both have/)]);
  });
});
