// Keeps the app from disturbing our exit status, or the real server that may be running beside us.

import cluster from 'node:cluster';
import { Server } from 'node:net';
import { WARNING_NAME } from '../router/table/labels.js';

/** The servers that have begun to listen. */
export const servers: Server[] = [];

export function isolateApp(fail: (error: Error) => void): void {
  const { emitWarning } = process;
  process.emitWarning = (...args: unknown[]): void => {
    if (Object(args[1]).type !== WARNING_NAME) Reflect.apply(emitWarning, process, args);
  };

  const refuse = (message: string): never => {
    const error = new Error(message);
    fail(error);
    throw error;
  };
  // The app's exit status would pass for ours, and 0 for a table that is sound.
  process.exit = (code) =>
    refuse(`The app called process.exit(${code ?? ''}) while it was loading, so nothing was looked at`);
  cluster.fork = () =>
    refuse('The app forks a cluster, whose workers cannot be seen into. Name the file that makes the app');
  process.on('uncaughtException', (error) =>
    fail(new Error(`The app failed while it was loading. ${error?.stack ?? error}`)),
  );

  const { listen } = Server.prototype;
  Server.prototype.listen = function (this: Server, ...args: unknown[]): Server {
    servers.push(this);
    // A listening server does not count as work, so an app that has nothing else left to run is seen to be done.
    return Reflect.apply(listen, this, [0, '127.0.0.1', ...args.filter((arg) => typeof arg === 'function')]).unref();
  };
}
