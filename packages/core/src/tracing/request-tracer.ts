import type { MatchedRoute } from '../api/options.js';
import type { EntryStop } from '../router/planning/plan.js';
import type { Next, Tracer } from '../router/running/host.js';
import type { Run } from '../router/running/run.js';
import type { Step } from '../router/table/step.js';
import { DATADOG } from './datadog.js';
import { isOpenTelemetryLoaded, OPENTELEMETRY, type RequestSpan, requestSpan } from './opentelemetry.js';
import { SENTRY } from './sentry.js';
import { StepSpans, withRouterPrefix } from './step-spans.js';

const AGENTS = [OPENTELEMETRY, DATADOG, SENTRY];

/** Returns the pattern at which Express or Koa has mounted the router. It names spans, so is never client text. */
type HostMounts<Context> = (context: Context) => string;

/** Returns null if no tracing agent is installed, which is the usual case and has to be quick. */
export function tracerFor<Context extends object>(run: Run<Context>, hostMounts: HostMounts<Context>): Tracer | null {
  const hasAgent = isOpenTelemetryLoaded() || DATADOG.follows(run) || SENTRY.follows(run);
  return hasAgent ? new RequestTracer(run, hostMounts) : null;
}

/** Tells the tracing agents that follow one request about its route and its steps. */
class RequestTracer<Context extends object> implements Tracer {
  private readonly spans: StepSpans | null;
  /** OpenTelemetry's span for the whole request, and the name that it was given here. */
  private named: { readonly span: RequestSpan; readonly route: string } | null = null;

  constructor(
    private readonly run: Run<Context>,
    private readonly hostMounts: HostMounts<Context>,
  ) {
    const agents = AGENTS.filter((agent) => agent.follows(run));
    this.spans = agents.length > 0 ? new StepSpans(run, agents) : null;
  }

  invoke(step: Step, next: Next | undefined): unknown {
    return this.spans ? this.spans.invoke(step, next) : this.run.host.invoke(this.run, step, next);
  }

  onRoute(stop: EntryStop, { pattern }: MatchedRoute): void {
    const { run } = this;
    const span = requestSpan();
    if (span !== undefined) {
      span.route = withRouterPrefix(run, pattern, this.hostMounts(run.context));
      this.named = { span, route: span.route };
    }
    this.spans?.onRoute(pattern, run.plan.nextStop === stop && stop.steps.length === 1);
  }

  onStopEnd(): void {
    this.spans?.onStopEnd();
  }

  restoreSpanName(): void {
    if (this.named) this.named.span.route = this.named.route;
  }
}
