import { Mask } from '../matching/mask.js';
import type { CaptureValues } from '../matching/segment-reader.js';
import { declares, type Entry, type Form, type Found, goesOn, handlesErrors, yieldsHeadTo } from '../table/entry.js';
import type { Group } from '../table/groups.js';
import { extendBase } from '../table/labels.js';
import type { Table } from '../table/table.js';
import { groupLegs, isSameLeg, type Leg, NO_LEGS, Progress, type Visit } from './legs.js';
import { everywhere, type Lookup, lookUp } from './lookup.js';
import type { HostReading } from './odd-target.js';
import { isEmpty } from './params.js';

/** The way into a mounted router. */
export interface Doorway {
  readonly outer: Plan;
  readonly mount: Form;
  /** What the mount's prefix and those around it captured. */
  readonly captures: CaptureValues | null;
  readonly visit: Visit | null;
}

/**
 * Chooses what runs for one request in one router, and in what order: an entry at a time, with the legs that lead to it.
 * It runs nothing itself. Throws PathError.
 */
export abstract class Plan implements HostReading {
  /** Set by the first choice. */
  lookup = null as unknown as Lookup;
  /** The entry that is chosen, or null if the request is to leave. */
  found: Found | null = null;
  legs = NO_LEGS;
  /** How many of the legs the request has passed. */
  passed = 0;
  readonly root: Plan;
  /** What stands before this router's patterns in a whole pattern. */
  readonly base: string;
  mountCaptures: CaptureValues | null;
  /** Whether a route has had the request, here or in a mounted router. */
  hasMatched = false;
  /** Whether no further entry is to run. Groups still do. */
  protected isDone: boolean;
  /** The index of the first entry that is still to come. */
  protected position = 0;
  /** The same, were it not for the entries that have been passed over since one ran. */
  private settled = 0;
  private seenTarget = '';
  private seenMethod = '';
  private progress: Progress | null = null;
  /** Whether the request has a route, once that has been asked. */
  private hasRoute: boolean | undefined = undefined;
  /** HEAD routes that have run ahead of their place. */
  private early: Entry[] | null = null;
  private picked: Found[] | null = null;
  protected pickedBy: Lookup | null = null;

  constructor(
    readonly table: Table,
    readonly doorway: Doorway | null,
  ) {
    this.root = doorway?.outer.root ?? this;
    this.mountCaptures = doorway?.captures ?? null;
    this.isDone = doorway?.visit != null;
    this.base = doorway ? baseAt(doorway, table) : '';
  }

  /** The request as it stands now. Middleware may rewrite it. */
  abstract method(): string;
  abstract target(): string;
  abstract hostPath(): string | undefined;

  routedPath(): string | undefined {
    return undefined;
  }

  /** Whether middleware has changed the method or the target since the entry was chosen. */
  get isStale(): boolean {
    return this.target() !== this.seenTarget || this.hasNewMethod;
  }

  get hasNewMethod(): boolean {
    return this.method() !== this.seenMethod;
  }

  /** With an error on its way, only what is given to `use` is chosen, and no group. */
  choose(isFailing: boolean): void {
    if (this.passed > 0) this.recordPassed();
    const target = this.target();
    const method = this.method();
    if (target !== this.seenTarget || method !== this.seenMethod || !this.lookup) {
      this.seenTarget = target;
      this.seenMethod = method;
      this.hasRoute = undefined;
      this.lookup = this.look(method, target);
    }
    this.legs = NO_LEGS;
    const found = this.isDone ? null : isFailing ? this.nextWhileFailing() : this.nextFound();
    this.found = found;
    if (isFailing || this.table.groups.all.length === 0 || (found && isAside(found))) return;
    this.legs = this.legsBefore(found);
  }

  /** Forgets the chosen entry, so that the next choice is made among all that have not run. */
  rewind(): void {
    this.position = this.settled;
    this.picked = null;
  }

  /** Notes that the chosen entry has had its turn. */
  commit(found: Found, isFailing: boolean): void {
    const { entry } = found.value;
    if (entry.kind === 'route')
      for (let plan: Plan | undefined = this; plan; plan = plan.doorway?.outer) plan.hasMatched = true;
    if (this.early?.at(-1) === entry) return;
    this.position = entry.index + 1;
    if (isFailing || entry.kind === 'route' || !isAside(found)) this.settled = this.position;
  }

  /** The way into the router of the chosen mount, or of a leg that visits one. */
  doorwayTo(mount: Form, captures: CaptureValues, visit: Visit | null): Doorway {
    return { outer: this, mount, captures: isEmpty(captures) ? this.mountCaptures : this.withMounts(captures), visit };
  }

