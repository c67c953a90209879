// What the command calls middleware.

import { describe, expect, test } from 'vitest';
import { rowsOf, TERMINAL, truecast } from '../support/command.ts';

const HEAD = `const express = require('express'), app = express(), show = (req, res) => res.end();
const auth = () => (req, res, next) => next(), mw = { admin: auth(), both: [auth(), auth()] }, PATH = '/p';
const { expressjwt } = require('express-jwt'), secret = { secret: 'hunter2', algorithms: ['HS256'] };
`;
const MORE = `const base = '/base', other = '/other', at = String, signedIn = auth(), log = (req, res, next) => next(), logs = [log, log];`;
const app = (text) => ({ 'app.cjs': `${HEAD}${MORE}${text};\napp.listen(80);` });
const middlewareIn = (stdout) => rowsOf(stdout).map((row) => row.split(' | ')[3]);

describe('middleware with no name of its own', () => {
  test('is called what the source calls it, without its arguments', async () => {
    const routes = {
      "get('/a', auth('hunter2'), show)": 'auth(…)',
      'get(PATH, /* ) */ mw.admin, [auth(/[,)]/, `${PATH},`), mw["hunter2"] ?? auth()], show)':
        'mw.admin, auth(…), app.cjs',
      "get('/b', ...mw.both, show)": 'mw.both, mw.both',
      "route('/c').get(\n  expressjwt(secret).unless({ path: ['hunter2'] }),\n  show,\n)": 'expressjwt(…).unless(…)',
      "get('/d', [expressjwt(secret), auth()].slice(0), mw.both, show)": 'express-jwt, app.cjs, mw.both, mw.both',
      "get('/e', (req, res, next) => next('hunter2'), function named(req, res, next) {}, show)": 'app.cjs, named',
      'get(base, mw.admin, mw.both, show)': 'mw.admin, mw.both, mw.both',
      'put(base, signedIn, logs, show)': 'signedIn, log, log',
      "get(at('/g'), auth(), show)": 'auth(…)',
      "set('a', 1); const one = app.route(base); one.post(mw.admin, auth(), show)": 'mw.admin, auth(…)',
      "use(other, signedIn, logs).get('/other', show)": 'signedIn, log, log',
      "use('/f', auth(), mw.admin).get('/f', show)": 'auth(…), mw.admin',
    };
    const files = app(
      Object.keys(routes)
        .map((code) => `app.${code}`)
        .join(';\n'),
    );
    const { stdout } = await truecast(files, 'routes app.cjs');
    expect(middlewareIn(stdout)).toEqual(Object.values(routes));
    expect((await truecast(files, 'explain app.cjs GET /a')).stdout).toContain('Middleware  auth(…)');
    expect(JSON.parse((await truecast(files, 'routes app.cjs --json')).stdout)[0].middleware).toEqual(['anonymous']);
  });

  test("is found in TypeScript, and in truecast's guards and needs", async () => {
    const text = `import { gate, truecastRouter } from '@truecast/express';
      const role = <Name extends string>(name: Name) => gate(() => true), owner = gate(() => true);
      export default truecastRouter().guard('/*', [role('admin') as any]).get('/a', { needs: owner }, (): void => {});`;
    expect(middlewareIn((await truecast({ 'app.ts': text }, 'routes app.ts')).stdout)).toEqual(['role(…), owner']);
  });

  test.each(['app.js', 'app.ts'])('is found in delete(), whose name is a keyword, in %s', async (file) => {
    const text = `import express from 'express';
      const auth = () => (req, res, next) => next();
      export default express().delete('/a', auth(), () => {});`;
    expect(middlewareIn((await truecast({ [file]: text }, `routes ${file}`)).stdout)).toEqual(['auth(…)']);
  });

  test("is called by the app's file, and not by truecast's, if it is a gate", async () => {
    const files = app(`const { gate, truecastRouter } = require('@truecast/express');
      app.use(truecastRouter().needs(gate(() => false)).get('/a', show))`);
    expect(middlewareIn((await truecast(files, 'routes app.cjs')).stdout)).toEqual(['app.cjs']);
    expect(rowsOf((await truecast(files, 'audit app.cjs')).stdout)).toEqual(['GET | /a | 403 | app.cjs:5 | app.cjs:5']);
  });
});

test('on a terminal, shared middleware is printed once, and each table fits 120 columns', async () => {
  const names = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}WithALongName${at}`);
  const functions = (list) =>
    list.map(
      (name) => `function ${name}(req, res, next) { ${name.startsWith('own') ? 'res.sendStatus(401)' : 'next()'} }`,
    );
  const [shared, own] = [names('shared', 12), names('own', 8)];
  const text = `app.use(${functions(shared)}).get('/a', show).get('${'/a-long-segment'.repeat(9)}', ${functions(own)}, show)`;
  const files = { ...app(text), 'terminal.cjs': TERMINAL };
  const onTerminal = async (line) => (await truecast(files, line, { NODE_OPTIONS: '-r ./terminal.cjs' })).stdout;
  const table = await onTerminal('routes app.cjs');
  expect(table.match(/\w+WithALongName\d+/g)).toEqual([...shared, ...own]);
  for (const stdout of [table, await onTerminal('audit app.cjs'), await onTerminal('explain app.cjs GET /a')])
    expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toSatisfy(
      (width) => width > 80 && width <= 120,
    );
  expect(middlewareIn((await truecast(files, 'routes app.cjs')).stdout)).toEqual([
    shared.join(', '),
    [...shared, ...own].join(', '),
  ]);
});
