import type { IncomingMessage, ServerResponse } from 'node:http';
import { type EntryStop, entryAhead, isGuarding, type Level, type Stop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import type { Progress } from '../planning/progress.js';
import { lookUp } from '../planning/rewrites.js';
import { isThenable } from '../schemas/soon.js';
import type { Form } from '../table/entry.js';
import { NO_STEPS, type Step } from '../table/step.js';
import { CurrentPlan, pick } from './current-plan.js';
import { exitView, hide, routeView, show, useView } from './fields.js';
import { abandon, beginDetour, type Detour, endDetour, isAdmitted, isWithin, newFrame } from './frames.js';
import { runEither, runGate } from './gates.js';
import {
  type Cursor,
  type Frame,
  GO_ON,
  type Host,
  type Next,
  type Outcome,
  type ParamRun,
  type Traced,
} from './host.js';
import { runValidation } from './input.js';
import { endParam, runParam } from './params.js';
import { hasEnded } from './response.js';
import { groupSkipError, isSkip, secondNextError, sourceOf, toError } from './step-errors.js';
import { announce } from './tracing.js';
import type { View } from './view.js';

/** With this many calls of `next` on the stack, of any routers, it is let unwind, so that no number overflows it. */
const MAX_DEPTH = 150;
let depth = 0;

/**
 * Takes one request through a tree of routers, by walking down the stops of a plan and the steps of each. There is one
 * cursor, and only the latest step can move it. `Cursor` says what the public fields hold.
 */
export class Run implements Cursor {
  readonly top: Frame;
  frame: Frame;
  stop: Stop | null = null;
  isGuarding = false;
  error: unknown = undefined;
  turn = 0;
  isBarred = false;
  state: Cursor['state'] = 'moving';
  view: View | null = null;
  routeView: View | null = null;
  paramRun: ParamRun | null = null;
  traced: Traced | null = null;

  private readonly plan: CurrentPlan;
  private steps = NO_STEPS;
  private at = 0;
  private turns = 0;
  /** The view of the entry that the stops at hand lead up to. */
  private chosen: View | null = null;
  /** The frame for the router that is about to be called. */
  entering: Frame | null;
  private detour: Detour | null = null;
  private hasLeft = false;

  private constructor(
    readonly host: Host,
    planner: Planner,
    readonly subject: object,
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
  ) {
    this.plan = new CurrentPlan(planner);
    this.top = this.frame = this.entering = newFrame(this, planner.top, null);
  }

  static start<Subject extends object, Saved>(
    host: Host<Subject, Saved>,
    planner: Planner,
    subject: Subject,
    request: IncomingMessage,
    response: ServerResponse,
  ): Cursor<Subject, Saved> {
    return new Run(host, planner, subject, request, response) as Cursor as Cursor<Subject, Saved>;
  }

  /** A mounted router is called with the run, after the host's arguments. Anything else there is not for it. */
  static entering<Subject extends object, Saved>(
    given: unknown,
    { holder }: Planner,
    subject: Subject,
  ): Cursor<Subject, Saved> | undefined {
    const run = given as (Cursor<Subject, Saved> & Pick<Run, 'entering'>) | undefined;
    return run?.entering?.level.branch.holder === holder && run.subject === subject ? run : undefined;
  }

  /** Takes the request into the router that has just been called. */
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
      const outcome = isInTurn ? this.passOn(signal, step) : this.callLate(frame, signal, step, isFirst);
      return dialect.handBack?.(frame, outcome, isInTurn ? view : null);
    };
  }

  /** Goes on from the current step, as the argument of its `next` says. */
  passOn(given: unknown, step: Step | null): Outcome {
    const signal = given === undefined ? undefined : this.signalOf(given);
    if (this.paramRun !== null && this.steps[this.at - 1]?.kind === 'param') endParam(this, signal);
    if (signal !== undefined) return this.obey(signal, step);
    // An error handler has dealt with the error.
    if (this.error !== undefined && !this.isBarred && this.stop?.kind !== 'param') this.error = undefined;
    return this.proceed();
  }

  /** Koa ignores the argument of `next`, but a group's middleware that passes one does not mean to let the request through. */
  private signalOf(given: unknown): unknown {
    const isRefusal = this.stop?.kind === 'group' && (isSkip(given) || given instanceof Error);
    return ((this.host.hasErrorHandlers || isRefusal) && given) || undefined;
  }

  /** For an error, `'route'` or `'router'`. */
  private obey(signal: unknown, step: Step | null): Outcome {
    const kind = this.stop?.kind;
    if (this.isGuarding && !isSkip(signal)) return this.halt(signal);
    if (kind === 'group' && step) return this.halt(groupSkipError(step, sourceOf(this.stop), signal));

    // On the way to an error handler, what a `param` callback says is lost.
    const keepsError = this.error !== undefined && (kind === 'param' || (this.isBarred && isSkip(signal)));
    if (!keepsError) this.error = isSkip(signal) ? undefined : signal;
    if (signal === 'router' && !keepsError) this.progressIn(this.frame).isSkipped = true;
    if (signal === 'router' || kind === 'param') this.giveUp();
    else if (signal === 'route') this.steps = NO_STEPS;
    return this.proceed();
  }

  /**
   * For a loose `next`: goes on in its router from wherever that has come to, and within `stop` if that is still under
   * way. It never leads past something that is deciding on the request, or that has refused it.
   */
  resume(frame: Frame, signal: unknown, stop: Stop | null): Outcome {
    if (this.state !== 'moving' || this.isGuarding || frame.isAbandoned)
      return signal && !isSkip(signal) ? this.interrupt(frame, signal) : undefined;
    this.takeTurn();
    const isElsewhere = frame !== this.frame;
    this.frame = frame;
    if (isElsewhere || (stop !== this.stop && this.stop?.kind === 'param')) this.giveUp();
    else if (stop !== this.stop) this.steps = NO_STEPS;
    return this.passOn(signal, null);
  }

  /** Runs nothing more but the error handlers that were given to `use`, and none of those can resume the request. */
  halt(error: unknown): Outcome {
    this.takeTurn();
    this.error = error;
    this.isBarred = true;
    if (this.hasLeft || !this.host.hasErrorHandlers) return this.failOut();
    this.state = 'moving';
    this.giveUp();
    return this.proceed();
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

  replaceSteps(replace: (rest: readonly Step[]) => readonly Step[]): void {
    this.steps = replace(this.steps.slice(this.at));
    this.at = 0;
  }

  progressIn({ level }: Frame): Progress {
    return this.plan.progress.of(level.branch);
  }

  /** The routes of a router that match the path under any method. */
  claimsIn(frame: Frame): Form[] {
    return lookUp(frame).claims();
  }

  private proceed(): Outcome {
    if (this.state === 'stopped') return undefined;
    if (depth >= MAX_DEPTH) return this.after(Promise.resolve());
    depth++;
    try {
      let outcome: Outcome = GO_ON;
      while (outcome === GO_ON) {
        if (this.isGuarding && hasEnded(this.response)) return undefined;
        outcome = this.at < this.steps.length ? this.takeStep(this.steps[this.at] as Step) : this.takeStop();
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
    const { kind } = step;
    const hasError = this.error !== undefined;
    if (kind === 'unloaded') return this.after(step.call() as Promise<void>);
    this.at++;
    switch (kind) {
      case 'native':
      case 'mount':
        return hasError ? GO_ON : this.call(step);
      case 'gate':
        return hasError ? GO_ON : runGate(this, step);
      case 'either':
        return hasError ? GO_ON : runEither(this, step);
      case 'validation':
        return hasError ? GO_ON : runValidation(this, step);
      case 'param':
        return runParam(this, step);
      case 'error-handler':
        return hasError ? this.call(step) : GO_ON;
    }
  }

  call(step: Step): Outcome {
    return this.frame.dialect.call(this.frame, step, this.nextFor(step));
  }

  private takeStop(): Outcome {
    const { plan, stop: last } = this;
    if (last !== null) this.endStop();
    if (plan.isOutdated(this.frame) && !(this.chosen !== null && plan.hold(this.frame, last))) {
      this.chosen = null;
      this.frame = plan.renew(this.frame, last);
    }
    const stop = plan.stops[plan.at] as Stop;
    const heard = this.chosen === null ? this.choose(stop) : undefined;
    // Whoever has heard of the route may have rewritten the request.
    if (heard !== undefined) return isThenable(heard) ? this.after(heard) : GO_ON;
    plan.at++;
    this.stop = stop;
    this.isGuarding = isGuarding(stop);
    this.steps = stop.steps;
    this.at = 0;
    return this.beginStop(stop, this.chosen as View);
  }

  /** Makes the view of the entry that a stop leads up to. For a route, gives what `announce` does. */
  private choose(stop: Stop): unknown {
    const { frame, plan } = this;
    const entry = entryAhead(plan.stops, plan.at);
    if (entry === null) this.chosen = stop.kind === 'leave' || stop.kind === 'error' ? null : exitView(frame);
    else if (entry.kind !== 'route') this.chosen = useView(frame, entry);
    else {
      this.chosen = routeView(frame, entry);
      return announce(frame, entry, this.chosen);
    }
    return undefined;
  }

  private beginStop(stop: Stop, chosen: View): Outcome {
    switch (stop.kind) {
      case 'group':
        if (this.goTo(stop.level) && stop.steps.length > 0) show(this.frame, chosen.forGroup(stop, this.routeView));
        return GO_ON;
      case 'param':
        show(this.frame, chosen);
        return GO_ON;
      case 'route':
        show(this.frame, chosen);
        this.routeView = chosen;
        this.chosen = null;
        return GO_ON;
      case 'use':
      case 'mount':
        return this.beginUse(stop, chosen);
      case 'option':
        return GO_ON;
      case 'leave':
        return this.leave();
      case 'wrong-method':
        this.response.setHeader('Allow', stop.allowed.join(', '));
        return this.host.answer(this, this.request.method === 'OPTIONS' ? 204 : 405);
      case 'error':
        // Express lets an error handler resume a request whose capture it could not decode.
        if (stop.entry === null) throw stop.error;
        this.error = stop.error;
        return GO_ON;
    }
  }

  private beginUse(stop: EntryStop, chosen: View): Outcome {
    if (!stop.isEarly) this.chosen = null;
    else if (!this.goTo(stop.level)) return GO_ON;
    const { frame } = this;
    show(frame, stop.isEarly ? useView(frame, stop) : chosen);
    frame.dialect.movePrefix?.(frame, stop.taken, null, stop.inner === null ? stop.form : null);
    if (stop.inner !== null) {
      this.entering = newFrame(this, stop.inner, frame);
      this.plan.prepare(this.entering);
    }
    return GO_ON;
  }

  /** Takes the request to the router of a stop that it waits for. Gives false if that is not for this request. */
  private goTo(level: Level): boolean {
    if (level.branch === this.frame.level.branch && level.rest === null) return true;
    if (isAdmitted(level, this.subject)) {
      this.detour = beginDetour(this.frame, level);
      this.frame = this.detour.frame;
    } else this.steps = NO_STEPS;
    return this.detour !== null;
  }

  private endStop(): void {
    const { frame, view, detour, plan } = this;
    if (this.isGuarding && this.stop?.kind === 'group' && view?.added) this.chosen?.adopt(view);
    this.stop = null;
    this.isGuarding = false;
    frame.dialect.restorePrefix?.(frame, detour !== null);
    // A mount's router has passed the request on without looking at it, so the stops in there are not to run.
    if (this.entering !== null) plan.drop();
    this.entering = null;
    if (detour === null) return;
    this.detour = null;
    this.frame = endDetour(detour, plan.at < plan.stops.length);
    if (this.frame !== detour.home) plan.drop();
  }

  /** Leaves out all that is left of the stop, and of the plan. */
  private giveUp(): void {
    this.steps = NO_STEPS;
    this.plan.drop();
    this.endStop();
  }

  private leave(): Outcome {
    const { frame } = this;
    this.chosen = null;
    this.hasLeft ||= frame.outer === null;
    if (this.error === undefined) hide(frame);
    if (frame.outer) {
      // The step that called this router has the cursor again.
      this.frame = frame.outer;
      this.turn = frame.turn;
      if (frame.outer.picked) this.plan.drop();
    }
    return frame.dialect.leave(frame);
  }

  private failOut(): Outcome {
    this.retreatTo(this.top);
    this.giveUp();
    this.hasLeft = true;
    if (!this.host.hasErrorHandlers) this.state = 'stopped';
    return this.top.dialect.leave(this.top);
  }

  private callLate(frame: Frame, signal: unknown, step: Step, isFirst: boolean): Outcome {
    const { hasErrorHandlers } = this.host;
    const isError = hasErrorHandlers ? Boolean(signal) && !isSkip(signal) : signal instanceof Error;
    if (isError && hasErrorHandlers) return this.interrupt(frame, signal);
    // A real error is never replaced by ours.
    if ((isFirst && !isError) || (hasErrorHandlers && this.error !== undefined)) return undefined;
    const error = isError ? signal : secondNextError(step);
    this.error = error;
    this.retreatTo(frame);
    const outcome = this.halt(error);
    this.host.noteMisuse?.(this, error, outcome);
    return outcome;
  }

  /** For an error from a step that no longer has the cursor, such as a timeout's. It goes on from where that step's router is. */
  private interrupt(frame: Frame, error: unknown): Outcome {
    if (error === this.error) return undefined;
    const isFinal = this.hasLeft || this.state !== 'moving' || this.isGuarding;
    this.error = error;
    this.retreatTo(frame);
    if (isFinal) return this.halt(error);
    this.takeTurn();
    if (this.stop?.kind === 'param') this.giveUp();
    return this.proceed();
  }

  /** Takes the request out of the routers that a frame is not in, whose error handlers are not for that frame's errors. */
  private retreatTo(frame: Frame): void {
    if (isWithin(frame, this.frame)) return;
    this.giveUp();
    while (this.frame.outer && !isWithin(frame, this.frame)) this.frame = abandon(this.frame, this.frame.outer);
  }

  private takeTurn(): number {
    this.turn = ++this.turns;
    return this.turn;
  }
}
