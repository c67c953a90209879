// Finds the request listener through which the audit reaches an app or an exported router.

import type { RequestListener } from 'node:http';
import { resolve } from 'node:path';
import type { Inspector } from '@truecast/core/internal';
import type { LoadedApp } from '../find-app.js';
import { servers } from '../isolate.js';

/** Undefined for a router that is outside the app, as no request is known to lead there. */
export function listenerFor(router: Inspector, app: LoadedApp, file: string): RequestListener | undefined {
  const { apps, exports, watched } = app;
  const own = apps.get(router);
  if (!own) {
    const reader = watched.readers.find(({ hostName }) => hostName === router.node.host.name);
    return apps.size === 0 && router.router ? reader?.serve(router.router, resolve(file)) : undefined;
  }

  // The app's only server may wrap it, as in `createServer((req, res) => …)` or with Socket.IO. A stranger meets that.
  const [only, another] = servers.filter((server) => server.listenerCount('request') > 0);
  const isElsewhere = [...exports.values()].some(watched.appOf) || apps.size > 1;
  const isOwn = only?.listeners('request').some((listener) => watched.appOf(listener) === own.value);
  if (only && !another && (isOwn || !isElsewhere))
    return (request, response) => only.emit('request', request, response);
  return own.reader.serve(own.value, resolve(file));
}
