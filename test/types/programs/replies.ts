import { event, truecastRouter } from '@truecast/express';
import { z } from 'zod';

declare const id: { toJSON(): string };

const Row = z.object({
  _id: z.string(),
  at: z.iso.datetime(),
  price: z.number().optional(),
  friends: z.array(z.string()),
  pair: z.tuple([z.string(), z.date()]),
  state: z.enum(['open', 'shut']),
  more: z.json().optional(),
  get parent() {
    return Row.optional();
  },
});
const row = { _id: id, at: new Date(), price: id, friends: [id, 'a'], state: 'open' as const };

truecastRouter().get('/', { responses: { 200: Row } }, (_req, res) => {
  res.reply(200, { ...row, pair: [id, new Date()], parent: { ...row, pair: ['a', new Date()] } });
  // @ts-expect-error: z.date() wants the Date itself
  res.reply(200, { ...row, pair: [id, id] });
  // @ts-expect-error: this object has no toJSON
  res.reply(200, { ...row, pair: [{}, new Date()] });
  // @ts-expect-error: not every string is a state
  res.reply(200, { ...row, pair: [id, new Date()], state: id });
});

declare const ticks: AsyncIterable<{ at: Date; extra: true }>;
declare const numbers: AsyncIterable<number>;
const Tick = z.object({ at: z.iso.datetime() });
const apart = { responses: { 200: { schema: Tick, type: 'text/event-stream' } } };

truecastRouter()
  .get('/apart', apart, (_req, res) => res.reply(200, ticks))
  .get(
    '/lines',
    { responses: { 200: { schema: Tick, type: ['application/x-ndjson', 'application/json'] } } },
    (_req, res) => {
      res.reply(200, ticks);
      // @ts-expect-error: an item is a Tick
      res.reply(200, numbers);
    },
  )
  .get(
    '/json',
    {
      cookies: z.object({ size: z.number() }),
      responses: { 200: Tick, 201: { schema: Tick, type: 'application/json' } },
    },
    (req, res) => {
      req.valid.cookies.size.toFixed();
      // @ts-expect-error: the schema has no such cookie
      req.valid.cookies.other;
      // @ts-expect-error: JSON is not sent item by item
      res.reply(200, ticks);
      // @ts-expect-error: nor is it with a type
      res.reply(201, ticks);
    },
  );

const Change = { schema: z.object({ title: z.string(), state: z.enum(['open']) }), type: 'text/event-stream' };
truecastRouter().get('/', { responses: { 200: Change, 201: z.object({ id: z.string() }) } }, (_req, res) => {
  res.reply(200, async function* (signal) {
    signal.throwIfAborted();
    yield event({ title: 'a', state: 'open' }, { id: 1, name: 'change' });
    yield { title: 'b', state: 'open' };
  });
  // @ts-expect-error: the data has no title
  res.reply(200, [event({ state: 'open' })]);
  res.reply(201, { id: 1n });
});
