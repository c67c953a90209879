// Walks the routers in the order declared, and lists every group, middleware and mount that covers a request.
// `order.ts` then decides which of these candidates run, and in what order.

import { type Entry, type EntryPattern, handlesErrors } from '../table/entry.js';
import { mountedAt } from '../table/router-node.js';
import { NO_STEPS } from '../table/step.js';
import type { Table } from '../table/table.js';
import { entryStop, exitStop } from './make-stops.js';
import { isSameOrInside, type MountedRouter } from './mounted-router.js';
import { type EntryStop, type MountMatch, NO_CAPTURES, type Stop } from './plan.js';
import type { Progress } from './progress.js';
import { type CoveringEntry, type CoveringGroup, Covers, coveringMount, type Query } from './query.js';

/** The entry that a plan leads to: the matching route, or an entry that was chosen before the URL was rewritten. */
export interface Destination {
  readonly query: Query;
  readonly stop: EntryStop;
  /** The destination's entry in the query's router. For one further down, it is the mount that leads there. */
  readonly entry: Entry;
}

/** The destination, with its position among the entries and groups of its router. */
interface OrderedDestination {
  readonly order: number;
  readonly stop: EntryStop;
}

export type Candidate = GroupCandidate | StopCandidate;

export interface GroupCandidate {
  readonly status: 'group';
  readonly covers: Covers;
  readonly mountMatch: MountMatch;
  readonly covering: CoveringGroup;
  readonly progress: Progress;
}

export interface StopCandidate {
  /**
   * `due`: it runs in its normal order. `idle`: middleware that runs only if a guard declared after it has to run.
   * `end`: a route or an exit. The first candidate with `end` becomes the last stop of the plan.
   */
  readonly status: 'due' | 'idle' | 'end';
  readonly covers: Covers;
  readonly stop: Stop;
  /** If set, this middleware may run early only for a guard in or below this router. Null means for any guard. */
  readonly scope: MountedRouter | null;
}

type Declaration = CoveringEntry | CoveringGroup | OrderedDestination;

/** What the walk knows about the router that it is in. */
interface WalkState {
  readonly query: Query;
  readonly progress: Progress;
  /** False if the request does not enter the router, or has left it. Then only the router's groups can run. */
  readonly isOpen: boolean;
  /** Whether the router's `use` middleware runs. On Koa that takes a matching route. */
  readonly runsUses: boolean;
  /** How fully the mounts that lead to this router cover the paths being planned: the lowest of their `Covers`. */
  readonly covers: Covers;
  readonly scope: MountedRouter | null;
}

export interface Collected {
  readonly candidates: readonly Candidate[];
  /** Whether the path can be read in several ways, like `//admin`. Every group that covers it then has to run. */
  readonly isAmbiguous: boolean;
}

/** Lists the groups, middleware and mounts that cover a request. `start` is for the router that it is in now. */
export function collectCandidates(start: Query, destination: Destination | null, progress: Progress): Collected {
  return new Collector(start, destination, progress);
}

class Collector implements Collected {
  readonly candidates: Candidate[] = [];
  isAmbiguous = false;
  private isPastEnd = false;
  private readonly hasGroups: boolean;
  private mayNeedLaterGroups: boolean;
  /** One query for each router from the top one down to `start`, and then for each on the way to `destination`. */
  private readonly knownQueries: Query[] = [];

  constructor(
    private readonly start: Query,
    private readonly destination: Destination | null,
    private readonly progress: Progress,
  ) {
    this.mayNeedLaterGroups = this.hasGroups = start.router.root.node.hasGroups;
    this.addKnownQuery(start);
    this.addKnownQuery(destination?.query ?? null);
    this.walk(this.knownQueries[0] ?? start, null, true);
  }

  private addKnownQuery(query: Query | null): void {
    if (query === null || this.knownQueries.includes(query)) return;
    this.addKnownQuery(query.parent);
    this.knownQueries.push(query);
  }

  private walk(query: Query, parent: WalkState | null, isEntered: boolean): void {
    const state = this.stateOf(query, parent, isEntered);
    const { isHostRouter } = query.router.node;
    for (const declaration of this.declarationsIn(state)) {
      // Past the route, only a guard that is declared below it can still matter.
      if (this.isPastEnd && (!this.mayNeedLaterGroups || isHostRouter)) break;
      if ('stop' in declaration) this.add(state, 'end', Covers.Exactly, declaration.stop);
      else if ('group' in declaration) this.addGroup(state, declaration);
      else if (declaration.child) this.addMount(state, declaration, declaration.child);
      else this.addEntry(state, declaration);
    }
    if (isEntered && !this.isPastEnd) this.addExit(state);
    // A plain Express or Koa router (read by the CLI) waits for later guards only if it is in a truecast router.
    if (isHostRouter && this.isPastEnd && this.knownQueries.includes(query))
      this.mayNeedLaterGroups = this.hasGroups && query.router.parent?.node.isHostRouter === false;
  }

  private stateOf(query: Query, parent: WalkState | null, isEntered: boolean): WalkState {
    const { router } = query;
    const progress = parent && router.mount ? parent.progress.inside(router.mount.entry) : this.progress;
    const isOpen = isEntered && !progress.isClosed;
    const leadsToDestination = this.knownQueries.includes(query) && !isSameOrInside(this.start, query);
    const hasRoute = (): boolean => leadsToDestination || (!this.isPastEnd && query.hasRoute());
    const runsUses = isOpen && (!router.node.host.usesNeedRoute || hasRoute());
    // Whether a parent's guard may have this router's middleware run early. A router with no routes exists only for its
    // middleware, so it qualifies even on Koa, where `use` otherwise needs a matching route.
    const countsForParent = runsUses || (isOpen && !hasAnyRoute(router.table));
    const covers = Math.min(query.covers, parent?.covers ?? Covers.Exactly);
    return { query, progress, isOpen, runsUses, covers, scope: countsForParent ? (parent?.scope ?? null) : router };
  }

