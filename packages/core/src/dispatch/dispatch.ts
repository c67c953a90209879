import type { IncomingMessage } from 'node:http';
import type { InputPart, InvalidInput } from '../api/schema.js';
import type { Contract } from '../schemas/contract.js';
import { problemOf } from '../schemas/invalid-input.js';
import { isThenable } from '../schemas/soon.js';
import { type Verdict, validate } from '../schemas/validation.js';
import type { Source } from '../table/source.js';
import { type Callable, makeStep, type Step } from '../table/step.js';
import type { ParamCall, ParamRun } from './params.js';
import type { Doorway } from './plan.js';
import { dropLateWrites, hasEnded, ResponseMark } from './response.js';
import { Phase, Stages } from './stages.js';
import { gateResultError, groupSkipError, isSkip, secondNextError, toError, warnOfLateAnswer } from './step-errors.js';
import type { View } from './view.js';

/** What the rest of a request's way gives: a value, or a promise of one. No promise is made until a step returns one. */
export type Outcome = unknown;

export type Next = (signal?: unknown) => Outcome;

/** What a gate did besides returning: gave a whole answer, began one that it will finish, only set a status, or none. */
export type GateAnswer = 'given' | 'begun' | 'status' | 'none';

/** Tells the loop that a step is over already, and the next is due. */
const GO_ON = Symbol('go on');

/** With this many calls of `next` on the stack, of any routers, it is let unwind, so that no number overflows it. */
const MAX_DEPTH = 150;
let depth = 0;

/**
 * Takes one request through the steps of one router. There is one cursor, and only the latest step can move it. A host's
 * adapter fills in how its functions are called, and how it answers.
 */
export abstract class Dispatch extends Stages {
  /** Counts the steps that were given the cursor, so that one that has lost it can be told. */
  protected turn = 0;
  /** Set by a refusal, after which nothing runs. */
  protected isStopped = false;
  /** Set by an error that no error handler may recover from, since that would lead past a gate. */
  protected isBarred = false;
  protected hasLeft = false;
  /** The callbacks for a capture that are under way. */
  protected paramRun: ParamRun | null = null;
  private paramRuns: Map<unknown, ParamRun> | null = null;
  /** Whether the step that has the cursor may yet refuse the request. */
  protected isAtGate = false;

  /** Calls a step with the host's arguments. A strict gate gets no `next`. */
  protected abstract invoke(step: Step, next: Next | undefined): unknown;
  /** Calls a handler or the host's own middleware, and sees to what it throws. */
  protected abstract callNative(step: Step, next: Next): Outcome;
  /** Notes how far the answer has come, before a step that may be a gate. */
  protected abstract watchGate(gate: Step, next: Next | undefined): void;
  /** What the step has done to the response since. */
  protected abstract gateAnswer(mark: ResponseMark): GateAnswer;
  /** Answers with a bare status, or with a problem in JSON. */
  protected abstract answer(status: number, problem?: string): void;
  /** Keeps code further out, and late code of the gate, from undoing a refusal. */
  protected keepRefusal?(onLateAnswer: (() => void) | null, mark?: ResponseMark): void;
  protected abstract read(part: InputPart): unknown;
  /** Hands the request on to the host. */
  protected abstract leave(): Outcome;
  /** Hands an error to the host. */
  protected abstract fail(error: unknown): Outcome;
  /** Makes an outcome what `next` gives on this host. `view` is what the step saw, and may want to see again. */
  protected abstract handBack(outcome: Outcome, view: View | null, isRoute: boolean): Outcome;
  /** For a host on which a step's own failure, unlike that of its `next`, is sure to be heard of. */
  protected noteMisuse?(error: unknown, outcome: Outcome): void;

  proceed(): Outcome {
    if (this.isStopped) return undefined;
    if (depth >= MAX_DEPTH) return this.after(Promise.resolve());
    depth++;
    try {
      return this.move();
    } catch (error) {
      // Once barred, only choosing can have thrown, and would again.
      return this.isBarred && this.table.host.hasErrorHandlers ? this.failOut() : this.halt(toError(error));
    } finally {
      depth--;
    }
  }

