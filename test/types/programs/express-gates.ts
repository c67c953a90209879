import {
  type Gate,
  type GateRequest,
  gate,
  type RouteHandler,
  Router,
  replaceGate,
  type Scope,
  secured,
  type TruecastRouter,
  truecastRouter,
} from '@truecast/express';
import { type } from 'arktype';
import express, { type Request, type RequestHandler } from 'express';
import * as v from 'valibot';
import { z } from 'zod';

type User = { name: string };
/** Compiles only for exactly that type, so not for `any`. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...proof: 0 extends 1 & Given ? [never] : [Given, Wanted] extends [Wanted, Given] ? [] : [never]
) => true;
declare function isUntyped<Given>(value: Given, ...proof: 0 extends 1 & Given ? [] : [never]): true;
declare function userOf(req: Request): Promise<User | undefined>;
declare const ordinary: RequestHandler;
declare const isOpen: Gate;
declare const flag: boolean;

const bearer = { bearer: { type: 'http', scheme: 'bearer' } };
const signedIn = secured(
  gate(
    async (req) => {
      const user = await userOf(req);
      return user ? { user } : false;
    },
    { status: 401 },
  ),
  [bearer, { key: { type: 'apiKey' } }],
  { scopes: ['read'] },
);
const maybeUser = secured(
  gate(async (req) => (req.secure ? { user: await userOf(req) } : true)),
  bearer,
  { optional: true },
);
const sometimes = gate((req) => req.secure || { count: 1 });
const answering = gate((req, res) => (req.secure ? { count: 1 } : res.status(426).end()));
const member = gate('/orgs/:org', (req, res) => is<User>()(res.locals.user) && { org: req.route.org }, {
  needs: [signedIn],
});
class Team {
  __invoke(req: GateRequest<'/:team'>) {
    return { team: req.route.team };
  }
}

// @ts-expect-error: it names no capture
gate((req) => req.route.org === 'a');
// @ts-expect-error: misspelt
gate('/:org', (req) => req.route.orgg === 'a');
// @ts-expect-error: a text is no verdict
gate((req) => req.get('x-user'));
// @ts-expect-error: gate() has not made it
gate(() => true, { needs: [isOpen] });

// It stands wherever a gate does.
export const asGate: Gate = signedIn;
express().use(signedIn).get('/', signedIn, ordinary);
truecastRouter().use(signedIn).guard('/orgs/:org/*', [signedIn, member]).get('/:org', member, ordinary);
// @ts-expect-error: the prefix has no such capture
truecastRouter().guard('/*', [member]);

const open = truecastRouter();
const closed = open.needs(signedIn, isOpen, ordinary, (req) => req.secure);
closed
  .get('/:id', (req, res) => is<User>()(res.locals.user) && is<string>()(req.route.id))
  .post('/', { body: z.string() }, (req, res) => is<User>()(res.locals.user) && is<string>()(req.valid.body))
  .get('/:org', { needs: member }, (_req, res) => is<string>()(res.locals.org) && is<User>()(res.locals.user))
  .get('/', { needs: [maybeUser] }, (_req, res) => is<User | undefined>()(res.locals.user))
  .group('/a/*', (scope) => scope.needs(answering).get('/a', (_req, res) => is<number>()(res.locals.count)))
  .use((_req, res) => isUntyped(res.locals.user))
  .guard('/*', [(_req, res) => isUntyped(res.locals.user)])
  .route('/')
  .get((_req, res) => is<User>()(res.locals.user))
  .put({ needs: [sometimes] }, (_req, res) => is<number | undefined>()(res.locals.count));
open.guard('/*', [signedIn]).get('/', signedIn, (_req, res) => isUntyped(res.locals.user));
open.get('/', { needs: [flag ? signedIn : answering] }, (_req, res) => isUntyped(res.locals.user));
open.get('/:team', { needs: [gate('/:team', Team)] }, (_req, res) => is<string>()(res.locals.team));
open.get('/:team', { needs: [gate('/:team', new Team()), (req) => req.route.team > ''] }, ordinary);
// @ts-expect-error: the pattern has no such capture
open.get('/:id', { needs: [member] }, ordinary);
// @ts-expect-error: no gate
open.get('/', { needs: [7] }, ordinary);
export const plain: TruecastRouter = closed;
export const asScope: Scope = closed;
// @ts-expect-error: it has needed nothing
export const claimed: TruecastRouter<unknown, { user: User }> = open;

// Replies
const Note = z.object({ text: z.string(), tags: z.array(z.string()).default([]) });
const responses = {
  200: Note,
  201: { schema: v.object({ id: v.number() }), description: 'Made' },
  202: { type: 'text/csv' },
  404: null,
  '5XX': type({ why: 'string' }),
};
const row = { text: '', hash: '' };
open.get('/', { responses }, async (_req, res) => {
  res.reply(200, row);
  res.reply(201, { id: 1 });
  res.reply(202, 'a,b');
  res.set('a', 'b').reply(404);
  await res.reply(503, { why: '' });
  // @ts-expect-error: no such status
  res.reply(400);
  // @ts-expect-error: that is another status's body
  res.reply(200, { id: 1 });
  // @ts-expect-error: it has a body
  res.reply(200);
  // @ts-expect-error: it has none
  res.reply(404, row);
});
open.get('/', { responses: { 204: null, default: Note } }, (_req, res) =>
  flag ? res.reply(204) : res.reply(418, row),
);
// @ts-expect-error: it has no responses
open.get('/', (_req, res) => res.reply(200));

// A handler that is written apart
const options = { needs: [signedIn, answering, isOpen], body: Note, responses };
const save: RouteHandler<'/:id', typeof options> = (req, res) =>
  is<User>()(res.locals.user) && is<number>()(res.locals.count) && res.reply(200, req.valid.body);
const me: RouteHandler<'/', { needs: typeof signedIn }> = (_req, res) => is<User>()(res.locals.user);
open.put('/:id', options, save).get('/', { needs: [signedIn] }, me);
closed.get('/', me);
// @ts-expect-error: nothing gives the user
open.get('/', me);
// @ts-expect-error: a guard is not sure to
open.guard('/*', [signedIn]).get('/', { needs: [maybeUser] }, me);
// @ts-expect-error: nor is a route's need for use()
closed.use(me);

export const own = truecastRouter({ refusals: 'error', responses: { 404: Note }, openapi: { tags: ['a'] } })
  .needs(signedIn)
  .get('/a', { name: 'a' }, (_req, res) => res.send(own.url('a')))
  .get('/openapi.json', (_req, res) => res.json(own.openapi({ info: { title: '', version: '' } })));

Router({ refusals: 'error' })
  .guard('/:org', [member])
  .get('/:org', { needs: [member], responses }, (_req, res) => is<User>()(res.locals.user) && res.reply(404))
  .get('/:org', signedIn, member, ordinary)
  .use(signedIn);

{
  const app = express();
  const user = gate(() => (Math.random() ? { user: { name: 'Ann' } } : null));
  const post = gate('/:id', (req) => ({ post: req.route.id }));
  const asAnn = replaceGate(app, user, () => ({ user: { name: 'Ann' } }));
  replaceGate(asAnn, post, async (req) => is<string>()(req.route.id) && { post: '7' });
  replaceGate(app, secured(user, { key: { type: 'http', scheme: 'basic' } }), { invoke: () => false });
  replaceGate(
    app,
    gate(() => true),
    () => true,
  );
  replaceGate(app, user, () => false);
  const staff = gate(() => ({ user: { roles: ['admin'] as ('admin' | 'editor')[], level: 1 as 1 | 2 } }));
  replaceGate(app, staff, async () => ({ user: { roles: ['editor'], level: 2 } }));
  // @ts-expect-error: there is no such role
  replaceGate(app, staff, () => ({ user: { roles: ['owner'], level: 2 } }));
  replaceGate(app, user, async () => null);
  replaceGate(
    app,
    gate(() => ({ role: 'admin' as const })),
    () => ({ role: 'admin' }),
  );
  replaceGate(app, { invoke: () => false }, () => ({ user: 'anyone' }));
  // @ts-expect-error: the name is a string
  replaceGate(app, user, () => ({ user: { name: 7 } }));
  // @ts-expect-error: there is no user
  replaceGate(app, user, async () => ({}));
  // @ts-expect-error: true gives no user
  replaceGate(app, user, () => true);
  // @ts-expect-error: the values are not a function
  replaceGate(app, user, { user: { name: 'Ann' } });
}

export const pass = (pattern: string, ...handlers: RouteHandler[]) => open.get(pattern, ...handlers);
