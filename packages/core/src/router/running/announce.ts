import { channel } from 'node:diagnostics_channel';
import type { MatchedRoute } from '../../api/options.js';
import type { EntryStop } from '../planning/plan.js';
import type { Run } from './run.js';

/** Publishes `{ req, res, ctx, pattern, name }` for each route that a request matches. */
const matchChannel = channel('truecast.match');

/**
 * Tells the adapter, the tracer, subscribers and `onMatch` which route has matched. Returns what `onMatch` returned, or
 * null. Undefined means that there is no `onMatch` or subscriber, so nothing can have changed the request.
 */
export function announceRoute(run: Run, stop: EntryStop, route: MatchedRoute): unknown {
  const { visit, context, request: req, response: res } = run;
  visit.routerKind.onRoute?.(visit, stop);
  run.tracer?.onRoute(stop, route);
  const { router } = visit.mountMatch;
  const { onMatch } = router.table.hasCopiedOnMatch ? router.optionsFor(stop.pattern.entry.routes[0]) : router;
  if (!matchChannel.hasSubscribers && onMatch === undefined) return undefined;
  const { pattern, name } = route;
  matchChannel.publish({ req, res, ctx: context === req ? undefined : context, pattern, name });
  return onMatch?.(context as never, { pattern, name }) ?? null;
}