  /** The `next` for a step. It may be called once, but an error is heard whenever it comes. */
  protected nextFor(step: Step): Next {
    const turn = ++this.turn;
    const { view } = this;
    const isRoute = this.leg === null && this.found?.value.entry.kind === 'route';
    let isSpent = false;
    return (signal) => {
      const isFirst = !isSpent;
      isSpent = true;
      if (isFirst && turn === this.turn) return this.handBack(this.passOn(signal, step), view, isRoute);
      return this.handBack(this.callLate(signal, step, isFirst), null, false);
    };
  }

  /** Goes on from the current step, as the argument of its `next` says. */
  protected passOn(given: unknown, step: Step | null): Outcome {
    // Koa ignores the argument, but a group's middleware that passes one of these does not mean to let the request through.
    const isHeard = this.table.host.hasErrorHandlers || (this.leg?.group && (isSkip(given) || given instanceof Error));
    const signal = (isHeard && given) || undefined;
    if (this.phase === Phase.Params) this.endParam(signal);
    if (signal === undefined) {
      if (!this.isBarred && this.phase !== Phase.Params) this.error = undefined;
      return this.proceed();
    }
    if (this.leg && !isSkip(signal)) return this.halt(signal);
    if (this.leg?.group && step) return this.halt(groupSkipError(step, this.source(), signal as string));

    // On the way to an error handler, what a `param` callback says is lost.
    const keepsError = this.error !== undefined && (this.phase === Phase.Params || (this.isBarred && isSkip(signal)));
    if (this.phase === Phase.Params) this.skipEntry();
    if (!keepsError) this.error = isSkip(signal) ? undefined : signal;
    if (isSkip(signal)) this.at = this.steps.length;
    if (signal === 'router' && !keepsError) this.isDone = true;
    return this.proceed();
  }

  /** For a step that has thrown or rejected. Once the request has failed, a failure that gives no reason adds nothing. */
  protected rejected(next: Next, reason: unknown): void {
    if (reason || !this.isBarred) next(toError(reason));
  }

  /** For an error from a step that no longer has the cursor, such as a timeout's. It goes on from where the request is. */
  protected interrupt(error: unknown): Outcome {
    if (error === this.error) return undefined;
    if (this.hasLeft || this.isStopped || this.isAtGate || this.phase === Phase.Legs) return this.halt(error);
    this.turn++;
    if (this.phase === Phase.Params) this.skipEntry();
    this.error = error;
    return this.proceed();
  }

  /** Runs nothing more but the error handlers that were given to `use`, and none of those can resume the request. */
  protected halt(error: unknown): Outcome {
    this.turn++;
    this.error = error;
    this.isAtGate = false;
    for (let plan: Dispatch | undefined = this; plan; plan = plan.doorway?.outer as Dispatch | undefined)
      plan.isBarred = true;
    if (this.hasLeft || !this.table.host.hasErrorHandlers) return this.failOut();
    this.isStopped = false;
    this.rewind();
    this.skipEntry();
    return this.proceed();
  }

  private move(): Outcome {
    for (;;) {
      if (this.leg !== null && hasEnded(this.response)) return undefined;
      if (this.at >= this.steps.length) {
        const more = this.advance();
        if (more === true) continue;
        return more ? this.after(more) : this.finish();
      }
      const step = this.steps[this.at] as Step;
      if (step.kind === 'unloaded') return this.after(step.call() as Promise<void>);
      this.at++;
      if (step.kind !== 'param' && (step.kind === 'error-handler') !== (this.error !== undefined)) continue;
      const outcome = this.run(step);
      if (outcome !== GO_ON) return outcome;
    }
  }

  private run(step: Step): Outcome {
    switch (step.kind) {
      case 'gate':
        return this.runGate(step);
      case 'either':
        return this.runEither(step);
      case 'param':
        return this.runParam(step);
      case 'validation':
        return this.runValidation(step);
      default:
        return this.callNative(step, this.nextFor(step));
    }
  }

  /** Waits, and then does what `use` says, unless something else has moved the cursor meanwhile. */
  private after<Value>(wait: PromiseLike<Value>, use: (value: Value) => Outcome = () => GO_ON): Outcome {
    const turn = ++this.turn;
    const resume = (value: Value): Outcome => (turn === this.turn ? this.resumeBy(() => use(value)) : undefined);
    const failed = (reason: unknown): Outcome =>
      turn === this.turn || reason ? this.halt(toError(reason)) : undefined;
    return Promise.resolve(wait).then(resume, failed);
  }

