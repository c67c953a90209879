import { bind } from '../../matcher/matching/bind.js';
import { Mask, maskOf } from '../../matcher/matching/mask.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { PathError } from '../../matcher/path/path-error.js';
import { firstSegments, isPlain, originOf, pathOf, restOf } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import type { Entry, EntryMatch, EntryPattern } from '../table/entry.js';
import type { Coverage, GroupIndex, Member } from '../table/group-index.js';
import { takesMethod } from '../table/methods.js';
import { mountedAt } from '../table/router-node.js';
import type { MountedRouter } from './mounted-router.js';
import { type HostReading, mayBypassGroup, NO_HOST, type ParsedTarget, parseTarget } from './parsed-target.js';
import { NO_CAPTURES } from './plan.js';
import { type CoveringEntry, type CoveringGroup, Covers, capturesInside, mountAnswer, type Query } from './query.js';
import { mountsForPath, siblingPatterns } from './sibling-mounts.js';

/** A request as one router sees it. */
export interface RequestLine {
  readonly method: string;
  readonly target: string;
  /** Null if the target is plain, so that every reader splits it alike. */
  readonly host: HostReading | null;
}

/** What one router holds for one request. Each answer is worked out only if it is asked for. */
export class PathQuery implements Query {
  readonly method: string;
  readonly target: string;
  readonly mask: Mask;
  readonly captures: CaptureValues | null;
  /** What is known of a target that is not plain. */
  readonly parsed: ParsedTarget | null;
  /** A plain target with its case folded, if the index ignores that. */
  private readonly text: string;
  private matches: EntryMatch[] | null = null;
  /** Set once its mount, or one of its groups, has covered the path by a wide reading alone. */
  private isReadWidely = false;

  constructor(
    readonly router: MountedRouter,
    { method, target, host }: RequestLine,
    readonly parent: PathQuery | null = null,
    readonly ownCaptures: CaptureValues = NO_CAPTURES,
    readonly matchedPrefix: string = '',
    readonly widePath: string | null = parent?.widePath == null ? null : pathOf(target),
  ) {
    const { table } = router;
    const isPlain = host === null && target.length <= table.settings.maxPathLength;
    this.method = method;
    this.target = target;
    this.mask = maskOf(method);
    this.captures = capturesInside(parent, ownCaptures);
    this.parsed = isPlain ? null : parseTarget(table, target, host ?? NO_HOST);
    this.text = isPlain && table.index.reader.ignoreCase ? target.toLowerCase() : target;
  }

  get covers(): Covers {
    return Covers.Exactly;
  }

  get error(): PathError | undefined {
    return this.parsed?.error;
  }

  get root(): PathQuery {
    return this.parent?.root ?? this;
  }

  /** The path that entries are matched on, as it was sent. */
  get path(): string {
    return this.parsed ? this.parsed.path : pathOf(this.target);
  }

  /** Whether the target is plain, or would be but for escapes that its characters need. */
  get isUsual(): boolean {
    return this.parsed === null || this.parsed.isOnlyEscaped;
  }

  /** Whether another lookup in the tree is for the same request. */
  isSameAs(other: PathQuery): boolean {
    return this.method === other.method && this.root.target === other.root.target;
  }

  /** The first match that has a bit of the mask, from some place among the entries on. */
  next(mask: Mask, from: number): EntryMatch | null {
    const { entries, uses, routerKind } = this.router.table;
    if (routerKind.picksOnArrival) return firstFrom(this.all(), mask, from);
    // Most routers give their few things to `use` at the top, so there is seldom one left to search for.
    if (mask === Mask.Uses && from > (uses.at(-1)?.index ?? -1)) return null;
    for (let start = entries[from]; start !== undefined; ) {
      const found = this.search(mask, (start.siblings?.[0] ?? start).start);
      if (found === null) break;
      const { siblings } = found.value.entry;
      if (siblings === null || siblings.length === 1) return found;
      const value = this.rowOf(found).find(({ entry }) => entry.index >= from);
      if (value) return { ...found, value };
      start = entries[found.value.entry.index + siblings.length];
    }
    return null;
  }

  /** Every match that has a bit of the mask, between two places among the entries. */
  each(mask: Mask, from = 0, to: number = Infinity): EntryMatch[] {
    const all: EntryMatch[] = [];
    for (let found = this.next(mask, from); found && found.value.entry.index < to; ) {
      all.push(found);
      found = this.next(mask, found.value.entry.index + 1);
    }
    return all;
  }

