// The responses that the router itself sends to refuse a request, such as 403 and 405.

import { STATUS_CODES } from 'node:http';
import type { Run } from './run.js';

/** With the option `refusals: 'error'`, a refusal goes to the app's error handlers instead of being sent. */
export function refusesByError(run: Run): boolean {
  return run.options.refusals === 'error';
}

/** Answers with just a status and headers, or throws them as an error under `refusals: 'error'`. */
export function refuse(run: Run, status: number, headers: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(headers)) run.response.setHeader(name, value);
  if (status >= 400 && refusesByError(run)) throw refusalError(status, headers);
  run.host.answer(run, status);
}

/** An error with the fields of the http-errors package, which the default error handlers of Express and Koa read. */
export function refusalError(status: number, headers: Readonly<Record<string, string>>): Error {
  const message = STATUS_CODES[status] ?? 'The request is refused';
  return Object.assign(new Error(message), { status, statusCode: status, expose: true, headers });
}
