import type { MatchedRoute } from '../../api/options.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { RequestPart } from '../../schemas/input/validation.js';
import type { JsonWriter } from '../../schemas/replies/json-writer.js';
import type { JsonReplacer } from '../../schemas/replies/validate-reply.js';
import type { EntryStop } from '../planning/plan.js';
import type { HostTraits } from '../table/host-traits.js';
import type { Step } from '../table/step.js';

/** What the rest of a request's steps return, which on Koa may be a promise. Inside the loop it may be `GO_ON`. */
export type Outcome = unknown;

export type Next = (signal?: unknown) => Outcome;

/** What an adapter provides for Express or for Koa. `R` is its `Run`, whose `context` is `req` or `ctx`. */
export interface Host<R extends { readonly context: object } = { readonly context: object }> extends HostTraits {
  /** Calls a step's function with `(req, res, next)` or `(ctx, next)`. A gate may get no `next`. */
  invoke(run: R, step: Step, next: Next | undefined): unknown;
  /** Records the state of the response before a gate runs, to see afterwards whether the gate has answered. */
  watchGate(run: R, gate: Step, next: Next | undefined): GateWatch;
  /** Answers with just a status, or with `problem` as an `application/problem+json` body. */
  answer(run: R, status: number, problem?: string): void;
  /** The object that gets the `reply` method: `res` or `ctx`. */
  replyOwner(run: R): object;
  /** Express only. The app's setting `json replacer`. */
  jsonReplacer?(run: R): JsonReplacer;
  /** Sends a validated reply: a JSON value, a string, a Buffer or a `Readable`. With no `type`, there is no body. */
  send(run: R, status: number, body: unknown, type: string | undefined): void;
  /** Passes the error for a body that cannot be sent to the app's error handling. */
  failReply(run: R, error: unknown, replies: Replies): Outcome;
  /** Express only. Has `res.json()` and the like go through `run.replies`. */
  watchJson?(run: R): void;
  /** Wraps the `next` of the handler that is about to run, on a route that has `responses`. */
  nextOfHandler(run: R, replies: Replies, next: Next): Next;
  /** Puts a validated value in the place of the request's body or query. Returns a function that undoes that. */
  replaceInput(context: R['context'], part: 'body' | 'query', value: unknown): () => void;
  /** `res.locals` or `ctx.state`, given the first two arguments of a gate. */
  localsOf(context: R['context'], response: unknown): object;
  /** The request's URL, including any prefix that a mount has taken off. */
  urlOf(context: R['context']): string;
  /** The request's current `params`. Undefined if no router has set them yet. */
  paramsOf(context: R['context']): CaptureValues | undefined;
  /** Reads a part of the request to validate, or another field that a body parser has set. */
  read(context: R['context'], part: RequestPart): unknown;
  /** Koa only. Reports a second call of `next()`, which would be lost if the caller did not await it. */
  reportLateNext?(run: R, error: unknown, outcome: Outcome): void;
  /** Null if no tracing agent is installed. */
  createTracer(run: R): Tracer | null;
}

/** The `responses` of the route that a request is in. */
export interface Replies {
  /** The route's own functions, without its error handlers. */
  readonly handlers: readonly Step[];
  /** How far the request has come. Once it is `over`, the handlers have passed it on or failed, and send nothing. */
  phase: 'before-last-handler' | 'last-handler' | 'over';
  /** True while a validated body is being handed to the host. */
  readonly isSending: boolean;
  /** The last body that needs no validation, usually because it has had it. */
  sent: unknown;
  /** Returns the JSON of the body that is being handed to the host. */
  readonly writeJson: JsonWriter;
  /** Null unless a body is waiting for an async schema, or has failed one. */
  readonly pending: Promise<unknown> | null;
  /** Whether JSON with this status has to go through `json`. Any other is sent as it is. */
  validates(status: number): boolean;
  /** Validates JSON for the response's current status, and calls `write` with the result. */
  json(body: unknown, write: (valid: unknown) => void): Outcome;
  /** Adds a promise to what is `pending`, and returns that. */
  waitFor(promise: Promise<unknown>): Promise<unknown>;
}

/** What a gate did to the response: sent an answer, began one, only set a status, or nothing. */
export type GateAnswer = 'given' | 'begun' | 'status' | 'none';

export interface GateWatch {
  /** `hasRefused` says that the gate has returned `false`. */
  answer(hasRefused?: boolean): GateAnswer;
  /** Stops other middleware from replacing a gate's refusal. Calls `onLateAnswer` if the gate later tries to answer. */
  keepRefusal(onLateAnswer: (() => void) | null): void;
}

/** How the router reports a request's route and steps to tracing agents. `tracing/` makes one for each request. */
export interface Tracer {
  /** Calls a step inside a span. */
  invoke(step: Step, next: Next | undefined): unknown;
  onRoute(stop: EntryStop, route: MatchedRoute): void;
  onStopEnd(): void;
  /** Names the request's span after the route again, since the host's later middleware may have renamed it. */
  restoreSpanName(): void;
}
