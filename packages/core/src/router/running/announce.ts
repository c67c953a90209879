import { channel } from 'node:diagnostics_channel';
import type { MatchedRoute } from '../../api/options.js';
import { requestSpan } from '../../tracing/opentelemetry.js';
import { underPrefix } from '../../tracing/tracer.js';
import type { EntryStop } from '../planning/plan.js';
import type { Cursor } from './cursor.js';
import { show } from './fields.js';
import type { View } from './request-fields.js';

/** Gets `{ req, res, ctx, pattern, name }` for each route that a request matches. */
const matchChannel = channel('truecast.match');

/** Tells all who listen that a route is chosen. Gives what `onMatch` gave, or undefined if no code of the app has run. */
export function announce(run: Cursor, route: EntryStop, view: View): unknown {
  const { frame, plan, subject, request: req, response: res } = run;
  const { pattern, name } = route.label as MatchedRoute;
  show(frame, view);
  frame.dialect.noteRoute?.(frame, route);
  const span = requestSpan();
  if (span !== undefined) {
    span.route = underPrefix(run, pattern, run.host.base(subject));
    run.traced = { span, route: span.route };
  }
  run.tracer?.noteRoute(pattern, plan.stops[plan.at] === route && route.steps.length === 1);
  const { onMatch } = frame.level.branch;
  if (!matchChannel.hasSubscribers && onMatch === undefined) return undefined;
  matchChannel.publish({ req, res, ctx: subject === req ? undefined : subject, pattern, name });
  return onMatch?.(subject as never, { pattern, name }) ?? null;
}
