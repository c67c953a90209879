// What the runner and an adapter know of each other. `Subject` is the host's request or context, and `Saved` what the
// adapter keeps for each router that the request is in.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { InputPart } from '../../api/schema.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Reply } from '../../schemas/reply.js';
import type { PathQuery, RequestLine } from '../planning/path-query.js';
import type { EntryStop, MountMatch, Stop } from '../planning/plan.js';
import type { Progress } from '../planning/progress.js';
import type { Place } from '../planning/rewrites.js';
import type { EntryPattern } from '../table/entry.js';
import type { Step } from '../table/step.js';
import type { HostTraits, RouterKindTraits } from '../table/traits.js';
import type { RequestFields } from './request-fields.js';

/** What the rest of a request's way gives: a value, or a promise of one. No promise is made until a step returns one. */
export type Outcome = unknown;

export type Next = (signal?: unknown) => Outcome;

/** Express or Koa. */
export interface Host<Context extends object = object, Saved = unknown> extends HostTraits {
  /** Calls a step with the host's arguments. A gate gets no `next`. */
  invoke(run: Run<Context, Saved>, step: Step, next: Next | undefined): unknown;
  /** Notes how far the answer has come, before a step that may be a gate. */
  watchGate(run: Run<Context, Saved>, gate: Step, next: Next | undefined): GateWatch;
  /** Answers with a bare status, or with a problem in JSON. */
  answer(run: Run<Context, Saved>, status: number, problem?: string): void;
  /** The object that has `reply`. */
  replierOf(run: Run<Context, Saved>): object;
  /** Sends a reply as one of its types, or has the app's error handling hear why it cannot be sent. */
  send(run: Run<Context, Saved>, reply: Reply, type: string | undefined): void;
  failReply(run: Run<Context, Saved>, error: unknown): void;
  /** Where the values of gates land. These are the first two arguments of a gate. */
  localsOf(context: Context, response: unknown): object;
  /** The request's URL, with whatever prefix a mount has taken off it. */
  urlOf(context: Context): string;
  /** A part of the request, or where parsers put uploads. */
  read(context: Context, part: InputPart | 'file' | 'files'): unknown;
  /** The patterns under which the host has mounted the outermost router, if they can be told. Never a client's text. */
  base(context: Context): string;
  /** For a host on which a step's own failure, unlike that of its `next`, is sure to be heard of. */
  noteMisuse?(run: Run<Context, Saved>, error: unknown, outcome: Outcome): void;
}

/** What a gate did besides returning: gave a whole answer, began one that it will finish, only set a status, or none. */
export type GateAnswer = 'given' | 'begun' | 'status' | 'none';

export interface GateWatch {
  answer(): GateAnswer;
  /** Keeps code further out from undoing a refusal. If the answer is not the gate's own, late code of the gate too. */
  keepRefusal(onLateAnswer: (() => void) | null): void;
}

/** `truecastRouter()` or a `Router`, on one host. */
export interface RouterKind<Context extends object = object, Saved = unknown> extends RouterKindTraits {
  /** Whether agents find its middleware and wrap it themselves, as they do in the `stack` of a router on Koa. */
  readonly hasOpenStack?: boolean;
  /** The request as it stands now. */
  read(context: Context): RequestLine;
  /** What is to be put back when the request leaves the router. */
  save(context: Context): Saved;
  enter?(visit: RouterVisit<Context, Saved>): void;
  /** False if the router is for other requests altogether, so that not even its guards run. */
  admits?(context: Context): boolean;
  /** Hears of each route as it is chosen or, in a router that picks on arrival, of the lookup that it picks by. */
  noteRoute?(visit: RouterVisit<Context, Saved>, route: EntryStop): void;
  notePicked?(visit: RouterVisit<Context, Saved>, query: PathQuery): void;

  /** A new object for the host's `params`, from what an entry has captured. */
  paramsFor(visit: RouterVisit<Context, Saved>, captures: CaptureValues, pattern: EntryPattern | null): CaptureValues;
  /** Puts a view in the host's fields, or their own values back. */
  write(visit: RouterVisit<Context, Saved>, fields: RequestFields): void;
  restore?(visit: RouterVisit<Context, Saved>): void;
  /** Takes a prefix off the request's URL, for a `use` if one is named, and puts it back. */
  movePrefix?(
    visit: RouterVisit<Context, Saved>,
    matchedPrefix: string,
    rest: string | null,
    use: EntryPattern | null,
  ): void;
  restorePrefix?(visit: RouterVisit<Context, Saved>, isForDetour: boolean): void;

