import { getOrInsert } from '../../matcher/cache.js';
import { PathError } from '../../matcher/path/path-error.js';
import type { Entry } from '../table/entry.js';
import type { Group } from '../table/group.js';
import type { MountedRouter } from './mounted-router.js';
import { capturesKey, type GroupStop, isExitStop, type Stop } from './plan.js';

/** How often one guard may run for a request. One that keeps rewriting the URL would loop for ever. */
const MAX_PASSES = 32;

/** One time that a group's middleware has run. */
interface Pass {
  /** The captures that the group's middleware saw, as a string made by `capturesKey`. */
  readonly values: string;
  /** The URL that the request had then. */
  readonly target: string;
}

/** How far a request has come in one router, and in those mounted in it. A new plan leaves out what has been passed. */
export class Progress {
  /** The index of the first entry that is still to come. */
  position = 0;
  /** Set by `next('router')`. */
  isSkipped = false;
  hasLeft = false;
  /** Whether any route has run for the request, which rules out a 405. It is set only on the top router. */
  hasMatched = false;
  /** The routes that the answer to OPTIONS is to list. */
  readonly options: Entry[] = [];
  /** The entries that have run out of order, and must not run again when the request reaches them. */
  private early: Set<Entry> | null = null;
  private passes: Map<Group, Pass[]> | null = null;
  private children: Map<Entry, Progress> | null = null;

  /** Whether the request is done with the router's entries. The router's guards may still have to run. */
  get isClosed(): boolean {
    return this.isSkipped || this.hasLeft;
  }

  /** Returns the progress in any router of the tree. Call it on the top router's progress. */
  of({ parent, mount }: MountedRouter): Progress {
    return parent && mount ? this.of(parent).inside(mount.entry) : this;
  }

  inside(mount: Entry): Progress {
    this.children ??= new Map();
    return getOrInsert(this.children, mount, () => new Progress());
  }

  /** Records that the request has reached a stop. Call it on the top router's progress. */
  record(stop: Stop, target: string): void {
    const own = this.of(stop.mountMatch.router);
    own.position = positionAfter(stop) ?? own.position;
    switch (stop.kind) {
      case 'group':
        own.passes ??= new Map();
        own.passes.set(stop.group, [...(own.passes.get(stop.group) ?? []), { values: capturesKey(stop), target }]);
        break;
      case 'option':
        own.options.push(stop.pattern.entry);
        break;
      case 'leave':
      case 'wrong-method':
      case 'error':
        own.hasLeft ||= stop.kind === 'leave';
        break;
      default:
        this.hasMatched ||= stop.pattern.entry.kind === 'route';
        if (stop.isEarly) own.early = (own.early ?? new Set()).add(stop.pattern.entry);
    }
  }

  /** Whether the request has passed an entry, or the entry has run out of order. */
  isPast(entry: Entry): boolean {
    return entry.index < this.position || this.early?.has(entry) === true;
  }

  hasRun(group: Group): boolean {
    return this.passes?.has(group) === true;
  }

  /**
   * Whether a group has already run with these captures. Only runs for the latest URL count: after a rewrite from A to
   * B and back, the values that the group left on the request are B's.
   */
  hasPassed(stop: GroupStop): boolean {
    const passes = this.passes?.get(stop.group);
    if (!passes) return false;
    const [values, last] = [capturesKey(stop), passes.at(-1)?.target];
    const latest = passes.slice(passes.findLastIndex(({ target }) => target !== last) + 1);
    if (latest.some((pass) => pass.values === values)) return true;
    if (passes.length < MAX_PASSES) return false;
    throw new PathError(400, 'The path can be read in too many ways');
  }
}

/** The index of the entry that comes after a stop in its router. Undefined if the stop does not move the request on. */
function positionAfter(stop: Stop): number | undefined {
  if (stop.kind === 'group' || stop.kind === 'option') return undefined;
  if (isExitStop(stop)) return stop.entry ? stop.entry.index + 1 : undefined;
  return stop.isEarly ? undefined : stop.pattern.entry.index + 1;
}
