import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMPILERS, compileInstalled } from '../support/compile.ts';
import { fromRoot } from '../support/paths.ts';

const koaProgram = readFileSync(fromRoot('test/types/programs/koa-moved.ts'), 'utf8');
const fitting = `
  import Theirs = require('@koa/router');
  const theirs: Theirs = router.get('/', (ctx: Theirs.RouterContext) => ctx.params.id);`;
const expressProgram = `
  import { type RouteHandler, Router, truecastRouter } from '@truecast/express';
  const show: RouteHandler<'/:id', { responses: { 204: null } }> = (_req, res) => res.reply(204);
  export const handlers = { show };
  export const router = Router();
  export const chained = Router().guard('/*', [() => true]).get('/:id', (req, res) => { res.send(req.params.id); });
  export const own = truecastRouter().get('/:id', (req, res) => res.send(req.route.id));`;

describe.each(COMPILERS)('with declarations on TypeScript $version', (compiler) => {
  test.each([
    ['nothing', {}, ''],
    ['@koa/router 15', { '@koa/router': '@koa/router' }, ''],
    ['@koa/router 13 alone', { '@koa/router': 'koa-router13' }, ''],
    ['@types/koa__router 12', { '@koa/router': 'koa-router13', '@types/koa__router': 'types-koa-router12' }, fitting],
  ])('a moved Koa app compiles beside %s', async (_, packages, more) => {
    const files = { 'app.cts': koaProgram + more, 'app.mts': koaProgram };
    expect(await compileInstalled(compiler, files, { '@types/koa': '@types/koa', ...packages })).toBe('');
  });

  test('a moved Express app compiles', async () => {
    const files = { 'app.cts': expressProgram, 'app.mts': expressProgram };
    expect(await compileInstalled(compiler, files, { '@types/express': '@types/express' })).toBe('');
  });
});
