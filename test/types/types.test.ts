import { readFileSync } from 'node:fs';
import { createMatcher } from '@truecast/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '../cases/patterns.json';
import { pattern } from '../support/arbitraries.ts';
import { COMPILERS, compile } from '../support/compile.ts';
import { fromRoot } from '../support/paths.ts';
import { settings } from '../support/property.ts';

const program = (name) => ({ [name]: readFileSync(fromRoot(`test/types/programs/${name}`), 'utf8') });

describe.each(COMPILERS)('TypeScript $version', (compiler) => {
  test.each(['@types/express', 'types-express4'])('takes the Express program with %s', async (types) => {
    const paths = { express: [fromRoot(`test/node_modules/${types}/index.d.ts`)] };
    expect(
      await compile(
        compiler,
        {
          ...program('express.ts'),
          ...program('express-gates.ts'),
          ...program('express-wrappers.ts'),
          ...program('express-ordinary.ts'),
        },
        { paths },
      ),
    ).toBe('');
  });

  test('takes the Koa program and the table of captures', async () => {
    expect(
      await compile(compiler, {
        ...program('koa.ts'),
        ...program('koa-gates.ts'),
        ...program('koa-wrappers.ts'),
        ...program('captures.ts'),
      }),
    ).toBe('');
  });

  test('types the body that a Koa parser has declared', async () => {
    expect(await compile(compiler, program('koa-ordinary.ts'))).toBe('');
  });

  test('lets a value with toJSON stand for a string or a number in a reply', async () => {
    expect(await compile(compiler, program('replies.ts'))).toBe('');
  });

  test('takes a schema of Joi 17, which is no Standard Schema', async () => {
    expect(await compile(compiler, program('joi17.ts'))).toBe('');
  });

  test('takes the Koa program as CommonJS too', async () => {
    expect(await compile(compiler, { 'koa.cts': program('koa.ts')['koa.ts'] })).toBe('');
  });

  test('names the real mistake, in a few short lines', async () => {
    const files = program('mistakes.ts');
    const lines = files['mistakes.ts'].split('\n');
    const expected = lines.flatMap((line, at) => (line.includes('; // ') ? [[at + 1, line.split('; // ')[1]]] : []));
    const errors = (await compile(compiler, files)).split(/\n(?=\S)/);
    expect(errors.map((error) => [Number(/\d+/.exec(error)), error])).toEqual(
      expected.map(([line, words]) => [line, expect.stringContaining(words)]),
    );
    // Where a call has up to three overloads, TypeScript 5 lists the error for each.
    const single = errors.filter((error) => !error.includes('Overload 1 of'));
    expect(single.filter((error) => error.split('\n').length > 3 || error.length > 400)).toEqual([]);
    expect(errors.filter((error) => error.includes('~never'))).toEqual([]);
  });

  test('infers the captures of 1,000 routes', async () => {
    const route = (at) =>
      `router.get('/api/v${at}/:owner${at}/items/{id:\\\\d+}/{tab?}', (req, res) => res.send(req.route.owner${at}));`;
    const routes = Array.from({ length: 1000 }, (_, at) => route(at)).join('\n');
    const text = `import { truecastRouter } from '@truecast/express';\nconst router = truecastRouter();\n${routes}`;
    const errors = await compile(compiler, { 'many.ts': `${text}\nrouter.get('/:id', (req) => req.route.owner1);` });
    expect(errors.split('\n')).toEqual([expect.stringContaining("Property 'owner1' does not exist")]);
  });
});

test('what the matcher captures always has the inferred type', async () => {
  const generated = fc.sample(pattern, settings(300)).flatMap(({ text }) => {
    const matcher = createMatcher();
    matcher.add('GET', text, 1);
    const targets = ['/', '/a', '/7', '/a/a', '/7/7', '/a-b', '/a/7', '/a/a/a', '/7/7/7'];
    return targets.map((target) => ({ pattern: text, captures: matcher.match('GET', target)?.captures }));
  });
  const lines = [...cases, ...generated]
    .filter(({ captures }) => captures)
    .map(({ pattern, captures }) => `(${JSON.stringify(captures)}) satisfies Captures<${JSON.stringify(pattern)}>;`);
  expect(lines.length).toBeGreaterThan(200);
  const text = `import type { Captures } from '@truecast/core';\n${lines.join('\n')}`;
  expect(await compile(COMPILERS[0], { 'rows.ts': text })).toBe('');
});