  /**
   * Lists the entries and groups of one router that cover the request, in the order declared. A mount that the request
   * is already inside is listed even if a rewritten URL no longer matches it.
   */
  private declarationsIn({ query, progress }: WalkState): Declaration[] {
    const end = query === this.destination?.query ? this.destination : null;
    let entries = query.entries(progress.position, this.entryToDestination(query));
    for (const known of this.knownQueries) {
      if (known.parent !== query) continue;
      const mount = coveringMount(known);
      entries = entries.filter((one) => one.child?.widePath !== null || one.pattern.entry !== mount.pattern.entry);
      entries.push(mount);
    }
    const groups = query.groups();
    for (const { pattern, covers } of entries) addOwnGroups(groups, pattern, covers);
    if (end) addOwnGroups(groups, end.stop.pattern, Covers.Exactly);

    const list: Declaration[] = [...groups, ...entries];
    if (end) list.push({ order: end.entry.order, stop: end.stop });
    list.sort((one, other) => one.order - other.order);
    return list;
  }

  /** The entry of a router at which the plan ends, or through which it leads to its end. */
  private entryToDestination(query: Query): Entry | undefined {
    if (query === this.destination?.query) return this.destination.entry;
    let child: Query | null | undefined = this.destination?.query;
    while (child && child.parent !== query) child = child.parent;
    return child?.router.mount?.entry;
  }

  private addGroup({ query, progress, covers }: WalkState, covering: CoveringGroup): void {
    const least = Math.min(covering.covers, covers);
    this.candidates.push({ status: 'group', covers: least, mountMatch: query, covering, progress });
    this.isAmbiguous ||= query.isAmbiguous();
  }

  private addMount(state: WalkState, covering: CoveringEntry, child: Query): void {
    const isInside = isSameOrInside(this.start, child);
    const enters = !isInside && child.widePath === null && isDue(state, covering);
    if (enters) this.add(state, 'due', covering.covers, entryStop(state.query, covering));
    if (enters && child.error)
      this.add(state, 'end', covering.covers, exitStop(child, 'error', { error: child.error }));
    if (!isInside && !enters && !child.router.node.hasGroups) return;
    this.isAmbiguous ||= child.widePath !== null && child.isAmbiguous();
    this.walk(child, state, isInside || enters);
  }

  private addEntry(state: WalkState, covering: CoveringEntry): void {
    const { query, progress, runsUses } = state;
    const { pattern, covers, error, matchedPrefix } = covering;
    const { entry } = pattern;
    if (entry.kind === 'route' || error !== undefined) {
      if (!isDue(state, covering)) return;
      const option: Stop = { ...entryStop(query, covering), kind: 'option', steps: NO_STEPS };
      if (error === undefined) this.add(state, 'due', covers, option);
      else this.add(state, 'end', covers, exitStop(query, 'error', { error, entry }));
      return;
    }
    // A `use` whose function is skipped, such as an error handler, still runs its `param` callbacks on Express. If the
    // app has guards it is left out, as a callback that ran before them could reveal whether a record exists.
    const isPassedBy = matchedPrefix === null || handlesErrors(entry);
    if (progress.isPast(entry) || (isPassedBy && this.hasGroups)) return;
    this.add(state, runsUses && isDue(state, covering) ? 'due' : 'idle', covers, entryStop(query, covering));
  }

  private addExit(state: WalkState): void {
    const { query, progress } = state;
    const mayRefuse = query.router.table.settings.allowedMethods && !this.destination && !this.progress.hasMatched;
    const allowed = mayRefuse ? query.otherMethods() : null;
    const isListed = (one: Candidate) => 'stop' in one && one.stop.kind === 'option' && one.stop.mountMatch === query;
    const answersOptions =
      query.method === 'OPTIONS' && (progress.options.length > 0 || this.candidates.some(isListed));
    const stop = allowed ? exitStop(query, 'wrong-method', { allowed }) : exitStop(query, 'leave');
    this.add(state, allowed || answersOptions || !query.parent ? 'end' : 'due', Covers.Exactly, stop);
  }

  private add(state: WalkState, status: StopCandidate['status'], covers: Covers, stop: Stop): void {
    this.candidates.push({ status, covers: Math.min(covers, state.covers), stop, scope: state.scope });
    this.isPastEnd ||= status === 'end';
  }
}

function isDue({ query, progress, isOpen }: WalkState, { pattern: { entry } }: CoveringEntry): boolean {
  return isOpen && !progress.isPast(entry) && query.mayRun(entry);
}

function hasAnyRoute({ entries, uses }: Table): boolean {
  return entries.length > uses.length || uses.some((use) => use.kind === 'mount' && hasAnyRoute(mountedAt(use).table));
}

/** Adds an entry's own groups even if their prefix misses the path, as it can for a RegExp route. */
function addOwnGroups(list: CoveringGroup[], { entry }: EntryPattern, entryCovers: Covers): void {
  const covers = Math.min(entryCovers, Covers.Always);
  for (const group of entry.groups) {
    const at = list.findIndex((covering) => covering.group === group);
    const covering = list[at] ?? { order: group.order, covers, group, readings: [NO_CAPTURES], isExcepted: false };
    list[at < 0 ? list.length : at] = covering.covers < covers ? { ...covering, covers } : covering;
  }
}
