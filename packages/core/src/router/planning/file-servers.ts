// After `use('/admin', auth)`, a file server would send `admin/a.txt` for `//admin/a.txt` or `/%61dmin/a.txt`, which
// `auth` does not match. So a file server is skipped for a path that is spelt in such a way as to miss something.

import { forgivingReadings } from '../../matcher/path/wide.js';
import { dryRun } from './dry-run.js';
import type { PathQuery } from './path-query.js';
import { type EntryStop, isSameStop, type Stop } from './plan.js';

/** Whether a `use` is a file server that the request has reached by missing middleware or a route above it. */
export function isReachedByRespelling(use: EntryStop, { router, method, target, path, parsed }: PathQuery): boolean {
  if (!parsed || !(parsed.isAmbiguous || parsed.unsafe)) return false;
  if (!use.steps.some(({ original }) => router.node.host.serverKind(original) === 'file server')) return false;
  const readings = forgivingReadings(path);
  if (!readings) return true;

  const stopsBefore = (spelling: string): Stop[] => {
    const stops = [...dryRun(router, method, spelling)].filter(({ kind }) => kind === 'use' || kind === 'route');
    return stops.slice(0, stops.findIndex((stop) => isSameStop(stop, use)) + 1);
  };
  const passed = stopsBefore(target);
  return readings
    .filter(({ segments }) => !segments.includes('.') && !segments.includes('..'))
    .some(({ raw }) => stopsBefore(raw).some((stop) => !passed.some((other) => isSameStop(stop, other))));
}
