// Plugins such as express-ws add methods to Express's own router. Ours inherits from that, so it has them too.

let hasInherited = false;

/** Called when the first `Router` is made, so that importing truecast does not load Express before a tracing agent. */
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
