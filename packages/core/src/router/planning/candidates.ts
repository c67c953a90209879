// Walks the tree in the order written, and lists all that covers a request. `order.ts` then says which of it runs.

import { type EntryPattern, handlesErrors } from '../table/entry.js';
import { mountedAt } from '../table/router-node.js';
import { NO_STEPS } from '../table/step.js';
import type { Table } from '../table/table.js';
import { entryStop, exitStop } from './make-stops.js';
import { isSameOrInside, type MountedRouter } from './mounted-router.js';
import { type EntryStop, type MountMatch, NO_CAPTURES, type Stop } from './plan.js';
import type { Progress } from './progress.js';
import { type CoveringEntry, type CoveringGroup, Covers, mountAnswer, type Query } from './query.js';

/** The entry that a plan is to lead to. */
export interface Destination {
  readonly query: Query;
  readonly stop: EntryStop;
  /** Its place among the entries and the groups of the question's router. */
  readonly order: number;
}

export type Candidate = GroupCandidate | StopCandidate;

export interface GroupCandidate {
  readonly status: 'group';
  readonly covers: Covers;
  readonly mountMatch: MountMatch;
  readonly answer: CoveringGroup;
  readonly progress: Progress;
}

export interface StopCandidate {
  /** What is `idle` is middleware that is not to run in its turn. A plan stops at the first `end`. */
  readonly status: 'due' | 'idle' | 'end';
  readonly covers: Covers;
  readonly stop: Stop;
  /** The router whose groups alone can need this middleware before them, or null if any of the tree can. */
  readonly within: MountedRouter | null;
}

type Answer = CoveringEntry | CoveringGroup | Destination;

/** How the walk finds one router. */
interface RouterState {
  readonly query: Query;
  readonly progress: Progress;
  /** Whether its entries have their turn. If not, only its groups count. */
  readonly isOpen: boolean;
  readonly runsUses: boolean;
  /** How much the mounts around the router cover, which is as much as the one that covers least. */
  readonly covers: Covers;
  readonly within: MountedRouter | null;
}

export class CandidateCollector {
  readonly candidates: Candidate[] = [];
  isAmbiguous = false;
  private isPastEnd = false;
  private readonly hasGroups: boolean;
  private mayWait: boolean;
  /** The questions for the routers that the request is in, and after those for the others that its destination is in. */
  private readonly known: Query[] = [];

  /** `start` is the question for the innermost router that the request is in. */
  constructor(
    private readonly start: Query,
    private readonly destination: Destination | null,
    private readonly progress: Progress,
  ) {
    this.mayWait = this.hasGroups = start.router.root.node.hasGroups;
    this.addWayTo(start);
    this.addWayTo(destination?.query ?? null);
    this.walk(this.known[0] as Query, null, true);
  }

  private addWayTo(query: Query | null): void {
    if (query === null || this.known.includes(query)) return;
    this.addWayTo(query.parent);
    this.known.push(query);
  }

  private walk(query: Query, parent: RouterState | null, isEntered: boolean): void {
    const router = this.stateOf(query, parent, isEntered);
    const { isHostRouter } = query.router.node;
    for (const answer of this.answersIn(router)) {
      // Only a group could make anything after the end count.
      if (this.isPastEnd && (!this.mayWait || isHostRouter)) break;
      if ('stop' in answer) this.add(router, 'end', Covers.Exactly, answer.stop);
      else if ('group' in answer) this.addGroup(router, answer);
      else if (answer.child) this.addMount(router, answer, answer.child);
      else this.addEntry(router, answer);
    }
    if (isEntered && !this.isPastEnd) this.addExit(router);
    // A route waits for nothing beyond one of the host's own routers that it is in.
    if (isHostRouter && this.isPastEnd && this.known.includes(query)) this.mayWait = false;
  }

  private stateOf(query: Query, parent: RouterState | null, isEntered: boolean): RouterState {
    const { router } = query;
    const progress = parent && router.mount ? parent.progress.inside(router.mount.entry) : this.progress;
    const isOpen = isEntered && !progress.isClosed;
    const isAhead = this.known.includes(query) && !isSameOrInside(this.start, query);
    const hasRoute = (): boolean => isAhead || (!this.isPastEnd && query.hasRoute());
    const runsUses = isOpen && (!router.node.host.usesNeedRoute || hasRoute());
    // A router with no routes is there for its middleware, which then counts as that of the router around it.
    const isShared = runsUses || (isOpen && !hasRoutes(router.table));
    const covers = Math.min(query.covers, parent?.covers ?? Covers.Exactly);
    return { query, progress, isOpen, runsUses, covers, within: isShared ? (parent?.within ?? null) : router };
  }

