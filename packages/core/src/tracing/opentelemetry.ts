// OpenTelemetry keeps its API on a global symbol, so it can be used without being imported.

import { messageOf } from '../schemas/plain-object.js';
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

/** OpenTelemetry's http instrumentation names the request's span after this `route` when the response ends. */
export interface RequestSpan {
  route?: string | undefined;
}

const shared = globalThis as { [API]?: Partial<Api> };

export function isOpenTelemetryLoaded(): boolean {
  return shared[API] !== undefined;
}

/** Returns undefined unless OpenTelemetry is tracing the current request. */
export function requestSpan(): RequestSpan | undefined {
  const metadata = shared[API]?.context?.active().getValue(REQUEST_METADATA) as { type?: string; route?: string };
  return metadata?.type === 'http' ? metadata : undefined;
}

export const OPENTELEMETRY: Agent = {
  patchesStack: true,

  // Make spans only if the app has enabled OpenTelemetry's Express or Koa instrumentation, which wraps `app.use`.
  follows: ({ context }) =>
    requestSpan() !== undefined && shared[API]?.trace !== undefined && context.app?.use?.__wrapped === true,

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
    // An Express handler that answers never calls `next`, so its span ends when the response closes.
    if (host.name !== 'Koa') response.once('close', close);
    const end = (error: unknown, after: () => unknown): unknown => {
      if (error !== undefined && isOpen) {
        span.recordException(error instanceof Error ? error : String(error));
        span.setStatus({ code: ERROR_STATUS, message: messageOf(error) });
      }
      response.off('close', close);
      close();
      // Restore only the parent span. Anything else that the step added to the context, such as baggage, is kept.
      return context.with(context.active().setValue(SPAN, outer.getValue(SPAN)), after);
    };
    return context.with(outer.setValue(SPAN, span), () => inside({ end }));
  },
};
