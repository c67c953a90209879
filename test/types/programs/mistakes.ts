// Each line that ends in a comment is a mistake, and the comment is what the first lines of its error are to say.

import { gate, type RouteHandler, Router, truecastRouter } from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express, { type Request, type Response } from 'express';
import type { DefaultContext, DefaultState } from 'koa';
import { z } from 'zod';

const titled = { body: z.object({ title: z.string() }) };
const named = { body: z.object({ name: z.string() }) };
const signedIn = { needs: [gate(() => ({ user: 'Ann' }))] };
const replying = { responses: { 200: named.body } };
declare const save: RouteHandler<'/', typeof titled>;
declare const show: RouteHandler<'/:idd'>;
declare const me: RouteHandler<'/', typeof signedIn>;
declare const reply: RouteHandler<'/', typeof replying>;
const json = express.json();
const app = truecastRouter();

app.post('/', named, save); // does not fit the route's body schema, at valid.body.title
app.post('/', named, json, save); // does not fit the route's body schema, at valid.body.title
app.post('/', named, json, json, json, save); // does not fit the route's body schema
app.map('PUT', '/', named, save); // does not fit the route's body schema
app.route('/').put(named, save); // does not fit the route's body schema
app.post('/', named, { invoke: save }); // does not fit the route's body schema
app.get('/:id', show); // reads the capture idd, which this pattern
app.get('/:id', named, show); // reads the capture idd, which this pattern
app.get('/:id', { name: 'a' }, json, show); // reads the capture idd, which this pattern
app.get('/:id', (_req, _res, next) => next(), show); // reads the capture idd, which this pattern
app.post('/', save); // reads valid.body, but the route's options have no such schema
app.post('/', json, save); // reads valid.body, but the route's options have no such schema
app.post('/', { query: named.body }, save); // reads valid.body, but the route's options have no such schema
app.post('/', titled, save, json); // Only the last handler can read valid
app.get('/', me); // reads the value user, which no gate in the route's needs returns
app.get('/', reply); // replies with responses that the route's options do not declare
app.get('/', { nmae: 'a' }, (_req, res) => res.end()); // A route has no option nmae
app.get('/', { body: { title: 'string' } }, json); // title
type Save = (req: Request & { valid: { body: { title: string } } }, res: Response) => void;
declare const saveOnRouter: Save;
Router().post('/', named, saveOnRouter); // at valid.body.title

declare const saveOnKoa: forKoa.RouteHandler<'/', DefaultState, DefaultContext, typeof titled>;
declare const showOnKoa: forKoa.RouteHandler<'/:idd'>;
const koa = forKoa.truecastRouter();
koa.post('/', named, saveOnKoa); // does not fit the route's body schema, at valid.body.title
koa.get('/:id', named, showOnKoa); // reads the capture idd, which this pattern
koa.post('/', saveOnKoa); // reads valid.body, but the route's options have no such schema
