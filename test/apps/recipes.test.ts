// What the manual's recipes promise, beyond the requests that their samples list.

import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { EventSource } from 'eventsource';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startSample } from '../docs/samples.ts';
import { validatorOf } from '../schemas/documents.ts';
import { openPage } from '../support/browser.ts';
import { needs } from '../support/needs.ts';

test('the docs page works in a browser on both hosts, and loads nothing from another site', {
  timeout: 120_000,
}, async ({ skip }) => {
  // Swagger UI calls on no other site for a document on localhost, so the page gets another name.
  const args = ['--host-resolver-rules=MAP api.test 127.0.0.1', '--no-proxy-server'];
  const { page, faults } = await openPage({ executablePath: needs('chromium', skip), args }, 'api.test');
  // Without TLS, helmet must not have the browser upgrade its requests.
  const helmet =
    '(await import("helmet")).default({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } })';
  const behindHelmet = (code) => code.replace('express().use(router)', `express().use(${helmet}).use(router)`);
  for (const [file, path] of [
    ['server.ts', '/docs'],
    ['koa-server.ts', '/docs/'],
  ]) {
    const origin = await startSample('docs/front-end.md', file, behindHelmet);
    await page.goto(origin.replace('127.0.0.1', 'api.test') + path);
    await page.locator('#operations-default-listScans .opblock-summary-control').click();
    await page.getByRole('button', { name: 'Try it out' }).click();
    await page.getByRole('button', { name: 'Execute' }).click();
    expect(await page.locator('.live-responses-table').innerText()).toMatch(/200.*\[\]/s);
  }
  expect(faults).toEqual([]);
});

test('the events begin after Last-Event-ID, and go on with new ones', async () => {
  const origin = await startSample('docs/front-end.md', 'server.ts');
  const add = (pages) => {
    const body = new FormData();
    body.append('file', new File(['a'], 'a.txt'));
    body.append('meta', JSON.stringify({ pages }));
    return fetch(`${origin}/scans`, { method: 'POST', headers: { authorization: 'Bearer demo' }, body });
  };
  for (const pages of [1, 2]) await add(pages);
  const resume = (url, init) => fetch(url, { ...init, headers: { 'last-event-id': '1' } });
  const client = new EventSource(`${origin}/scans/events`, { fetch: resume });
  onTestFinished(() => client.close());
  const seen = [];
  client.addEventListener('scan', ({ lastEventId, data }) => seen.push([lastEventId, JSON.parse(data).pages]));
  await once(client, 'open');
  await add(3);
  await vi.waitFor(() =>
    expect(seen).toEqual([
      ['2', 2],
      ['3', 3],
    ]),
  );
});

test('every error has the format that the document lists for the router', async () => {
  const origin = await startSample('docs/recipes.md', 'errors.ts');
  const document = await (await fetch(`${origin}/openapi.json`)).json();
  const { responses } = document.paths['/notes/{id}'].get;
  for (const [id, key] of [
    [7, '4XX'],
    [0, 500],
    ['seven', 400],
  ]) {
    const { schema } = responses[key].content['application/json'];
    expect(schema).toEqual({ $ref: '#/components/schemas/Failure' });
    expect(validatorOf(document, schema)(await (await fetch(`${origin}/notes/${id}`)).json())).toBe(true);
  }
});

const onKoa = (code) =>
  code
    .replace("'@truecast/express'", "'@truecast/koa'")
    .replace("import express from 'express';", "import Koa from 'koa'; import { bodyParser } from '@koa/bodyparser';")
    .replace('rawBodies.get(req)', 'req.request.rawBody')
    .replace(/express\.json\(.*\}\)/, 'bodyParser()')
    .replace('(req, res) => res.json(req.body)', '(ctx) => { ctx.body = ctx.request.body; }')
    .replace('express()', 'new Koa()');

test.each([
  ['Express', undefined],
  ['Koa', onKoa],
])("on %s, a webhook's bytes are checked before its schema", async (_, edit) => {
  const origin = await startSample('docs/recipes.md', 'webhook.ts', edit);
  const post = async (body, signed = body, type = 'application/json') => {
    const headers = { 'content-type': type, 'x-signature': createHmac('sha256', 'demo').update(signed).digest('hex') };
    return (await fetch(`${origin}/payments`, { method: 'POST', headers, body })).status;
  };
  expect(await post('{ "amount" : 5, "to": "é" }')).toBe(200);
  expect(await post('{"amount":"5"}')).toBe(400);
  expect(await post('{ "amount":5}', '{"amount":5}')).toBe(403);
  expect(await post('{"amount":"5"}', '')).toBe(403);
  expect(await post('{"amount":5}', '', 'text/plain')).toBe(403);
});
