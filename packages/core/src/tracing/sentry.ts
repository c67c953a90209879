// Since version 11, Sentry patches Express and Koa to publish on these channels, and makes its spans by listening
// there.

import { channel, tracingChannel } from 'node:diagnostics_channel';
import { type Agent, type Call, NO_SPAN, type Span, type TracedRequest } from './agent.js';

/** Published when Express 4 or 5 calls a layer. */
const handle = tracingChannel('orchestrion:router:handle');
/** Published on Koa's `app.use()`. Sentry then replaces each function in the router's `stack` with a wrapper. */
const use = channel('tracing:orchestrion:koa:use:start');

export const SENTRY: Agent = {
  patchesStack: true,
  follows: ({ host }) => (host.name === 'Koa' ? use : handle.start).hasSubscribers,
  trace: (traced, call, inside) => (traced.host.name === 'Koa' ? traceOnKoa : traceOnExpress)(traced, call, inside),
};

/**
 * Passes Sentry a fake Koa router that holds only this step, and calls the wrapper that Sentry puts in its place. That
 * wrapper ends the span itself, and Sentry learns of errors from the Koa app.
 */
function traceOnKoa({ context }: TracedRequest, { pattern }: Call, inside: (span: Span) => unknown): unknown {
  const stack: [(ctx: object) => unknown] = [() => inside(NO_SPAN)];
  const middleware = Object.assign(() => {}, { router: { stack: [{ path: pattern, stack }] } });
  use.publish({ arguments: [middleware] });
  return stack[0](context);
}

function traceOnExpress({ request, response }: TracedRequest, call: Call, inside: (span: Span) => unknown): unknown {
  // Sentry makes no span for an error handler on Express's own router either.
  if (call.kind === 'error-handler') return inside(NO_SPAN);
  // Sentry recognizes a route's layer by the name `handle`.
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
