// Fills in forms in Swagger UI, and compares what the handler gets with what was typed.

import multer from 'multer';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { swaggerFolder } from '../../examples/podcast/shared/folders.ts';
import { info, problemsIn } from '../schemas/documents.ts';
import { openPage } from '../support/browser.ts';
import { expressHosts } from '../support/hosts.ts';
import { needs } from '../support/needs.ts';

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/swagger-ui.css"><div id="docs"></div>
  <script src="/swagger-ui-bundle.js"></script>
  <script>
    ui = SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null, tryItOutEnabled: true })
  </script>`;

const Fields = z.object({
  tag: z.array(z.string()),
  filter: z.object({ state: z.string(), by: z.string() }),
  rows: z.array(z.object({ sku: z.string() })),
  meta: z.object({ pages: z.array(z.int()) }),
});
const TYPED = {
  tag: ['a,b', 'c d'],
  filter: { state: 'open', by: 'Ann Lee' },
  meta: { pages: [27, 38] },
  rows: [{ sku: 'a1' }, { sku: 'b2' }],
};
const FILES = ['one.txt', 'two.txt'];

test('lists, objects and files from Swagger UI reach the handler', { timeout: 120_000 }, async ({ skip }) => {
  const executablePath = needs('chromium', skip);
  const [host] = expressHosts;
  const received = [];
  const record = host.reply(({ valid: { body } }) => {
    received.push({ ...body, ...(body.photos && { photos: body.photos.map(({ name }) => name) }) });
    return 'Done';
  });
  const api = host
    .router()
    .post('/flat', { name: 'flat', body: Fields }, host.express.urlencoded({ extended: false }), record)
    .post('/parts', { name: 'parts', body: Fields.meta({ id: 'Fields' }) }, multer().none(), record)
    .post('/files', { name: 'files', body: Fields.extend({ photos: z.array(z.file()) }) }, multer().any(), record);
  const document = api.openapi({ info });
  expect(problemsIn(document)).toEqual([]);
  const docs = host.router().get('/', host.reply(PAGE)).get('/openapi.json', host.reply(document));
  const { port } = await host.serve(api, docs, host.static(swaggerFolder));

  const { page } = await openPage({ executablePath });
  await page.goto(`http://127.0.0.1:${port}/`);

  for (const name of ['flat', 'parts', 'files']) {
    const operation = page.locator(`#operations-default-${name}`);
    const field = (key) => operation.locator(`tr[data-property-name="${key}"]`);
    const inputOf = async (key, at) => {
      await field(key).waitFor();
      if ((await field(key).locator('.json-schema-form-item').count()) <= at)
        await field(key).locator('.json-schema-form-item-add').click();
      return field(key).locator('.json-schema-form-item :is(input, textarea)').nth(at);
    };
    // Swagger UI stores a typed text only after a delay, so wait until it has.
    const settled = (key, value) =>
      page.waitForFunction(
        ([name, key, value]) =>
          JSON.stringify(ui.oas3Selectors.requestBodyValue(`/${name}`, 'post').get(key)).includes(value),
        [name, key, value],
      );
    await operation.locator('.opblock-summary-control').click();
    for (const [at, tag] of TYPED.tag.entries()) {
      await (await inputOf('tag', at)).fill(tag);
      await settled('tag', tag);
    }
    await field('filter').locator('textarea').fill(JSON.stringify(TYPED.filter));
    await settled('filter', TYPED.filter.by);
    await field('meta').locator('textarea').fill(JSON.stringify(TYPED.meta));
    await settled('meta', '27');
    for (const [at, row] of TYPED.rows.entries()) {
      await (await inputOf('rows', at)).fill(JSON.stringify(row));
      await settled('rows', row.sku);
    }
    for (const [at, file] of (name === 'files' ? FILES : []).entries())
      await (await inputOf('photos', at)).setInputFiles({
        name: file,
        mimeType: 'text/plain',
        buffer: Buffer.from('a'),
      });
    await operation.getByRole('button', { name: 'Execute' }).click();
    expect(await operation.locator('.live-responses-table').innerText()).toContain('Done');
  }
  expect(received).toEqual([TYPED, TYPED, { ...TYPED, photos: FILES }]);
});
