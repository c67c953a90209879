// Stops the app from changing the CLI's exit code, or from taking the port of a real server that is already running.

import cluster from 'node:cluster';
import { Server } from 'node:net';
import { fieldsOf, WARNING_NAME } from '@truecast/core/internal';

/** Every server on which the app has called `listen()`. */
export const servers: Server[] = [];

let onFailure: (error: Error) => void = () => {};

/** Says what to do from now on when the app throws an uncaught error, or tries to exit or to fork. */
export function onAppFailure(handler: (error: Error) => void): void {
  onFailure = handler;
}

export function isolateApp(): void {
  const { emitWarning } = process;
  process.emitWarning = (...args: unknown[]): void => {
    if (fieldsOf(args[1]).type !== WARNING_NAME) Reflect.apply(emitWarning, process, args);
  };

  const refuse = (message: string): never => {
    const error = new Error(message);
    onFailure(error);
    throw error;
  };
  // An app that calls `process.exit(0)` while loading must not look like a successful check.
  process.exit = (code) => refuse(`The app called process.exit(${code ?? ''})`);
  cluster.fork = () =>
    refuse('The app forks a cluster, whose workers cannot be inspected. Name the file that makes the app');
  process.on('uncaughtException', (error) => onFailure(new Error(`The app failed. ${error?.stack ?? error}`)));

  const { listen } = Server.prototype;
  Server.prototype.listen = function (this: Server, ...args: unknown[]): Server {
    servers.push(this);
    // Listen on a free loopback port. `unref()` lets `beforeExit` fire once the app has nothing else to do.
    return Reflect.apply(listen, this, [0, '127.0.0.1', ...args.filter((arg) => typeof arg === 'function')]).unref();
  };
}

export function requestListeners(): unknown[] {
  return servers.flatMap((server) => server.listeners('request'));
}
