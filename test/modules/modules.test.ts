import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const ANSWER = (text) => `({ res }) => void res.writeHead(200).end(${text})`;
const ODD_NAME = 'my café #1 100%';

describe.each(hosts)('modules by name on $name', (host) => {
  function routerWith(files, asUrl = false) {
    const root = join(
      scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${ODD_NAME}/${name}`, text]))),
      ODD_NAME,
    );
    const place = (name) => (asUrl ? pathToFileURL(join(root, name)) : join(root, name));
    return [host.router({ controllers: place('controllers'), models: place('models') }), root];
  }

  test.each([false, true])('controllers load from ES and CommonJS files (directories as URLs: %s)', async (asUrl) => {
    const [router, root] = routerWith(
      {
        'controllers/plain.js': `export default ${ANSWER('"plain"')}`,
        'controllers/deep/module.mjs': `export default ${ANSWER('"module"')}`,
        'controllers/common.cjs': `module.exports = ${ANSWER('"common"')}`,
        'controllers/compiled.cjs': `exports.__esModule = true; exports.default = ${ANSWER('"compiled"')}`,
        'controllers/a.b.js': `export default class { invoke = ${ANSWER('"class"')} }`,
        'elsewhere.js': `export default ${ANSWER('"absolute"')}`,
      },
      asUrl,
    );
    router
      .get('/plain', 'plain')
      .get('/module', 'deep/module')
      .get('/common', 'common.cjs')
      .get('/compiled', 'compiled');
    const app = await host.serve(
      router.get('/class', { name: 'c' }, 'a.b').get('/absolute', join(root, 'elsewhere.js')),
    );
    for (const name of ['plain', 'module', 'common', 'compiled', 'class', 'absolute'])
      await app.get(`/${name}`).expect(200, name);
  });

  test('a class is loaded and made once, on first use, however many requests come at once', async () => {
    const [router] = routerWith({
      'models/Counter.js': `
        await new Promise((resolve) => setTimeout(resolve, 30));
        let made = 0;
        export default class {
          id = ++made;
          calls = 0;
          __invoke(subject) { subject.route.seen = this.id + ':' + ++this.calls; return true; }
        }`,
    });
    const show = host.reply(({ route }) => route.seen);
    router
      .group('/a', () => router.get('/a', show), ['Counter'])
      .group('/b', () => router.get('/b', show), ['Counter']);
    const app = await host.serve(router);
    const answers = await Promise.all(Array.from({ length: 50 }, (_, at) => app.raw(at % 2 ? '/a' : '/b')));
    expect(answers.map(({ text }) => text).sort()).toEqual(Array.from({ length: 50 }, (_, at) => `1:${at + 1}`).sort());
    expect(router.routes()[0].middleware).toEqual(['Counter']);
  });

  test.each([
    ['export default (', /Cannot load .*Broken\.js/],
    ['throw undefined', /Cannot load .*Broken\.js/],
    ['export default class { constructor() { throw new Error("no key") } }', /Cannot load .*no key/],
    ['export const gate = () => true', /default export of .*Broken\.js must be a function/],
    ['export default class {}', /default export of .*invoke or __invoke/],
  ])('a module that fails (%s) is an error each time, and from ready()', async (text, message) => {
    const [router] = routerWith({ 'models/Broken.js': text });
    router.get('/open', host.reply('open')).group('/a', () => router.get('/a', host.reply('through')), ['Broken']);
    const app = await host.serve(router, host.reply('through'));
    for (const path of ['/a', '/a', '/a/b']) await app.get(path).expect(500);
    await app.get('/open').expect(200);
    expect(app.messages()).toEqual(Array(3).fill(expect.stringMatching(message)));
    await expect(router.ready()).rejects.toThrow(message);
  });

  describe('a request is answered as it is once the module has loaded, from the first on', () => {
    const NOT_FOUND = `export default (${host.express ? 'req, res' : '{ res }'}) => void res.writeHead(404).end()`;
    async function statusesOf(router, path) {
      const app = await host.serve(router);
      const together = await Promise.all([app.raw(path), app.raw(path)]);
      return [...together, await app.raw(path)].map(({ status }) => status);
    }

    test('a 404 page above a guard', async () => {
      const [router] = routerWith({ 'models/notFound.js': NOT_FOUND });
      router.get('/admin/x', host.reply('x'));
      const outer = host.Router().use(router.use('/', 'notFound').guard('/admin/*', [() => true]));
      expect(await statusesOf(host.served(outer), '/admin/x')).toEqual([500, 500, 500]);
    });

    test('a gate or a broken module above a guard', async () => {
      for (const [text, status] of [
        ['export default () => false', 403],
        ['export default (', 500],
      ]) {
        const [router] = routerWith({ 'models/check.js': text });
        router
          .get('/admin/x', host.reply('x'))
          .use('/', 'check')
          .guard('/admin/*', [() => true]);
        expect(await statusesOf(router, '/admin/x')).toEqual([status, status, status]);
      }
    });

    test('a controller that takes a capture with %2F whole', async () => {
      const [router] = routerWith({ 'controllers/file.js': `export default ${ANSWER('"file"')}` });
      router.group('/pkg/:name/*', () => router.get('/pkg/:name/*:file', 'file'), [
        ({ route }) => route.name === 'a/b',
      ]);
      expect(await statusesOf(router, '/pkg/a%2Fb/c.js')).toEqual([200, 200, 200]);
    });

    test.runIf(host.express)("one of Express's own routers, after needs", async () => {
      const text = `import express from 'express'; export default express.Router().get('/x', ${ANSWER('"x"')})`;
      const [router] = routerWith({ 'models/old.js': text });
      expect(await statusesOf(router.needs(() => false).use('/', 'old'), '/x')).toEqual([403, 403, 403]);
    });
  });

  test('a name that cannot be found throws when declared', () => {
    const [router] = routerWith({ 'controllers/folder.js/index.js': '', 'outside.js': '' });
    expect(() => router.get('/', 'missing')).toThrow(/no file .*controllers.missing\.\{js,mjs,cjs,ts\}/);
    expect(() => router.get('/', 'folder')).toThrow(/no file/);
    expect(() => router.group('/', () => {}, ['Missing'])).toThrow(/index 0 of the group \/ .*models.Missing/);
    expect(() => router.get('/', '../outside')).toThrow(/not inside the controllers directory/);
    expect(() => host.router().get('/', 'home')).toThrow(/no controllers option/);
  });

  test('ready() loads the modules, which shows whether a controller hides later routes', async () => {
    const [router] = routerWith({ 'controllers/user.js': 'export default () => {}' });
    router.get('/:id', 'user').get('/me', 'user');
    expect(router.check()).toMatchObject([{ level: 'notice' }]);
    await router.ready();
    expect(router.check()).toMatchObject([{ level: 'warning' }]);
  });
});

test.each([
  ['a CommonJS program', 'js', []],
  ['TypeScript modules under tsx', 'ts', ['--import', 'tsx']],
])('it works from %s', async (_, extension, flags) => {
  const cwd = scratch({
    [`${ODD_NAME}/home.${extension}`]: `export default (req${extension === 'ts' ? ': object' : ''}, res) => res.end('home')`,
    'main.cjs': `
      const router = require('@truecast/express').truecastRouter({ controllers: '${ODD_NAME}' }).get('/', 'home');
      const server = require('express')().use(router).listen(0, '127.0.0.1', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
        process.exit();
      });`,
  });
  expect(await node([...flags, 'main.cjs'], { cwd })).toMatchObject({ code: 0, stdout: 'home\n' });
});