  /** In the order written. A mount that the request or its destination is in is not asked about again. */
  private answersIn({ query, progress }: RouterState): Answer[] {
    const end = query === this.destination?.query ? this.destination : null;
    let entries = query.entries(progress.position, end?.stop.pattern.entry.index ?? Infinity);
    for (const known of this.known) {
      if (known.parent !== query) continue;
      const mount = mountAnswer(known);
      entries = entries.filter(
        ({ pattern, child }) => child?.widePath !== null || pattern.entry !== mount.pattern.entry,
      );
      entries.push(mount);
    }
    const groups = query.groups();
    for (const { pattern, covers } of entries) addOwnGroups(groups, pattern, covers);
    if (end) addOwnGroups(groups, end.stop.pattern, Covers.Exactly);

    const answers: Answer[] = [];
    for (const answer of groups) insert(answers, answer);
    for (const answer of entries) insert(answers, answer);
    if (end) insert(answers, end);
    return answers;
  }

  private addGroup({ query, progress, covers }: RouterState, answer: CoveringGroup): void {
    this.candidates.push({
      status: 'group',
      covers: Math.min(answer.covers, covers),
      mountMatch: query,
      answer,
      progress,
    });
    this.isAmbiguous ||= query.isAmbiguous();
  }

  private addMount(router: RouterState, answer: CoveringEntry, child: Query): void {
    const isInside = isSameOrInside(this.start, child);
    const goesIn = !isInside && child.widePath === null && isDue(router, answer);
    if (goesIn) this.add(router, 'due', answer.covers, entryStop(router.query, answer));
    if (goesIn && child.error) this.add(router, 'end', answer.covers, exitStop(child, 'error', { error: child.error }));
    if (!isInside && !goesIn && !child.router.node.hasGroups) return;
    this.isAmbiguous ||= child.widePath !== null && child.isAmbiguous();
    this.walk(child, router, isInside || goesIn);
  }

  private addEntry(router: RouterState, answer: CoveringEntry): void {
    const { query, progress, runsUses } = router;
    const { pattern, covers, error, matchedPrefix } = answer;
    const { entry } = pattern;
    if (entry.kind === 'route' || error !== undefined) {
      if (!isDue(router, answer)) return;
      const option: Stop = { ...entryStop(query, answer), kind: 'option', steps: NO_STEPS };
      if (error === undefined) this.add(router, 'due', covers, option);
      else this.add(router, 'end', covers, exitStop(query, 'error', { error, entry }));
      return;
    }
    // Express calls the `param` callbacks even of what it passes by, which must not tell a stranger anything.
    const isPassedBy = matchedPrefix === null || handlesErrors(entry);
    if (progress.isPast(entry) || (isPassedBy && this.hasGroups)) return;
    this.add(router, runsUses && isDue(router, answer) ? 'due' : 'idle', covers, entryStop(query, answer));
  }

  private addExit(router: RouterState): void {
    const { query, progress } = router;
    const mayRefuse = query.router.table.settings.allowedMethods && !this.destination && !this.progress.hasMatched;
    const allowed = mayRefuse ? query.otherMethods() : null;
    const isOption = (candidate: Candidate): boolean =>
      'stop' in candidate && candidate.stop.kind === 'option' && candidate.stop.mountMatch === query;
    const answersOptions =
      query.method === 'OPTIONS' && (progress.options.length > 0 || this.candidates.some(isOption));
    const stop = allowed ? exitStop(query, 'wrong-method', { allowed }) : exitStop(query, 'leave');
    this.add(router, allowed || answersOptions || !query.parent ? 'end' : 'due', Covers.Exactly, stop);
  }

  private add(
    { covers: most, within }: RouterState,
    status: StopCandidate['status'],
    covers: Covers,
    stop: Stop,
  ): void {
    this.candidates.push({ status, covers: Math.min(covers, most), stop, within });
    this.isPastEnd ||= status === 'end';
  }
}

function isDue({ query, progress, isOpen }: RouterState, { pattern: { entry } }: CoveringEntry): boolean {
  return isOpen && !progress.isPast(entry) && query.picks(entry);
}

function hasRoutes({ entries, uses }: Table): boolean {
  return entries.length > uses.length || uses.some((use) => use.kind === 'mount' && hasRoutes(mountedAt(use).table));
}

/** An entry's own groups mostly cover its paths. This makes sure that it never runs without them where they do not. */
function addOwnGroups(answers: CoveringGroup[], { entry }: EntryPattern, entryCovers: Covers): void {
  const covers = Math.min(entryCovers, Covers.Always);
  for (const group of entry.groups) {
    const at = answers.findIndex((answer) => answer.group === group);
    const answer = answers[at] ?? { order: group.order, covers, group, readings: [NO_CAPTURES], isExcepted: false };
    answers[at < 0 ? answers.length : at] = answer.covers < covers ? { ...answer, covers } : answer;
  }
}

/** The answers are few and mostly in order already, so this beats calling `sort`. */
function insert(answers: Answer[], answer: Answer): void {
  let at = answers.length;
  for (; at > 0 && (answers[at - 1] as Answer).order > answer.order; at--) answers[at] = answers[at - 1] as Answer;
  answers[at] = answer;
}