  /** Some captures, over those of the mounts. */
  withMounts(captures: CaptureValues): CaptureValues {
    return this.mountCaptures ? { ...this.mountCaptures, ...captures } : captures;
  }

  /** To be called before the request leaves, so that an outer router knows which groups have run here. */
  protected recordPassed(): void {
    const { passed } = this.ownProgress();
    for (let at = 0; at < this.passed; at++) passed.push(this.legs[at] as Leg);
    this.passed = 0;
  }

  /** Whether a mounted router finds its part of the path in the request itself. */
  protected seesOwnPath(): boolean {
    return this.table.host.movesPrefix;
  }

  /** The routes that a search is to find. A host's router may also have a use for those that do not take the method. */
  protected routeMask(): Mask {
    return this.lookup.mask;
  }

  protected wants(found: Found): boolean {
    return this.lookup.takes(found.value.entry);
  }

  /** For a dialect that picks: all that matches the path, what of it takes the method, and whether a route does. */
  protected notePicked?(all: Found[], taking: Found[], hasRoute: boolean): void;

  private look(method: string, target: string): Lookup {
    const { table, doorway } = this;
    if (!doorway || this.seesOwnPath()) return lookUp(table, method, target, this);
    const { outer, mount, visit } = doorway;
    if (visit) return lookUp(table, method, visit.rest, null);
    if (!this.lookup && outer.found?.value === mount) return (outer.pickedBy ?? outer.lookup).inside(outer.found);

    // The URL has been rewritten, and may no longer lie under the mount.
    const around = outer.look(method, target);
    const found = around.next(Mask.Mount, mount.entry.start);
    this.isDone ||= found?.value.entry !== mount.entry;
    if (!found || this.isDone) return this.lookup ?? lookUp(table, method, '/', null);
    this.mountCaptures = outer.withMounts(found.captures);
    return around.inside(found);
  }

  private nextFound(): Found | null {
    const { table, lookup } = this;
    if (table.dialect.pick) return this.nextPicked(table.dialect.pick);
    let mask = this.routeMask() | Mask.Uses;
    // The search is what refuses a path that cannot be read, so an empty table is searched too.
    if (table.entries.length === 0) return lookup.next(mask, 0);
    for (let from = this.position; from < table.entries.length; ) {
      const next = table.entries[from] as Entry;
      // Middleware with no prefix is the usual first entry, and needs no search.
      const found =
        next.isEverywhere && lookup.isPlain && next.mask & mask ? everywhere(next) : lookup.nextOrAhead(mask, next);
      if (!found) break;
      const { entry } = found.value;
      from = entry.index + 1;
      if (entry.kind === 'route') {
        if (!this.wants(found) || this.early?.includes(entry)) continue;
        return lookup.mask === Mask.Head && table.dialect.headYields ? this.headTwinOf(found) : found;
      }
      if (entry.kind === 'mount') return found;
      if (table.host.usesNeedRoute && !this.findsRoute()) mask &= ~Mask.Middleware;
      else if (!this.hasUsed(entry)) return found;
    }
    return null;
  }

  private findsRoute(): boolean {
    this.hasRoute ??= this.lookup.hasRoute();
    return this.hasRoute;
  }

  private hasUsed(entry: Entry): boolean {
    return (
      this.table.groups.all.length > 0 &&
      (this.progress ?? (this.doorway && this.ownProgress()))?.hasUsed(entry) === true
    );
  }

  private nextWhileFailing(): Found | null {
    const after = this.table.entries[this.position]?.start;
    if (after === undefined) return null;
    try {
      return this.lookup.next(Mask.Uses, after);
    } catch {
      // The error is that the path cannot be read. Error handlers with no prefix can still have it.
      return this.lookup.nextEverywhere(Mask.Uses, after);
    }
  }

  /** A GET route gives way to a later HEAD route with its pattern, unless that would jump something given to `use`. */
  private headTwinOf(found: Found): Found {
    if (declares(found.value.entry, 'HEAD')) return found;
    const mask = Mask.Head | Mask.Uses;
    for (let later = this.lookup.next(mask, found.value.entry.end); later?.value.entry.kind === 'route'; ) {
      const { entry } = later.value;
      if (yieldsHeadTo(found.value, later.value) && !this.early?.includes(entry)) {
        this.early = [...(this.early ?? []), entry];
        return later;
      }
      later = this.lookup.next(mask, entry.end);
    }
    return found;
  }

