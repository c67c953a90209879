import type { RequestFields } from '../router/running/request-fields.js';
import type { Next, Run } from '../router/running/run.js';
import { isSkip } from '../router/running/step-errors.js';
import { extendBase, wholePattern } from '../router/table/labels.js';
import { lastHandler, type Step } from '../router/table/step.js';
import { isThenable } from '../schemas/maybe-promise.js';
import { type Agent, type Call, NO_SPAN, type Span } from './agent.js';
import { DATADOG } from './datadog.js';
import { OPENTELEMETRY } from './opentelemetry.js';
import { SENTRY } from './sentry.js';

const AGENTS = [OPENTELEMETRY, DATADOG, SENTRY];
const nothing = (): void => {};

/** Gives each step of one request a span in each agent that follows it. */
export class Tracer {
  /** On Express, ends the spans of the latest step, which may lose the request without calling its `next`. */
  private readonly open: ((error: unknown) => void)[] = [];
  /** The error that a span has had last, and the pattern that it has had. */
  private told: unknown = undefined;
  private pattern = '';

  private constructor(
    private readonly run: Run,
    private readonly agents: readonly Agent[],
  ) {}

  static for(run: Run): Tracer | null {
    if (!OPENTELEMETRY.follows(run) && !DATADOG.follows(run) && !SENTRY.follows(run)) return null;
    return new Tracer(
      run,
      AGENTS.filter((agent) => agent.follows(run)),
    );
  }

  /** Agents learn a route from its handler's span. One that may be refused before that gets an empty span first. */
  noteRoute(pattern: string, isHandlerNext: boolean): void {
    this.pattern = underPrefix(this.run, pattern);
    if (!isHandlerNext) this.mark({ kind: 'handler', name: 'route', pattern: this.pattern }, undefined);
  }

  endStop(): void {
    const { error } = this.run;
    this.endOpen(error);
    // It has come from no function of the app, as when a schema throws.
    if (error !== undefined && error !== this.told)
      this.mark({ kind: 'middleware', name: 'truecast', pattern: this.pattern }, error);
    this.told = error ?? this.told;
  }

  /** `chosen` is the view of the entry that the step stands before, if it does. */
  invoke(step: Step, next: Next | undefined, chosen: RequestFields | null): unknown {
    const { run } = this;
    let call = (given: Next | undefined): unknown => run.host.invoke(run, step, given);
    if (step.kind === 'mount') return call(next);
    this.endOpen(run.error);
    const described = describe(run, step, chosen);
    const isInOpenStack = run.visit.parent === null && run.visit.routerKind.hasOpenStack && step.role !== 'group';
    this.pattern = described.pattern;
    for (const agent of this.agents) {
      const inner = call;
      if (isInOpenStack && agent.patchesStack) call = (given) => this.within(NO_SPAN, inner, given);
      else call = (given) => agent.trace(run, described, (span) => this.within(span, inner, given));
    }
    return call(next);
  }

  /** On Express a span ends as its step calls `next`. On Koa, and for a gate, it ends as the step does. */
  private within(span: Span, call: (next: Next | undefined) => unknown, next: Next | undefined): unknown {
    const endsAtNext = this.run.host.hasErrorHandlers && next !== undefined;
    let isOpen = true;
    const end = (error?: unknown, after: () => unknown = nothing): unknown => {
      if (!isOpen) return after();
      isOpen = false;
      const isError = Boolean(error) && !isSkip(error);
      if (isError) this.told = error;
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

  private mark(call: Call, error: unknown): void {
    for (const agent of this.agents) agent.trace(this.run, call, (span) => span.end(error, nothing));
  }
}

function describe(run: Run, step: Step, chosen: RequestFields | null): Call {
  const { stop, routeFields, visit } = run;
  const isHandler = stop?.kind === 'route' && step === lastHandler(stop.steps);
  const route = (stop?.kind === 'route' ? routeFields : chosen)?.matchedRoute?.pattern;
  const own = stop?.kind === 'group' ? stop.group.spec.text : stop && 'pattern' in stop ? stop.pattern.text : '';
  return {
    kind: step.kind === 'error-handler' ? step.kind : isHandler ? 'handler' : 'middleware',
    name: step.name,
    pattern: underPrefix(run, route ?? extendBase(visit.mountMatch.router.basePattern, own)),
  };
}

/** A pattern after the outermost router's option `prefix`. */
export function underPrefix({ root: top }: Run, pattern: string, base = ''): string {
  return wholePattern(extendBase(base, top.mountMatch.router.table.settings.prefix), pattern);
}
