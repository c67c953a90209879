import { pathToFileURL } from 'node:url';
import { gate, secured, truecastRouter } from '@truecast/express';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { bearer, expectValid, final, info } from '../schemas/documents.ts';
import { scratch } from '../support/scratch.ts';
import { samplesOf } from './samples.ts';

test("the manual's recipe makes a valid OpenAPI 3.0 document, with the same operations", async () => {
  const { file, code } = samplesOf('docs/recipes.md').find(({ file }) => file === 'to-3.0.js');
  const { toVersion30 } = await import(pathToFileURL(`${scratch({ [file]: code })}/${file}`).href);
  const Note = z
    .object({
      id: z.int().positive(),
      kind: z.literal('note'),
      const: z
        .string()
        .nullable()
        .meta({ examples: ['a'] }),
      author: z.object({ name: z.string() }).nullable(),
      labels: z.record(z.string(), z.string()),
      place: z.tuple([z.number(), z.number()]),
    })
    .meta({ id: 'Note' });
  const filters = { query: z.object({ limit: z.number().optional() }), cookies: z.object({ theme: z.string() }) };
  const router = truecastRouter()
    .get('/notes/:id', { ...filters, responses: { 200: Note.nullable(), 404: null } }, final)
    .post(
      '/files',
      {
        needs: secured(
          gate(() => true),
          { bearer },
        ),
        body: z.object({ scan: z.file() }),
      },
      final,
    );

  const document = JSON.parse(toVersion30(router.openapi({ info })));
  await expectValid(document);
  expect(document).toMatchObject({
    openapi: '3.0.0',
    paths: {
      '/notes/{id}': { get: { parameters: [{ in: 'path' }, { in: 'query' }, { in: 'cookie' }] } },
      '/files': { post: { security: [{ bearer: [] }] } },
    },
    components: { schemas: { Note: { properties: { const: { nullable: true }, kind: { enum: ['note'] } } } } },
  });
});
