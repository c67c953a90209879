import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { PathQuery } from '../planning/path-query.js';
import type { EntryStop, Plan, Stop } from '../planning/plan.js';
import type { RequestLine } from '../planning/request-line.js';
import type { DropInRules } from '../table/drop-in-rules.js';
import type { EntryPattern } from '../table/entry.js';
import type { Step } from '../table/step.js';
import type { Next, Outcome } from './host.js';
import type { RequestFields } from './request-fields.js';

/** The part of a `RouterVisit` from which the types below take the adapter's own. */
interface Visit {
  readonly run: { readonly context: object };
  readonly saved: unknown;
}

/** How one kind of router, `truecastRouter()` or the drop-in `Router`, treats a request on one host. */
export interface RouterKind<V extends Visit> {
  readonly dropIn: DropIn<V> | null;
  /** Reads the request's current method and URL. */
  read(context: V['run']['context']): RequestLine;
  /** Saves the request's fields as it enters the router, to restore them when it leaves. */
  save(context: V['run']['context']): V['saved'];
  /** Makes the object for `req.params` from an entry's captures. */
  paramsFor(visit: V, captures: CaptureValues, pattern: EntryPattern | null): CaptureValues;
  /** Sets `req.route`, `req.params` and the like. `restore` puts back the values from before the router. */
  write(visit: V, fields: RequestFields): void;
  restore?(visit: V): void;
  /** Express only. Moves a prefix from `req.url` to `req.baseUrl`, and back. `use` is the entry, if it is middleware. */
  movePrefix?(visit: V, prefix: string, widePath: string | null, use: EntryPattern | null): void;
  restorePrefix?(visit: V, isForDetour: boolean): void;
  /** Called when a route has been chosen, before any `param` callback or handler of it runs. */
  onRoute?(visit: V, route: EntryStop): void;
  /** Calls a handler or middleware, and deals with what it throws. */
  call(visit: V, step: Step, next: Next): Outcome;
  /** Called when a step calls `next()`, before the request moves on. */
  beforeNext?(visit: V): void;
  /** Koa only. Turns an outcome into the promise that `next()` returns. `fields` are those that the calling step saw. */
  resultOfNext?(visit: V, outcome: Outcome, fields: RequestFields | null): Outcome;
  /** Calls the `next` that the router itself was given, with the run's error if there is one. */
  leave(visit: V): Outcome;
}

/** All that the router knows of the drop-in `Router`. `drop-in/` implements it, in core and in each adapter. */
export interface DropIn<V extends Visit> extends DropInRules {
  /** Called when a request has entered the router. */
  enter(visit: V): void;
  /** Makes a `next` that allows all that the host's own does, such as a second call on Express. Guards never get it. */
  nextFor(visit: V, stop: Stop): Next;
  /** False if the request is for another host name, so that not even the router's guards run. */
  admits?(context: V['run']['context']): boolean;
  /** Lets a router that does not match again after a rewrite make its own plan. Null leaves it to the planner. */
  plan?(visit: V, query: PathQuery, lastStop: Stop | null): Plan | null;
}