  private resumeBy(action: () => Outcome): Outcome {
    let outcome: Outcome;
    try {
      outcome = action();
    } catch (error) {
      return this.halt(toError(error));
    }
    return outcome === GO_ON ? this.proceed() : outcome;
  }

  private callLate(signal: unknown, step: Step, isFirst: boolean): Outcome {
    const { hasErrorHandlers } = this.table.host;
    const isError = hasErrorHandlers ? Boolean(signal) && !isSkip(signal) : signal instanceof Error;
    if (isError && hasErrorHandlers) return this.interrupt(signal);
    // A real error is never replaced by ours.
    if ((isFirst && !isError) || (hasErrorHandlers && this.error !== undefined)) return undefined;
    const error = isError ? signal : secondNextError(step);
    const outcome = this.halt(error);
    this.noteMisuse?.(error, outcome);
    return outcome;
  }

  private runGate(gate: Step): Outcome {
    const mark = new ResponseMark(this.response);
    const { turn } = this;
    this.watchGate(gate, undefined);
    const result = this.invoke(gate, undefined);
    if (result !== true && isThenable(result)) return this.after(result, (value) => this.judge(gate, value, mark));
    return turn === this.turn ? this.judge(gate, result, mark) : undefined;
  }

  /** A function whose parameters do not tell is given `next`, and what it does shows whether it is a gate. */
  private runEither(step: Step): Outcome {
    const mark = new ResponseMark(this.response);
    const onward = this.nextFor(step);
    const { turn } = this;
    let state: 'open' | 'middleware' | 'gate' = 'open';
    const becomeMiddleware = (): void => {
      if (state === 'open' && turn === this.turn) this.isAtGate = false;
      state = 'middleware';
    };
    const next: Next = (signal) => {
      if (state === 'gate') return this.handBack(undefined, null, false);
      becomeMiddleware();
      return onward(signal);
    };
    const settle = (value: unknown): Outcome => {
      if (state === 'open' && (typeof value === 'boolean' || step.role === 'group')) {
        state = 'gate';
        return turn === this.turn ? this.judge(step, value, mark) : undefined;
      }
      becomeMiddleware();
      return value;
    };
    const failed = (reason: unknown): Outcome => {
      if (!reason && this.isBarred) return undefined;
      const mayBeGate = state === 'open' && (step.role === 'group' || (step.role === 'use' && step.call.length > 0));
      if (mayBeGate) state = 'gate';
      return mayBeGate || !this.table.host.hasErrorHandlers ? this.halt(toError(reason)) : this.rejected(next, reason);
    };

    this.isAtGate = true;
    this.watchGate(step, next);
    let result: unknown;
    try {
      result = this.invoke(step, next);
    } catch (reason) {
      return failed(reason);
    }
    if (!isThenable(result)) return settle(result);
    return Promise.resolve(result).then((value) => this.resumeBy(() => settle(value)), failed);
  }

  private judge(gate: Step, result: unknown, mark: ResponseMark): Outcome {
    this.isAtGate = false;
    const answer = hasEnded(this.response) ? 'given' : this.gateAnswer(mark);
    if (result === true && answer !== 'given') return GO_ON;
    if (answer === 'none' && result !== false) {
      const error = gateResultError(gate, this.source(), result);
      dropLateWrites(this.response, this.warning(gate));
      throw error;
    }
    this.isStopped = true;
    if (answer === 'given' || answer === 'begun') return this.keepRefusal?.(null, mark);
    // With the headers gone out before the gate ran, ending the response is all that is left.
    if (this.response.headersSent) this.response.end();
    else this.answer(answer === 'status' ? this.response.statusCode : 403);
    dropLateWrites(this.response, this.warning(gate));
    return this.keepRefusal?.(this.warning(gate));
  }

  private warning(gate: Step): () => void {
    const source = this.source();
    return () => warnOfLateAnswer(gate, source);
  }

  private runParam(step: Step): Outcome {
    const { name, callbacks, isFirst } = step.detail as ParamCall;
    if (isFirst) {
      const keeper = this.table.host.sharesParams ? (this.root as Dispatch) : this;
      keeper.paramRuns ??= new Map();
      const params = this.read('params') as Record<string, unknown>;
      const value = params[name];
      const earlier = keeper.paramRuns.get(callbacks);
      if (
        value === undefined ||
        (earlier && (earlier.value === value || (earlier.signal && earlier.signal !== 'route')))
      ) {
        this.at += callbacks.length - 1;
        this.paramRun = null;
        if (value === undefined) return GO_ON;
        params[name] = earlier?.result;
        return earlier?.signal ? this.passOn(earlier.signal, step) : GO_ON;
      }
      this.paramRun = { name, value, result: value, signal: undefined };
      keeper.paramRuns.set(callbacks, this.paramRun);
    }
    return this.callNative(step, this.nextFor(step));
  }

