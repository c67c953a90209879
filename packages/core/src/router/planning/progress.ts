import { PathError } from '../../matcher/path/path-error.js';
import type { Entry } from '../table/entry.js';
import type { Group } from '../table/group.js';
import type { MountedRouter } from './mounted-router.js';
import { type GroupStop, type Stop, valuesAt } from './plan.js';

/** How often one guard may run for a request. Only one that keeps changing its own captures gets this far. */
const MOST_PASSES = 32;

interface Pass {
  readonly values: string;
  /** The request's target at the time. */
  readonly target: string;
}

/** How far a request has come in one router and in those mounted in it, which is where a new plan starts from. */
export class Progress {
  /** The index of the first entry that is still to come. */
  position = 0;
  /** Set by `next('router')`. */
  isSkipped = false;
  hasLeft = false;
  /** In the outermost router: whether any route of the tree has had the request. */
  hasMatched = false;
  /** The routes that the answer to OPTIONS is to list. */
  readonly options: Entry[] = [];
  private early: Set<Entry> | null = null;
  private passes: Map<Group, Pass[]> | null = null;
  private children: Map<Entry, Progress> | null = null;

  /** Whether no further entry of the router is to run in its turn. Its groups still do. */
  get isClosed(): boolean {
    return this.isSkipped || this.hasLeft;
  }

  /** To be called on the progress of the outermost router. */
  of({ parent, mount }: MountedRouter): Progress {
    return parent && mount ? this.of(parent).inside(mount.entry) : this;
  }

  inside(mount: Entry): Progress {
    this.children ??= new Map();
    const child = this.children.get(mount) ?? new Progress();
    this.children.set(mount, child);
    return child;
  }

  /** Tells the outermost router that the request has come to a stop. */
  note(stop: Stop, target: string): void {
    const own = this.of(stop.mountMatch.router);
    switch (stop.kind) {
      case 'group':
        own.passes ??= new Map();
        own.passes.set(stop.group, [...(own.passes.get(stop.group) ?? []), { values: valuesAt(stop), target }]);
        break;
      case 'option':
        own.options.push(stop.pattern.entry);
        break;
      case 'leave':
      case 'wrong-method':
      case 'error':
        if (stop.entry) own.position = stop.entry.index + 1;
        own.hasLeft ||= stop.kind === 'leave';
        break;
      default:
        this.hasMatched ||= stop.pattern.entry.kind === 'route';
        if (stop.isEarly) own.early = (own.early ?? new Set()).add(stop.pattern.entry);
        else own.position = stop.pattern.entry.index + 1;
    }
  }

  /** Whether an entry has had its turn, or has run ahead of it. */
  isPast(entry: Entry): boolean {
    return entry.index < this.position || this.early?.has(entry) === true;
  }

  hasMet(group: Group): boolean {
    return this.passes?.has(group) === true;
  }

  /** Only the last target that a group ran for counts, as its middleware may have left values on the request for that. */
  hasPassed(stop: GroupStop): boolean {
    const passes = this.passes?.get(stop.group);
    if (!passes) return false;
    const [values, last] = [valuesAt(stop), passes.at(-1)?.target];
    const latest = passes.slice(passes.findLastIndex(({ target }) => target !== last) + 1);
    if (latest.some((pass) => pass.values === values)) return true;
    if (passes.length < MOST_PASSES) return false;
    throw new PathError(400, 'The path can be read in too many ways');
  }
}
