import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

describe.each(hosts)('a prefix that two readings give different captures, on $name', (host) => {
  const files = host.static(fixture('public'));
  const isPublic = ({ params }) => params.area === 'public';
  const isNotPrivate = host.middleware((subject, next) =>
    subject.params.area === 'private' ? host.answer(subject, 403, 'no') : next(),
  );
  const PREFIX = '/u/:owner/:area/*';

  describe.each([isPublic, isNotPrivate])('with the check %#', (check) => {
    test.each([
      ['a group before the file server', () => [host.router().group(PREFIX, () => {}, [check]), files]],
      ['a group around it', () => [host.router().group(PREFIX, (scope) => scope.get(PREFIX, files), [check])]],
      ['a guard over a wider route', () => [host.router().get('/*:path', files).guard(PREFIX, [check])]],
      [
        'a guard in a mounted router',
        () => [host.router().use('/u/:owner', host.router().guard('/:area/*', [check])), files],
      ],
      [
        'a guard under a mount that has both',
        () => [host.router().use('/u/:owner/:area', host.router().guard('/*', [check])), files],
      ],
      ["a Router's guard", () => [host.served(host.Router().guard(PREFIX, [check])), files]],
    ])('%s sees each of them', async (_, stack) => {
      const app = await host.serve(...stack());
      await app.get('/u/7/public/x.txt').expect(200, 'open\n');
      for (const path of [
        '7%2Fprivate/public/x.txt',
        '7%5Cprivate/public/x.txt',
        '7/private%2Fpublic/x.txt',
        '%2F7/private/public/x.txt',
      ]) {
        expect((await app.raw(`/u/${path}`)).status, path).toBe(403);
      }
    });
  });

  test('a capture that honestly holds %2F meets the gate once, whole', async () => {
    const seen = [];
    const known = ({ route }) => seen.push(route.name) > 0 && route.name === '@scope/name';
    const show = host.reply(({ route }) => route.name);
    const router = host
      .router()
      .group('/pkg/:name/*', (scope) => scope.get('/pkg/:name', show).get('/pkg/:name/*:file', show), [known]);
    const app = await host.serve(router);
    await app.get('/pkg/@scope%2Fname').expect(200, '@scope/name');
    await app.get('/pkg/@scope%2Fname/dist/a.js').expect(200, '@scope/name');
    expect(seen).toEqual(['@scope/name', '@scope/name']);
  });

  test("the handler's parameters decide whether it may be a file server, and its text does not", async () => {
    const statusWith = async (make, handler) => {
      const known = ({ params }) => params.name === '@scope/name';
      const route = make === host.router ? '/pkg/:name/*:file' : '/pkg/:name/:file';
      const router = make().group('/pkg/:name/*', (scope) => scope.get(route, handler), [known]);
      const app = await host.serve(make === host.router ? router : host.served(router));
      return (await app.get('/pkg/@scope%2Fname/a.js')).status;
    };
    const paging = (subject) => host.answer(subject, 200, { next: null, arguments: [] });
    for (const handler of [paging, paging.bind(null)])
      for (const make of [host.router, host.Router]) expect(await statusWith(make, handler)).toBe(200);
    for (const handler of [files, (...args) => files(...args)])
      expect(await statusWith(host.router, handler)).toBe(403);
  });

  test('a letter that is not ASCII does not make a second reading', async () => {
    const app = await host.serve(
      host.router().guard('/u/:name', [({ route }) => route.name === 'Ann']),
      host.reply('ok'),
    );
    await app.get('/u/Ann/caf%C3%A9').expect(200);
  });
});
