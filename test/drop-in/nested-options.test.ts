import { gate } from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { koaHosts, watchWarnings } from '../support/hosts.ts';

describe.each(koaHosts)("a nested Router's own options on $name", (host) => {
  const ok = host.reply('ok');
  const deny = gate(() => false);
  const declare = (router) =>
    router
      .guard('/guarded', [deny])
      .get('/needs', { needs: [deny] }, ok)
      .use('/used', deny)
      .get('/used', ok)
      .get('/input', { query: z.object({ page: z.string() }) }, ok)
      .use('/mounted', host.router().guard('/*', [deny]));
  /** The router is nested twice over, under `/a/b`, in one that has the same routes. */
  const nested = (inner, outer, middle) =>
    declare(host.Router(outer)).use(
      '/a',
      host
        .Router(middle)
        .use('/b', declare(host.Router(inner)).routes())
        .routes(),
    );

  test.each([
    [{ refusals: 'error' }, {}, {}, ['/a/b']],
    [{}, {}, { refusals: 'error' }, ['/a/b']],
    [{ refusals: 'answer' }, { refusals: 'error' }, {}, ['']],
    [{}, { refusals: 'error' }, {}, ['', '/a/b']],
  ])('refusals: the nearest router that sets it decides (%#)', async (inner, outer, middle, failing) => {
    const app = await host.serve(nested(inner, outer, middle).routes());
    const pathsUnder = (base) => ['guarded', 'needs', 'used', 'input', 'mounted'].map((name) => `${base}/${name}`);
    for (const path of ['', '/a/b'].flatMap(pathsUnder)) await app.get(path).expect(path.endsWith('input') ? 400 : 403);
    expect(app.failures.map(({ subject }) => subject.path)).toEqual(failing.flatMap(pathsUnder));
  });

  test('onMatch', async () => {
    const heard = [];
    const hearing = (name) => ({ onMatch: (_ctx, { pattern }) => void heard.push(`${name} ${pattern}`) });
    const app = await host.serve(nested(hearing('inner'), hearing('outer')).routes());
    for (const path of ['/a/b/input', '/input']) await app.get(`${path}?page=1`).expect(200);
    expect(heard).toEqual(['inner /a/b/input', 'outer /input']);
  });

  test('onInvalid', async () => {
    const answering = (status) => ({ onInvalid: (_error, ctx) => host.answer(ctx, status, 'own') });
    const app = await host.serve(nested(answering(422), answering(418)).routes());
    await app.get('/a/b/input').expect(422);
    await app.get('/input').expect(418);
  });

  test('responses, openapi and refusals in the document', () => {
    const inner = { refusals: 'error', responses: { 404: null }, openapi: { tags: ['inner'] } };
    const router = nested(inner, { openapi: { tags: ['outer'] } }, { openapi: { tags: ['middle'] } });
    const { paths } = router.openapi({ info: { title: 'Notes', version: '1' } });
    const summaryOf = ({ get: { tags, responses } }) => [tags, 404 in responses, 'content' in responses[400]];
    expect(summaryOf(paths['/a/b/input'])).toEqual([['outer', 'middle', 'inner'], true, false]);
    expect(summaryOf(paths['/input'])).toEqual([['outer'], false, true]);
  });

  test('onProblem', async () => {
    const warnings = watchWarnings();
    const hiding = (onProblem) => host.Router({ onProblem }).get('/:id', ok).get('/me', ok).routes();
    host.Router({ onProblem: 'warn' }).use('/quiet', hiding('ignore')).use('/loud', hiding('warn'));
    expect(await warnings()).toEqual([{ code: 'unreachable', message: expect.stringContaining('/loud/me') }]);
    await expect(host.Router({ onProblem: 'warn' }).use(hiding('throw')).ready()).rejects.toThrow(/unreachable/);
  });
});
