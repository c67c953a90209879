// What the runner and an adapter know of each other. `Subject` is the host's request or context, and `Saved` what the
// adapter keeps for each router that the request is in.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { InputPart } from '../../api/schema.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Reply } from '../../schemas/reply.js';
import type { Lookup, Sent } from '../planning/path-query.js';
import type { EntryStop, Level, Stop } from '../planning/plan.js';
import type { Progress } from '../planning/progress.js';
import type { Place } from '../planning/rewrites.js';
import type { Form } from '../table/entry.js';
import type { Step } from '../table/step.js';
import type { DialectTraits, HostTraits } from '../table/traits.js';
import type { View } from './request-fields.js';

/** What the rest of a request's way gives: a value, or a promise of one. No promise is made until a step returns one. */
export type Outcome = unknown;

export type Next = (signal?: unknown) => Outcome;

/** Express or Koa. */
export interface Host<Subject extends object = object, Saved = unknown> extends HostTraits {
  /** Calls a step with the host's arguments. A gate gets no `next`. */
  invoke(run: Run<Subject, Saved>, step: Step, next: Next | undefined): unknown;
  /** Notes how far the answer has come, before a step that may be a gate. */
  watchGate(run: Run<Subject, Saved>, gate: Step, next: Next | undefined): GateWatch;
  /** Answers with a bare status, or with a problem in JSON. */
  answer(run: Run<Subject, Saved>, status: number, problem?: string): void;
  /** The object that has `reply`. */
  replierOf(run: Run<Subject, Saved>): object;
  /** Sends a reply as one of its types, or has the app's error handling hear why it cannot be sent. */
  send(run: Run<Subject, Saved>, reply: Reply, type: string | undefined): void;
  failReply(run: Run<Subject, Saved>, error: unknown): void;
  /** Where the values of gates land. These are the first two arguments of a gate. */
  localsOf(subject: Subject, response: unknown): object;
  /** The request's URL, with whatever prefix a mount has taken off it. */
  urlOf(subject: Subject): string;
  /** A part of the request, or where parsers put uploads. */
  read(subject: Subject, part: InputPart | 'file' | 'files'): unknown;
  /** The patterns under which the host has mounted the outermost router, if they can be told. Never a client's text. */
  base(subject: Subject): string;
  /** For a host on which a step's own failure, unlike that of its `next`, is sure to be heard of. */
  noteMisuse?(run: Run<Subject, Saved>, error: unknown, outcome: Outcome): void;
}

/** What a gate did besides returning: gave a whole answer, began one that it will finish, only set a status, or none. */
export type GateAnswer = 'given' | 'begun' | 'status' | 'none';

export interface GateWatch {
  answer(): GateAnswer;
  /** Keeps code further out from undoing a refusal. If the answer is not the gate's own, late code of the gate too. */
  keepRefusal(onLateAnswer: (() => void) | null): void;
}

/** `truecastRouter()` or a `Router`, on one host. */
export interface Dialect<Subject extends object = object, Saved = unknown> extends DialectTraits {
  /** Whether agents find its middleware and wrap it themselves, as they do in the `stack` of a router on Koa. */
  readonly hasOpenStack?: boolean;
  /** The request as it stands now. */
  read(subject: Subject): Sent;
  /** What is to be put back when the request leaves the router. */
  save(subject: Subject): Saved;
  enter?(frame: Frame<Subject, Saved>): void;
  /** False if the router is for other requests altogether, so that not even its guards run. */
  admits?(subject: Subject): boolean;
  /** Hears of each route as it is chosen or, in a router that picks on arrival, of the lookup that it picks by. */
  noteRoute?(frame: Frame<Subject, Saved>, route: EntryStop): void;
  notePicked?(frame: Frame<Subject, Saved>, lookup: Lookup): void;

  /** A new object for the host's `params`, from what an entry has captured. */
  paramsFor(frame: Frame<Subject, Saved>, captures: CaptureValues, form: Form | null): CaptureValues;
  /** Puts a view in the host's fields, or their own values back. */
  show(frame: Frame<Subject, Saved>, view: View): void;
  restore?(frame: Frame<Subject, Saved>): void;
  /** Takes a prefix off the request's URL, for a `use` if one is named, and puts it back. */
  movePrefix?(frame: Frame<Subject, Saved>, taken: string, rest: string | null, use: Form | null): void;
  restorePrefix?(frame: Frame<Subject, Saved>, isForDetour: boolean): void;

  /** Calls a handler or the host's own middleware, and sees to what it throws. */
  call(frame: Frame<Subject, Saved>, step: Step, next: Next): Outcome;
  /** The `next` of a router that allows what the host's does. Guards and groups never get it. */
  looseNext?(frame: Frame<Subject, Saved>, stop: Stop): Next;
  /** Called as a step calls `next`, and then with the outcome, to make that what `next` gives on this host. */
  beforeNext?(frame: Frame<Subject, Saved>): void;
  handBack?(frame: Frame<Subject, Saved>, outcome: Outcome, view: View | null): Outcome;
  /** Hands the request on to what stands behind the router, with the run's error if it has one. */
  leave(frame: Frame<Subject, Saved>): Outcome;
}

/** One router that a request is in. */
export interface Frame<Subject extends object = object, Saved = unknown> extends Place {
  readonly run: Run<Subject, Saved>;
  readonly outer: Frame<Subject, Saved> | null;
  readonly level: Level;
  readonly dialect: Dialect<Subject, Saved>;
  sent: Sent;
  /** The host's `url` when `sent` was read. Undefined if it is to be read again. */
  url: string | undefined;
  /** The `next` that the router was called with, and the turn of the outer router's step that did so. */
  next: Next;
  turn: number;
  /** The host's `params` as the request came in. */
  params: unknown;
  saved: Saved;
  /** Whether the host's fields have been given a view since. */
  hasShown: boolean;
  /** Set when the request is taken out of the router by an error or a rewrite further out. */
  isAbandoned: boolean;
  picked: Lookup | null;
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
export interface Run<Subject extends object = object, Saved = unknown> {
  readonly host: Host<Subject, Saved>;
  readonly subject: Subject;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly top: Frame<Subject, Saved>;
  readonly frame: Frame<Subject, Saved>;
  /** The stop that is under way, and whether that may keep the request from its route. */
  readonly stop: Stop | null;
  readonly isGuarding: boolean;
  /** The error that is on its way to an error handler, if any. */
  readonly error: unknown;
  /** Names the step that has the cursor, so that one that has lost it can be told. */
  readonly turn: number;
  /** Set by an error that no error handler may recover from, since that would lead past a gate. */
  readonly isBarred: boolean;
  /** A run is `waiting` for what may yet refuse the request, and `stopped` by a refusal. */
  readonly state: 'moving' | 'waiting' | 'stopped';
  /** What the host's fields show, and what they showed to the last route that ran. */
  view: View | null;
  readonly routeView: View | null;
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
  resume(frame: Frame<Subject, Saved>, signal: unknown, stop: Stop | null): Outcome;
  /** Runs nothing more but the error handlers that were given to `use`, which cannot clear the error by calling `next()`. */
  halt(error: unknown): Outcome;
  progressIn(frame: Frame<Subject, Saved>): Progress;
  /** The routes of a router that match the path under any method. */
  claimsIn(frame: Frame<Subject, Saved>): Form[];
}
