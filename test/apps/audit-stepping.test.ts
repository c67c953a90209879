// How `truecast audit` gets an answer past middleware that is not auth.

import { describe, expect, test } from 'vitest';
import { rowsOf, truecast } from '../support/command.ts';

const ON_EXPRESS = `const stop = (status, to) => (req, res, next) => (to ? res.redirect(to) : res.sendStatus(status));
  const load = (req, res, next, id) => (id === '7' ? next() : res.sendStatus(404));
  const csrf = (req, res, next) => (req.get('x-csrf-token') ? next() : res.sendStatus(403));
  const show = (req, res) => console.error('A handler ran');
  const serve = (router) => host().use(router).listen(80);`;
const ON_KOA = `const stop = (status, to) => (ctx, next) => (to ? ctx.redirect(to) : status < 400 ? (ctx.body = 'a') : ctx.throw(status));
  const load = (id, ctx, next) => (id === '7' ? next() : ctx.throw(404));
  const csrf = async (ctx, next) => (ctx.get('x-csrf-token') ? next() : ctx.throw(403));
  const show = (ctx) => console.error('A handler ran');
  const serve = (router) => new host().use(router.routes ? router.routes() : router).listen(80);`;

async function resultsOf(host, maker, text, line = '') {
  const head = `const host = require('${host}'); ${host === 'koa' ? ON_KOA : ON_EXPRESS}`;
  const ours = `const { gate, Router, truecastRouter } = require('@truecast/${host === 'koa' ? 'koa' : 'express'}');`;
  const serve =
    maker.includes('truecastRouter') && host === 'koa' ? 'new host().use(router).listen(80)' : 'serve(router)';
  const files = { 'app.cjs': `${head} ${ours} const router = ${maker}; ${text}; ${serve};` };
  const { stdout, stderr } = await truecast(files, `audit app.cjs --allow-writes --verbose ${line}`);
  expect(stderr).not.toContain('A handler ran');
  expect(stdout, stderr).toMatch(/^METHOD/);
  return rowsOf(stdout).map((row) => row.split(' | ')[2]);
}

describe.each([
  ['express', 'host.Router()'],
  ['express4', 'host.Router()'],
  ['express', 'Router()'],
  ['express', 'truecastRouter()'],
  ['koa', "new (require('@koa/router'))()"],
  ['koa', 'new Router()'],
  ['koa', 'truecastRouter()'],
])('on %s with %s', (host, maker) => {
  test('a later 401 or redirect to sign in shuts a route, and anything else leaves its first reason', async () => {
    const cases = {
      'stop(401)': '401',
      'stop(400), stop(429), stop(500), stop(401)': '401',
      "csrf, stop(302, '/notes'), stop(302, '/login')": '302 to /login',
      'stop(403)': 'unknown (404)',
      'stop(400)': 'unknown (404)',
      'stop(200), stop(401)': 'unknown (404)',
    };
    const routes = Object.keys(cases).map((steps, at) => `router.post('/r${at}/:id', ${steps}, show)`);
    expect(await resultsOf(host, maker, `router.param('id', load); ${routes.join(';')}`)).toEqual(Object.values(cases));
  });

  test('--param gives captures their values, so that an owner check runs', async () => {
    const text = `router.param('id', load).get('/a/:id', stop(403), show).get('/b/:id/:other', show).get('/c/:id.json', show)`;
    expect(await resultsOf(host, maker, text, '--param id=7')).toEqual(['403', 'gets in', 'gets in']);
  });
});

test("--param reaches a mount's captures, a wildcard and a constraint, and says if it is not used", async () => {
  const app = (express, routes) => `const express = require('${express}'), app = express(), show = () => {};
    const log = (req, res, next) => { console.log(req.originalUrl); next(); };
    app.use('/orgs/:org', express.Router()${routes.map((path) => `.get('${path}', log, show)`).join('')}).listen(80);`;
  const line = 'audit app.cjs --verbose --param org=a/é --param id=77 --param rest=x/y --param typo=1';
  const on = async (...args) => (await truecast({ 'app.cjs': app(...args) }, line)).stderr.trim().split('\n');
  const note = expect.stringContaining('--param typo is not used');
  expect(await on('express', ['/a/:id', '/b/*rest'])).toEqual([
    '/orgs/a%2F%C3%A9/a/77',
    '/orgs/a%2F%C3%A9/b/x/y',
    note,
  ]);
  expect(await on('express4', ['/a/:id(\\\\d+)', '/b/:id([a-f])', '/c+/:id/:rest'])).toEqual([
    '/orgs/a%2F%C3%A9/a/77',
    expect.stringMatching(/\/b\/a$/),
    '/orgs/a%2F%C3%A9/c/77/x%2Fy',
    note,
  ]);
});

describe.each(['express', 'koa'])('a gate on %s', (host) => {
  test('shuts a route whatever its status, but not by crashing, or for want of a record', async () => {
    const text = `const hide = gate(() => null, { status: 404 }), deny = gate(() => false);
      const thrower = (error) => gate(() => { throw error; });
      router.guard('/o/*', [() => false]).get('/o/a', show).get('/a', { needs: hide }, show);
      router.get('/b', { needs: thrower(Object.assign(new Error(), { status: 402 })) }, show);
      router.get('/c', csrf, deny, show).get('/d', stop(404), deny, show);
      router.get('/e', { needs: thrower(new Error()) }, show).get('/f', { needs: gate(() => ({ a: 1, b: null })) }, show)`;
    expect(await resultsOf(host, 'truecastRouter()', text)).toEqual([
      ...['403', '404', '402', '403'],
      ...['unknown (404)', 'unknown (500)', 'unknown (500)'],
    ]);
  });

  test("shuts a route of the host's own router too", async () => {
    const maker = host === 'koa' ? "new (require('@koa/router'))()" : 'host.Router()';
    const text = "router.get('/a', gate(async () => null, { status: 404 }), show)";
    expect(await resultsOf(host, maker, text)).toEqual(['404']);
  });
});
