import { truecastRouter } from '@truecast/express';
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