  /** Calls a handler or the host's own middleware, and sees to what it throws. */
  call(visit: RouterVisit<Context, Saved>, step: Step, next: Next): Outcome;
  /** The `next` of a router that allows what the host's does. Guards and groups never get it. */
  looseNext?(visit: RouterVisit<Context, Saved>, stop: Stop): Next;
  /** Called as a step calls `next`, and then with the outcome, to make that what `next` gives on this host. */
  beforeNext?(visit: RouterVisit<Context, Saved>): void;
  handBack?(visit: RouterVisit<Context, Saved>, outcome: Outcome, fields: RequestFields | null): Outcome;
  /** Hands the request on to what stands behind the router, with the run's error if it has one. */
  leave(visit: RouterVisit<Context, Saved>): Outcome;
}

/** One router that a request is in. */
export interface RouterVisit<Context extends object = object, Saved = unknown> extends Place {
  readonly run: Run<Context, Saved>;
  readonly parent: RouterVisit<Context, Saved> | null;
  readonly mountMatch: MountMatch;
  readonly routerKind: RouterKind<Context, Saved>;
  requestLine: RequestLine;
  /** The host's `url` when `sent` was read. Undefined if it is to be read again. */
  url: string | undefined;
  /** The `next` that the router was called with, and the turn of the outer router's step that did so. */
  next: Next;
  stepToken: number;
  /** The host's `params` as the request came in. */
  params: unknown;
  saved: Saved;
  /** Whether the host's fields have been given a view since. */
  hasWrittenFields: boolean;
  /** Set when the request is taken out of the router by an error or a rewrite further out. */
  isAbandoned: boolean;
  picked: PathQuery | null;
  paramRuns: Map<unknown, ParamRun> | null;
}

/** What one router's `param` callbacks made of a value. They are not called for it again. */
export interface ParamRun {
  readonly name: string;
  readonly value: unknown;
  result: unknown;
  signal: unknown;
  /** To be called as a callback calls `next`. */
  end(signal: unknown): void;
}

/** A request's span, which the http instrumentation names by its `route` as the response ends, and the name that we gave. */
export interface Traced {
  readonly span: { route?: string | undefined };
  readonly route: string;
}

/** One request on its way through a tree of routers: the runner, as an adapter sees it. */
export interface Run<Context extends object = object, Saved = unknown> {
  readonly host: Host<Context, Saved>;
  readonly context: Context;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly root: RouterVisit<Context, Saved>;
  readonly visit: RouterVisit<Context, Saved>;
  /** The stop that is under way, and whether that may keep the request from its route. */
  readonly stop: Stop | null;
  readonly isGuarding: boolean;
  /** The error that is on its way to an error handler, if any. */
  readonly error: unknown;
  /** Names the step that has the cursor, so that one that has lost it can be told. */
  readonly stepToken: number;
  /** Set by an error that no error handler may recover from, since that would lead past a gate. */
  readonly isErrorFinal: boolean;
  /** A run is `waiting` for what may yet refuse the request, and `stopped` by a refusal. */
  readonly status: 'moving' | 'waiting' | 'stopped';
  /** What the host's fields show, and what they showed to the last route that ran. */
  fields: RequestFields | null;
  readonly routeFields: RequestFields | null;
  /** The latest call of `param` callbacks. */
  paramRun: ParamRun | null;
  traced: Traced | null;
  /** Null until a route offers `reply`. A promise is a call of it that waits for an async schema. */
  reply: 'offered' | Promise<unknown> | null;

  /** Calls a step with the host's arguments, in a span of each tracing agent that follows the request. */
  invoke(step: Step, next: Next | undefined): unknown;
  /** Takes the request into the router that has just been called. */
  enter(next: Next): Outcome;
  /** Goes on in a router from wherever that has come to, and within `stop` if that is still under way. */
  resume(visit: RouterVisit<Context, Saved>, signal: unknown, stop: Stop | null): Outcome;
  /** Runs nothing more but the error handlers that were given to `use`, which cannot clear the error by calling `next()`. */
  halt(error: unknown): Outcome;
  progressIn(visit: RouterVisit<Context, Saved>): Progress;
  /** The routes of a router that match the path under any method. */
  claimsIn(visit: RouterVisit<Context, Saved>): EntryPattern[];
}
