// The file of public routes, which `audit --update` writes and `audit --check` reads.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, rowsOf } from '../support/command.ts';
import { fixture } from '../support/paths.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const APP = `const app = require('express')(), show = (req, res) => res.end();
app.get('/', show).post('/users/:userId', show).all('/ping', show);
app.get('/me', (req, res, next) => res.sendStatus(401), show);
module.exports = app;`;
const LINES = ['# Café, for anyone', 'GET /', '', 'POST /users/:userId  # signing up', 'ANY /ping'];
const TEXT = `${LINES.join('\n')}\n`;

async function audit(option, content, app = APP, ...more) {
  const cwd = scratch({ 'app.cjs': app, ...(content !== undefined && { 'public.txt': content }) });
  const result = await node([BIN, 'audit', 'app.cjs', option, 'public.txt', '--allow-writes', ...more], { cwd });
  const file = join(cwd, 'public.txt');
  return { ...result, file: existsSync(file) ? readFileSync(file, 'utf8') : undefined };
}

test('--update writes the open and unknown routes, and --check then passes', async () => {
  const app = `${APP} app.get('/a b#c', (req, res, next) => res.sendStatus(400), show);`;
  const { code, file } = await audit('--update', undefined, app);
  expect([code, file.replace(/^#.*\n/, '')]).toEqual([
    0,
    'GET /\nPOST /users/:userId\nANY /ping\nGET /a%20b#c (no path found)\n',
  ]);
  expect(await audit('--check', file, app)).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('no longer'),
  });
});

test('--check fails for a new route, and shows only that', async () => {
  const { code, stdout } = await audit('--check', TEXT, `${APP} app.put('/users/:userId', show);`);
  expect([code, rowsOf(stdout)]).toEqual([1, ['PUT | /users/:userId | gets in | - | app.cjs:4']]);
  expect(stdout).toContain('--update public.txt');
});

test('--check fails for a line whose route is shut or gone', async () => {
  expect(await audit('--check', `${TEXT}GET /me\nGET /gone`)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /Line 6 of public.txt no longer applies: GET \/me is shut.\nLine 7 .* is not a route/,
    ),
  });
});

test('--check as a user fails once their credentials are refused', async () => {
  const app = `${APP} app.get('/own', (req, res, next) => (req.get('x-key') === 'valid' ? next() : res.sendStatus(403)), show);`;
  const { file } = await audit('--update', undefined, app, '--header', 'x-key: valid');
  expect(file).toMatch(/^# The routes that this user may reach.*^GET \/own$/ms);
  const check = (header) => audit('--check', file, app, '--header', header);
  expect((await check('x-key: valid')).code).toBe(0);
  expect(await check('x-key: stale')).toMatchObject({ code: 1, stdout: expect.stringContaining('may have expired') });
  expect(await check('X-Forwarded-Proto: https')).toMatchObject({
    code: 1,
    stdout: expect.not.stringContaining('expired'),
  });
});

test('--check as a user passes after --update, where one of two routes with a pattern is shut', async () => {
  const app = `${APP}
    app.get('/two', (req, res, next) => next('route'), show);
    app.get('/two', (req, res, next) => res.sendStatus(403), show);`;
  const { file, stdout } = await audit('--update', undefined, app, '--header', 'x-key: valid');
  const results = rowsOf(stdout).flatMap((row) => /^GET \| \/two \| (\w+)/.exec(row)?.[1] ?? []);
  expect(results).toEqual(['unknown', '403']);
  expect((await audit('--check', file, app, '--header', 'x-key: valid')).code).toBe(0);
});

test.each([
  ['with CRLF and a byte-order mark', `\ufeff${LINES.join('\r\n')}\r\n`],
  ['as UTF-16', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le')],
  ['as big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['in a Windows code page', Buffer.from(TEXT, 'latin1')],
  ['with CR alone', LINES.join('\r')],
  ['in lower case', TEXT.toLowerCase()],
  ['with tabs, other spaces and a last slash', ' GET\t/ \nPOST\u00a0/users/:userId/\t#\nall   /ping\n\n\n'],
])('a file that is saved %s gives the same result', async (_, content) => {
  expect(await audit('--check', content)).toMatchObject({
    code: 0,
    stdout: '4 routes: 3 open, 1 shut, 0 unknown\n\npublic.txt lists every route that is open or unknown.\n',
  });
});

test('a line covers only one of two routes that differ in case', async () => {
  const app = `${APP} app.use('/x', require('express').Router({ caseSensitive: true }).get('/a', show).get('/A', show));`;
  expect(rowsOf((await audit('--check', `${TEXT}GET /x/a`, app)).stdout)).toEqual([
    expect.stringMatching(/^GET \| \/x\/A /),
  ]);
});

test.each(['/users', 'GET', 'GTE /users', 'GET users', 'GET /a POST /b', 'GET /a (400', 'GET /a ()', '// a comment'])(
  'the line "%s" is named with its number, and the file is left as it is',
  async (line) => {
    const content = `GET /\n\n${line}\n`;
    for (const option of ['--check', '--update']) {
      expect(await audit(option, content)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(`Cannot read line 3 of public.txt: ${line}\n`),
        file: content,
      });
    }
  },
);

test('--update keeps comments, order and line ends', async () => {
  const before = ['# Ours', 'post /users/:userId # signing up', 'GET /gone # until May', 'GET /me', '', '# The end'];
  const after = [
    '# Ours',
    'post /users/:userId # signing up',
    '# until May',
    '',
    '# The end',
    'GET /',
    'ANY /ping',
    '',
  ];
  expect((await audit('--update', before.join('\r\n'))).file).toBe(after.join('\r\n'));
});

test('--check needs the file, and --update writes none for an app that failed to start', async () => {
  expect(await audit('--check')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('run with --update public.txt'),
  });
  expect(await audit('--update', undefined, `${APP} process.exitCode = 1;`)).toMatchObject({
    code: 2,
    file: undefined,
  });
});

test('--update leaves a file alone if it would garble a comment', async () => {
  const content = Buffer.from(`GET /gone\n${TEXT}`, 'latin1');
  expect(await audit('--update', content)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/line 2 is not UTF-8.*Save it as UTF-8/),
    file: content.toString(),
  });
  expect((await audit('--update', Buffer.from(`\ufeff${TEXT}`, 'utf16le'))).file).toBe(TEXT);
  expect((await audit('--update', `# \ufffd\n${TEXT}`)).file).toBe(`# \ufffd\n${TEXT}`);
});