  private endParam(signal: unknown): void {
    const run = this.paramRun;
    if (run) Object.assign(run, { result: Object(this.read('params'))[run.name], signal });
  }

  private runValidation(step: Step): Outcome {
    const request = (this.response.req ?? this.subject) as IncomingMessage;
    // A schema that throws is not to be resumed past, any more than a gate is.
    const verdict = validate(step.detail as Contract, { request, read: (part) => this.read(part) });
    const conclude = (result: Verdict): Outcome => {
      if (result.error) return this.refuseInput(result.error);
      (this.subject as { valid?: unknown }).valid = result.valid;
      return GO_ON;
    };
    if (!isThenable(verdict)) return conclude(verdict);
    this.isAtGate = true;
    return this.after(verdict, (result) => {
      this.isAtGate = false;
      return conclude(result);
    });
  }

  /** `onInvalid` takes the place of the handler. If it neither answers nor can go on, the usual answer is given. */
  private refuseInput(error: InvalidInput): Outcome {
    const onInvalid = this.hook('onInvalid') as Callable | undefined;
    if (!onInvalid) {
      this.isStopped = true;
      return this.answer(error.status, problemOf(error));
    }
    const call = (...args: unknown[]): unknown => {
      const mark = new ResponseMark(this.response);
      const { turn } = this;
      this.watchGate(step, args.at(-1) as Next);
      const otherwise = (value: unknown): unknown => {
        const mayGoOn = turn !== this.turn || onInvalid.length > this.table.host.parameters.length;
        const answer = mayGoOn || hasEnded(this.response) ? 'given' : this.gateAnswer(mark);
        if (answer === 'begun') this.keepRefusal?.(null, mark);
        if (answer === 'given' || answer === 'begun') return value;
        this.answer(answer === 'status' ? this.response.statusCode : error.status, problemOf(error));
        return dropLateWrites(this.response, () => {});
      };
      const result = onInvalid(error, ...args);
      return isThenable(result) ? result.then(otherwise) : otherwise(result);
    };
    const step = makeStep('native', 'onInvalid', call);
    this.enterSteps(Phase.Entry, [step, ...this.steps.slice(this.at).filter(({ kind }) => kind === 'error-handler')]);
    return GO_ON;
  }

  private finish(): Outcome {
    if (this.error !== undefined) return this.failOut();
    if (this.passed > 0 && this.doorway) this.recordPassed();
    this.skipEntry();
    const { lookup } = this;
    const mayAnswer = this.table.settings.allowedMethods && !this.hasMatched && !this.doorway?.visit;
    const claims =
      mayAnswer || (this.noteMethods && !(this.doorway?.outer as Dispatch | undefined)?.noteMethods)
        ? lookup.claims()
        : [];
    if (claims.length > 0 && mayAnswer) {
      this.response.setHeader('Allow', lookup.methodsOf(claims).join(', '));
      return this.answer(lookup.method === 'OPTIONS' ? 204 : 405);
    }
    for (const form of claims) this.noteMethods?.(form, form.text);
    this.hasLeft = true;
    return this.leave();
  }

  private failOut(): Outcome {
    this.leavePrefix?.();
    this.hasLeft = true;
    this.isStopped = !this.table.host.hasErrorHandlers;
    this.skipEntry();
    return this.fail(this.error);
  }

  /** Where the list that is under way was declared. */
  private source(): Source {
    const entry = (this.leg?.use ?? this.found)?.value.entry;
    return this.leg?.group?.spec.source ?? entry?.routes[0]?.source ?? {};
  }
}

/** A router that is mounted is called with the way in, after the host's arguments. Anything else there is not for it. */
export function doorwayOf(given: unknown, holder: object): Doorway | null {
  return given !== undefined && (given as Partial<Doorway> | null)?.mount?.entry?.mounted === holder
    ? (given as Doorway)
    : null;
}
