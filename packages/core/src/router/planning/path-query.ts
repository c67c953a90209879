import { bind } from '../../matcher/matching/bind.js';
import { Mask, maskOf } from '../../matcher/matching/mask.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { PathError } from '../../matcher/path/path-error.js';
import { firstSegments, isPlain, originOf, pathOf, restOf } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import type { Entry, Form, Found } from '../table/entry.js';
import type { Coverage, GroupIndex, Member } from '../table/group-index.js';
import { takesMethod } from '../table/methods.js';
import { mountedAt } from '../table/router-node.js';
import type { Branch } from './mounted-router.js';
import { type HostReading, isAtStake, NO_HOST, type OddTarget, readOddTarget } from './parsed-target.js';
import { NO_CAPTURES } from './plan.js';
import { Covers, capturesInside, type EntryAnswer, type GroupAnswer, mountAnswer, type Question } from './query.js';
import { formsInRow, mountsForPath } from './sibling-mounts.js';

/** A request as one router sees it. */
export interface Sent {
  readonly method: string;
  readonly target: string;
  /** Null if the target is plain, so that every reader splits it alike. */
  readonly host: HostReading | null;
}

/** What one router holds for one request. Each answer is worked out only if it is asked for. */
export class Lookup implements Question {
  readonly method: string;
  readonly target: string;
  readonly mask: Mask;
  readonly captures: CaptureValues | null;
  /** What is known of a target that is not plain. */
  readonly odd: OddTarget | null;
  /** A plain target with its case folded, if the index ignores that. */
  private readonly text: string;
  private matches: Found[] | null = null;
  /** Set once its mount, or one of its groups, has covered the path by a wide reading alone. */
  private isReadWidely = false;

  constructor(
    readonly branch: Branch,
    { method, target, host }: Sent,
    readonly outer: Lookup | null = null,
    readonly own: CaptureValues = NO_CAPTURES,
    readonly taken: string = '',
    readonly rest: string | null = outer?.rest == null ? null : pathOf(target),
  ) {
    const { table } = branch;
    const isPlain = host === null && target.length <= table.settings.maxPathLength;
    this.method = method;
    this.target = target;
    this.mask = maskOf(method);
    this.captures = capturesInside(outer, own);
    this.odd = isPlain ? null : readOddTarget(table, target, host ?? NO_HOST);
    this.text = isPlain && table.index.reader.ignoreCase ? target.toLowerCase() : target;
  }

  get covers(): Covers {
    return Covers.Exactly;
  }

  get error(): PathError | undefined {
    return this.odd?.error;
  }

  get top(): Lookup {
    return this.outer?.top ?? this;
  }

  /** The path that entries are matched on, as it was sent. */
  get path(): string {
    return this.odd ? this.odd.path : pathOf(this.target);
  }

  /** Whether the target is plain, or would be but for escapes that its characters need. */
  get isUsual(): boolean {
    return this.odd === null || this.odd.isOnlyEscaped;
  }

  /** Whether another lookup in the tree is for the same request. */
  isSameAs(other: Lookup): boolean {
    return this.method === other.method && this.top.target === other.top.target;
  }

  /** The first match that has a bit of the mask, from some place among the entries on. */
  next(mask: Mask, from: number): Found | null {
    const { entries, uses, dialect } = this.branch.table;
    if (dialect.picksOnArrival) return firstFrom(this.all(), mask, from);
    // Most routers give their few things to `use` at the top, so there is seldom one left to search for.
    if (mask === Mask.Uses && from > (uses.at(-1)?.index ?? -1)) return null;
    for (let start = entries[from]; start !== undefined; ) {
      const found = this.search(mask, (start.row?.[0] ?? start).start);
      if (found === null) break;
      const { row } = found.value.entry;
      if (row === null || row.length === 1) return found;
      const value = this.rowOf(found).find(({ entry }) => entry.index >= from);
      if (value) return { ...found, value };
      start = entries[found.value.entry.index + row.length];
    }
    return null;
  }

  /** Every match that has a bit of the mask, between two places among the entries. */
  each(mask: Mask, from = 0, to: number = Infinity): Found[] {
    const all: Found[] = [];
    for (let found = this.next(mask, from); found && found.value.entry.index < to; ) {
      all.push(found);
      found = this.next(mask, found.value.entry.index + 1);
    }
    return all;
  }

