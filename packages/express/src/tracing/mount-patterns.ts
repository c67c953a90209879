// OpenTelemetry's Express instrumentation names spans after the patterns of the mounts that a request has passed. It
// keeps those in `req.__ot_middlewares`.

import { type EntryPattern, extendBase } from '@truecast/core/host';
import type { ExpressVisit, RoutedRequest } from '../saved.js';

/** The patterns of Express's mounts above our router. `req.baseUrl` will not do, since that is the client's text. */
export function hostMounts(req: RoutedRequest): string {
  return (req.__ot_middlewares ?? []).reduce(extendBase, '');
}

/** Adds our prefixes while a `use` runs, so that the spans of an `express.Router()` in it get the whole pattern. */
export function pushMountPattern({ saved, mountMatch, run }: ExpressVisit, use: EntryPattern): void {
  const { basePattern } = mountMatch.router;

  saved.tracedMounts = run.context.__ot_middlewares;
  saved.tracedMounts?.push(use.entry.stripsPrefix ? extendBase(basePattern, use.text) : basePattern);
}

/** Takes our pattern off OpenTelemetry's list. After an error it stays, so the span is named after what failed. */
export function popMountPattern({ saved, run }: ExpressVisit): void {
  if (run.error === undefined) saved.tracedMounts?.pop();
  saved.tracedMounts = undefined;
}
