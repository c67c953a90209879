import { Comparer } from '../../matcher/comparing/compare.js';
import { Mask, maskWithHead } from '../../matcher/matching/mask.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import { SegmentReader } from '../../matcher/matching/segment-reader.js';
import { End, prefixVariants, type Variant } from '../../matcher/pattern/variants.js';
import { shortList } from '../../matcher/short-list.js';
import { captureNamesOf, type Entry, type EntryPattern, type PatternSpec, type Route } from './entry.js';
import { Exceptions } from './exceptions.js';
import type { Group, GroupSpec } from './group.js';
import { GroupIndex } from './group-index.js';
import type { MatchingRules, RouterKindTraits } from './matching-rules.js';
import { answeredBy } from './methods.js';
import { addMount, type MountPrefix } from './mounts.js';
import type { RouterSettings } from './settings.js';
import { formatSource } from './source.js';

/** A declared route or `use`, before it has a position in a table. */
export interface EntrySpec {
  readonly kind: Entry['kind'];
  readonly patterns: readonly PatternSpec[];
  readonly routes: Route[];
  /** The innermost group that the entry was declared inside. */
  readonly group: GroupSpec | null;
  readonly stripsPrefix?: boolean;
  readonly origin?: unknown;
}

const NO_GROUPS: readonly Group[] = [];

/** One router's entries and groups, in the order declared, with the indexes that find them. */
export class Table {
  readonly entries = shortList<Entry>();
  /** The middleware and the mounts among the entries. */
  readonly uses: Entry[] = [];
  lastMiddleware: Entry | undefined = undefined;
  /** Entries by the `name` option of their routes, once there is one. The first entry with a name keeps it. */
  named: Map<string, Entry> | null = null;
  readonly index: PatternIndex<EntryPattern>;
  readonly rules: MatchingRules;
  /** The index of groups and guards. It is created with the first one, as most routers have none. */
  groups: GroupIndex<Group> | null = null;

  /** Compares patterns, treating case as the router's options say. */
  readonly comparer: Comparer;
  /** Compares patterns, always ignoring case. */
  readonly wideComparer: Comparer;
  patternCount = 0;
  /** Whether any route was copied from a nested Koa `Router` that has an `onMatch` of its own. */
  hasCopiedOnMatch = false;
  private groupOf: Map<GroupSpec, Group> | null = null;
  private order = 0;
  private mountIndex: GroupIndex<MountPrefix> | null = null;
  /** How many of `uses` have been considered for `mountIndex`. */
  private indexedUses = 0;

  constructor(
    readonly settings: RouterSettings,
    readonly routerKind: RouterKindTraits,
  ) {
    this.rules = routerKind.rules;
    this.wideComparer = new Comparer(new SegmentReader(true));
    this.comparer = settings.caseSensitive ? new Comparer(new SegmentReader(false)) : this.wideComparer;
    const { reader } = this.rules.hasCasePerPattern ? this.wideComparer : this.comparer;
    this.index = new PatternIndex(reader, settings.maxPathLength);
  }

  get reader(): SegmentReader {
    return this.comparer.reader;
  }

  get allGroups(): readonly Group[] {
    return this.groups?.all ?? NO_GROUPS;
  }

  /**
   * The index of mounts' prefixes, used to find guards in mounted routers. Null if there is no mount. It is filled when
   * it is read, so an app with no guard does not pay for it.
   */
  get mounts(): GroupIndex<MountPrefix> | null {
    for (; this.indexedUses < this.uses.length; this.indexedUses++) {
      const entry = this.uses[this.indexedUses] as Entry;
      if (entry.siblings?.[0] !== entry) continue;
      this.mountIndex ??= new GroupIndex(this.comparer, this.wideComparer);
      for (const pattern of entry.patterns) addMount(this.mountIndex, pattern);
    }
    return this.mountIndex;
  }

  /** Builds the next entry without adding it, so that a check can still reject it. */
  entryFor({ kind, patterns, routes, group, stripsPrefix = kind !== 'route', origin }: EntrySpec): Entry {
    const groups = this.chainOf(group);
    const siblings = kind === 'mount' ? (this.siblingsFor(patterns, stripsPrefix, groups) ?? shortList()) : null;
    const entry = {
      kind,
      index: this.entries.length,
      order: this.order,
      patterns: [] as EntryPattern[],
      routes,
      groups,
      siblings,
      matchesEverything: kind !== 'route' && patterns.length === 1 && patterns.every(takesEverything),
      stripsPrefix,
      origin,
      mask: siblings ? (siblings.length > 0 ? Mask.NextMount : Mask.Mount) : maskOfEntry(kind, routes),
      methods: answeredBy(routes),
      start: this.index.end,
      end: 0,
    };
    entry.patterns = patterns.map((pattern, at) => {
      const { text, parsed, variants, listedVariants, matchPath } = pattern;
      const capturesPath = text.includes('path') && captureNamesOf(pattern).includes('path');
      return { text, parsed, variants, listedVariants, matchPath, entry, id: this.patternCount + at, capturesPath };
    });
    return entry;
  }

