import { Mask, maskOfMethod } from '../../matcher/matching/mask.js';
import { matchVariant } from '../../matcher/matching/match-variant.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { PathError } from '../../matcher/path/path-error.js';
import { firstSegments, originOf, staysPlain, stripMountPath, withoutQuery } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import { forgivingReadings } from '../../matcher/path/wide.js';
import { countBefore, type Entry, type EntryMatch, type EntryPattern } from '../table/entry.js';
import type { Coverage, GroupIndex, GroupOrMount } from '../table/group-index.js';
import { takesMethod } from '../table/methods.js';
import { Has, mountedAt } from '../table/router-node.js';
import type { MountedRouter } from './mounted-router.js';
import { ParsedTarget } from './parsed-target.js';
import { capturesInside, NO_CAPTURES } from './plan.js';
import { type CoveringEntry, type CoveringGroup, Covers, coveringMount, type Query } from './query.js';
import { NO_HOST, type RequestLine, requestLineOf } from './request-line.js';
import { mountsForPath, nextMountForPath, siblingPatterns } from './sibling-mounts.js';

const NO_COVERAGE: Coverage<never> = { covers: [], isAmbiguous: false };

/** Searches one router's table for one request. Nothing is searched until a method is called. */
export class PathQuery implements Query {
  readonly method: string;
  readonly target: string;
  /** The bit for the request's method. */
  readonly mask: Mask;
  readonly captures: CaptureValues | null;
  /** Null for a plain target, which is matched without being parsed. */
  readonly parsed: ParsedTarget | null;
  /** The target to give the index: in lower case, if the index ignores case. */
  private readonly searchText: string;
  private cachedMatches: readonly EntryMatch[] | null = null;
  /** Set when this router's mount or a group matched only another spelling of the path, as `/admin` does `//admin`. */
  private matchedWidely = false;

