// Walks the tree in the order written, and lists all that covers a request. `order.ts` then says which of it runs.

import { type Form, handlesErrors } from '../table/entry.js';
import { mountedAt } from '../table/router-node.js';
import { NO_STEPS } from '../table/step.js';
import type { Table } from '../table/table.js';
import { entryStop, exitStop } from './make-stops.js';
import { type Branch, liesIn } from './mounted-router.js';
import { type EntryStop, type Level, NO_CAPTURES, type Stop } from './plan.js';
import type { Progress } from './progress.js';
import { Covers, type EntryAnswer, type GroupAnswer, mountAnswer, type Question } from './query.js';

/** The entry that a plan is to lead to. */
export interface Destination {
  readonly question: Question;
  readonly stop: EntryStop;
  /** Its place among the entries and the groups of the question's router. */
  readonly serial: number;
}

export type Item = GroupItem | StopItem;

export interface GroupItem {
  readonly turn: 'group';
  readonly covers: Covers;
  readonly level: Level;
  readonly answer: GroupAnswer;
  readonly progress: Progress;
}

export interface StopItem {
  /** What is `idle` is middleware that is not to run in its turn. A plan stops at the first `end`. */
  readonly turn: 'due' | 'idle' | 'end';
  readonly covers: Covers;
  readonly stop: Stop;
  /** The router whose groups alone can need this middleware before them, or null if any of the tree can. */
  readonly within: Branch | null;
}

type Answer = EntryAnswer | GroupAnswer | Destination;

/** How the walk finds one router. */
interface RouterState {
  readonly question: Question;
  readonly progress: Progress;
  /** Whether its entries have their turn. If not, only its groups count. */
  readonly isOpen: boolean;
  readonly runsUses: boolean;
  /** How much the mounts around the router cover, which is as much as the one that covers least. */
  readonly covers: Covers;
  readonly within: Branch | null;
}

export class Survey {
  readonly items: Item[] = [];
  isRespelt = false;
  private isPastEnd = false;
  private readonly hasGroups: boolean;
  private mayWait: boolean;
  /** The questions for the routers that the request is in, and after those for the others that its destination is in. */
  private readonly known: Question[] = [];

  /** `start` is the question for the innermost router that the request is in. */
  constructor(
    private readonly start: Question,
    private readonly destination: Destination | null,
    private readonly progress: Progress,
  ) {
    this.mayWait = this.hasGroups = start.branch.top.holder.hasGroups;
    this.addWayTo(start);
    this.addWayTo(destination?.question ?? null);
    this.walk(this.known[0] as Question, null, true);
  }

  private addWayTo(question: Question | null): void {
    if (question === null || this.known.includes(question)) return;
    this.addWayTo(question.outer);
    this.known.push(question);
  }

  private walk(question: Question, outer: RouterState | null, isEntered: boolean): void {
    const router = this.stateOf(question, outer, isEntered);
    const { isHosts } = question.branch.holder;
    for (const answer of this.answersIn(router)) {
      // Only a group could make anything after the end count.
      if (this.isPastEnd && (!this.mayWait || isHosts)) break;
      if ('stop' in answer) this.add(router, 'end', Covers.Exactly, answer.stop);
      else if ('group' in answer) this.addGroup(router, answer);
      else if (answer.inner) this.addMount(router, answer, answer.inner);
      else this.addEntry(router, answer);
    }
    if (isEntered && !this.isPastEnd) this.addExit(router);
    // A route waits for nothing beyond one of the host's own routers that it is in.
    if (isHosts && this.isPastEnd && this.known.includes(question)) this.mayWait = false;
  }

  private stateOf(question: Question, outer: RouterState | null, isEntered: boolean): RouterState {
    const { branch } = question;
    const progress = outer && branch.mount ? outer.progress.inside(branch.mount.entry) : this.progress;
    const isOpen = isEntered && !progress.isClosed;
    const isAhead = this.known.includes(question) && !liesIn(this.start, question);
    const hasRoute = (): boolean => isAhead || (!this.isPastEnd && question.hasRoute());
    const runsUses = isOpen && (!branch.holder.host.usesNeedRoute || hasRoute());
    // A router with no routes is there for its middleware, which then counts as that of the router around it.
    const isShared = runsUses || (isOpen && !hasRoutes(branch.table));
    const covers = Math.min(question.covers, outer?.covers ?? Covers.Exactly);
    return { question, progress, isOpen, runsUses, covers, within: isShared ? (outer?.within ?? null) : branch };
  }

