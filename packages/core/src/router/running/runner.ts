import type { IncomingMessage, ServerResponse } from 'node:http';
import { Tracer } from '../../tracing/tracer.js';
import { isGuardStop, type Stop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import type { Progress } from '../planning/progress.js';
import { queryIn } from '../planning/rewrites.js';
import type { EntryPattern } from '../table/entry.js';
import { NO_STEPS, type Step } from '../table/step.js';
import { CurrentPlan, pick } from './current-plan.js';
import { type Cursor, GO_ON } from './cursor.js';
import { runEither, runGate } from './gates.js';
import { runValidation } from './input.js';
import { callLate, passOn, resume, retreatTo } from './next.js';
import { runParam } from './params.js';
import { offerReply } from './replies.js';
import type { RequestFields } from './request-fields.js';
import { hasEnded } from './response.js';
import type { Host, Next, Outcome, ParamRun, RouterVisit, Run, Traced } from './run.js';
import { toError } from './step-errors.js';
import { giveUp, takeStop } from './stops.js';
import { type Detour, newVisit } from './visits.js';

/** With this many calls of `next` on the stack, of any routers, it is let unwind, so that no number overflows it. */
const MAX_DEPTH = 150;
let depth = 0;

/**
 * Takes one request through a tree of routers, by walking down the stops of a plan and the steps of each. There is one
 * cursor, and only the latest step can move it. `Run` and `Cursor` say what the fields hold.
 */
export class Runner implements Cursor {
  readonly plan: CurrentPlan;
  readonly root: RouterVisit;
  visit: RouterVisit;
  entering: RouterVisit | null;
  detour: Detour | null = null;
  hasLeft = false;

  stop: Stop | null = null;
  isGuarding = false;
  steps = NO_STEPS;
  at = 0;
  status: Cursor['status'] = 'moving';
  stepToken = 0;
  private turns = 0;
  error: unknown = undefined;
  isErrorFinal = false;

  fields: RequestFields | null = null;
  chosen: RequestFields | null = null;
  routeFields: RequestFields | null = null;
  paramRun: ParamRun | null = null;
  traced: Traced | null = null;
  readonly tracer: Tracer | null;
  reply: Run['reply'] = null;

  private constructor(
    readonly host: Host,
    planner: Planner,
    readonly context: object,
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
  ) {
    this.plan = new CurrentPlan(planner);
    this.root = this.visit = this.entering = newVisit(this, planner.root, null);
    this.tracer = Tracer.for(this);
  }

  static start<Context extends object, Saved>(
    host: Host<Context, Saved>,
    planner: Planner,
    context: Context,
    request: IncomingMessage,
    response: ServerResponse,
  ): Run<Context, Saved> {
    // Core only hands the subject and what is saved back to the adapter, so it leaves their types out.
    return new Runner(host, planner, context, request, response) as Run as Run<Context, Saved>;
  }

  /** A mounted router is called with the run, after the host's arguments. Anything else there is not for it. */
  static entering<Context extends object, Saved>(
    given: unknown,
    { node }: Planner,
    context: Context,
  ): Run<Context, Saved> | undefined {
    const run = given as (Run<Context, Saved> & Pick<Cursor, 'entering'>) | undefined;
    return run?.entering?.mountMatch.router.node === node && run.context === context ? run : undefined;
  }

  enter(next: Next): Outcome {
    const visit = this.entering as RouterVisit;
    this.entering = null;
    this.visit = visit;
    visit.next = next;
    visit.stepToken = this.stepToken;
    this.newStepToken();
    visit.params = this.host.read(this.context, 'params');
    visit.saved = visit.routerKind.save(this.context);
    visit.routerKind.enter?.(visit);
    if (visit.parent !== null && visit.routerKind.picksOnArrival) pick(visit, queryIn(visit));
    return this.proceed();
  }

  /** Goes on until a step has the request. That step's `next` comes back here. */
  proceed(): Outcome {
    if (this.status === 'stopped') return undefined;
    if (depth >= MAX_DEPTH) return this.after(Promise.resolve());
    depth++;
    try {
      let outcome: Outcome = GO_ON;
      while (outcome === GO_ON) {
        if (this.isGuarding && hasEnded(this.response)) return undefined;
        outcome = this.at < this.steps.length ? this.takeStep(this.steps[this.at] as Step) : takeStop(this);
      }
      return outcome;
    } catch (error) {
      // Looking for an error handler has failed too, and would fail in the same way again.
      return this.isErrorFinal && this.host.hasErrorHandlers ? this.failOut() : this.halt(toError(error));
    } finally {
      depth--;
    }
  }

  private takeStep(step: Step): Outcome {
    if (step.kind === 'unloaded') return this.after(step.call() as Promise<void>);
    this.at++;
    if (step.kind === 'param') return runParam(this, step);
    if (this.error !== undefined) return step.kind === 'error-handler' ? this.call(step) : GO_ON;
    // What a route needs stands among its steps, and guards it as a group does.
    this.isGuarding = step.role === 'group' || (this.isGuarding && isGuardStop(this.stop as Stop));
    switch (step.kind) {
      case 'native':
      case 'mount':
        return this.call(step);
      case 'gate':
        return runGate(this, step);
      case 'gate-or-middleware':
        return runEither(this, step);
      case 'validation':
        return runValidation(this, step);
      case 'replies':
        return offerReply(this, step);
      case 'error-handler':
        return GO_ON;
    }
  }

  call(step: Step): Outcome {
    return this.visit.routerKind.call(this.visit, step, this.nextFor(step));
  }

  invoke(step: Step, next: Next | undefined): unknown {
    return this.tracer === null ? this.host.invoke(this, step, next) : this.tracer.invoke(step, next, this.chosen);
  }

  /** The `next` for a step. It may be called once, but an error is heard whenever it comes. */
  nextFor(step: Step): Next {
    const { visit, stop, fields } = this;
    const { routerKind } = visit;
    const stepToken = this.newStepToken();
    if (routerKind.looseNext !== undefined && !this.isGuarding) return routerKind.looseNext(visit, stop as Stop);
    let isSpent = false;
    return (signal) => {
      const isFirst = !isSpent;
      const isInTurn = isFirst && stepToken === this.stepToken;
      isSpent = true;
      if (isInTurn) routerKind.beforeNext?.(visit);
      const outcome = isInTurn ? passOn(this, signal, step) : callLate(this, visit, signal, step, isFirst);
      return routerKind.handBack?.(visit, outcome, isInTurn ? fields : null);
    };
  }

  /** Takes the cursor from whichever step has it. */
  newStepToken(): number {
    this.stepToken = ++this.turns;
    return this.stepToken;
  }

  /** Waits, and then does what `use` says, unless something else has moved the cursor meanwhile. */
  after<Value>(wait: PromiseLike<Value>, use: (value: Value) => Outcome = () => GO_ON): Outcome {
    const stepToken = this.newStepToken();
    this.status = 'waiting';
    const settled = (value: Value): Outcome => {
      if (stepToken !== this.stepToken) return undefined;
      this.status = 'moving';
      return this.goOnBy(() => use(value));
    };
    const failed = (reason: unknown): Outcome =>
      stepToken === this.stepToken || reason ? this.halt(toError(reason)) : undefined;
    return Promise.resolve(wait).then(settled, failed);
  }

  /** Does something outside the loop, and takes the loop up again if that says so. */
  goOnBy(action: () => Outcome): Outcome {
    let outcome: Outcome;
    try {
      outcome = action();
    } catch (error) {
      return this.halt(toError(error));
    }
    return outcome === GO_ON ? this.proceed() : outcome;
  }

  halt(error: unknown): Outcome {
    this.newStepToken();
    this.error = error;
    this.isErrorFinal = true;
    if (this.hasLeft || !this.host.hasErrorHandlers) return this.failOut();
    this.status = 'moving';
    giveUp(this);
    return this.proceed();
  }

  /** Hands the error straight to the host. */
  private failOut(): Outcome {
    retreatTo(this, this.root);
    giveUp(this);
    this.hasLeft = true;
    if (!this.host.hasErrorHandlers) this.status = 'stopped';
    return this.root.routerKind.leave(this.root);
  }

  resume(visit: RouterVisit, signal: unknown, stop: Stop | null): Outcome {
    return resume(this, visit, signal, stop);
  }

  progressIn({ mountMatch }: RouterVisit): Progress {
    return this.plan.progress.of(mountMatch.router);
  }

  claimsIn(visit: RouterVisit): EntryPattern[] {
    return queryIn(visit).claims();
  }
}
