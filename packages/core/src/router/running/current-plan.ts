import { PathQuery } from '../planning/path-query.js';
import { isGuardStop, type Plan, type Stop } from '../planning/plan.js';
import { type Planner, planForError, planOnward } from '../planning/planner.js';
import { Progress } from '../planning/progress.js';
import { heldStops, planPicked, queryIn, withGuardsFor } from '../planning/rewrites.js';
import type { RouterVisit } from './run.js';
import { backOut, reread } from './visits.js';

const NO_STOPS: readonly Stop[] = [];

/** The plan that a request is on. It knows when that no longer holds, and asks the planner for another. */
export class CurrentPlan {
  stops = NO_STOPS;
  /** The stop that comes next. */
  at = 0;
  /** What it was made for. The URL is with the frame. */
  private query: PathQuery | null = null;
  private method: string | undefined = undefined;
  private revision = 0;
  private isForError = false;
  /** Most requests need one plan, so the stops that lie behind are noted only when that is asked for. */
  private known: Progress | null = null;
  private noted = 0;

  constructor(private readonly planner: Planner) {}

  get progress(): Progress {
    this.known ??= new Progress();
    const target = this.query?.root.target ?? '';
    for (; this.noted < this.at; this.noted++) this.known.note(this.stops[this.noted] as Stop, target);
    return this.known;
  }

  /** Whether it has run out, or the request or the tree is no longer what it was made for. */
  isOutdated({ url, run: { request, error } }: RouterVisit): boolean {
    return (
      this.at >= this.stops.length ||
      request.url !== url ||
      request.method !== this.method ||
      (error !== undefined) !== this.isForError ||
      this.planner.revision !== this.revision
    );
  }

  /** Gives up the stops that are still to come. */
  drop(): void {
    this.stops = this.stops.slice(0, this.at);
  }

  /** Keeps the entry that is chosen, if that is to run in spite of a change. `last` is the stop that made the change. */
  hold(visit: RouterVisit, last: Stop | null): boolean {
    const { request, error } = visit.run;
    if ((error !== undefined) !== this.isForError) return false;
    const held = heldStops(this.stops, this.at, last, request.method !== this.method);
    if (held) this.stops = withGuardsFor(this.restart(visit), held, this.progress);
    return held !== null;
  }

  /** Plans from where the request is. Gives the router that it is then in, as a rewrite may have led out of one. */
  renew(start: RouterVisit, last: Stop | null): RouterVisit {
    const isFirst = this.query === null && start.run.error === undefined;
    const query = this.restart(start);
    let visit = start;
    while (visit.parent && visit.mountMatch.router !== query.router) visit = backOut(visit, visit.parent);

    // Only a guard or a group has a router that picks on arrival pick again.
    const { picked, routerKind } = visit;
    if (routerKind.picksOnArrival && (!picked || (last && isGuardStop(last) && !picked.isSameAs(query))))
      pick(visit, query);
    this.stops = isFirst ? this.planner.first(query) : this.planFor(visit, query);
    return visit;
  }

  /** Has a mounted router see the request as it stands once the mount's prefix has been taken off. */
  prepare(visit: RouterVisit): void {
    const { request, context, host } = visit.run;
    const { mountMatch, routerKind } = visit;
    const { method, parsed } = this.query as PathQuery;
    const target = request.url as string;
    const isPlain = parsed === null && target[0] === '/';
    visit.requestLine = isPlain ? { method, target, host: null } : routerKind.read(context);
    // The host may read what is left of an odd target otherwise than it read the whole. That is as good as a rewrite.
    if (!isPlain && host.movesPrefix && mountMatch instanceof PathQuery && queryIn(visit).path !== mountMatch.path)
      this.drop();
    // A plan that ends at a mount was made before a rewrite, which the routers around are to be told of.
    visit.url = this.at < this.stops.length ? target : undefined;
  }

  private planFor(visit: RouterVisit, query: PathQuery): Plan {
    if (this.isForError) return planForError(query, this.progress);
    return visit.picked ? planPicked(visit.picked, query, this.progress) : planOnward(query, this.progress);
  }

  /** Leaves no stops, so that a plan which cannot be made leaves none to go on with. */
  private restart(visit: RouterVisit): PathQuery {
    const { request, error } = visit.run;
    if (this.at > 0) void this.progress;
    this.stops = NO_STOPS;
    this.at = this.noted = 0;
    this.method = request.method;
    this.revision = this.planner.revision;
    this.isForError = error !== undefined;
    reread(visit);
    this.query = queryIn(visit);
    return this.query;
  }
}

/** Fixes the entries of a router that picks on arrival. */
export function pick(visit: RouterVisit, query: PathQuery): void {
  visit.picked = query;
  visit.routerKind.notePicked?.(visit, query);
}
