import type { RouterVisit, Run } from '@truecast/core/host';
import type { Context } from 'koa';
import type { Snapshot } from './fields.js';

export type KoaRun = Run<Context, Saved>;
export type KoaVisit = RouterVisit<Context, Saved>;

/** What is kept for each router that a request is in. Only `isUnrouted` and `fields` are used in any but the outermost. */
export class Saved {
  /** Whether a `Router` has found no route. */
  isUnrouted = false;
  /** What the last step left in the fields, which is what code outside the router is to find. */
  deepest: Snapshot | null = null;
  /** A second call of `next`, which fails the request even if the caller does not look at the result. */
  misuse: unknown = undefined;
  isSettled = false;

  /** `fields` are the context's as the request came into a `truecastRouter()`. */
  constructor(readonly fields: Snapshot | null) {}
}
