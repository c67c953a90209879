// Watches the connections that the app opens, to tell a database that is slow from one that is away.

import { errorMonitor } from 'node:events';
import { Socket } from 'node:net';

const sockets = new Set<Socket>();
let lastFailure: string | undefined;

export function watchConnections(): void {
  const { connect } = Socket.prototype;
  Socket.prototype.connect = function (this: Socket, ...args: unknown[]): Socket {
    if (!sockets.has(this)) (this as NodeJS.EventEmitter).on(errorMonitor, recordFailure);
    sockets.add(this);
    return Reflect.apply(connect, this, args);
  };
}

/** A name with several addresses, such as `localhost`, fails with an `AggregateError` that has no message. */
function recordFailure(error: Error): void {
  lastFailure = error instanceof AggregateError ? error.errors.at(-1)?.message : error.message;
}

/** The error of the last connection that failed, such as `connect ECONNREFUSED 127.0.0.1:5432`. */
export function connectionFailure(): string | undefined {
  return lastFailure;
}

export function bytesReceived(): number {
  return [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0);
}
