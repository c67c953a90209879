// `truecast audit` on apps with a real database, whose start-up code and middleware change its rows.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, rowsOf } from '../support/command.ts';
import { fixture } from '../support/paths.ts';
import { startPostgres } from '../support/postgres.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const TABLES = ['users', 'notes', 'drafts', 'queued_mail'];
const SEED = `CREATE TABLE users (id int, token text, admin bool, nickname text);
  CREATE TABLE notes (id int, owner int); CREATE TABLE drafts (text text); CREATE TABLE queued_mail (subject text);
  INSERT INTO users VALUES (1, 'member-token', false, 'first'), (2, 'admin-token', true, 'second');
  INSERT INTO notes VALUES (7, 2); INSERT INTO drafts VALUES ('Milk'); INSERT INTO queued_mail VALUES ('Welcome')`;
const ALLOWED = ['--allow-host', 'localhost', '--allow-writes'];
const AS_MEMBER = ['--header', 'x-token: member-token', '--param', 'id=7'];

const sourceOf = (name) => readFileSync(fixture(`starter-kits/notes/${name}`), 'utf8');

async function setUp(file, skip) {
  const { client, env } = await startPostgres(skip);
  await client.query(SEED);
  const cwd = scratch(Object.fromEntries([file, 'database.js', 'package.json'].map((name) => [name, sourceOf(name)])));
  const results = () => client.query(TABLES.map((table) => `SELECT * FROM ${table}`).join(';'));
  return {
    cwd,
    truecast: (command, ...args) => node([BIN, command, file, ...args], { cwd, env }),
    tables: async () => Object.fromEntries((await results()).map(({ rows }, at) => [TABLES[at], rows])),
  };
}

describe.each([
  ['on-express.js', 8],
  ['on-koa.js', 7],
])('the app %s', (file, checks) => {
  test('keeps every row under a run with no options, which says in one line what to pass', async ({ skip }) => {
    const { truecast, tables } = await setUp(file, skip);
    const before = await tables();
    for (const command of ['routes', 'check', 'openapi']) await truecast(command);
    const { stderr } = await truecast('audit');
    expect(await tables()).toEqual(before);
    const [line, another] = stderr.split('\n').filter((one) => one.includes('--allow'));
    expect([line, another]).toEqual([expect.stringMatching(/ pass --allow-host 127.0.0.1 --allow-writes$/), undefined]);

    // With those options, start-up code and middleware do change data. No handler does.
    const { stdout } = await truecast('audit', ...line.replace(/.* pass /, '').split(' '));
    const users = before.users.map(({ nickname, ...user }) => user);
    expect(await tables()).toEqual({ users, notes: before.notes, drafts: [], queued_mail: [] });
    expect(
      rowsOf(stdout)
        .slice(0, 10)
        .map((row) => row.split(' | ')[2].replace(/ \(.*/, '')),
    ).toEqual([
      ...['gets in', 'unknown', '302 to /login', '401', '401', '401'],
      ...['unknown', 'gets in', 'gets in', 'unknown'],
    ]);
  });

  test('fails --check once any one of its checks is taken off', { timeout: 180_000 }, async ({ skip }) => {
    const { cwd, truecast } = await setUp(file, skip);
    const audit = (option, isMember) =>
      truecast('audit', ...ALLOWED, option, ...(isMember ? ['member.txt', ...AS_MEMBER] : ['public.txt']));
    for (const option of ['--update', '--check'])
      for (const isMember of [false, true]) expect(await audit(option, isMember)).toMatchObject({ code: 0 });

    const source = sourceOf(file);
    const uses = [...source.matchAll(/(signedIn|toLogin|isAdmin|isOwner), /g)];
    expect(uses).toHaveLength(checks);
    for (const { 0: text, 1: name, index } of uses) {
      writeFileSync(join(cwd, file), source.slice(0, index) + source.slice(index + text.length));
      const { code, stdout } = await audit('--check', name === 'isOwner');
      expect([code, rowsOf(stdout).length], source.slice(index - 30, index + 10)).toEqual([1, 1]);
    }
  });
});
