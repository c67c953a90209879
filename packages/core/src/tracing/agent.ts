// Tracing agents patch the hosts' routers, so they see nothing inside ours. Each file here tells one agent what its
// patch would have, with no import of that agent.

import type { IncomingMessage, ServerResponse } from 'node:http';

export interface TracedRequest {
  readonly host: { readonly name: string };
  /** Express's request, or Koa's context. */
  readonly context: { readonly app?: object };
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** One call of a function of the app. */
export interface Call {
  readonly kind: 'middleware' | 'handler' | 'error-handler';
  readonly name: string;
  /** The pattern of the route, or else the prefix that the function was declared for. The host's mounts are not in it. */
  readonly pattern: string;
}

export interface Agent {
  /** Whether it patches the middleware that it finds in the `stack` of a router on Koa. */
  readonly patchesStack: boolean;
  follows(traced: TracedRequest): boolean;
  /** Runs `inside` in a new span, and gives what that gives. */
  trace(traced: TracedRequest, call: Call, inside: (span: Span) => unknown): unknown;
}

export interface Span {
  /** On Koa, a function has called `next`, and its span stays open. */
  passOn?(): void;
  /** Called once. It runs `after` outside the span, and gives what that gives. */
  end(error: unknown, after: () => unknown): unknown;
}

/** For a call that an agent leaves out, or whose span it ends by itself. */
export const NO_SPAN: Span = { end: (_error, after) => after() };
