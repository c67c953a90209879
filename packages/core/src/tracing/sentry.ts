// From version 11, Sentry has the hosts publish on these channels, and does the rest as it listens there.

import { channel, tracingChannel } from 'node:diagnostics_channel';
import { type Agent, type Call, NO_SPAN, type Span, type TracedRequest } from './agent.js';

/** Express calls a layer. Sentry listens here for both versions. */
const handle = tracingChannel('orchestrion:router:handle');
/** Koa is given middleware. Sentry puts a wrapper in the place of each function in a router's `stack`. */
const use = channel('tracing:orchestrion:koa:use:start');

export const SENTRY: Agent = {
  patchesStack: true,
  follows: ({ host }) => (host.name === 'Koa' ? use : handle.start).hasSubscribers,
  trace: (traced, call, inside) => (traced.host.name === 'Koa' ? traceOnKoa : traceOnExpress)(traced, call, inside),
};

/** The wrapper ends its span by itself, and Sentry hears of errors through the app. */
function traceOnKoa({ context }: TracedRequest, { pattern }: Call, inside: (span: Span) => unknown): unknown {
  const stack: [(ctx: object) => unknown] = [() => inside(NO_SPAN)];
  const middleware = Object.assign(() => {}, { router: { stack: [{ path: pattern, stack }] } });
  use.publish({ arguments: [middleware] });
  return stack[0](context);
}

function traceOnExpress({ request, response }: TracedRequest, call: Call, inside: (span: Span) => unknown): unknown {
  // Sentry leaves these out on Express's own router too.
  if (call.kind === 'error-handler') return inside(NO_SPAN);
  // It knows the layer of a route by this name.
  const layer = { name: call.kind === 'handler' ? 'handle' : call.name, rawPath: call.pattern || '/' };
  const context = { self: layer, arguments: [request, response] };
  const end = (error: unknown, after: () => unknown): unknown => {
    if (error !== undefined) handle.error.publish(Object.assign(context, { error }));
    try {
      return handle.asyncStart.runStores(context, after);
    } finally {
      handle.asyncEnd.publish(context);
    }
  };
  return handle.start.runStores(context, () => inside({ end }));
}
