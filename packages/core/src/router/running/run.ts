// The state of one request. `Context` is Express's `req` or Koa's `ctx`. `Saved` is what the adapter has to restore.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Inherited } from '../planning/mounted-router.js';
import { entryAt, isGuardStop, type MountMatch, type Stop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import type { Progress } from '../planning/progress.js';
import type { RequestLine } from '../planning/request-line.js';
import { NO_STEPS, type Step } from '../table/step.js';
import { CurrentPlan } from './current-plan.js';
import type { Host, Next, Outcome, Replies, Tracer } from './host.js';
import type { RequestFields } from './request-fields.js';
import type { RouterKind } from './router-kind.js';

/** Returned to the loop in `runner.ts` when a step has finished by itself, so that the loop takes the next one. */
export const GO_ON = Symbol('go on');

let lastStepToken = 0;

/** One request on its way through a router and the routers mounted in it. */
export class Run<Context extends object = object, Saved = unknown> {
  readonly plan: CurrentPlan;
  readonly tracer: Tracer | null;
  /** The router that the host called, and the router that the request is in now. */
  readonly root: RouterVisit<Context, Saved>;
  visit: RouterVisit<Context, Saved>;
  /** The router whose middleware function is about to be called. Null again once the request has entered it. */
  entering: RouterVisit<Context, Saved> | null;
  detour: Detour<Context, Saved> | null = null;
  /** Whether the top router has passed the request back to the host. */
  hasLeft = false;

  /** The current stop, its steps, and the index of the step that comes next. */
  stop: Stop | null = null;
  steps = NO_STEPS;
  stepIndex = 0;
  /** A number that changes whenever the request moves on. A `next` that was made under an older one is late. */
  stepToken = 0;
  /** `waiting`: paused for something that may yet refuse the request, such as an async gate. `stopped`: refused. */
  status: 'moving' | 'waiting' | 'stopped' = 'moving';
  /** The error that is on its way to an error handler, if any. */
  error: unknown = undefined;
  /** Set when a gate or a guard has failed. An error handler's `next()` must then not resume the request. */
  isErrorFinal = false;

  /** What was last written to `req.route`, `req.params` and the like. */
  fields: RequestFields | null = null;
  /** The `req.route` and `req.params` for the next route or `use`, while its guards and `param` callbacks run. */
  entryFields: RequestFields | null = null;
  /** The `req.route` and `req.params` that the last route to run was given. */
  routeFields: RequestFields | null = null;
  /** The `param` callbacks that were started last. */
  paramRun: ParamRun | null = null;
  /** Null until the request reaches a route that has `responses`. */
  replies: Replies | null = null;
  /** Set from when a route's body or query has been validated until its last handler is called. */
  wrapNext: ((next: Next) => Next) | null = null;

  constructor(
    readonly host: Host<Run<Context, Saved>>,
    planner: Planner,
    readonly context: Context,
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
    /** Restarts the loop in `runner.ts`. It is passed in, because the files that the loop calls cannot import it. */
    readonly proceed: () => Outcome,
  ) {
    this.plan = new CurrentPlan(planner);
    this.root = this.visit = this.entering = new RouterVisit(this, planner.root, null);
    this.tracer = host.createTracer(this);
  }

  /** Whether the running step belongs to a guard, a group or a route's `needs`, and so decides on access. */
  get isGuarding(): boolean {
    const { stop, steps, stepIndex } = this;
    if (stop === null) return false;
    return isGuardStop(stop) || (stepIndex > 0 && this.error === undefined && steps[stepIndex - 1]?.role === 'group');
  }

  /** The router options that hold for the current stop. */
  get options(): Inherited {
    const { stop, visit } = this;
    const declared = stop?.kind === 'group' ? stop.group.spec : stop && entryAt(stop)?.routes[0];
    return visit.mountMatch.router.optionsFor(declared ?? undefined);
  }

  /** Changes `stepToken`, so that any `next` that was made earlier counts as late, and cannot move the request on. */
  newStepToken(): number {
    this.stepToken = ++lastStepToken;
    return this.stepToken;
  }

  /** Sets the steps that are still to run in the current stop. */
  setSteps(steps: readonly Step[]): void {
    this.steps = steps;
    this.stepIndex = 0;
  }

  invoke(step: Step, next: Next | undefined): unknown {
    return this.tracer !== null ? this.tracer.invoke(step, next) : this.host.invoke(this, step, next);
  }
}

const UNREAD: RequestLine = { method: '', target: '', hostReading: null };
const nowhere: Next = () => undefined;

/** One request's stay in one router, from the call of its middleware function until it calls `next`. */
export class RouterVisit<Context extends object = object, Saved = unknown> {
  readonly routerKind: RouterKind<RouterVisit<Context, Saved>>;
  requestLine = UNREAD;
  /** The `req.url` that `requestLine` was read from. Undefined forces a new plan. */
  url: string | undefined = undefined;
  /** The `next` that the router was called with, and the token of the parent's step that called it. */
  next = nowhere;
  stepToken = 0;
  /** `req.params` and the adapter's other fields, as they were when the request entered. */
  params: CaptureValues | undefined = undefined;
  saved = undefined as Saved;
  hasWrittenFields = false;
  /** Set when an error or a rewrite takes the request out of the router before the router's end. */
  isAbandoned = false;
  /** The results of the router's `param` callbacks, by the list of callbacks for each capture. */
  paramRuns: Map<unknown, ParamRun> | null = null;

  constructor(
    readonly run: Run<Context, Saved>,
    readonly mountMatch: MountMatch,
    readonly parent: RouterVisit<Context, Saved> | null,
  ) {
    this.routerKind = routerKindOf(mountMatch);
  }

  /** Whether a stop with this `MountMatch` belongs to this visit's router, and can run with `req.url` as it is. */
  isAt({ router, widePath }: MountMatch): boolean {
    return router === this.mountMatch.router && widePath === null;
  }

  get progress(): Progress {
    return this.run.plan.progress.of(this.mountMatch.router);
  }
}

/** The `RouterKind` of a router. The table holds a whole one, but under a narrower type, so the cast is safe. */
export function routerKindOf<V extends RouterVisit = RouterVisit>({ router }: MountMatch): RouterKind<V> {
  return router.table.routerKind as RouterKind<V>;
}

/** A short trip to another router to run one stop, as when a mounted route has to wait for a parent's guard. */
export interface Detour<Context extends object = object, Saved = unknown> {
  readonly from: RouterVisit<Context, Saved>;
  /** The innermost router that contains both `from` and the router of the stop. */
  readonly common: RouterVisit<Context, Saved>;
  readonly to: RouterVisit<Context, Saved>;
  /** The URL and the method as `common` saw them at the start, to detect a rewrite. */
  readonly url: string | undefined;
  readonly method: string | undefined;
}

/** One run of a router's `param` callbacks for one capture. They do not run again for the same value. */
export interface ParamRun {
  readonly name: string;
  readonly value: unknown;
  /** What the callbacks left in `req.params[name]`, and what the last of them passed to `next`. */
  result: unknown;
  signal: unknown;
}
