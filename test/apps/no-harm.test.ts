// What the command holds back until it is allowed: the app's connections, and requests that may change data.

import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, rowsOf, TERMINAL, truecast } from '../support/command.ts';
import { scratch } from '../support/scratch.ts';

/** A server that only counts its connections. */
async function database(...address) {
  const server = Object.assign(createServer(), { reached: 0 });
  server.on('connection', (socket) => {
    server.reached++;
    socket.on('error', () => {}).resume();
  });
  await once(server.listen(...(address.length > 0 ? address : [0, '127.0.0.1'])), 'listening');
  onTestFinished(() => void server.close());
  return server;
}

const HEAD = `const net = require('node:net'), ignore = () => {};
const lookup = (name, { all }, done) => { console.log('looked up'); all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4); };
const options = { host: 'db.test', port: process.env.PORT, lookup }, { port } = options;
const app = require('express')().get('/a', (req, res, next) => (req.user ? next() : res.sendStatus(401)), ignore);`;
const appWith = (text) => ({ 'app.cjs': `${HEAD}\n${text};\napp.listen(80);` });
const QUERY = "require('node:net').connect(process.env.PORT, '127.0.0.1').on('error', () => {})";

describe('a connection waits until its host is allowed', () => {
  test.each([
    ['db.test', "net.connect(options).on('error', ignore).write('DROP')"],
    ['db.test', "net.connect({ ...options, host: 'DB.test', timeout: 50 }).on('timeout', () => options.fail())"],
    ['db.test', "require('node:tls').connect(options).on('error', ignore).write('DROP')"],
    ['db.test', "require('node:http').get(options).on('error', ignore)"],
    ['db.test', "require('node:https').get(options).on('error', ignore)"],
    ['127.0.0.1', "fetch('http://127.0.0.1:' + port).catch(ignore)"],
    ['127.0.0.1', "require('node:http2').connect('http://127.0.0.1:' + port).on('error', ignore)"],
    ['127.0.0.1', "new net.Socket().connect(port, '127.0.0.1', ignore).on('error', ignore)"],
    ['localhost', "net.createConnection(Number(port)).on('error', ignore)"],
    ['127.0.0.1', `new (require('node:worker_threads').Worker)(${JSON.stringify(QUERY)}, { eval: true })`],
    ['127.0.0.1', `require('node:child_process').execFileSync(process.execPath, ['-e', "${QUERY}.end()"])`],
  ])('%s: %s', async (host, text) => {
    const server = await database();
    const env = { PORT: server.address().port };
    const { code, stdout, stderr } = await truecast(appWith(text), 'routes app.cjs --verbose --allow-host test', env);
    expect([code, rowsOf(stdout).length, server.reached]).toEqual([0, 1, 0]);
    expect(stderr).toBe(
      `truecast: The app was kept from connecting to ${host}. For the full answer, use test data and pass --allow-host ${host}\n`,
    );
    const allowed = await truecast(appWith(text), `routes app.cjs --allow-host ${host}`, env);
    expect([server.reached, allowed.stderr]).toEqual([1, expect.not.stringContaining('--allow-host')]);
  });

  test.each(['audit app.cjs', 'check app.cjs', 'explain app.cjs GET /a', 'openapi app.cjs'])(
    'in %s, and in a file that is preloaded',
    async (line) => {
      const server = await database();
      const env = { PORT: server.address().port, NODE_OPTIONS: '-r ./first.cjs' };
      const first = `if (!process.argv[1].endsWith('truecast.js')) ${QUERY}`;
      const { code } = await truecast({ ...appWith('net.connect(options)'), 'first.cjs': first }, line, env);
      expect([code, server.reached]).toEqual([0, 0]);
    },
  );

  test('localhost covers every loopback address, but no name that leads there', async () => {
    const server = await database();
    const files = appWith(
      "for (const host of ['127.0.0.1', '::1', '127.0.0.2', 'db.test']) net.connect({ ...options, host }).on('error', ignore)",
    );
    const { stderr } = await truecast(files, 'routes app.cjs --allow-host localhost', { PORT: server.address().port });
    expect([server.reached, stderr]).toEqual([1, expect.stringMatching(/to db\.test\. .* --allow-host db\.test\n$/)]);
  });

  test('a socket file goes by its path, which is quoted for the shell', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'db$-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'socket');
    const server = await database(path);
    const files = appWith(`net.connect('${path}'); require('node:http').get({ socketPath: '${path}' })`);
    const { stderr } = await truecast(files, 'routes app.cjs --allow-host localhost');
    expect([server.reached, stderr]).toEqual([0, expect.stringContaining(`--allow-host '${path}'\n`)]);
    await truecast(files, `routes app.cjs --allow-host ${path}`);
    expect(server.reached).toBe(2);
  });

  test('a datagram is dropped', async () => {
    const messages = [];
    const server = createSocket('udp4', (message) => messages.push(String(message)));
    await once(server.bind(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const files = appWith(`const udp = () => require('node:dgram').createSocket('udp4'), connected = udp();
      udp().send('a', port, '127.0.0.1'); connected.connect(Number(port), '127.0.0.1', () => connected.send('b'))`);
    await truecast(files, 'routes app.cjs', { PORT: server.address().port });
    expect(messages).toEqual([]);
    await truecast(files, 'routes app.cjs --allow-host 127.0.0.1', { PORT: server.address().port });
    expect(messages.sort()).toEqual(['a', 'b']);
  });

  test("tsx's own socket is let through", async () => {
    const files = { 'app.ts': "import express from 'express'; enum A {} express().get('/', () => {}).listen(80);" };
    expect(await truecast(files, 'routes app.ts')).toMatchObject({ code: 0, stderr: '' });
  });

  test('an app that waits for its database is told all that it needs in one line', async () => {
    const files = { 'app.cjs': `${HEAD} net.connect(options, () => app.listen(80));` };
    const { code, stderr } = await truecast(files, 'audit app.cjs', { PORT: 1 });
    expect(code).toBe(2);
    expect(stderr).toMatch(/It may be waiting for db\.test.*pass --allow-host db\.test --allow-writes\n$/s);
  });
});

const WRITING = `const log = (req, res, next) => { console.log('ran', req.method); next(); };
const auth = (req, res, next) => (req.user ? next() : res.sendStatus(401));
app.delete('/users', log, ignore).all('/open', log, ignore).all('/shut', log, auth, ignore)`;

describe('a request that may change data', () => {
  test('is not sent by default', async () => {
    const { code, stdout, stderr } = await truecast(appWith(WRITING), 'audit app.cjs --verbose');
    expect([code, rowsOf(stdout).map((row) => row.split(' | ')[2])]).toEqual([
      1,
      ['401', 'unknown (not sent)', 'gets in', 'unknown (not sent)'],
    ]);
    expect(new Set(stderr.match(/(?<=^ran ).*/gm))).toEqual(new Set(['GET', 'OPTIONS']));
    expect(stderr).toMatch(/\ntruecast: [^\n]* 2 routes\. [^\n]* pass --allow-writes\n$/);
  });

  test.each(['--check', '--update'])('is needed for %s', async (option) => {
    const cwd = scratch({ ...appWith(WRITING), 'old.txt': 'DELETE /users\nANY /open\nANY /shut\n' });
    const file = option === '--check' ? 'old.txt' : 'new.txt';
    const [code] = await once(spawn(process.execPath, [BIN, 'audit', 'app.cjs', option, file], { cwd }), 'close');
    expect([code, existsSync(join(cwd, 'new.txt'))]).toEqual([2, false]);
  });
});

describe('on a terminal', () => {
  /** Runs the audit, and types each answer a while after its question. */
  async function answering(answers, port, wait = 0) {
    const text = `${HEAD} ${WRITING}; net.connect(options).on('error', ignore);
      net.connect(options).on('error', ignore); app.listen(80);`;
    const cwd = scratch({ 'app.cjs': text, 'terminal.cjs': TERMINAL });
    const args = [BIN, 'audit', 'app.cjs', '--verbose', '--timeout', '3'];
    const env = { ...process.env, PORT: port, NODE_OPTIONS: '-r ./terminal.cjs' };
    const child = spawn(process.execPath, args, { cwd, env });
    let stderr = '';
    child.stderr.on('data', (text) => {
      stderr += text;
      if (!text.includes('[y/N]')) return;
      const answer = answers.shift();
      setTimeout(() => (answer === undefined ? child.stdin.end() : child.stdin.write(`${answer}\n`)), wait);
      wait = 0;
    });
    const [code] = await once(child, 'close');
    return { code, stderr };
  }

  test('it asks once for a host and then about writes, and the time to answer does not count', async () => {
    const server = await database();
    const { code, stderr } = await answering(['y', 'Yes'], server.address().port, 3500);
    expect([code, server.reached, stderr.match(/\[y\/N\]/g).length]).toEqual([1, 2, 2]);
    expect(stderr).toMatch(/connect to db\.test.* 2 routes .*connected to db\.test.*ran DELETE/s);
    expect(stderr).not.toContain('--allow');
  });

  test.each([[['', 'no']], [[]]])('anything but yes is no: %j', async (answers) => {
    const server = await database();
    const { stderr } = await answering(answers, server.address().port);
    expect([server.reached, stderr.includes('ran DELETE')]).toEqual([0, false]);
    expect(stderr).toMatch(/pass --allow-host db\.test --allow-writes\n$/);
  });
});
