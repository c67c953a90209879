import type { Mask } from '../../matcher/matching/mask.js';
import { PathError } from '../../matcher/path/path-error.js';
import { isPlain, stripMountPath, withoutQuery } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import { isAmbiguous, normalizedPath } from '../../matcher/path/wide.js';
import type { EntryMatch } from '../table/entry.js';
import type { Table } from '../table/table.js';
import type { HostReading } from './request-line.js';

/** A request target that is not plain, such as `/a%20b`, `//admin` or `http://host/a`, parsed by us and by the host. */
export class ParsedTarget {
  /** The path as truecast and as the host have parsed it, with the one to route by first. Empty if it is unsafe. */
  readonly paths: readonly Path[] = [];
  /** Why the path is unsafe: a `..` segment or a malformed escape, for example. */
  readonly unsafe: PathError | undefined = undefined;
  /** Whether Express or Koa finds the same path in the URL as we do. If not, the app's middleware saw another path. */
  private readonly hostAgrees: boolean = false;

  constructor(
    private readonly table: Table,
    private readonly target: string,
    readonly hostReading: HostReading,
  ) {
    const read = (text: string): Path | null => readPath(text, table.settings.maxPathLength);
    try {
      const ours = read(target);
      if (hostReading.path === null) throw new PathError(400, 'The request target is not a valid URL');
      const hostPath = hostReading.path ?? ours?.raw ?? target;
      // A file server treats `admin/x` as `/admin/x`, so a missing leading slash is added.
      const theirs = target[0] === '/' && hostPath === ours?.raw ? null : read(stripMountPath(hostPath, 0));
      const routed = hostReading.routed === undefined ? null : read(hostReading.routed);
      this.hostAgrees = ours !== null && (theirs === null || normalizedPath(ours) === normalizedPath(theirs));
      this.paths = [routed, ...(this.hostAgrees ? [ours, theirs] : [theirs, ours])].filter((path) => path !== null);
    } catch (error) {
      this.unsafe = error as PathError;
    }
  }

  /** `truecastRouter()` refuses an unsafe path. The drop-in `Router` routes it, as the host's own router would. */
  get error(): PathError | undefined {
    return this.table.rules.matchAsSent ? undefined : this.unsafe;
  }

  /** The path that entries are matched against, not yet decoded. */
  get path(): string {
    const { routed, path } = this.hostReading;
    return this.table.rules.matchAsSent ? (routed ?? path ?? withoutQuery(this.target)) : (this.paths[0]?.raw ?? '');
  }

  /** Whether other code, such as a file server, may take the target for a different path than routes do. */
  get isAmbiguous(): boolean {
    return !this.hostAgrees || this.hostReading.routed !== undefined || this.paths.some(isAmbiguous);
  }

  /** Whether the URL's only oddity is percent escapes that every parser reads alike, as in `/users/J%C3%BCrgen`. */
  get isOnlyEscaped(): boolean {
    return !this.isAmbiguous && this.paths.length === 1 && isPlain(this.target.replaceAll('%', '-'));
  }

  /** The first entry that matches the path and the mask, from the position `after` in the table's index. */
  firstMatch(mask: Mask, after: number): EntryMatch | null {
    const { index, uses, rules } = this.table;
    const hasPath = this.hostReading.path !== null || this.hostReading.routed !== undefined;
    if (rules.matchAsSent) return hasPath ? rules.matchAsSent(index, this.path, mask, after) : null;
    if (this.hostAgrees && !this.unsafe) return index.first(mask, this.target, after);
    // No route may match a path that cannot be trusted. Only a `use` without a prefix still does.
    const pattern = uses.find((use) => use.matchesEverything && use.mask & mask && use.end > after)?.patterns[0];
    return pattern ? { value: pattern, pattern: pattern.text, captures: {} } : null;
  }
}
