// Serves the app on a free loopback port, and sends it the audit's requests.

import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CommandLine } from '../arguments.js';
import { connectToLoopback } from '../connections.js';
import { reportProgress } from '../progress.js';
import { after } from '../questions.js';

// Taken before the app loads, since a mocking or proxy library replaces it.
const { request: createRequest } = http;

const ANSWER_SECONDS = 3;
/** Requests go one after another, so that a rate limiter refuses the same ones each time. A slow one is left behind. */
const PATIENCE_MILLISECONDS = 5;
const MAX_PENDING = 256;
/** Middleware with a forgotten `return` may send a 401, and call `next()` a little later. */
const SETTLING_MILLISECONDS = 250;
const MAX_BODY_LENGTH = 1000;

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** The start of the body. */
  body: string;
}

export interface Outgoing {
  readonly method: string;
  readonly path: string;
  readonly headers: CommandLine['headers'];
  /** Serves this one request. */
  readonly listener: RequestListener;
}

/** Returns the answer to each request, or undefined where there was none in time. */
export async function sendAll(requests: readonly Outgoing[]): Promise<(Answer | undefined)[]> {
  if (requests.length === 0) return [];
  // Each request has a connection of its own, so its port tells the server which it is.
  const byPort = new Map<number | undefined, Outgoing>();
  const server = http.createServer((request, response) =>
    byPort.get(request.socket.remotePort)?.listener(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  const answers: Promise<Answer | undefined>[] = [];
  const pending = new Set<Promise<unknown>>();
  for (const request of requests) {
    const socket = connectToLoopback(port).once('connect', () => byPort.set(socket.localPort, request));
    const answer = send(socket, port, request).finally(() => {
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

function send(socket: Socket, port: number, { method, path, headers: given }: Outgoing): Promise<Answer | undefined> {
  // An empty object, since middleware that reads `req.body.name` fails on Express 5 if there is no body.
  const body = /^(?:POST|PUT|PATCH)$/.test(method) ? '{}' : undefined;
  const defaults = { 'user-agent': 'truecast-audit', ...(body && { 'content-type': 'application/json' }) };

  return new Promise((resolve) => {
    let answer: Answer | undefined;
    const options = { host: '127.0.0.1', port, method, path, createConnection: () => socket };
    const request = createRequest({ ...options, headers: defaults }, (response) => {
      const started: Answer = { status: response.statusCode ?? 0, headers: response.headers, body: '' };
      answer = started;
      response.on('error', finish).on('end', finish).setEncoding('utf8');
      response.on('data', (text: string) => {
        started.body += text;
        if (started.body.length > MAX_BODY_LENGTH) finish();
      });
    });
    for (const [name] of given) request.removeHeader(name);
    for (const [name, value] of given) request.appendHeader(name, value);
    after(ANSWER_SECONDS * 1000, finish);
    function finish(): void {
      request.destroy();
      resolve(answer);
    }
    request.on('error', finish).end(body);
  });
}
