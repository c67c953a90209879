// The lines that an Express developer writes from habit have the schemas' types.

import { gate, type RouteHandler, Router, truecastRouter } from '@truecast/express';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { z } from 'zod';

/** Compiles only for exactly that type, so not for `any`. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...proof: 0 extends 1 & Given ? [never] : [Given, Wanted] extends [Wanted, Given] ? [] : [never]
) => true;
declare function log(req: Request, res: Response): void;
declare const user: { name: string } | null;
declare const flag: boolean;
declare const prefix: string;

const User = z.object({ name: z.string() });
const responses = { 200: User, 201: z.object({ id: z.number() }), 409: z.object({ why: z.string() }) };
const options = { body: User, query: z.object({ page: z.number() }), responses };

for (const router of [truecastRouter()])
  router.post('/', options, (req, res) => {
    is<{ name: string }>()(req.body);
    is<number>()(req.query.page);
    is<undefined>()(req.query.other);
    log(req, res);
    res.json({ name: 'Ann', hash: 'x' });
    res.json({ toJSON: () => ({ name: 'Ann' }) });
    res.status(201).json({ id: 1 });
    res.status(409).set('a', 'b').json({ why: '' });
    res.status(404).json({ error: 'No such user' });
    res.status(Number(flag)).json({ error: '' });
    res.status(200).reply(200, req.body);
    res.send('text').send(Buffer.from('')).send();
    log(req, res.status(404));
    // @ts-expect-error: the body has no such field
    req.body.org;
    // @ts-expect-error: no 2xx takes that
    res.json({ nmae: 'Ann' });
    // @ts-expect-error: nor null
    res.json(user);
    // @ts-expect-error: nor is it text
    res.send({ name: 7 });
    // @ts-expect-error: that is another status's body
    res.status(201).json({ name: 'Ann' });
    // @ts-expect-error: that is no 409
    res.status(409).json({ error: '' });
    // @ts-expect-error: the route has no such 2xx
    res.status(202).json({ name: 'Ann' });
  });

Router().post('/', options, (req, res) => {
  is<{ name: string }>()(req.body);
  is<number>()(req.query.page);
  // @ts-expect-error: no 2xx takes that
  res.json({ nmae: 'Ann' });
});

export const apart: RouteHandler<'/', typeof options> = (req, res) =>
  is<string>()(req.body.name) && is<number>()(req.query.page) && res.json(req.body);
declare const ordinary: RequestHandler;
declare const typed: RequestHandler<object, { name: string } | { error: string }, { name: string }, { page: string }>;
truecastRouter()
  .post('/', options, apart)
  .post('/', options, ordinary)
  .post('/', options, typed)
  .post('/', options, (req, _res, next) => next(req.body.anything), log)
  .get('/', { responses: { 404: null } }, (_req, res) => res.json({ anything: true }));

// A gate's values are there
const signedIn = gate(async () => ({ user }));
const allowed = gate(() => ({ allowed: flag }));
const perhaps = gate(() => (flag ? { user } : {}));
const several = gate(() => user && { user, isAdmin: true, status: 'active', ...(flag ? { seat: 1 } : {}) });
truecastRouter()
  .get('/', { needs: signedIn }, (_req, res) => is<{ name: string }>()(res.locals.user))
  .get('/', { needs: allowed }, (_req, res) => is<true>()(res.locals.allowed))
  .get('/', { needs: perhaps }, (_req, res) => is<{ name: string }>()(res.locals.user))
  .get('/', { needs: several }, (_req, res) => is<number | undefined>()(res.locals.seat));
gate(() => ({ user, other: user }));
gate(() => JSON.parse('{}'));
gate(() => ({ user: JSON.parse('{}'), org: 'red' }));

// Captures that come from a mount path
const inOrg = gate('/orgs/:org', (req) => req.route.org === 'red');
const issues = truecastRouter<'/orgs/:org'>().needs(inOrg).get('/:id', ordinary);
express().use('/orgs/:org', issues);
Router().use('/orgs/:org', issues);
truecastRouter()
  .use('/orgs/:org/issues', issues)
  .use(prefix, issues)
  .use(/^\/(?<org>\w+)/, issues);
truecastRouter<'/orgs/:org'>().use(issues).use('/issues', ordinary, issues);
truecastRouter().needs(inOrg).use(ordinary).get('/orgs/:org', ordinary).get(prefix, ordinary).route('/:org');
