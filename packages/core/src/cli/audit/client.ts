// Serves the app on a free loopback port, and sends it the audit's requests.

import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CommandLine } from '../arguments.js';
import { reportProgress } from '../progress.js';

// Taken before the app loads, since a mocking or proxy library replaces it.
const { request: createRequest } = http;

const ANSWER_SECONDS = 3;
/** Requests go one after another, so that a rate limiter refuses the same ones each time. A slow one is left behind. */
const PATIENCE_MILLISECONDS = 5;
const MAX_PENDING = 256;
/** Middleware with a forgotten `return` may send a 401, and call `next()` a little later. */
const SETTLING_MILLISECONDS = 250;
const MAX_BODY_LENGTH = 1000;
/** Tells the server which request this is. The app never sees it. */
const ID_HEADER = 'x-truecast-audit';

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** The start of the body. */
  body: string;
}

export interface Outgoing {
  readonly method: string;
  readonly path: string;
  /** Called with the server's side of the request, before the app has it. */
  onArrival(request: IncomingMessage): void;
}

/** Returns the answer to each request, or undefined where there was none in time. */
export async function sendAll(
  listener: RequestListener,
  requests: readonly Outgoing[],
  headers: CommandLine['headers'],
): Promise<(Answer | undefined)[]> {
  const server = http.createServer((request, response) => {
    requests[takeId(request)]?.onArrival(request);
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  const answers: Promise<Answer | undefined>[] = [];
  const pending = new Set<Promise<unknown>>();
  for (const [id, request] of requests.entries()) {
    const answer = send(port, request, [...headers, [ID_HEADER, String(id)]]).finally(() => {
      pending.delete(answer);
      reportProgress(`${answers.length - pending.size} of ${requests.length} requests done`);
    });
    answers.push(answer);
    pending.add(answer);
    await Promise.race([answer, sleep(PATIENCE_MILLISECONDS)]);
    if (pending.size >= MAX_PENDING) await Promise.race(pending);
  }
  const all = await Promise.all(answers);
  await sleep(SETTLING_MILLISECONDS);
  return all;
}

function takeId({ headers, rawHeaders }: IncomingMessage): number {
  const id = Number(headers[ID_HEADER]);
  delete headers[ID_HEADER];
  if (rawHeaders.includes(ID_HEADER)) rawHeaders.splice(rawHeaders.indexOf(ID_HEADER), 2);
  return id;
}

function send(port: number, { method, path }: Outgoing, given: CommandLine['headers']): Promise<Answer | undefined> {
  // An empty object, since middleware that reads `req.body.name` fails on Express 5 if there is no body.
  const body = /^(?:POST|PUT|PATCH)$/.test(method) ? '{}' : undefined;
  const headers = new Headers(given.map(([name, value]) => [name, value]));
  const defaults = { 'user-agent': 'truecast-audit', ...(body && { 'content-type': 'application/json' }) };

  return new Promise((resolve) => {
    let answer: Answer | undefined;
    const options = { host: '127.0.0.1', port, method, path, agent: new http.Agent() };
    const request = createRequest(
      { ...options, headers: { ...defaults, ...Object.fromEntries(headers) } },
      (response) => {
        const started: Answer = { status: response.statusCode ?? 0, headers: response.headers, body: '' };
        answer = started;
        response.on('error', finish).on('end', finish).setEncoding('utf8');
        response.on('data', (text: string) => {
          started.body += text;
          if (started.body.length > MAX_BODY_LENGTH) finish();
        });
      },
    );
    const timer = setTimeout(finish, ANSWER_SECONDS * 1000);
    function finish(): void {
      clearTimeout(timer);
      request.destroy();
      resolve(answer);
    }
    request.on('error', finish).end(body);
  });
}