  /** Throws if a pattern inside a group can match a path outside the prefix of that group or its parents. */
  checkInside(patterns: readonly PatternSpec[], group: GroupSpec | null, label: () => string): void {
    const isUnder = ({ variants }: PatternSpec, prefix: readonly Variant[]): boolean =>
      variants.some(({ isApproximate }) => isApproximate)
        ? this.comparer.mayOverlap(variants, prefix)
        : this.comparer.isUnder(variants, prefix);
    const outer = this.chainOf(group).find(({ variants }) => !patterns.every((pattern) => isUnder(pattern, variants)));
    if (outer) throw outsideError(`${label()} is not entirely`, outer.spec);
  }

  add(entry: Entry): Entry {
    this.order++;
    this.patternCount += entry.patterns.length;
    this.entries.push(entry);
    this.hasCopiedOnMatch ||= entry.routes[0]?.copiedFrom?.some(({ onMatch }) => onMatch) === true;
    for (const pattern of entry.patterns) this.index.add(entry.mask, pattern.text, pattern.variants, pattern);
    entry.end = this.index.end;
    for (const route of entry.routes) this.name(entry, route);
    if (entry.kind === 'middleware') this.lastMiddleware = entry;
    else this.markNotEmpty(entry.groups.at(-1)?.spec ?? null);
    if (entry.kind !== 'route') this.uses.push(entry);
    entry.siblings?.push(entry);
    return entry;
  }

  /** Adds another verb to an existing entry, as the `post` in `route('/a').get(…).post(…)` does. */
  addRoute(entry: Entry, route: Route): void {
    entry.routes.push(route);
    this.name(entry, route);
    entry.methods &&= answeredBy(entry.routes.length === 1 ? entry.routes : [{ methods: entry.methods }, route]);
    entry.mask |= maskWithHead(route.methods);
    this.index.setMask(entry.start, entry.end, entry.mask);
  }

  /** If this throws, the table is unchanged. */
  addGroup(spec: GroupSpec): Group {
    const mount = this.rules.baseOfGroup([...this.settings.mount, ...spec.base], spec.prefix);
    const options = { ...this.settings, mount };
    const variants = prefixVariants(spec.prefix, options);
    const parents = this.chainOf(spec.parent);
    const outer = parents.find((parent) => !this.comparer.mayOverlap(variants, parent.variants));
    if (outer) throw outsideError(`The ${spec.isGuard ? 'guard' : 'group'} ${spec.text} is not`, outer.spec);

    const exceptions = spec.except.length > 0 ? new Exceptions(spec.except, options, this.comparer) : null;
    const stray = exceptions?.all.find((exception) => !this.comparer.mayOverlap(exception.variants, variants));
    if (stray) {
      throw new Error(
        `The exception ${stray.text} is not under ${spec.text}, the prefix of its guard. ` +
          'Write its full path, beginning with the prefix as it is written there',
      );
    }
    // `chain` lists the groups that have to run for this one to run. A guard runs regardless, so it lists no parents.
    const chain = spec.isGuard ? [] : [...parents];
    const group = { spec, order: this.order++, variants, chain, exceptions };
    chain.push(group);
    this.groupOf ??= new Map();
    this.groupOf.set(spec, group);
    this.groups ??= new GroupIndex(this.comparer, this.wideComparer);
    this.groups.add(spec.text, group);
    return group;
  }

  /** Records that a group, and each group around it, now has a route. */
  markNotEmpty(innermost: GroupSpec | null): void {
    for (let spec = innermost; spec?.isEmpty; spec = spec.parent) spec.isEmpty = false;
  }

  /** Mounts declared in a row at one prefix share a `siblings` list. Returns the list that a new one joins, if any. */
  private siblingsFor(
    patterns: readonly PatternSpec[],
    stripsPrefix: boolean,
    groups: readonly Group[],
  ): Entry[] | null {
    const last = this.entries.at(-1);
    // No siblings if something was declared in between. Nor in a Koa `Router`: it lists every match in `ctx.matched`,
    // and a search returns only the first of a list of siblings.
    if (last?.order !== this.order - 1 || this.rules.listsAllMatches) return null;
    const both = [...last.patterns, ...patterns];
    const isAlike = ({ text, variants }: PatternSpec): boolean =>
      text === both[0]?.text && variants.every(({ matchPath }) => !matchPath);
    return both.length === 2 && both.every(isAlike) && last.stripsPrefix === stripsPrefix && last.groups === groups
      ? last.siblings
      : null;
  }

  private name(entry: Entry, { name }: Route): void {
    if (name === undefined) return;
    this.named ??= new Map();
    if (!this.named.has(name)) this.named.set(name, entry);
  }

  private chainOf(spec: GroupSpec | null): readonly Group[] {
    return (spec && this.groupOf?.get(spec)?.chain) ?? NO_GROUPS;
  }
}

function maskOfEntry(kind: Entry['kind'], routes: readonly Route[]): Mask {
  return kind === 'route' ? maskWithHead(routes.flatMap(({ methods }) => methods)) : Mask.Middleware;
}

function takesEverything({ variants }: PatternSpec): boolean {
  return variants.every(
    ({ segments, ends, rest, matchPath }) => segments.length === 0 && ends === End.Any && !rest && !matchPath,
  );
}

function outsideError(complaint: string, { text, source }: GroupSpec): Error {
  return new Error(
    `${complaint} under ${text}, the prefix of the group that it is in (${formatSource(source)}). ` +
      'Inside a group, write the full path, beginning with the prefix as it is written there',
  );
}
