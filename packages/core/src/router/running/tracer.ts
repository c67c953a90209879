import type { MatchedRoute } from '../../api/options.js';
import type { EntryStop } from '../planning/plan.js';
import type { Step } from '../table/step.js';

/** How the router reports a request's route and steps to tracing agents. `tracing/` makes one for each request. */
export interface Tracer {
  /** Calls a step inside a span. */
  invoke(step: Step, next: ((signal?: unknown) => unknown) | undefined): unknown;
  onRoute(stop: EntryStop, route: MatchedRoute): void;
  onStopEnd(): void;
  /** Names the request's span after the route again, since the host's later middleware may have renamed it. */
  restoreSpanName(): void;
}
