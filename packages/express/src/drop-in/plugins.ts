// Plugins such as express-ws add methods to Express's own router. Ours inherits from that, so it has them too.

let hasInherited = false;

/**
 * Makes our router and route prototypes inherit from Express's. This waits for the first `Router`, because loading
 * Express on import could come before a tracing agent is ready to patch it.
 */
export function inheritFromExpress(router: object, route: object): void {
  if (hasInherited) return;
  hasInherited = true;
  const { Router, Route } = installedExpress();
  // In Express 4, the `Router` function itself is the prototype of its routers.
  const theirs = [Router?.prototype, Router].find((one) => typeof one?.route === 'function');
  if (typeof theirs === 'function') Object.setPrototypeOf(router, theirs);
  if (typeof Route === 'function') Object.setPrototypeOf(route, Route.prototype);
}

function installedExpress(): { Router?: { prototype?: { route?: unknown }; route?: unknown }; Route?: unknown } {
  try {
    return require('express');
  } catch {
    // Express is not installed, as on a bare `http` server.
    return {};
  }
}
