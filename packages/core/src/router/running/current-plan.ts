import type { PathQuery } from '../planning/path-query.js';
import type { Plan, Stop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import { Progress } from '../planning/progress.js';

const NO_STOPS: Plan = [];

/** The plan that a request is following, how far it has come, and what the plan was made for. */
export class CurrentPlan {
  stops = NO_STOPS;
  /** The index of the stop that comes next. */
  position = 0;
  /** Null before the first plan. */
  query: PathQuery | null = null;
  method: string | undefined = undefined;
  isForError = false;
  private revision = 0;
  /** The cache behind `progress`. Only planning again needs it, so it is filled only when `progress` is read. */
  private recorded: Progress | null = null;
  private recordedCount = 0;

  constructor(readonly planner: Planner) {}

  get hasStopsLeft(): boolean {
    return this.position < this.stops.length;
  }

  /** Check `hasStopsLeft` first. */
  get nextStop(): Stop {
    return this.stops[this.position] as Stop;
  }

  get progress(): Progress {
    this.recorded ??= new Progress();
    const target = this.query?.root.target ?? '';
    for (; this.recordedCount < this.position; this.recordedCount++)
      this.recorded.record(this.stops[this.recordedCount] as Stop, target);
    return this.recorded;
  }

  /** False if the plan has run out, the method or a router has changed, or an error has come up or been handled. */
  holdsFor(method: string | undefined, hasError: boolean): boolean {
    const isForRequest = method === this.method && hasError === this.isForError;
    return this.hasStopsLeft && isForRequest && this.planner.revision === this.revision;
  }

  /** Drops the stops that are still to come, so that the request is planned again. */
  dropRest(): void {
    this.stops = this.stops.slice(0, this.position);
  }

  /** Empties the plan before a new one is made. If planning then throws, no old stop is left to run. */
  clear(method: string | undefined, hasError: boolean): void {
    // Reading `progress` records the stops that were passed, which are about to be thrown away.
    if (this.position > 0) void this.progress;
    this.stops = NO_STOPS;
    this.position = this.recordedCount = 0;
    this.method = method;
    this.isForError = hasError;
    this.revision = this.planner.revision;
  }
}
