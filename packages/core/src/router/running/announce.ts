import { channel } from 'node:diagnostics_channel';
import type { MatchedRoute } from '../../api/options.js';
import { requestSpan } from '../../tracing/opentelemetry.js';
import { underPrefix } from '../../tracing/tracer.js';
import type { EntryStop } from '../planning/plan.js';
import type { Cursor } from './cursor.js';
import { writeFields } from './fields.js';
import type { RequestFields } from './request-fields.js';

/** Gets `{ req, res, ctx, pattern, name }` for each route that a request matches. */
const matchChannel = channel('truecast.match');

/** Tells all who listen that a route is chosen. Gives what `onMatch` gave, or undefined if no code of the app has run. */
export function announce(run: Cursor, route: EntryStop, fields: RequestFields): unknown {
  const { visit, plan, context, request: req, response: res } = run;
  const { pattern, name } = route.matchedRoute as MatchedRoute;
  writeFields(visit, fields);
  visit.routerKind.noteRoute?.(visit, route);
  const span = requestSpan();
  if (span !== undefined) {
    span.route = underPrefix(run, pattern, run.host.base(context));
    run.traced = { span, route: span.route };
  }
  run.tracer?.noteRoute(pattern, plan.stops[plan.at] === route && route.steps.length === 1);
  const { onMatch } = visit.mountMatch.router;
  if (!matchChannel.hasSubscribers && onMatch === undefined) return undefined;
  matchChannel.publish({ req, res, ctx: context === req ? undefined : context, pattern, name });
  return onMatch?.(context as never, { pattern, name }) ?? null;
}