  /** All that matches the path in a router that picks on arrival, under any method. */
  all(): readonly EntryMatch[] {
    const { index, routerKind } = this.router.table;
    if (routerKind.matchAll)
      this.matches ??= routerKind.matchAll(this.path, this.method).map((pattern) => this.given(pattern));
    this.matches ??= this.parsed ? null : (index.allPlain(Mask.All, this.target, this.text) ?? null);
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
    const { pickOne } = this.router.table.routerKind;
    if (pickOne === null || !this.hasRoute()) return true;
    const patterns = this.all().map(({ value }) => value);
    return pickOne(patterns.filter((pattern) => this.takes(pattern.entry))).entry === entry;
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
  claims(): EntryPattern[] {
    const patternsIn = (query: PathQuery | null): EntryPattern[] =>
      (query?.each(Mask.Routes | Mask.Mount) ?? []).flatMap((found) =>
        found.value.entry.kind === 'mount' ? patternsIn(query?.inside(found) ?? null) : found.value,
      );
    const patterns = patternsIn(this);
    return patterns.some(({ entry }) => entry.mask !== Mask.Options) ? patterns : [];
  }

  otherMethods(): string[] | null {
    if (this.claims().length === 0 || this.root.hasRoute()) return null;
    return [...new Set(this.root.claims().flatMap(({ entry }) => entry.methods ?? []))];
  }

  /** The lookup in the router of a mount that was found. Null if the mount has matched elsewhere than at the start. */
  inside(found: EntryMatch): PathQuery | null {
    const matchedPrefix = this.takenBy(found);
    return matchedPrefix === null ? null : this.below(this.router.inside(found.value), found.captures, matchedPrefix);
  }

  /** The lookup in a mounted router, whose prefix is known to take `taken` off the path. */
  below(router: MountedRouter, captures: CaptureValues, matchedPrefix: string): PathQuery {
    const { method, parsed } = this;
    if (!parsed)
      return new PathQuery(
        router,
        { method, target: restOf(this.target, matchedPrefix.length), host: null },
        this,
        captures,
        matchedPrefix,
      );
    const isWhole = matchedPrefix === '' && parsed.host.routed === undefined;
    const requestLine = isWhole
      ? { method, target: this.target, host: parsed.host }
      : requestLineOf(method, restOf(this.path, matchedPrefix.length));
    return new PathQuery(router, requestLine, this, captures, matchedPrefix);
  }

  entries(from: number, to: number): CoveringEntry[] {
    const answers = this.each(Mask.Uses).map((found) => this.answerFor(found));
    // A route for another method can only count for OPTIONS, or by a capture that has to be decoded.
    const isOptions = this.mask === Mask.Options;
    if (this.router.table.routerKind.triesPathFirst && (isOptions || this.parsed !== null)) {
      for (const found of this.each(Mask.Routes, from, to))
        if (isOptions || found.error !== undefined) answers.push(this.answerFor(found));
    }
    const { node, table } = this.router;
    return node.hasGroups && table.mounts ? this.widelyMounted(answers).concat(answers) : answers;
  }

  answerFor(found: EntryMatch): CoveringEntry {
    const { value: pattern, captures, error } = found;
    const matchedPrefix = error === undefined ? this.takenBy(found) : null;
    const isEntered = pattern.entry.kind === 'mount' && matchedPrefix !== null;
    const child = isEntered ? this.below(this.router.inside(pattern), captures, matchedPrefix) : null;
    return { order: pattern.entry.order, covers: Covers.Exactly, pattern, captures, matchedPrefix, child, error };
  }

  groups(): CoveringGroup[] {
    const { covers, isAmbiguous } = this.coverage(this.router.table.groups);
    this.isReadWidely ||= isAmbiguous;
    return covers.map(({ group, readings }) => ({
      order: group.order,
      covers: Covers.Exactly,
      group,
      readings: readings.map(({ captures }) => captures),
      isExcepted: !this.isAmbiguous() && group.exceptions?.has(this.method, this.target) === true,
    }));
  }

  isAmbiguous(): boolean {
    return this.isReadWidely || this.parsed?.isAmbiguous === true || this.parent?.isAmbiguous() === true;
  }

  /** The mounted routers that have groups, under each reading of the path that does not lead into them anyway. */
  private widelyMounted(narrow: readonly CoveringEntry[]): CoveringEntry[] {
    const { router } = this;
    const { covers, isAmbiguous } = this.coverage(router.table.mounts);
    const entered = new Set(narrow.map(({ child }) => child?.router.mount));
    return covers.flatMap(({ group: { pattern: first }, readings }) =>
      readings.flatMap(({ captures, rest }, at) => {
        const patterns = this.isUsual ? mountsForPath(router, first, rest) : siblingPatterns(first);
        const others = patterns.filter(
          (pattern) => mountedAt(pattern.entry).hasGroups && (at > 0 || !entered.has(pattern)),
        );
        return others.map((pattern) => {
          const child = new PathQuery(
            router.inside(pattern),
            requestLineOf(this.method, rest),
            this,
            captures,
            '',
            rest,
          );
          child.isReadWidely = isAmbiguous;
          return mountAnswer(child);
        });
      }),
    );
  }

  /** Throws PathError for an unsafe path that code behind the router could take for one that a group covers. */
  private coverage<Group extends Member>(index: GroupIndex<Group> | null): Coverage<Group> {
    const { parsed, target } = this;
    if (!index) return NO_COVERAGE;
    if (!parsed) return index.plainCoverage(target) ?? index.coverage([readPath(target, Infinity) as Path]);
    if (!parsed.unsafe) return index.coverage(parsed.paths);
    const requestLine = pathOf(target);
    const spellings = [requestLine.slice(originOf(requestLine).length), parsed.path];
    if (spellings.some((path) => mayBypassGroup(this.router, path))) throw parsed.unsafe;
    return NO_COVERAGE;
  }

  /** The first match that has a bit of the mask, among what was added after some `end` of the index. */
  private search(mask: Mask, after: number): EntryMatch | null {
    const { table } = this.router;
    const found = this.parsed === null ? table.index.firstPlain(mask, this.target, this.text, after) : undefined;
    return found !== undefined ? found : (this.parsed ?? parseTarget(table, this.target, NO_HOST)).first(mask, after);
  }

  /** For a form that the app's own code has matched. */
  private given(pattern: EntryPattern): EntryMatch {
    const captures = pattern.matchPath?.(this.path)?.captures;
    if (!captures && this.router.root.node.hasGroups) {
      throw new Error(
        `An overridden match() chose ${pattern.text} for a path that it does not match, which guards cannot follow. Rewrite the path before the router instead`,
      );
    }
    return { value: pattern, pattern: pattern.text, captures: captures ?? {} };
  }

  /** The mounts of a row that the request has to go through. */
  private rowOf(first: EntryMatch): EntryPattern[] {
    const matchedPrefix = first.error === undefined && this.isUsual ? this.takenBy(first) : null;
    if (matchedPrefix === null) return siblingPatterns(first.value);
    return mountsForPath(this.router, first.value, restOf(this.target, matchedPrefix.length));
  }

  /** The start of the path that a prefix has matched, or null if it has matched some other part. */
  private takenBy({ value: { entry, variants, matchPath } }: EntryMatch): string | null {
    if (entry.matchesEverything || !entry.stripsPrefix) return '';
    const [first] = variants;
    if (!this.parsed && variants.length === 1 && first && !first.matchPath)
      return firstSegments(this.target, first.segments.length);
    const { path } = this;
    if (matchPath) {
      const length = matchPath(path)?.length ?? -1;
      return length < 0 ? null : path.slice(0, length);
    }
    const read = readPath(path, Infinity);
    const variant = variants.find((one) => read && bind(one, read, this.router.table.reader));
    return firstSegments(path, variant?.segments.length ?? 0);
  }
}

const NO_COVERAGE: Coverage<never> = { covers: [], isAmbiguous: false };

/** `readHost` is asked only about a target that is not plain. It may throw, for one that is no URL. */
export function requestLineOf<Context>(
  method: string,
  target: string,
  readHost?: (context: Context) => string,
  context?: Context,
): RequestLine {
  if (isPlain(target)) return { method, target, host: null };
  try {
    return { method, target, host: { path: readHost?.(context as Context) } };
  } catch {
    return { method, target, host: { path: null } };
  }
}

function firstFrom(matches: readonly EntryMatch[], mask: Mask, from: number): EntryMatch | null {
  for (const found of matches) if (found.value.entry.index >= from && found.value.entry.mask & mask) return found;
  return null;
}
