import type { Next } from '../router/running/host.js';
import type { Run } from '../router/running/run.js';
import { isSkip } from '../router/running/step-errors.js';
import { extendBase, wholePattern } from '../router/table/labels.js';
import { lastHandler, type Step } from '../router/table/step.js';
import { isThenable } from '../schemas/maybe-promise.js';
import { type Agent, type Call, NO_SPAN, type Span } from './agent.js';

const nothing = (): void => {};

/** Wraps each step of one request in a span, for each agent that follows the request. */
export class StepSpans {
  /** A function to end each span that awaits a `next()` on Express. A timeout can move on without that call. */
  private readonly open: ((error: unknown) => void)[] = [];
  /** The last error that was recorded on a span, so that it is not recorded twice. */
  private reportedError: unknown = undefined;
  private pattern = '';

  constructor(
    private readonly run: Run,
    private readonly agents: readonly Agent[],
  ) {}

  /**
   * Called when a route has matched. Agents learn the route's pattern from its handler's span. If anything runs before
   * the handler, and so may refuse the request, an empty span tells them the pattern now.
   */
  onRoute(pattern: string, isHandlerNext: boolean): void {
    this.pattern = withRouterPrefix(this.run, pattern);
    if (!isHandlerNext) this.addEmptySpan({ kind: 'handler', name: 'route', pattern: this.pattern }, undefined);
  }

  onStopEnd(): void {
    const { error } = this.run;
    this.endOpen(error);
    // An error that no step's span has recorded, such as one thrown by a schema, gets a span of its own.
    if (error !== undefined && error !== this.reportedError)
      this.addEmptySpan({ kind: 'middleware', name: 'truecast', pattern: this.pattern }, error);
    this.reportedError = error ?? this.reportedError;
  }

  invoke(step: Step, next: Next | undefined): unknown {
    const { run } = this;
    let call = (given: Next | undefined): unknown => run.host.invoke(run, step, given);
    if (step.kind === 'mount') return call(next);
    this.endOpen(run.error);
    const described = describe(run, step);
    // Some agents wrap the middleware in the `stack` of a `Router` on Koa themselves. That must not get a second span.
    const { parent, routerKind } = run.visit;
    const isAlreadyPatched = routerKind.showsStack && !parent && step.role !== 'group';
    this.pattern = described.pattern;
    for (const agent of this.agents) {
      const inner = call;
      if (isAlreadyPatched && agent.patchesStack) call = (given) => this.callInSpan(NO_SPAN, step, inner, given);
      else call = (given) => agent.trace(run, described, (span) => this.callInSpan(span, step, inner, given));
    }
    return call(next);
  }

  /** On Express, a span ends when its step calls `next`. On Koa, and for a gate, it ends when the function finishes. */
  private callInSpan(
    span: Span,
    step: Step,
    call: (next: Next | undefined) => unknown,
    next: Next | undefined,
  ): unknown {
    const endsAtNext = this.run.host.passesErrorsToNext && next !== undefined && step.kind !== 'gate';
    let isOpen = true;
    const end = (error?: unknown, after: () => unknown = nothing): unknown => {
      if (!isOpen) return after();
      isOpen = false;
      const isError = Boolean(error) && !isSkip(error);
      if (isError) this.reportedError = error;
      return span.end(isError ? error : undefined, after);
    };
    const tracedNext: Next = (signal) => {
      if (endsAtNext) return end(signal, () => next(signal));
      span.passOn?.();
      return next?.(signal);
    };
    if (endsAtNext) this.open.push(end);
    const succeed = (value: unknown): unknown => (endsAtNext ? value : end(undefined, () => value));
    const fail = (error: unknown): never => {
      end(error);
      throw error;
    };
    try {
      const result = call(next && tracedNext);
      return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
    } catch (error) {
      return fail(error);
    }
  }

  private endOpen(error: unknown): void {
    for (const end of this.open.splice(0).reverse()) end(error);
  }

  private addEmptySpan(call: Call, error: unknown): void {
    for (const agent of this.agents) agent.trace(this.run, call, (span) => span.end(error, nothing));
  }
}

function describe(run: Run, step: Step): Call {
  const { stop, routeFields, entryFields, visit } = run;
  const isHandler = stop?.kind === 'route' && step === lastHandler(stop.steps);
  const route = (stop?.kind === 'route' ? routeFields : entryFields)?.matchedRoute?.pattern;
  const own = stop?.kind === 'group' ? stop.group.spec.text : stop && 'pattern' in stop ? stop.pattern.text : '';
  return {
    kind: step.kind === 'error-handler' ? step.kind : isHandler ? 'handler' : 'middleware',
    name: step.name,
    pattern: withRouterPrefix(run, route ?? extendBase(visit.mountMatch.router.basePattern, own)),
  };
}

/** Puts the top router's option `prefix` in front of a pattern, and `base` in front of that. */
export function withRouterPrefix({ root }: Run, pattern: string, base = ''): string {
  return wholePattern(extendBase(base, root.mountMatch.router.table.settings.prefix), pattern);
}