  constructor(
    readonly router: MountedRouter,
    { method, target, hostReading }: RequestLine,
    readonly parent: PathQuery | null = null,
    readonly ownCaptures: CaptureValues = NO_CAPTURES,
    readonly matchedPrefix: string = '',
    readonly widePath: string | null = parent?.widePath == null ? null : withoutQuery(target),
  ) {
    const { table } = router;
    const isPlain = hostReading === null && target.length <= table.settings.maxPathLength;
    this.method = method;
    this.target = target;
    this.mask = maskOfMethod(method);
    this.captures = capturesInside(parent, ownCaptures);
    this.parsed = isPlain ? null : new ParsedTarget(table, target, hostReading ?? NO_HOST);
    this.searchText = isPlain && table.index.reader.ignoreCase ? target.toLowerCase() : target;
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

  /** The path that entries are matched against, not yet decoded. */
  get path(): string {
    return this.parsed ? this.parsed.path : withoutQuery(this.target);
  }

  /** The first entry that matches the path and the mask, from the index `from` of `table.entries` up to `to`. */
  nextMatch(mask: Mask, from: number, to: number = Infinity): EntryMatch | null {
    const { entries, uses, rules } = this.router.table;
    if (rules.listsAllMatches) return firstBetween(this.allMatches(), mask, from, to);
    // Most routers have all their `use` calls at the top, so there is often none left to search for.
    let start = mask === Mask.Uses ? uses[countBefore(uses, from, (use) => use)] : entries[from];
    while (start !== undefined && start.index < to) {
      const match = this.search(mask, (start.siblings?.[0] ?? start).start);
      if (match === null) break;
      const { siblings, index } = match.value.entry;
      if (siblings === null || siblings.length === 1) return index < to ? match : null;
      const value = this.nextSibling(match, from);
      if (value) return value.entry.index < to ? { ...match, value } : null;
      start = entries[index + siblings.length];
    }
    return null;
  }

  /** Every entry that matches the path and the mask, from the index `from` of `table.entries` up to `to`. */
  matches(mask: Mask, from = 0, to: number = Infinity): EntryMatch[] {
    const matches: EntryMatch[] = [];
    for (let match = this.nextMatch(mask, from, to); match; ) {
      matches.push(match);
      match = this.nextMatch(mask, match.value.entry.index + 1, to);
    }
    return matches;
  }

  /** Every entry that matches the path, whatever its method. */
  allMatches(): readonly EntryMatch[] {
    if (this.cachedMatches !== null) return this.cachedMatches;
    const { table, root } = this.router;
    this.cachedMatches = table.rules.matchAll?.(this.path, this.method, root.node.hasGroups) ?? this.searchAll();
    return this.cachedMatches;
  }

  /** Whether an entry runs for the request's method. Rare methods share one bit, so they are compared by name. */
  takesMethod(entry: Entry): boolean {
    if (entry.kind !== 'route') return true;
    if (this.mask !== Mask.OtherMethod) return (entry.mask & this.mask) !== 0;
    return entry.routes.some((route) => takesMethod(route, this.method));
  }

  mayRun(entry: Entry): boolean {
    const pickOne = this.router.table.rules.pickOne;
    if (!pickOne || !this.hasRoute()) return true;
    const patterns = this.allMatches().map(({ value }) => value);
    return pickOne(patterns.filter((pattern) => this.takesMethod(pattern.entry))).entry === entry;
  }

  hasRoute(): boolean {
    const mask = this.mask | Mask.Mount;
    for (let match = this.nextMatch(mask, 0); match; match = this.nextMatch(mask, match.value.entry.index + 1)) {
      const { entry } = match.value;
      if (entry.kind === 'mount' ? this.queryInMount(match)?.hasRoute() : this.takesMethod(entry)) return true;
    }
    return false;
  }

  /** The routes for the path, under any method, here and in mounted routers. Empty if all are OPTIONS routes. */
  routesForPath(): EntryPattern[] {
    const patterns = this.addRoutesForPath([]);
    return patterns.some(({ entry }) => entry.mask !== Mask.Options) ? patterns : [];
  }

  otherMethods(): string[] | null {
    if (this.routesForPath().length === 0 || this.root.hasRoute()) return null;
    return [...new Set(this.root.routesForPath().flatMap(({ entry }) => entry.methods ?? []))];
  }

  /** The query for the router behind a matching mount. Null for a RegExp that matched in the middle of the path. */
  queryInMount(match: EntryMatch): PathQuery | null {
    const prefix = this.prefixMatchedBy(match);
    return prefix === null ? null : this.childQuery(this.router.childAt(match.value), match.captures, prefix);
  }

  /** The query for a mounted router, which sees the path without `prefix`. */
  childQuery(router: MountedRouter, captures: CaptureValues, prefix: string): PathQuery {
    return new PathQuery(router, this.requestLineAfter(prefix), this, captures, prefix);
  }

  entries(from: number, last: Entry | undefined): CoveringEntry[] {
    const { router } = this;
    const { node, table } = router;
    const to = last?.index ?? Infinity;
    // A `use` before `from` or after `last` matters only if it mounts a router with groups, or is above a later guard.
    const mountsGroups = node.hasInMounted(Has.Groups);
    const end = last && router.mayHaveGroupAfter(last) ? Infinity : to + 1;
    const entries = this.matches(Mask.Uses, mountsGroups ? 0 : from, end).map((match) => this.coveringEntry(match));
    // On Express, a route for another method matters for OPTIONS, and if it has a capture that cannot be decoded.
    const isOptions = this.mask === Mask.Options;
    if (table.rules.triesPathFirst && (isOptions || this.parsed !== null)) {
      for (const match of this.matches(Mask.Routes, from, to))
        if (isOptions || match.error !== undefined) entries.push(this.coveringEntry(match));
    }
    return mountsGroups ? this.mountsByWideReading(entries).concat(entries) : entries;
  }

  coveringEntry(match: EntryMatch): CoveringEntry {
    const { value: pattern, captures, error } = match;
    const matchedPrefix = error === undefined ? this.prefixMatchedBy(match) : null;
    const isEntered = pattern.entry.kind === 'mount' && matchedPrefix !== null;
    const child = isEntered ? this.childQuery(this.router.childAt(pattern), captures, matchedPrefix) : null;
    return { order: pattern.entry.order, covers: Covers.Exactly, pattern, captures, matchedPrefix, child, error };
  }

  groups(): CoveringGroup[] {
    const { covers, isAmbiguous } = this.coverage(this.router.table.groups);
    this.matchedWidely ||= isAmbiguous;
    return covers.map(({ group, readings }) => ({
      order: group.order,
      covers: Covers.Exactly,
      group,
      readings: readings.map(({ captures }) => captures),
      isExcepted: !this.isAmbiguous() && group.exceptions?.has(this.method, this.target) === true,
    }));
  }

  isAmbiguous(): boolean {
    return this.matchedWidely || this.parsed?.isAmbiguous === true || this.parent?.isAmbiguous() === true;
  }

  private addRoutesForPath(patterns: EntryPattern[]): EntryPattern[] {
    for (const match of this.matches(Mask.Routes | Mask.Mount)) {
      if (match.value.entry.kind === 'mount') this.queryInMount(match)?.addRoutesForPath(patterns);
      else patterns.push(match.value);
    }
    return patterns;
  }

  private get isPlainOrEscaped(): boolean {
    return this.parsed === null || this.parsed.isOnlyEscaped;
  }

  private requestLineAfter(prefix: string): RequestLine {
    const { method, target, parsed } = this;
    if (!parsed) {
      const rest = stripMountPath(target, prefix.length);
      return staysPlain(rest) ? { method, target: rest, hostReading: null } : requestLineOf(method, rest);
    }
    const { hostReading, path } = parsed;
    if (prefix === '' && hostReading.routed === undefined) return { method, target, hostReading };
    return requestLineOf(method, stripMountPath(path, prefix.length));
  }

  /** Finds mounted routers with guards that the path reaches only if respelled, as `//api/x` does `/api`. */
  private mountsByWideReading(matching: readonly CoveringEntry[]): CoveringEntry[] {
    const { router } = this;
    const { covers, isAmbiguous } = this.coverage(router.table.mounts);
    const entered = new Set(matching.map(({ child }) => child?.router.mount));
    return covers.flatMap(({ group: { pattern: first }, readings }) =>
      readings.flatMap(({ captures, rest }, at) => {
        const mounts = this.isPlainOrEscaped ? mountsForPath(router, first, rest) : siblingPatterns(first);
        const guarded = mounts.filter((mount) => mountedAt(mount.entry).hasGroups && (at > 0 || !entered.has(mount)));
        return guarded.map((mount) => {
          const child = new PathQuery(
            router.childAt(mount),
            requestLineOf(this.method, rest),
            this,
            captures,
            '',
            rest,
          );
          child.matchedWidely = isAmbiguous;
          return coveringMount(child);
        });
      }),
    );
  }

  /**
   * Finds the items of `index` that cover the path. For an unsafe path, such as `/x/../admin`, it finds none, and
   * throws PathError if later code could read the path as one that a group covers.
   */
  private coverage<Group extends GroupOrMount>(index: GroupIndex<Group> | null): Coverage<Group> {
    const { parsed, target } = this;
    if (!index) return NO_COVERAGE;
    if (!parsed) return index.plainCoverage(target) ?? index.coverage([readPath(target, Infinity) as Path]);
    if (!parsed.unsafe) return index.coverage(parsed.paths);
    const sent = withoutQuery(target);
    const spellings = [sent.slice(originOf(sent).length), parsed.path];
    if (spellings.some((path) => mayBypassGroup(this.router, path))) throw parsed.unsafe;
    return NO_COVERAGE;
  }

  /** Finds one match. `firstPlain` is fast, but returns undefined for a few paths, which are then parsed in full. */
  private search(mask: Mask, after: number): EntryMatch | null {
    const { table } = this.router;
    const match = this.parsed === null ? table.index.firstPlain(mask, this.target, this.searchText, after) : undefined;
    if (match !== undefined) return match;
    return (this.parsed ?? new ParsedTarget(table, this.target, NO_HOST)).firstMatch(mask, after);
  }

  private searchAll(): EntryMatch[] {
    const matches: EntryMatch[] = [];
    for (let match = this.search(Mask.All, 0); match; match = this.search(Mask.All, match.value.entry.end))
      matches.push(match);
    return matches;
  }

  /** `first` is the first of several mounts at one prefix. Returns the next whose router may match the request. */
  private nextSibling(first: EntryMatch, from: number): EntryPattern | undefined {
    const prefix = first.error === undefined && this.isPlainOrEscaped ? this.prefixMatchedBy(first) : null;
    const rest = prefix === null ? null : stripMountPath(this.target, prefix.length);
    return nextMountForPath(this.router, first.value, rest, from);
  }

  /** The start of the path that a `use` has matched. Null for a RegExp that matched in the middle of the path. */
  private prefixMatchedBy({ value: { entry, variants, matchPath } }: EntryMatch): string | null {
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
    const variant = variants.find((one) => read && matchVariant(one, read, this.router.table.reader));
    return firstSegments(path, variant?.segments.length ?? 0);
  }
}

function firstBetween(matches: readonly EntryMatch[], mask: Mask, from: number, to: number): EntryMatch | null {
  for (let at = countBefore(matches, from, ({ value }) => value.entry); at < matches.length; at++) {
    const match = matches[at] as EntryMatch;
    if (match.value.entry.index >= to) break;
    if (match.value.entry.mask & mask) return match;
  }
  return null;
}

/** Whether a file server could read an unsafe path as one that a group in or below a router covers. */
function mayBypassGroup(router: MountedRouter, path: string): boolean {
  if (!router.node.hasGroups) return false;
  const readings = forgivingReadings(path);
  const { groups, mounts } = router.table;
  if (!readings || groups?.coverage(readings).covers.length) return true;
  return (mounts?.coverage(readings).covers ?? []).some(({ group: { pattern }, readings: below }) =>
    siblingPatterns(pattern).some((mount) => below.some(({ rest }) => mayBypassGroup(router.childAt(mount), rest))),
  );
}
