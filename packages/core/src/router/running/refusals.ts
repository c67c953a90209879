// The router's own answers to a request that it turns away.

import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Cursor } from './cursor.js';

/** Whether the option `refusals` leaves such answers to the app's error handling. */
export function refusesByError(run: Cursor): boolean {
  return run.visit.mountMatch.router.refusals === 'error';
}

/** Answers with a bare status, or else throws the error for it. */
export function refuse(run: Cursor, status: number, headers: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(headers)) run.response.setHeader(name, value);
  if (status >= 400 && refusesByError(run)) throw refusalError(status, headers);
  run.host.answer(run, status);
}

/** In the shape of the package http-errors, which both hosts' own error handling reads. */
export function refusalError(status: number, headers: Readonly<Record<string, string>>): Error {
  const message = STATUS_CODES[status] ?? 'The request is refused';
  return Object.assign(new Error(message), { status, statusCode: status, expose: true, headers });
}

/** Adds `WWW-Authenticate` to a 401 that a gate sends or throws by itself, until the function that this gives is called. */
export function challengeUntil(response: ServerResponse, challenge: string): () => void {
  const { writeHead } = response;
  let isOver = false;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (!isOver && status === 401 && !response.headersSent && !response.hasHeader('WWW-Authenticate'))
      response.setHeader('WWW-Authenticate', challenge);
    return Reflect.apply(writeHead, response, [status, ...rest]);
  };
  return () => {
    isOver = true;
  };
}
