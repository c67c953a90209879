import type { RouterVisit, Run } from '@truecast/core/host';
import type { Context } from 'koa';
import type { Snapshot } from './fields.js';

export type KoaRun = Run<Context, Saved>;
export type KoaVisit<Own extends Saved = Saved> = RouterVisit<Context, Own>;

/** What the adapter keeps for each router that a request is in. All but `fields` are used only on the top router. */
export class Saved<Fields extends Snapshot | null = Snapshot | null> {
  /** `ctx.params` and the like, as the innermost step left them. Outer middleware sees these after `await next()`. */
  deepest: Snapshot | null = null;
  /** The error for a second call of `next`. It fails the request even if the caller ignores what `next` returned. */
  nextError: unknown = undefined;
  /** Whether the promise that the router returned to Koa has settled. */
  isSettled = false;

  /** `fields` are the values that `ctx` had on entering a `truecastRouter()`. The drop-in `Router` restores none. */
  constructor(readonly fields: Fields) {}
}
