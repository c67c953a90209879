// Keeps the host's fields, such as `req.params`, right for the step that is running.

import type { CaptureValues } from '../matching/segment-reader.js';
import { type EntryStop, isEmpty, NO_CAPTURES, withMounts } from '../planning/plan.js';
import { handlesErrors } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import type { Frame } from './host.js';
import { View } from './view.js';

/** For an entry, or for the way out. `routeCaptures` is this request's own object, which no other capture is in. */
export function viewOf(frame: Frame, entry: EntryStop | null, routeCaptures: CaptureValues): View {
  const { run, dialect } = frame;
  const level = entry?.level ?? frame.level;
  const own = entry?.label ? routeCaptures : (entry?.captures ?? NO_CAPTURES);
  const params = dialect.paramsFor(frame, own, entry?.form ?? null);
  if (entry?.label) return new View(entry, withMounts(level, own), params, entry.label);
  // A mounted router fills the fields itself, and what an error has left in them is for its handlers to see.
  const hasNone = entry?.kind === 'mount' || (level.captures === null && isEmpty(own));
  if (entry && (hasNone || run.error !== undefined || handlesErrors(entry.form.entry)))
    return new View(entry, null, params, null);
  const prefix = wholePattern(level.branch.base, entry?.form.text ?? '');
  return new View(entry, { ...level.captures, ...own }, params, run.routeView?.label ?? null, prefix);
}

export function show(frame: Frame, view: View): void {
  const { run } = frame;
  if (view === run.view) return;
  run.view = view;
  frame.hasShown = true;
  frame.dialect.show(frame, view);
}

/** Puts the host's own values back in the fields that a router has filled. */
export function hide(frame: Frame): void {
  if (frame.hasShown) frame.dialect.restore?.(frame);
  frame.hasShown = false;
  frame.run.view = null;
}

/** `truecastRouter()`'s params: the captures, over those that the host had set. */
export function overHostParams({ params }: Frame, captures: CaptureValues): CaptureValues {
  // V8 clones one object far faster than it merges two.
  return params === undefined || isEmpty(params as object) ? { ...captures } : { ...(params as object), ...captures };
}
