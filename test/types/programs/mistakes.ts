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

declare const org: { id: number };
declare const seat: { id: number } | null;
declare const find: () => Promise<{ id: number }>;
gate(() => ({ org, seat })); // maybe none for seat
gate(async (_req) => ({ user: find() })); // a promise as user. Await it
gate('/:id', (_req) => ({ user: find() }), { status: 401 }); // a promise as user
gate((req) => req.secure || { status: 403, message: 'No' }, { status: 401 }); // a failure, as its status shows
gate((req) => named.body.safeParse(req.body)); // a failure, as its error shows
forKoa.gate(() => ({ org, isAdmin: seat !== null })); // maybe none for isAdmin

const inOrg = gate('/orgs/:org', () => true);
const isOwner = gate(() => true, { needs: [inOrg] });
const role = (name: string) => gate(() => name === 'admin');
const issues = truecastRouter<'/orgs/:org'>();
app.get('/:id', { needs: [inOrg] }, json); // The gate reads the capture org, which this pattern
app.get('/:id', { needs: isOwner }, json); // The gate reads the capture org, which this pattern
app.get('/:id', inOrg, json); // The gate reads the capture org, which this pattern
app.guard('/*', [json, inOrg]); // The gate reads the capture org, which this pattern
app.needs(inOrg).get('/:id', json); // A gate in needs() reads the capture org
app.needs(json, isOwner).post('/:id', named, json); // A gate in needs() reads the capture org
app.needs(inOrg).route('/:id'); // A gate in needs() reads the capture org
app.use('/orgs/:orgId', issues); // The router expects the capture org
app.use(json, issues); // The router expects the capture org
app.get('/', { needs: [role] }, json); // This function makes a gate. Call it
app.needs(role); // This function makes a gate. Call it
app.group('/*', () => {}, [role]); // This function makes a gate. Call it
Router().get('/', { needs: [role] }, json); // This function makes a gate. Call it

const inOrgOnKoa = forKoa.gate('/orgs/:org', () => true);
const roleOnKoa = (name: string) => forKoa.gate(() => name === 'admin');
koa.get('/:id', { needs: [inOrgOnKoa] }, () => {}); // The gate reads the capture org
koa.needs(inOrgOnKoa).get('/:id', () => {}); // A gate in needs() reads the capture org
koa.use('/orgs/:orgId', forKoa.truecastRouter<DefaultState, DefaultContext, '/orgs/:org'>()); // expects the capture org
koa.get('/', { needs: [roleOnKoa] }, () => {}); // This function makes a gate. Call it
koa.get('/', (ctx) => ctx.valid?.body); // OnlyInTheLastHandlerOfARouteWithSchemas
koa.get('/', (ctx) => ctx.reply?.(200)); // OnlyOnARouteWithResponses
