// Holds back each connection that the app is not allowed to open, and watches the others, to tell a database that is
// slow from one that is away.

import dgram from 'node:dgram';
import { errorMonitor } from 'node:events';
import { Socket } from 'node:net';
import { ask } from './questions.js';

/** tsx reports to its parent process through this socket file. */
const LOADER_SOCKET = /[\\/]tsx-[^\\/]+[\\/]\d+\.pipe$/;

const { connect } = Socket.prototype;
const answers = new Map<string, boolean>();
const sockets = new Set<Socket>();
let lastFailure: string | undefined;

/** `tls`, `http`, `fetch` and every driver that is written in JavaScript end up in these methods. */
export function holdConnections(): void {
  Socket.prototype.connect = function (this: Socket, ...args: unknown[]): Socket {
    const host = hostOf(args);
    if (LOADER_SOCKET.test(host)) return Reflect.apply(connect, this, args);
    if (!mayReach(host)) return waitForEver(this);
    if (!sockets.has(this)) (this as NodeJS.EventEmitter).on(errorMonitor, recordFailure);
    sockets.add(this);
    return Reflect.apply(connect, this, args);
  };

  for (const name of ['connect', 'send'] as const) {
    const method = dgram.Socket.prototype[name];
    dgram.Socket.prototype[name] = function (this: dgram.Socket, ...args: unknown[]): void {
      // The address follows the port, which may be a string too. A connected socket is given neither.
      const address = args.slice(1).find((arg) => typeof arg === 'string' && /\D/.test(arg)) ?? 'localhost';
      if (isConnected(this) || mayReach(String(address).toLowerCase())) Reflect.apply(method, this, args);
    };
  }
}

/** For the audit's own requests. */
export function connectToLoopback(port: number): Socket {
  return Reflect.apply(connect, new Socket(), [port, '127.0.0.1']);
}

/** Reads the forms `(options)`, `(port, host)` and `(path)`. `net.connect` passes the first inside an array. */
function hostOf(args: unknown[]): string {
  const [first, second] = args.flat();
  const isPath = typeof first === 'string' && !(Number(first) >= 0);
  const { path, host }: { path?: unknown; host?: unknown } = (typeof first === 'object' && first) || {
    path: isPath && first,
    host: second,
  };
  return path ? String(path) : ((typeof host === 'string' && host) || 'localhost').toLowerCase();
}

function mayReach(host: string): boolean {
  if (!answers.has(host)) answers.set(host, ask({ host }));
  return answers.get(host) === true;
}

/** An error or a timeout would stop an app that can listen without the connection. */
function waitForEver(socket: Socket): Socket {
  return Object.assign(socket.setTimeout(0), { connecting: true, setTimeout: () => socket });
}

function isConnected(socket: dgram.Socket): boolean {
  try {
    return Boolean(socket.remoteAddress());
  } catch {
    return false;
  }
}

/** A name with several addresses, such as `localhost`, fails with an `AggregateError` that has no message. */
function recordFailure(error: Error): void {
  lastFailure = error instanceof AggregateError ? error.errors.at(-1)?.message : error.message;
}

/** Says which connection the app may still be waiting for, if one has been held back or has failed. */
export function missingConnection(): string | undefined {
  const held = [...answers.keys()].find((host) => !answers.get(host));
  if (held !== undefined) return `It may be waiting for ${held}.`;
  return lastFailure && `A connection failed (${lastFailure}), so its database may be down.`;
}

export function bytesReceived(): number {
  return [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0);
}
