// A handler with `responses` has `reply`, and can still be called and wrapped with Express's plain `Response`.

import {
  gate,
  native,
  type RouteHandler,
  type RouteRequest,
  type RouteResponse,
  Router,
  secured,
  truecastRouter,
} from '@truecast/express';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { z } from 'zod';

const Note = z.object({ text: z.string() });
const options = { body: Note, responses: { 200: Note } };
type Options = typeof options;
declare const req: RouteRequest<'/:id', Options>;
declare const res: Response;
declare const next: NextFunction;
declare const ordinary: RequestHandler;
declare function send(res: RouteResponse<Options>): void;

const plain: RouteHandler<'/:id', Options> = (req, res) => res.json(req.valid.body);
const replying: RouteHandler<'/:id', Options> = async (req, res, next) => {
  res.locals.seen = true;
  res.statusCode = 200;
  res.set('a', 'b').reply(200, req.valid.body);
  // @ts-expect-error: no such status
  res.reply(404);
  // @ts-expect-error: that is not its body
  res.reply(200, {});
  send(res);
  ordinary(req, res, next);
  return plain(req, res, next);
};
const annotated: RouteHandler<'/:id', Options> = (_req, res: RouteResponse<Options>) => send(res);
const destructuring: RouteHandler<'/:id', Options> = ({ valid }, { reply }) => reply(200, valid.body);
const satisfying = ((req, res) => res.reply(200, req.valid.body)) satisfies RouteHandler<'/:id', Options>;
const reassigning: RouteHandler = (_req, res) => {
  let last = res;
  last = last.status(200);
  return last;
};

replying(req, res, next);
// @ts-expect-error: that is no response
replying(req, {}, next);
export const asPlain: (req: RouteRequest<'/:id', Options>, res: Response, next: NextFunction) => unknown = replying;
export const asOther: RouteHandler<'/:id', { body: typeof Note }> = plain;
export const delegating: RouteHandler<'/:id', { body: typeof Note }> = (req, res, next) => replying(req, res, next);
export const fromOrdinary: RouteHandler<'/:id', Options> = ordinary;

declare function catching<Req extends Request>(
  handler: (req: Req, res: Response, next: NextFunction) => unknown,
): (req: Req, res: Response, next: NextFunction) => void;
declare function keeping<Req, Res>(handler: (req: Req, res: Res) => unknown): (req: Req, res: Res) => void;
function logging<Pattern extends string, Given>(handler: RouteHandler<Pattern, Given>): RouteHandler<Pattern, Given> {
  return (req, res, next) => handler(req, res, next);
}
function timing<Pattern extends string, Given>(handler: RouteHandler<Pattern, Given>) {
  return (req: RouteRequest<Pattern, Given>, res: Response, next: NextFunction) => handler(req, res, next);
}
const inWrapper: RouteHandler<'/:id', Options> = keeping((req, res) => res.reply(200, req.valid.body));
const spreading = (...args: Parameters<typeof replying>) => args[1].reply(200, args[0].valid.body);

const router = truecastRouter();
for (const handler of [plain, replying, annotated, destructuring, inWrapper]) router.put('/:id', options, handler);
router
  .put('/:id', options, satisfying)
  .put('/:id', options, reassigning)
  .put('/:id', options, spreading)
  .put('/:id', options, catching(replying))
  .put('/:id', options, logging(replying))
  .put('/:id', options, timing(replying))
  .put('/:id', options, native(replying))
  .put('/:id', options, secured(replying, { key: { type: 'apiKey' } }))
  .put('/:id', options, { invoke: replying });
// @ts-expect-error: the route has none
router.put('/:id', { body: Note }, logging(replying));

const signedIn = { needs: [gate(() => ({ user: 'Ann' }))] };
const me: RouteHandler<'/', typeof signedIn> = (_req, res) => res.send(res.locals.user.toUpperCase());
router.get('/', signedIn, logging(me));
// @ts-expect-error: nothing gives the user
router.get('/', logging(me));
Router().get('/', { responses: options.responses }, (_req, res) => send(res));