const NOTED = `const express = require('express'), app = express(), show = (req, res) => res.end();
const refuse = (status) => (req, res, next) => (req.query.ok ? next() : res.sendStatus(status));
const validate = refuse(400), loadNote = refuse(404), isOwner = refuse(403);
app.get('/health', show).post('/login', validate, show).put('/notes/:id', loadNote, isOwner, show);
app.use(express.static('public'));
module.exports = app;`;
const NOTES = `GET /health
POST /login (400 from validate)
PUT /notes/:id (404 from loadNote, 403 from isOwner)
USE / (serveStatic)
`;

test('--update notes what a use is, and each function that stopped an unknown route', async () => {
  expect((await audit('--update', '', NOTED)).file).toBe(NOTES);
  const typed = NOTES.replaceAll(', ', ',').replaceAll(' (', '\t( ').replaceAll('\n', ' # why\r\n').toLowerCase();
  for (const file of [NOTES, typed]) expect((await audit('--check', file, NOTED)).code).toBe(0);
  expect((await audit('--update', typed, NOTED)).file).toBe(typed);
});

test.each([
  ['loadNote, isOwner, show', 'loadNote, show', /Line 3 .* is now listed as PUT \/notes\/:id \(404 from loadNote\)/],
  ['validate, show', 'show', /Line 2 .* POST \/login is now open/],
  ['refuse(400)', 'refuse(422)', /422 from validate/],
  ["express.static('public')", 'function proxy(req, res) {}', /USE \/ \(proxy\)/],
  ["express.static('public')", "express.static('public'), express.static(__dirname)", /lacks 1 open/],
])('a line with a note passes only for the same result: %s', async (before, after, message) => {
  expect(await audit('--check', NOTES, NOTED.replace(before, after))).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(message),
  });
});

test("a logger's line does not excuse a file server", async () => {
  const app = `${APP} app.use(function logger(req, res, next) { console.log(res.statusCode); next(); });`;
  const { file } = await audit('--update', undefined, app);
  expect(file).toContain('USE / (logger)\n');
  expect((await audit('--check', file, `${app} app.use(require('express').static(__dirname));`)).code).toBe(1);
});

test('a file of version 1 opens whole, and --update adds its notes in place', async () => {
  const [app, stored] = ['app.cjs', 'version-1.txt'].map((name) =>
    readFileSync(fixture(`public-routes/${name}`), 'utf8'),
  );
  expect(await audit('--check', stored, app)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^10 routes/) });
  const { file } = await audit('--update', stored, app);
  expect(file.replace(/ \([^#\n]*\)(?= *#|$)/gm, '')).toBe(stored);
  expect(file).toContain('POST /login (400 from validate)  # anyone may sign in\n');
  expect((await audit('--check', file, app)).code).toBe(0);
});
