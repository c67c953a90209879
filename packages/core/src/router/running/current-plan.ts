import { Lookup } from '../planning/path-query.js';
import { isGuarding, type Plan, type Stop } from '../planning/plan.js';
import { type Planner, planForError, planOnward } from '../planning/planner.js';
import { Progress } from '../planning/progress.js';
import { heldStops, lookUp, planPicked, withGuardsFor } from '../planning/rewrites.js';
import type { Frame } from './run.js';
import { backOut, reread } from './visits.js';

const NO_STOPS: readonly Stop[] = [];

/** The plan that a request is on. It knows when that no longer holds, and asks the planner for another. */
export class CurrentPlan {
  stops = NO_STOPS;
  /** The stop that comes next. */
  at = 0;
  /** What it was made for. The URL is with the frame. */
  private lookup: Lookup | null = null;
  private method: string | undefined = undefined;
  private revision = 0;
  private isForError = false;
  /** Most requests need one plan, so the stops that lie behind are noted only when that is asked for. */
  private known: Progress | null = null;
  private noted = 0;

  constructor(private readonly planner: Planner) {}

  get progress(): Progress {
    this.known ??= new Progress();
    const target = this.lookup?.top.target ?? '';
    for (; this.noted < this.at; this.noted++) this.known.note(this.stops[this.noted] as Stop, target);
    return this.known;
  }

  /** Whether it has run out, or the request or the tree is no longer what it was made for. */
  isOutdated({ url, run: { request, error } }: Frame): boolean {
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
  hold(frame: Frame, last: Stop | null): boolean {
    const { request, error } = frame.run;
    if ((error !== undefined) !== this.isForError) return false;
    const held = heldStops(this.stops, this.at, last, request.method !== this.method);
    if (held) this.stops = withGuardsFor(this.restart(frame), held, this.progress);
    return held !== null;
  }

  /** Plans from where the request is. Gives the router that it is then in, as a rewrite may have led out of one. */
  renew(start: Frame, last: Stop | null): Frame {
    const isFirst = this.lookup === null && start.run.error === undefined;
    const lookup = this.restart(start);
    let frame = start;
    while (frame.outer && frame.level.branch !== lookup.branch) frame = backOut(frame, frame.outer);

    // Only a guard or a group has a router that picks on arrival pick again.
    const { picked, dialect } = frame;
    if (dialect.picksOnArrival && (!picked || (last && isGuarding(last) && !picked.isSameAs(lookup))))
      pick(frame, lookup);
    this.stops = isFirst ? this.planner.first(lookup) : this.planFor(frame, lookup);
    return frame;
  }

  /** Has a mounted router see the request as it stands once the mount's prefix has been taken off. */
  prepare(frame: Frame): void {
    const { request, subject, host } = frame.run;
    const { level, dialect } = frame;
    const { method, odd } = this.lookup as Lookup;
    const target = request.url as string;
    const isPlain = odd === null && target[0] === '/';
    frame.sent = isPlain ? { method, target, host: null } : dialect.read(subject);
    // The host may read what is left of an odd target otherwise than it read the whole. That is as good as a rewrite.
    if (!isPlain && host.movesPrefix && level instanceof Lookup && lookUp(frame).path !== level.path) this.drop();
    // A plan that ends at a mount was made before a rewrite, which the routers around are to be told of.
    frame.url = this.at < this.stops.length ? target : undefined;
  }

  private planFor(frame: Frame, lookup: Lookup): Plan {
    if (this.isForError) return planForError(lookup, this.progress);
    return frame.picked ? planPicked(frame.picked, lookup, this.progress) : planOnward(lookup, this.progress);
  }

  /** Leaves no stops, so that a plan which cannot be made leaves none to go on with. */
  private restart(frame: Frame): Lookup {
    const { request, error } = frame.run;
    if (this.at > 0) void this.progress;
    this.stops = NO_STOPS;
    this.at = this.noted = 0;
    this.method = request.method;
    this.revision = this.planner.revision;
    this.isForError = error !== undefined;
    reread(frame);
    this.lookup = lookUp(frame);
    return this.lookup;
  }
}

/** Fixes the entries of a router that picks on arrival. */
export function pick(frame: Frame, lookup: Lookup): void {
  frame.picked = lookup;
  frame.dialect.notePicked?.(frame, lookup);
}
