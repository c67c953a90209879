// Tracing agents patch the routers of Express and Koa, so they cannot see inside ours. Each `Agent` sends one of them
// the events that its patch would have sent, without importing it.

import type { IncomingMessage, ServerResponse } from 'node:http';

export interface TracedRequest {
  readonly host: { readonly name: string };
  /** Express's request, or Koa's context. */
  readonly context: { readonly app?: { readonly use?: { readonly __wrapped?: unknown } } };
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** One call of the app's middleware or handler. */
export interface Call {
  readonly kind: 'middleware' | 'handler' | 'error-handler';
  readonly name: string;
  /** The route's pattern, or else the middleware's prefix. It leaves out the prefixes of the host's own mounts. */
  readonly pattern: string;
}

export interface Agent {
  /** Whether, on Koa, the agent wraps the functions in a router's `stack` itself, and so makes their spans. */
  readonly patchesStack: boolean;
  /** Whether the agent is installed, and is tracing this request. */
  follows(traced: TracedRequest): boolean;
  /** Runs `inside` in a new span, and returns its result. */
  trace(traced: TracedRequest, call: Call, inside: (span: Span) => unknown): unknown;
}

export interface Span {
  /** Called when Koa middleware calls `next`. The span stays open until the middleware has finished. */
  passOn?(): void;
  /** Ends the span, then runs `after` outside it and returns the result. It is called only once. */
  end(error: unknown, after: () => unknown): unknown;
}

/** A span that does nothing, for a call that an agent ignores or whose span it ends by itself. */
export const NO_SPAN: Span = { end: (_error, after) => after() };
