import type { Tracer } from '../../tracing/tracer.js';
import type { Stop } from '../planning/plan.js';
import type { Step } from '../table/step.js';
import type { CurrentPlan } from './current-plan.js';
import type { RequestFields } from './request-fields.js';
import type { Next, Outcome, RouterVisit, Run } from './run.js';
import type { Detour } from './visits.js';

/** Tells the runner's loop that a step is over already, and the next is due. */
export const GO_ON = Symbol('go on');

/** The runner as its own parts see it. They may move it, where an adapter only looks. `runner.ts` has the methods. */
export interface Cursor extends Run {
  visit: RouterVisit;
  stop: Stop | null;
  isGuarding: boolean;
  error: unknown;
  stepToken: number;
  status: Run['status'];
  routeFields: RequestFields | null;

  readonly plan: CurrentPlan;
  /** The steps of the stop that is under way, and the one of them that comes next. */
  steps: readonly Step[];
  at: number;
  /** The view of the entry that the stops at hand lead up to. */
  chosen: RequestFields | null;
  /** The frame for the router that is about to be called. */
  entering: RouterVisit | null;
  detour: Detour | null;
  /** Whether the request has gone back to the host. */
  hasLeft: boolean;
  /** Null unless a tracing agent follows the request. */
  readonly tracer: Tracer | null;

  proceed(): Outcome;
  call(step: Step): Outcome;
  nextFor(step: Step): Next;
  newStepToken(): number;
  after<Value>(wait: PromiseLike<Value>, use?: (value: Value) => Outcome): Outcome;
  goOnBy(action: () => Outcome): Outcome;
}