  private nextPicked(pick: (found: Found[]) => Found[]): Found | null {
    if (!this.picked) {
      const { lookup } = this;
      const all = lookup.all(Mask.All);
      const taking = all.filter(({ value }) => lookup.takes(value.entry));
      const isRoute = (found: Found): boolean =>
        found.value.entry.mounted ? lookup.inside(found).hasRoute() : found.value.entry.kind === 'route';
      const hasRoute = taking.some(isRoute);
      this.notePicked?.(all, taking, hasRoute);
      this.picked = hasRoute ? pick(taking) : taking.filter(({ value }) => value.entry.mounted);
      this.pickedBy = lookup;
      this.hasRoute = hasRoute;
    }
    for (const found of this.picked) {
      if (found.value.entry.index >= this.position && !this.hasUsed(found.value.entry)) return found;
    }
    return null;
  }

  private legsBefore(found: Found | null): readonly Leg[] {
    // An entry that was picked runs for the path as it was then, and so do its groups.
    const lookup = (found && this.pickedBy) || this.lookup;
    const legs = (found && this.usualLegs(found, lookup)) ?? this.groupLegs(lookup, found, this.ownProgress());
    const from = found && this.hasRoute !== false ? found.value.entry.index + 1 : this.settled;
    // The last group has the latest `use` before it.
    const isBehindUse = legs.length > 0 && ((legs[legs.length - 1] as Leg).group as Group).lastUse >= from;
    return isBehindUse ? this.withEarlierUses(legs, lookup, from) : legs;
  }

  /** Most entries get the same groups whatever the path is, so what one request chose is kept for the next. */
  private usualLegs(found: Found, lookup: Lookup): readonly Leg[] | null {
    const { groups } = this.table;
    const form = found.value;
    if (!lookup.isPlain || !this.root.lookup.isPlain || this.hasRoute === false) return null;
    if (form.usualVersion !== groups.version) {
      form.usualVersion = groups.version;
      form.usual = groups.coverAlike(form) ? this.groupLegs(lookup, found, new Progress()) : null;
    }
    const usual = form.usual as readonly Leg[] | null;
    const progress = this.progress ?? (this.doorway?.outer.progress && this.ownProgress());
    if (!usual || !progress || progress.passed.length === 0) return usual;
    return groups.hasNesting ? null : usual.filter(({ group }) => !progress.hasPassed(group as Group));
  }

  private groupLegs(lookup: Lookup, found: Found | null, progress: Progress): readonly Leg[] {
    const { mountCaptures, doorway, root } = this;
    const oddTarget = root.lookup.isPlain && lookup.isPlain ? null : root.lookup.target;
    const visit = doorway?.visit ?? null;
    return groupLegs(lookup, found, {
      progress,
      mountCaptures,
      visit,
      isRespelt: this.isRespelt(),
      oddTarget,
      hasSkippedUses: this.hasRoute === false,
    });
  }

  /**
   * Middleware that was given to `use` before a group runs before that one's, even for a route declared above both. It
   * brings along the groups that stand before it in turn.
   */
  private withEarlierUses(legs: readonly Leg[], lookup: Lookup, from: number): Leg[] {
    const all = [...legs];
    const { lastUse } = (legs[legs.length - 1] as Leg).group as Group;
    let use = lookup.next(Mask.Middleware, this.table.entries[from]?.start ?? Infinity);
    for (; use && use.value.entry.index <= lastUse; use = lookup.next(Mask.Middleware, use.value.entry.end)) {
      const { entry } = use.value;
      if (isAside(use) || !goesOn(entry) || this.hasUsed(entry)) continue;
      const before = this.groupLegs(lookup, use, this.ownProgress());
      all.push(...before.filter((leg) => !all.some((known) => isSameLeg(known, leg))));
      all.push({ group: null, use, captures: null, visit: null, reading: null });
    }
    const serialOf = ({ group, use }: Leg): number => group?.serial ?? use?.value.entry.serial ?? 0;
    return all.sort((one, other) => serialOf(one) - serialOf(other));
  }

  private isRespelt(): boolean {
    const { doorway } = this;
    return this.lookup.isRespelt() || (doorway !== null && (doorway.visit?.isRespelt || doorway.outer.isRespelt()));
  }

  private ownProgress(): Progress {
    const { doorway } = this;
    this.progress ??= doorway ? doorway.outer.ownProgress().inside(doorway.mount.entry) : new Progress();
    return this.progress;
  }
}

/** Whether a request with no error passes the entry by: it is an error handler, or its captures are broken. */
export function isAside({ value: { entry }, error }: Found): boolean {
  return error !== undefined || handlesErrors(entry);
}

function baseAt({ outer, mount }: Doorway, { settings }: Table): string {
  const base = mount.entry.strips ? extendBase(outer.base, mount.text) : outer.base;
  return settings.prefix === '' ? base : extendBase(base, settings.prefix);
}
