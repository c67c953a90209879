import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { truecastRouter } from '@truecast/express';
import express from 'express';
import Joi from 'joi';
import multer from 'multer';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { median } from '../measure.ts';
import { times } from '../print.ts';

interface Row {
  label: string;
  status: number;
  /** The path and the rest of a request, at 1 or 10 times the usual size. */
  request(scale: number): [path: string, init?: RequestInit];
}

const LINKS = ['href', 'title', 'icon'];
const MENUS = {
  'Zod 4': z.lazy(
    (): z.ZodType => z.union(LINKS.map((name) => z.object({ [name]: z.string(), items: z.array(MENUS['Zod 4']) }))),
  ),
  'Zod 3': z3.lazy(
    (): z3.ZodTypeAny =>
      z3.union(LINKS.map((name) => z3.object({ [name]: z3.string(), items: z3.array(MENUS['Zod 3']) })) as never),
  ),
  Valibot: v.lazy(
    (): v.GenericSchema =>
      v.union(LINKS.map((name) => v.object({ [name]: v.string(), items: v.array(MENUS.Valibot) }))),
  ),
};
const Formula: z.ZodType = z.lazy(() => {
  const fields = { arg: Formula.optional(), args: z.array(Formula).optional() };
  const members = Array.from({ length: 8 }, (_, at) => z.object({ op: z.literal(`op${at}`), ...fields }));
  return z.discriminatedUnion('op', members as never);
});

const chain = (depth: number): object => ({ icon: 'a', items: depth > 1 ? [chain(depth - 1)] : [] });
const done: express.Handler = (_req, res) => void res.end();
const router = truecastRouter()
  .use(express.json({ limit: '1mb' }))
  .post('/deep', { body: z.object({ email: z.string().refine(async () => true), meta: z.json() }) }, done)
  .get('/formula', { query: Formula }, done)
  .post('/avatar', { body: z.object({ avatar: z.file() }) }, multer().single('avatar'), done)
  .post('/names', { body: Joi.object({ name: Joi.string() }) }, done);
for (const [at, schema] of Object.values(MENUS).entries())
  router.get(`/menu${at}/:count`, { responses: { 200: schema } }, (req, res) => {
    res.json({ icon: 'a', items: Array.from({ length: Number(req.params.count) }, () => chain(9)) });
  });

const json = (body: string): RequestInit => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });
const ROWS: Row[] = [
  {
    label: 'JSON of 6 KB, nested 3,000 deep',
    status: 400,
    request: (scale) => ['/deep', json(`{"email":"a","meta":${'['.repeat(3000 * scale)}${']'.repeat(3000 * scale)}}`)],
  },
  ...Object.keys(MENUS).map(
    (library, at): Row => ({
      label: `A response of 10 KB, 10 deep, for a recursive union with no tags in ${library}`,
      status: 200,
      request: (scale) => [`/menu${at}/${50 * scale}`],
    }),
  ),
  {
    label: 'A query of 100 keys, 5 deep, for a recursive union of 8 members',
    status: 400,
    request: (scale) => [
      `/formula?${Array.from({ length: 100 * scale }, (_, at) => `args[${at}][arg][arg][arg][arg]=1`).join('&')}`,
    ],
  },
  {
    label: 'An upload with the text `avatar[400000000]` beside the file',
    status: 400,
    request(scale) {
      const body = new FormData();
      body.append(`avatar[${4e8 * scale}]`, 'a');
      body.append('avatar', new File(['a'], 'a.png'));
      return ['/avatar', { method: 'POST', body }];
    },
  },
  {
    label: "A key of 92 KB that looks like Joi's message",
    status: 400,
    request: (scale) => ['/names', json(JSON.stringify({ [' with value "'.repeat(6600 * scale)]: 1 }))],
  },
];

const server = createServer({ maxHeaderSize: 100_000 }, express().use(router)).listen(0, '127.0.0.1');
await once(server, 'listening');

async function costOf({ label, status, request }: Row, scale: number): Promise<number> {
  const [path, init] = request(scale);
  const costs: number[] = [];
  for (let count = 0; count < 9; count++) {
    const start = performance.now();
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init);
    await response.arrayBuffer();
    if (response.status !== status) throw new Error(`${label} got ${response.status}`);
    costs.push(performance.now() - start);
  }
  return median(costs);
}

const rows: string[][] = [];
for (const row of ROWS) {
  const [large, usual] = [await costOf(row, 10), await costOf(row, 1)];
  rows.push([row.label, usual.toFixed(1), large.toFixed(1), times(large / usual)]);
}
process.send?.(rows, () => process.exit());