  /** All that matches the path in a router that picks on arrival, under any method. */
  all(): readonly Found[] {
    const { index, dialect } = this.branch.table;
    if (dialect.matchAll) this.matches ??= dialect.matchAll(this.path, this.method).map((form) => this.given(form));
    this.matches ??= this.odd ? null : (index.allPlain(Mask.All, this.target, this.text) ?? null);
    if (this.matches) return this.matches;
    this.matches = [];
    for (let found = this.search(Mask.All, 0); found; found = this.search(Mask.All, found.value.entry.end))
      this.matches.push(found);
    return this.matches;
  }

  /** Whether an entry that was found runs for the method. */
  takes(entry: Entry): boolean {
    if (entry.kind !== 'route') return true;
    if (this.mask !== Mask.Rare) return (entry.mask & this.mask) !== 0;
    return entry.routes.some((route) => takesMethod(route, this.method));
  }

  picks(entry: Entry): boolean {
    const { pickOne } = this.branch.table.dialect;
    if (pickOne === null || !this.hasRoute()) return true;
    const forms = this.all().map(({ value }) => value);
    return pickOne(forms.filter((form) => this.takes(form.entry))).entry === entry;
  }

  hasRoute(): boolean {
    const mask = this.mask | Mask.Mount;
    for (let found = this.next(mask, 0); found; found = this.next(mask, found.value.entry.index + 1)) {
      const { entry } = found.value;
      if (entry.kind === 'mount' ? this.inside(found)?.hasRoute() : this.takes(entry)) return true;
    }
    return false;
  }

  /** The routes that match the path under any method, those of mounted routers too. None if all are for OPTIONS alone. */
  claims(): Form[] {
    const formsIn = (lookup: Lookup | null): Form[] =>
      (lookup?.each(Mask.Routes | Mask.Mount) ?? []).flatMap((found) =>
        found.value.entry.kind === 'mount' ? formsIn(lookup?.inside(found) ?? null) : found.value,
      );
    const forms = formsIn(this);
    return forms.some(({ entry }) => entry.mask !== Mask.Options) ? forms : [];
  }

  otherMethods(): string[] | null {
    if (this.claims().length === 0 || this.top.hasRoute()) return null;
    return [...new Set(this.top.claims().flatMap(({ entry }) => entry.methods ?? []))];
  }

  /** The lookup in the router of a mount that was found. Null if the mount has matched elsewhere than at the start. */
  inside(found: Found): Lookup | null {
    const taken = this.takenBy(found);
    return taken === null ? null : this.below(this.branch.inside(found.value), found.captures, taken);
  }

  /** The lookup in a mounted router, whose prefix is known to take `taken` off the path. */
  below(branch: Branch, captures: CaptureValues, taken: string): Lookup {
    const { method, odd } = this;
    if (!odd)
      return new Lookup(
        branch,
        { method, target: restOf(this.target, taken.length), host: null },
        this,
        captures,
        taken,
      );
    const isWhole = taken === '' && odd.host.routed === undefined;
    const sent = isWhole
      ? { method, target: this.target, host: odd.host }
      : sentAs(method, restOf(this.path, taken.length));
    return new Lookup(branch, sent, this, captures, taken);
  }

  entries(from: number, to: number): EntryAnswer[] {
    const answers = this.each(Mask.Uses).map((found) => this.answerFor(found));
    // A route for another method can only count for OPTIONS, or by a capture that has to be decoded.
    const isOptions = this.mask === Mask.Options;
    if (this.branch.table.dialect.triesPathFirst && (isOptions || this.odd !== null)) {
      for (const found of this.each(Mask.Routes, from, to))
        if (isOptions || found.error !== undefined) answers.push(this.answerFor(found));
    }
    const { holder, table } = this.branch;
    return holder.hasGroups && table.mounts ? this.widelyMounted(answers).concat(answers) : answers;
  }

  answerFor(found: Found): EntryAnswer {
    const { value: form, captures, error } = found;
    const taken = error === undefined ? this.takenBy(found) : null;
    const isEntered = form.entry.kind === 'mount' && taken !== null;
    const inner = isEntered ? this.below(this.branch.inside(form), captures, taken) : null;
    return { serial: form.entry.serial, covers: Covers.Exactly, form, captures, taken, inner, error };
  }

  groups(): GroupAnswer[] {
    const { covers, respelt } = this.coverage(this.branch.table.groups);
    this.isReadWidely ||= respelt;
    return covers.map(({ group, readings }) => ({
      serial: group.serial,
      covers: Covers.Exactly,
      group,
      readings: readings.map(({ captures }) => captures),
      isExcepted: !this.isRespelt() && group.exceptions?.has(this.method, this.target) === true,
    }));
  }

