// OpenTelemetry shares its API and the keys of its context through the symbol registry.

import type { Agent } from './agent.js';

const API = Symbol.for('opentelemetry.js.api.1');
const REQUEST_METADATA = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const ERROR_STATUS = 2;

interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
}

interface Span {
  recordException(error: unknown): void;
  setStatus(status: { code: number; message: string }): void;
  end(): void;
}

interface Api {
  readonly context: { active(): Context; with(context: Context, action: () => unknown): unknown };
  readonly trace: { getTracer(name: string): { startSpan(name: string, options: object, context: Context): Span } };
}

const shared = globalThis as { [API]?: Partial<Api> };

/** The http instrumentation names the request's span by this `route`. Undefined unless the request is being traced. */
export function requestSpan(): { route?: string | undefined } | undefined {
  const metadata = shared[API]?.context?.active().getValue(REQUEST_METADATA) as { type?: string; route?: string };
  return metadata?.type === 'http' ? metadata : undefined;
}

export const OPENTELEMETRY: Agent = {
  patchesStack: true,

  // The host's instrumentation wraps `app.use`. An app that has left that off wants no spans for middleware.
  follows: ({ context }) =>
    requestSpan() !== undefined && shared[API]?.trace !== undefined && Object(context.app).use?.__wrapped === true,

  trace({ host, response }, { kind, name, pattern }, inside) {
    const { context, trace } = shared[API] as Api;
    const outer = context.active();
    const route = requestSpan()?.route;
    const [type, label] = kind === 'handler' ? ['request_handler', route ?? pattern] : ['middleware', name];
    const prefix = host.name.toLowerCase();
    const attributes = { [`${prefix}.name`]: label, [`${prefix}.type`]: type, 'http.route': route };
    const span = trace.getTracer('truecast').startSpan(`${type.replace('_', ' ')} - ${label}`, { attributes }, outer);

    let isOpen = true;
    const close = (): void => {
      if (isOpen) span.end();
      isOpen = false;
    };
    // On Express, a handler that answers never says that it is done.
    if (host.name !== 'Koa') response.once('close', close);
    const end = (error: unknown, after: () => unknown): unknown => {
      if (error !== undefined && isOpen) {
        span.recordException(error instanceof Error ? error : String(error));
        span.setStatus({ code: ERROR_STATUS, message: String(Object(error).message ?? error) });
      }
      response.off('close', close);
      close();
      // What the function has added to the context, such as baggage, stays.
      return context.with(context.active().setValue(SPAN, outer.getValue(SPAN)), after);
    };
    return context.with(outer.setValue(SPAN, span), () => inside({ end }));
  },
};
