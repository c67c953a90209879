import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { PathQuery } from '../planning/path-query.js';
import type { EntryStop, Plan, Stop } from '../planning/plan.js';
import type { RequestLine } from '../planning/request-line.js';
import type { EntryPattern } from '../table/entry.js';
import type { RouterKindTraits } from '../table/matching-rules.js';
import type { Step } from '../table/step.js';
import type { Next, Outcome } from './host.js';
import type { RequestFields } from './request-fields.js';

/** The two fields of a `RouterVisit` whose types differ by adapter. `RouterKind` reads those types from its `V`. */
interface Visit {
  readonly run: { readonly context: object };
  readonly saved: unknown;
}

/** How one kind of router, `truecastRouter()` or the drop-in `Router`, treats a request on one host. */
export interface RouterKind<V extends Visit> extends RouterKindTraits {
  /** Reads the request's current method and URL. */
  read(context: V['run']['context']): RequestLine;
  /** Saves the request's fields as it enters the router, to restore them when it leaves. */
  save(context: V['run']['context']): V['saved'];
  /** Makes the object for `req.params` from an entry's captures. */
  paramsFor(visit: V, captures: CaptureValues, pattern: EntryPattern | null): CaptureValues;
  /** Sets `req.route`, `req.params` and the like. `restore` puts back their values from before this router. */
  write(visit: V, fields: RequestFields): void;
  restore?(visit: V): void;
  /** Express only. Moves a prefix from `req.url` to `req.baseUrl`. `use` is the middleware's pattern, if any. */
  movePrefix?(visit: V, prefix: string, widePath: string | null, use: EntryPattern | null): void;
  restorePrefix?(visit: V, isForDetour: boolean): void;
  /** Called when a route has been chosen, before any `param` callback or handler of it runs. */
  onRoute?(visit: V, route: EntryStop): void;
  /** Calls a handler or middleware, and deals with what it throws. `isGuarding` is true if it decides on access. */
  call(visit: V, step: Step, next: Next, isGuarding: boolean): Outcome;
  /** Called when a step calls `next()`, before the request moves on. */
  beforeNext?(visit: V): void;
  /** Koa only. Makes the promise that `next()` returns. `fields` are those that the calling step saw. */
  resultOfNext?(visit: V, outcome: Outcome, fields: RequestFields | null): Outcome;
  /** Calls the `next` that the router itself was given, with the run's error if there is one. */
  leave(visit: V): Outcome;

  // Only the drop-in `Router` has the rest.
  /** Whether tracing agents find the router's functions in its `stack`, and may wrap them there. */
  readonly showsStack?: true;
  /** Called when a request has entered the router. */
  enter?(visit: V): void;
  /** Makes a `next` that acts like the host's own, so Express's can be called twice. Guards get a stricter one. */
  nextFor?(visit: V, stop: Stop): Next;
  /** False if the request is for another host name, so that not even the router's guards run. */
  admits?(context: V['run']['context']): boolean;
  /** Koa only, where a rewritten URL is not matched again. Makes the plan, or returns null for the usual one. */
  plan?(visit: V, query: PathQuery, lastStop: Stop | null): Plan | null;
}