  /** In the order written. A mount that the request or its destination is in is not asked about again. */
  private answersIn({ question, progress }: RouterState): Answer[] {
    const end = question === this.destination?.question ? this.destination : null;
    let entries = question.entries(progress.position, end?.stop.form.entry.index ?? Infinity);
    for (const known of this.known) {
      if (known.outer !== question) continue;
      const mount = mountAnswer(known);
      entries = entries.filter(({ form, inner }) => inner?.rest !== null || form.entry !== mount.form.entry);
      entries.push(mount);
    }
    const groups = question.groups();
    for (const { form, covers } of entries) addOwnGroups(groups, form, covers);
    if (end) addOwnGroups(groups, end.stop.form, Covers.Exactly);

    const answers: Answer[] = [];
    for (const answer of groups) insert(answers, answer);
    for (const answer of entries) insert(answers, answer);
    if (end) insert(answers, end);
    return answers;
  }

  private addGroup({ question, progress, covers }: RouterState, answer: GroupAnswer): void {
    this.items.push({ turn: 'group', covers: Math.min(answer.covers, covers), level: question, answer, progress });
    this.isRespelt ||= question.isRespelt();
  }

  private addMount(router: RouterState, answer: EntryAnswer, inner: Question): void {
    const isInside = liesIn(this.start, inner);
    const goesIn = !isInside && inner.rest === null && isDue(router, answer);
    if (goesIn) this.add(router, 'due', answer.covers, entryStop(router.question, answer));
    if (goesIn && inner.error) this.add(router, 'end', answer.covers, exitStop(inner, 'error', { error: inner.error }));
    if (!isInside && !goesIn && !inner.branch.holder.hasGroups) return;
    this.isRespelt ||= inner.rest !== null && inner.isRespelt();
    this.walk(inner, router, isInside || goesIn);
  }

  private addEntry(router: RouterState, answer: EntryAnswer): void {
    const { question, progress, runsUses } = router;
    const { form, covers, error, taken } = answer;
    const { entry } = form;
    if (entry.kind === 'route' || error !== undefined) {
      if (!isDue(router, answer)) return;
      const option: Stop = { ...entryStop(question, answer), kind: 'option', steps: NO_STEPS };
      if (error === undefined) this.add(router, 'due', covers, option);
      else this.add(router, 'end', covers, exitStop(question, 'error', { error, entry }));
      return;
    }
    // Express calls the `param` callbacks even of what it passes by, which must not tell a stranger anything.
    const isPassedBy = taken === null || handlesErrors(entry);
    if (progress.isPast(entry) || (isPassedBy && this.hasGroups)) return;
    this.add(router, runsUses && isDue(router, answer) ? 'due' : 'idle', covers, entryStop(question, answer));
  }

  private addExit(router: RouterState): void {
    const { question, progress } = router;
    const mayRefuse = question.branch.table.settings.allowedMethods && !this.destination && !this.progress.hasMatched;
    const allowed = mayRefuse ? question.otherMethods() : null;
    const isOption = (item: Item): boolean =>
      'stop' in item && item.stop.kind === 'option' && item.stop.level === question;
    const answersOptions = question.method === 'OPTIONS' && (progress.options.length > 0 || this.items.some(isOption));
    const stop = allowed ? exitStop(question, 'wrong-method', { allowed }) : exitStop(question, 'leave');
    this.add(router, allowed || answersOptions || !question.outer ? 'end' : 'due', Covers.Exactly, stop);
  }

  private add({ covers: most, within }: RouterState, turn: StopItem['turn'], covers: Covers, stop: Stop): void {
    this.items.push({ turn, covers: Math.min(covers, most), stop, within });
    this.isPastEnd ||= turn === 'end';
  }
}

function isDue({ question, progress, isOpen }: RouterState, { form: { entry } }: EntryAnswer): boolean {
  return isOpen && !progress.isPast(entry) && question.picks(entry);
}

function hasRoutes({ entries, uses }: Table): boolean {
  return entries.length > uses.length || uses.some((use) => use.kind === 'mount' && hasRoutes(mountedAt(use).table));
}

/** An entry's own groups mostly cover its paths. This makes sure that it never runs without them where they do not. */
function addOwnGroups(answers: GroupAnswer[], { entry }: Form, entryCovers: Covers): void {
  const covers = Math.min(entryCovers, Covers.Always);
  for (const group of entry.groups) {
    const at = answers.findIndex((answer) => answer.group === group);
    const answer = answers[at] ?? { serial: group.serial, covers, group, readings: [NO_CAPTURES], isExcepted: false };
    answers[at < 0 ? answers.length : at] = answer.covers < covers ? { ...answer, covers } : answer;
  }
}

/** The answers are few and mostly in order already, so this beats calling `sort`. */
function insert(answers: Answer[], answer: Answer): void {
  let at = answers.length;
  for (; at > 0 && (answers[at - 1] as Answer).serial > answer.serial; at--) answers[at] = answers[at - 1] as Answer;
  answers[at] = answer;
}
