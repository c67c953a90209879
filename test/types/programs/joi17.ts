import { truecastRouter } from '@truecast/express';
import * as forKoa from '@truecast/koa';
import Joi from 'joi17';

const Note = Joi.object<{ text: string }>({ text: Joi.string().required() });

truecastRouter().post('/', { body: Note, query: Joi.object(), responses: { 200: Note } }, (req, res) => {
  req.body.text.trim();
  // @ts-expect-error: the schema has no such field
  req.body.other;
  res.json(req.body);
  // @ts-expect-error: the text is a string
  res.reply(200, { text: 1 });
});

forKoa.truecastRouter().post('/', { body: Note, responses: { 200: { schema: Note } } }, (ctx) => {
  ctx.reply(200, { text: ctx.valid.body.text.trim() });
});
