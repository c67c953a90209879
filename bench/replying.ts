import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express from 'express';
import Koa from 'koa';
import { z } from 'zod';
import type { Listener } from './cost/apps.ts';
import { interleaved, typical } from './measure.ts';
import { printTable, times, whole } from './print.ts';

const ROUND_SIZE = 200;
const ROUNDS = 40;

const Note = z.object({ id: z.int(), text: z.string(), isDone: z.boolean(), tags: z.array(z.string()) });
const responses = { 200: z.array(Note) };
type Notes = z.infer<typeof Note>[];

/** `/plain` answers as the host does, and `/reply` by the schema. */
const HOSTS: Record<string, (notes: Notes) => Listener> = {
  Express: (notes) =>
    express().use(
      forExpress
        .truecastRouter()
        .get('/plain', (_req, res) => res.json(notes))
        .get('/reply', { responses }, (_req, res) => res.reply(200, notes)),
    ),
  Koa: (notes) =>
    new Koa()
      .use(
        forKoa
          .truecastRouter()
          .get('/plain', (ctx) => Object.assign(ctx, { body: notes }))
          .get('/reply', { responses }, (ctx) => ctx.reply(200, notes)),
      )
      .callback(),
};

/** What `reply` costs beside `res.json` and `ctx.body`. */
export async function replying({ runs }: { runs: number }): Promise<void> {
  const rows: string[][] = [];
  for (const [host, listenerFor] of Object.entries(HOSTS)) {
    for (const length of [1, 100]) {
      const notes = Array.from({ length }, (_, id) => ({ id, text: `Note ${id}`, isDone: false, tags: ['home'] }));
      const listener = listenerFor(notes);
      const size = JSON.stringify(notes).length;
      const results = await interleaved(['/plain', '/reply'], runs * ROUNDS, (url) => round(listener, url, size));
      const [plain = 0, reply = 0] = [...results.values()].map((costs) => Math.round(typical(costs)));
      rows.push([`${host}, a list of ${length}`, whole(plain), whole(reply), times(reply / plain)]);
    }
  }
  printTable('Nanoseconds for a whole request', ['', 'res.json or ctx.body', 'reply', 'over that'], rows);
}

/** Nanoseconds for one request. The requests are Node's own, with no connection. */
async function round(listener: Listener, url: string, size: number): Promise<number> {
  const socket = new Socket().setMaxListeners(0);
  const answers = Array.from({ length: ROUND_SIZE }, () => {
    return new ServerResponse(Object.assign(new IncomingMessage(socket), { method: 'GET', url }));
  });
  const start = performance.now();
  for (const res of answers) await listener(res.req, res);
  const cost = ((performance.now() - start) * 1e6) / ROUND_SIZE;
  if (!answers.every((res) => res.writableEnded && Number(res.getHeader('content-length')) === size))
    throw new Error(`${url} gave a wrong answer`);
  return cost;
}
