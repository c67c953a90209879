import { once } from '@truecast/core/host';

interface ExpressModule {
  readonly Router?: { readonly prototype?: { readonly route?: unknown }; readonly route?: unknown };
  readonly Route?: unknown;
  readonly response?: Readonly<Record<string, unknown>>;
}

/** Call this once the app makes a router. Loading Express on import could come before a tracing agent can patch it. */
export const installedExpress = once((): ExpressModule => {
  try {
    return require('express');
  } catch {
    // Express is not installed, as on a bare `http` server.
    return {};
  }
});

/** Plugins such as express-ws add methods to Express's own router. Ours inherits from that, so it has them too. */
export function inheritFromExpress(router: object, route: object): void {
  const { Router, Route } = installedExpress();
  // In Express 4, the `Router` function itself is the prototype of its routers.
  const theirs = [Router?.prototype, Router].find((one) => typeof one?.route === 'function');
  if (typeof theirs === 'function') Object.setPrototypeOf(router, theirs);
  if (typeof Route === 'function') Object.setPrototypeOf(route, Route.prototype);
}
