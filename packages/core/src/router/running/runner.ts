import type { IncomingMessage, ServerResponse } from 'node:http';
import { Tracer } from '../../tracing/tracer.js';
import { isGuarding, type Stop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import type { Progress } from '../planning/progress.js';
import { lookUp } from '../planning/rewrites.js';
import type { Form } from '../table/entry.js';
import { NO_STEPS, type Step } from '../table/step.js';
import { CurrentPlan, pick } from './current-plan.js';
import { type Cursor, GO_ON } from './cursor.js';
import { runEither, runGate } from './gates.js';
import { runValidation } from './input.js';
import { callLate, passOn, resume, retreatTo } from './next.js';
import { runParam } from './params.js';
import { offerReply } from './replies.js';
import type { View } from './request-fields.js';
import { hasEnded } from './response.js';
import type { Frame, Host, Next, Outcome, ParamRun, Run, Traced } from './run.js';
import { toError } from './step-errors.js';
import { giveUp, takeStop } from './stops.js';
import { type Detour, newFrame } from './visits.js';

/** With this many calls of `next` on the stack, of any routers, it is let unwind, so that no number overflows it. */
const MAX_DEPTH = 150;
let depth = 0;

/**
 * Takes one request through a tree of routers, by walking down the stops of a plan and the steps of each. There is one
 * cursor, and only the latest step can move it. `Run` and `Cursor` say what the fields hold.
 */
export class Runner implements Cursor {
  readonly plan: CurrentPlan;
  readonly top: Frame;
  frame: Frame;
  entering: Frame | null;
  detour: Detour | null = null;
  hasLeft = false;

  stop: Stop | null = null;
  isGuarding = false;
  steps = NO_STEPS;
  at = 0;
  state: Cursor['state'] = 'moving';
  turn = 0;
  private turns = 0;
  error: unknown = undefined;
  isBarred = false;

  view: View | null = null;
  chosen: View | null = null;
  routeView: View | null = null;
  paramRun: ParamRun | null = null;
  traced: Traced | null = null;
  readonly tracer: Tracer | null;
  reply: Run['reply'] = null;

  private constructor(
    readonly host: Host,
    planner: Planner,
    readonly subject: object,
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
  ) {
    this.plan = new CurrentPlan(planner);
    this.top = this.frame = this.entering = newFrame(this, planner.top, null);
    this.tracer = Tracer.for(this);
  }

  static start<Subject extends object, Saved>(
    host: Host<Subject, Saved>,
    planner: Planner,
    subject: Subject,
    request: IncomingMessage,
    response: ServerResponse,
  ): Run<Subject, Saved> {
    // Core only hands the subject and what is saved back to the adapter, so it leaves their types out.
    return new Runner(host, planner, subject, request, response) as Run as Run<Subject, Saved>;
  }

  /** A mounted router is called with the run, after the host's arguments. Anything else there is not for it. */
  static entering<Subject extends object, Saved>(
    given: unknown,
    { holder }: Planner,
    subject: Subject,
  ): Run<Subject, Saved> | undefined {
    const run = given as (Run<Subject, Saved> & Pick<Cursor, 'entering'>) | undefined;
    return run?.entering?.level.branch.holder === holder && run.subject === subject ? run : undefined;
  }

  enter(next: Next): Outcome {
    const frame = this.entering as Frame;
    this.entering = null;
    this.frame = frame;
    frame.next = next;
    frame.turn = this.turn;
    this.takeTurn();
    frame.params = this.host.read(this.subject, 'params');
    frame.saved = frame.dialect.save(this.subject);
    frame.dialect.enter?.(frame);
    if (frame.outer !== null && frame.dialect.picksOnArrival) pick(frame, lookUp(frame));
    return this.proceed();
  }

  /** Goes on until a step has the request. That step's `next` comes back here. */
  proceed(): Outcome {
    if (this.state === 'stopped') return undefined;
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
      return this.isBarred && this.host.hasErrorHandlers ? this.failOut() : this.halt(toError(error));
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
    this.isGuarding = step.role === 'group' || (this.isGuarding && isGuarding(this.stop as Stop));
    switch (step.kind) {
      case 'native':
      case 'mount':
        return this.call(step);
      case 'gate':
        return runGate(this, step);
      case 'either':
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
    return this.frame.dialect.call(this.frame, step, this.nextFor(step));
  }

  invoke(step: Step, next: Next | undefined): unknown {
    return this.tracer === null ? this.host.invoke(this, step, next) : this.tracer.invoke(step, next, this.chosen);
  }

  /** The `next` for a step. It may be called once, but an error is heard whenever it comes. */
  nextFor(step: Step): Next {
    const { frame, stop, view } = this;
    const { dialect } = frame;
    const turn = this.takeTurn();
    if (dialect.looseNext !== undefined && !this.isGuarding) return dialect.looseNext(frame, stop as Stop);
    let isSpent = false;
    return (signal) => {
      const isFirst = !isSpent;
      const isInTurn = isFirst && turn === this.turn;
      isSpent = true;
      if (isInTurn) dialect.beforeNext?.(frame);
      const outcome = isInTurn ? passOn(this, signal, step) : callLate(this, frame, signal, step, isFirst);
      return dialect.handBack?.(frame, outcome, isInTurn ? view : null);
    };
  }

  /** Takes the cursor from whichever step has it. */
  takeTurn(): number {
    this.turn = ++this.turns;
    return this.turn;
  }

  /** Waits, and then does what `use` says, unless something else has moved the cursor meanwhile. */
  after<Value>(wait: PromiseLike<Value>, use: (value: Value) => Outcome = () => GO_ON): Outcome {
    const turn = this.takeTurn();
    this.state = 'waiting';
    const settled = (value: Value): Outcome => {
      if (turn !== this.turn) return undefined;
      this.state = 'moving';
      return this.goOnBy(() => use(value));
    };
    const failed = (reason: unknown): Outcome =>
      turn === this.turn || reason ? this.halt(toError(reason)) : undefined;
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
    this.takeTurn();
    this.error = error;
    this.isBarred = true;
    if (this.hasLeft || !this.host.hasErrorHandlers) return this.failOut();
    this.state = 'moving';
    giveUp(this);
    return this.proceed();
  }

  /** Hands the error straight to the host. */
  private failOut(): Outcome {
    retreatTo(this, this.top);
    giveUp(this);
    this.hasLeft = true;
    if (!this.host.hasErrorHandlers) this.state = 'stopped';
    return this.top.dialect.leave(this.top);
  }

  resume(frame: Frame, signal: unknown, stop: Stop | null): Outcome {
    return resume(this, frame, signal, stop);
  }

  progressIn({ level }: Frame): Progress {
    return this.plan.progress.of(level.branch);
  }

  claimsIn(frame: Frame): Form[] {
    return lookUp(frame).claims();
  }
}
