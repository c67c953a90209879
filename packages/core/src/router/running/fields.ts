// Keeps the host's fields, such as `req.params`, right for the step that is running.

import { type EntryStop, NO_CAPTURES, withMounts } from '../planning/plan.js';
import { handlesErrors } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { View } from './request-fields.js';
import type { Frame } from './run.js';

export function routeView(frame: Frame, route: EntryStop): View {
  const { level, captures, form, label } = route;
  return new View(route, withMounts(level, captures), frame.dialect.paramsFor(frame, captures, form), label);
}

export function useView(frame: Frame, use: EntryStop): View {
  const { level, captures, form } = use;
  const params = frame.dialect.paramsFor(frame, captures, form);
  // A mounted router fills the fields itself, and what an error has left in them is for its handlers to see.
  const hasNone = (level.captures === null && captures === NO_CAPTURES) || use.kind === 'mount';
  if (hasNone || frame.run.error !== undefined || handlesErrors(form.entry)) return new View(use, null, params, null);
  const prefix = wholePattern(level.branch.base, form.text);
  return new View(use, { ...level.captures, ...captures }, params, frame.run.routeView?.label ?? null, prefix);
}

/** For the groups that run as the request leaves a router. */
export function exitView(frame: Frame): View {
  const { run, level, dialect } = frame;
  const params = dialect.paramsFor(frame, NO_CAPTURES, null);
  return new View(null, { ...level.captures }, params, run.routeView?.label ?? null, level.branch.base);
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
