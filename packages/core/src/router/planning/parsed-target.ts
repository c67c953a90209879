// How each kind of router reads a target that is not plain, and that the host may read otherwise than we do.

import type { Mask } from '../../matcher/matching/mask.js';
import { PathError } from '../../matcher/path/path-error.js';
import { isPlain, pathOf, restOf } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import { forgivingReadings, isAmbiguous, normalizedPath } from '../../matcher/path/wide.js';
import type { EntryMatch } from '../table/entry.js';
import type { Table } from '../table/table.js';
import type { MountedRouter } from './mounted-router.js';
import { siblingPatterns } from './sibling-mounts.js';

/** How the host reads a target that is not plain. */
export interface HostReading {
  /** Null if it takes the target for no URL, and undefined if there is no host to ask. */
  readonly path: string | null | undefined;
  /** A path that a `Router` has been told to route by, in place of the request's. */
  readonly routed?: string | undefined;
}

export const NO_HOST: HostReading = { path: undefined };

export function parseTarget(table: Table, target: string, host: HostReading): ParsedTarget {
  return new (table.routerKind.readsAsSent ? SentTarget : ParsedTarget)(table, target, host);
}

/** `truecastRouter()` decodes the path, refuses an unsafe one, and has no route where the host reads another place. */
export class ParsedTarget {
  /** The reading that routes go by comes first. Empty if the path is unsafe. */
  readonly paths: readonly Path[] = [];
  /** Why the path is unsafe, if it is. */
  readonly unsafe: PathError | undefined = undefined;
  /** False if it has no path, or the host takes it for another place. Its guards have then looked at that one. */
  private readonly isAgreed: boolean = false;

  constructor(
    protected readonly table: Table,
    protected readonly target: string,
    readonly host: HostReading,
  ) {
    const read = (text: string): Path | null => readPath(text, table.settings.maxPathLength);
    try {
      const own = read(target);
      if (host.path === null) throw new PathError(400, 'The request target is not a valid URL');
      const spelling = host.path ?? own?.raw ?? target;
      // A file server also finds a file for a path with no leading slash.
      const theirs = target[0] === '/' && spelling === own?.raw ? null : read(restOf(spelling, 0));
      const routed = host.routed === undefined ? null : read(host.routed);
      this.isAgreed = own !== null && (theirs === null || normalizedPath(own) === normalizedPath(theirs));
      this.paths = [routed, ...(this.isAgreed ? [own, theirs] : [theirs, own])].filter((path) => path !== null);
    } catch (error) {
      this.unsafe = error as PathError;
    }
  }

  /** Why the router refuses the request, if it does. */
  get error(): PathError | undefined {
    return this.unsafe;
  }

  /** The path that entries are matched on, as it was sent. */
  get path(): string {
    return this.paths[0]?.raw ?? '';
  }

  /** Whether it is spelt so that another reader may take it for a different path. */
  get isAmbiguous(): boolean {
    return !this.isAgreed || this.host.routed !== undefined || this.paths.some(isAmbiguous);
  }

  /** Whether all that keeps it from being plain are escapes that its characters need, as in `/users/J%C3%BCrgen`. */
  get isOnlyEscaped(): boolean {
    return !this.isAmbiguous && this.paths.length === 1 && isPlain(this.target.replaceAll('%', '-'));
  }

  /** The first match that has a bit of the mask, among what was added after some `end` of the index. */
  first(mask: Mask, after: number): EntryMatch | null {
    const { index, uses } = this.table;
    if (this.isAgreed && !this.unsafe) return index.first(mask, this.target, after);
    const pattern = uses.find((use) => use.matchesEverything && use.mask & mask && use.end > after)?.patterns[0];
    return pattern ? { value: pattern, pattern: pattern.text, captures: {} } : null;
  }
}

/** A `Router` matches the path as the host gives it, whatever that holds. */
class SentTarget extends ParsedTarget {
  override get error(): undefined {
    return undefined;
  }

  override get path(): string {
    return this.host.routed ?? this.host.path ?? pathOf(this.target);
  }

  override first(mask: Mask, after: number): EntryMatch | null {
    if (this.host.path === null && this.host.routed === undefined) return null;
    const { path, table } = this;
    const isQuick = isPlain(path) && !path.includes('?');
    const quick = isQuick ? table.index.firstPlain(mask, path, path.toLowerCase(), after) : undefined;
    if (quick !== undefined) return quick;

    const segments = path[0] === '/' ? path.split('/').slice(1) : [];
    for (const pattern of new Set(table.index.along(mask, segments, after).map(({ value }) => value))) {
      try {
        const captures = pattern.entry.matchesEverything ? {} : pattern.matchPath?.(path)?.captures;
        if (captures) return { value: pattern, pattern: pattern.text, captures };
      } catch (error) {
        return { value: pattern, pattern: pattern.text, captures: {}, error };
      }
    }
    return null;
  }
}

/** Whether code behind a router could take an unsafe path for one that a group of it covers. */
export function mayBypassGroup(router: MountedRouter, path: string): boolean {
  if (!router.node.hasGroups) return false;
  const readings = forgivingReadings(path);
  const { groups, mounts } = router.table;
  if (!readings || groups?.coverage(readings).covers.length) return true;
  return (mounts?.coverage(readings).covers ?? []).some(({ group: { pattern }, readings: below }) =>
    siblingPatterns(pattern).some((mount) => below.some(({ rest }) => mayBypassGroup(router.inside(mount), rest))),
  );
}
