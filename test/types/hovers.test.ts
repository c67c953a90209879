// What an editor shows for a name, from the types as they are packed.

import { join } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { installedProject } from '../support/compile.ts';

/** `§` marks each name that has to have documentation. */
const PROGRAMS = {
  express: `
    const signedIn = §gate((req) => ({ user: req.§route }), { §status: 401 });
    const router = §truecastRouter({ §allowedMethods: true });
    router.§guard('/*', [§secured(signedIn, {})], { §except: '/' }).§use(signedIn).§use('/a', signedIn);
    router.§group('/*', (scope) => scope.§needs(signedIn));
    router.§get('/:id', (req) => [req.§route.id, req.§params, req.§routePattern]);
    router.§route('/').§get(() => {}).§put({ body: Name }, () => {});
    router.§needs(signedIn).§post('/', { §body: Name, §query: Name, §responses: { 200: Name } }, (req, res) => {
      res.§status(200).§json(req.§body);
      res.§reply(200, req.§valid.body);
      res.§json(req.§query).§send(res.§locals.user + '');
    });
    router.§patch('/', { §needs: signedIn, §name: 'a' }, () => {}).§delete('/', () => {}).§check();
    §Router().§post('/', { body: Name, responses: { 200: Name } }, (req, res) => res.§reply(200, req.§valid.body));`,
  koa: `
    const signedIn = §gate((ctx) => ({ user: ctx.§route }));
    const router = §truecastRouter().§guard('/*', [signedIn]).§get('/:id', (ctx) => ctx.§route.id);
    router.§needs(signedIn).§post('/', { §body: Name, query: Name, responses: { 200: Name } }, (ctx) => {
      ctx.§reply(200, ctx.§valid.body);
      return [ctx.request.§body, ctx.§query, ctx.§state.user];
    });
    new §Router().§post('/', { body: Name, responses: { 200: Name } }, (ctx) => ctx.§reply(200, ctx.§valid.body));`,
};

test.each(Object.entries(PROGRAMS))('on %s, each name has documentation', (host, program) => {
  const parts = `import { gate, Router, secured, truecastRouter } from '@truecast/${host}';
    import { z } from 'zod';
    const Name = z.object({ name: z.string() });${program}`.split('§');
  const project = installedProject({ 'app.mts': parts.join('') }, { [`@types/${host}`]: `@types/${host}`, zod: 'zod' });
  const file = join(project, 'app.mts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
  const undocumented = parts.slice(1).filter((_, at) => {
    const { documentation } = service.getQuickInfoAtPosition(file, parts.slice(0, at + 1).join('').length);
    return ts.displayPartsToString(documentation) === '';
  });
  expect(undocumented).toEqual([]);
});
