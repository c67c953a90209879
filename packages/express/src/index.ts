import {
  type Adapter,
  callerOf,
  createRouter,
  type EventMaker,
  type GateMaker,
  type GateReplacer,
  gateMaker,
  makeEvent,
  markNative,
  markSecured,
  replaceGate as replaceGateOn,
  type Secured,
} from '@truecast/core/host';
import type { Request, RequestHandler } from 'express';
import { Router as ExpressRouter } from './drop-in/router.js';
import type { HostRouter, RouterFactory } from './drop-in/types.js';
import { EXPRESS } from './host.js';
import { TRUECAST } from './router-kind.js';
import { middlewareFor } from './serve.js';
import type { ExpressGates, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type {
  EventOptions,
  Explanation,
  InvalidInput,
  OpenApiDocument,
  Problem,
  RouteInfo,
  ServerSentEvent,
} from '@truecast/core/host';
export type { HostRouter as RouterInstance, RouterOptions } from './drop-in/types.js';
export type {
  Gate,
  GateRequest,
  GivingGate,
  RouteHandler,
  RouteRequest,
  RouteResponse,
  Scope,
  TruecastOptions,
  TruecastRouter,
} from './types.js';

const ADAPTER: Adapter = { host: EXPRESS, routerKind: TRUECAST, middlewareFor };

/** Makes a router to pass to `app.use()`. `Mount` types the captures that it expects from the path it is mounted at. */
export function truecastRouter<Mount = unknown>(options: TruecastOptions = {}): TruecastRouter<Mount> {
  return createRouter(ADAPTER, options, callerOf(truecastRouter)) as TruecastRouter<Mount>;
}

/** Makes a gate. The fields of an object that it returns go on `res.locals`, typed where `needs` lists it. */
export const gate = gateMaker(ADAPTER) as GateMaker<ExpressGates>;

/** Gives an item of an event stream an id, a name or a delay. The response's schema validates `data`. */
export const event: EventMaker = makeEvent;

/** For tests. Returns a request listener for which, and for which alone, `replacement` runs in place of `original`. */
export const replaceGate: GateReplacer<ExpressGates, RequestHandler> = (app, original, replacement) =>
  replaceGateOn(app, original, replacement, EXPRESS);

/** A drop-in replacement for `express.Router`. */
export const Router = ExpressRouter as unknown as RouterFactory;
export type Router = HostRouter;

/** Marks a function as Express middleware, where it declares no `next` and would be taken for a gate. */
export function native<Req = Request>(middleware: Handler<Req>): Handler<Req> {
  return markNative(middleware, EXPRESS);
}

/** Tells the OpenAPI document which security schemes a gate or middleware enforces. */
export const secured: Secured<Handler<Request>> = markSecured;