  isRespelt(): boolean {
    return this.isReadWidely || this.odd?.isRespelt === true || this.outer?.isRespelt() === true;
  }

  /** The mounted routers that have groups, under each reading of the path that does not lead into them anyway. */
  private widelyMounted(narrow: readonly EntryAnswer[]): EntryAnswer[] {
    const { branch } = this;
    const { covers, respelt } = this.coverage(branch.table.mounts);
    const entered = new Set(narrow.map(({ inner }) => inner?.branch.mount));
    return covers.flatMap(({ group: { form: first }, readings }) =>
      readings.flatMap(({ captures, rest }, at) => {
        const forms = this.isUsual ? mountsForPath(branch, first, rest) : formsInRow(first);
        const others = forms.filter((form) => mountedAt(form.entry).hasGroups && (at > 0 || !entered.has(form)));
        return others.map((form) => {
          const inner = new Lookup(branch.inside(form), sentAs(this.method, rest), this, captures, '', rest);
          inner.isReadWidely = respelt;
          return mountAnswer(inner);
        });
      }),
    );
  }

  /** Throws PathError for an unsafe path that code behind the router could take for one that a group covers. */
  private coverage<Group extends Member>(index: GroupIndex<Group> | null): Coverage<Group> {
    const { odd, target } = this;
    if (!index) return NO_COVERAGE;
    if (!odd) return index.plainCoverage(target) ?? index.coverage([readPath(target, Infinity) as Path]);
    if (!odd.unsafe) return index.coverage(odd.paths);
    const sent = pathOf(target);
    const spellings = [sent.slice(originOf(sent).length), odd.path];
    if (spellings.some((path) => isAtStake(this.branch, path))) throw odd.unsafe;
    return NO_COVERAGE;
  }

  /** The first match that has a bit of the mask, among what was added after some `end` of the index. */
  private search(mask: Mask, after: number): Found | null {
    const { table } = this.branch;
    const found = this.odd === null ? table.index.firstPlain(mask, this.target, this.text, after) : undefined;
    return found !== undefined ? found : (this.odd ?? readOddTarget(table, this.target, NO_HOST)).first(mask, after);
  }

  /** For a form that the app's own code has matched. */
  private given(form: Form): Found {
    const captures = form.decide?.(this.path)?.captures;
    if (!captures && this.branch.top.holder.hasGroups) {
      throw new Error(
        `An overridden match() chose ${form.text} for a path that it does not match, which guards cannot follow. Rewrite the path before the router instead`,
      );
    }
    return { value: form, pattern: form.text, captures: captures ?? {} };
  }

  /** The mounts of a row that the request has to go through. */
  private rowOf(first: Found): Form[] {
    const taken = first.error === undefined && this.isUsual ? this.takenBy(first) : null;
    if (taken === null) return formsInRow(first.value);
    return mountsForPath(this.branch, first.value, restOf(this.target, taken.length));
  }

  /** The start of the path that a prefix has matched, or null if it has matched some other part. */
  private takenBy({ value: { entry, variants, decide } }: Found): string | null {
    if (entry.isEverywhere || !entry.strips) return '';
    const [first] = variants;
    if (!this.odd && variants.length === 1 && first && !first.decide)
      return firstSegments(this.target, first.segments.length);
    const { path } = this;
    if (decide) {
      const length = decide(path)?.length ?? -1;
      return length < 0 ? null : path.slice(0, length);
    }
    const read = readPath(path, Infinity);
    const variant = variants.find((one) => read && bind(one, read, this.branch.table.reader));
    return firstSegments(path, variant?.segments.length ?? 0);
  }
}

const NO_COVERAGE: Coverage<never> = { covers: [], respelt: false };

/** `readHost` is asked only about a target that is not plain. It may throw, for one that is no URL. */
export function sentAs<Subject>(
  method: string,
  target: string,
  readHost?: (subject: Subject) => string,
  subject?: Subject,
): Sent {
  if (isPlain(target)) return { method, target, host: null };
  try {
    return { method, target, host: { path: readHost?.(subject as Subject) } };
  } catch {
    return { method, target, host: { path: null } };
  }
}

function firstFrom(matches: readonly Found[], mask: Mask, from: number): Found | null {
  for (const found of matches) if (found.value.entry.index >= from && found.value.entry.mask & mask) return found;
  return null;
}
