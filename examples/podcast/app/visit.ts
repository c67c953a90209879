// All that the shared code knows of the difference between the hosts.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Captures } from '@truecast/core';
import type { Html } from './html.ts';

/** What Express's `req` and Koa's `ctx` have in common. */
export interface Visit<Pattern extends string = '/'> {
  route: Captures<Pattern>;
  method: string;
  path: string;
  headers: IncomingMessage['headers'];
  query: Record<string, unknown>;
  ip: string | undefined;
  res?: ServerResponse;
  is(type: string): string | false | null;
}

/** A field of the form or JSON body, if it is there and is text. */
export function bodyField(visit: Visit, name: string): string | undefined {
  const { body } = ('request' in visit ? visit.request : visit) as { body?: Record<string, unknown> };
  return typeof body?.[name] === 'string' ? body[name] : undefined;
}

/** Takes over the response, so that Koa leaves it alone. */
export function takeResponse(visit: Visit, status: number): ServerResponse {
  if ('request' in visit) Object.assign(visit, { respond: false });
  const response = visit.res as ServerResponse;
  response.statusCode = status;
  return response.setHeader('X-Content-Type-Options', 'nosniff');
}

// These three return false, so that a gate can answer and refuse in one line.

export function sendPage(visit: Visit, status: number, page: Html): false {
  return send(visit, status, { 'Content-Type': 'text/html; charset=utf-8' }, page.text);
}

export function sendJson(visit: Visit, status: number, data: unknown, headers: Record<string, string> = {}): false {
  return send(visit, status, { 'Content-Type': 'application/json', ...headers }, JSON.stringify(data));
}

export function redirect(visit: Visit, path: string): false {
  return send(visit, 303, { Location: path }, '');
}

function send(visit: Visit, status: number, headers: Record<string, string>, body: string): false {
  takeResponse(visit, status)
    .setHeaders(new Map(Object.entries(headers)))
    .end(body);
  return false;
}
