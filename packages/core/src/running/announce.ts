import { channel } from 'node:diagnostics_channel';
import type { MatchedRoute } from '../api/options.js';
import type { EntryStop } from '../planning/plan.js';
import { extendBase, wholePattern } from '../table/labels.js';
import { show } from './fields.js';
import type { Frame, Traced } from './host.js';
import type { View } from './view.js';

/** Gets `{ req, res, ctx, pattern, name }` for each route that a request matches. */
const matchChannel = channel('truecast.match');

// OpenTelemetry shares these two through the symbol registry, so they can be read without depending on it.
const API = Symbol.for('opentelemetry.js.api.1');
const REQUEST_METADATA = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

interface Api {
  readonly context?: { active(): { getValue(key: symbol): unknown } };
}

/** Tells all who listen that a route is chosen. Gives what `onMatch` gave, or undefined if no code of the app has run. */
export function announce(frame: Frame, route: EntryStop, view: View): unknown {
  const { run, level } = frame;
  const { subject, request: req, response: res } = run;
  const { pattern, name } = route.label as MatchedRoute;
  show(frame, view);
  frame.dialect.noteRoute?.(frame, route);
  const span = activeTrace();
  if (span !== undefined) {
    span.route = wholePattern(extendBase(run.host.base(subject), level.branch.top.table.settings.prefix), pattern);
    run.traced = { span, route: span.route };
  }
  const { onMatch } = level.branch;
  if (!matchChannel.hasSubscribers && onMatch === undefined) return undefined;
  matchChannel.publish({ req, res, ctx: subject === req ? undefined : subject, pattern, name });
  return onMatch?.(subject as never, { pattern, name }) ?? null;
}

/** Undefined unless the request is being traced. */
function activeTrace(): Traced['span'] | undefined {
  const api = (globalThis as { [API]?: Api })[API];
  if (api === undefined) return undefined;
  const metadata = api.context?.active().getValue(REQUEST_METADATA) as (Traced['span'] & { type?: string }) | undefined;
  return metadata?.type === 'http' ? metadata : undefined;
}
