import { Comparer } from '../comparing/compare.js';
import { ANY_METHOD, Mask, maskWithHead } from '../matching/mask.js';
import { PatternIndex } from '../matching/pattern-index.js';
import { SegmentReader } from '../matching/segment-reader.js';
import { withExtensions } from '../pattern/syntax.js';
import { type Decide, End, prefixVariants, type Variant } from '../pattern/variants.js';
import type { Entry, Form, FormSpec, Route } from './entry.js';
import { Exceptions } from './exceptions.js';
import { type Group, GroupIndex, type GroupSpec } from './groups.js';
import type { TableHolder } from './holder.js';
import type { RouterSettings } from './settings.js';
import { formatSource } from './source.js';
import type { Dialect, Host } from './traits.js';

/** An entry, ready to be added. */
export interface EntrySpec {
  readonly kind: Entry['kind'];
  readonly forms: readonly FormSpec[];
  readonly routes: Route[];
  /** The innermost group that it is inside. */
  readonly group: GroupSpec | null;
  readonly mounted?: TableHolder | undefined;
  readonly strips?: boolean;
  readonly origin?: unknown;
}

const NO_GROUPS: readonly Group[] = [];
const MASKS = { route: 0, middleware: Mask.Middleware, mount: Mask.Mount };

/** One router's entries and groups, in the order declared, with the indexes that find them. */
export class Table {
  readonly host: Host;
  readonly entries: Entry[] = [];
  /** The entries that were given to `use`. */
  readonly uses: Entry[] = [];
  /** The first entry that has a route of each name. */
  readonly named = new Map<string, Entry>();
  readonly index: PatternIndex<Form>;
  readonly groups: GroupIndex;
  /** Reads case as the router's options say. */
  readonly reader: SegmentReader;
  readonly comparer: Comparer;
  /** The index of the last middleware that was given to `use`, or -1. */
  lastUse = -1;
  private readonly groupOf = new Map<GroupSpec, Group>();
  private serial = 0;

  constructor(
    readonly holder: TableHolder,
    readonly settings: RouterSettings,
    readonly dialect: Dialect,
  ) {
    this.host = holder.host;
    this.reader = new SegmentReader(!settings.caseSensitive);
    // In a host's router, each pattern may read case in its own way. Its expression then tells.
    this.index = new PatternIndex(dialect.readsAsSent ? new SegmentReader(true) : this.reader, settings.maxPathLength);
    this.comparer = new Comparer(this.reader);
    this.groups = new GroupIndex(this.reader, this.comparer);
  }

  /** The entry as it would be if it were added next. */
  entryFor({ kind, forms, routes, group, mounted, strips = kind !== 'route', origin }: EntrySpec): Entry {
    const entry = {
      kind,
      index: this.entries.length,
      serial: this.serial,
      forms: [] as Form[],
      routes,
      groups: this.chainOf(group),
      mounted: mounted ?? null,
      isEverywhere: kind !== 'route' && forms.length === 1 && forms.every(takesEverything),
      strips,
      origin,
      mask: routes.reduce((mask, route) => mask | (kind === 'route' ? maskWithHead(route.methods) : 0), MASKS[kind]),
      methods: answeredBy(routes),
      start: this.index.end,
      end: 0,
      joined: null,
    };
    entry.forms = forms.map(({ text, pattern, variants, outline, decide }) => ({
      text,
      pattern,
      variants,
      outline,
      decide,
      entry,
      usual: null,
      usualVersion: -1,
    }));
    return entry;
  }

  /** Throws unless the forms lie under the prefixes of a group and of those around it. */
  checkInside(forms: readonly FormSpec[], group: GroupSpec | null, label: () => string): void {
    const isUnder = ({ variants }: FormSpec, prefix: readonly Variant[]): boolean =>
      variants.some(({ isLoose }) => isLoose)
        ? this.comparer.mayMeet(variants, prefix)
        : this.comparer.liesUnder(variants, prefix);
    const outer = this.chainOf(group).find(({ variants }) => !forms.every((form) => isUnder(form, variants)));
    if (outer) throw outsideError(`${label()} does not lie wholly`, outer.spec);
  }

  add(entry: Entry): Entry {
    this.serial++;
    this.entries.push(entry);
    for (const form of entry.forms) this.index.add(entry.mask, form.text, form.variants, form);
    entry.end = this.index.end;
    for (const route of entry.routes) this.name(entry, route);
    if (entry.kind === 'middleware') this.lastUse = entry.index;
    else this.fill(entry.groups.at(-1)?.spec ?? null);
    if (entry.kind !== 'route') this.uses.push(entry);
    entry.mounted?.noteOuter(this.holder);
    if (entry.mounted?.hasGroups) this.coverMount(entry);
    return entry;
  }

  /** Adds a verb to an entry that is in the table. */
  addRoute(entry: Entry, route: Route): void {
    entry.routes.push(route);
    this.name(entry, route);
    entry.joined = null;
    entry.methods = entry.methods && answeredBy([{ methods: entry.methods }, route]);
    entry.mask |= maskWithHead(route.methods);
    this.index.setMask(entry.start, entry.end, entry.mask);
  }

  /** Leaves the table as it was if it throws. */
  addGroup(spec: GroupSpec): void {
    const options = { ...this.settings, mount: [...this.settings.mount, ...spec.base] };
    const variants = prefixVariants(spec.prefix, options);
    const parents = this.chainOf(spec.parent);
    const outer = parents.find((parent) => !this.comparer.mayMeet(variants, parent.variants));
    if (outer) throw outsideError(`The ${spec.isGuard ? 'guard' : 'group'} ${spec.text} does not lie`, outer.spec);

    const exceptions = spec.except.length > 0 ? new Exceptions(spec.except, options, this.reader, this.comparer) : null;
    const stray = exceptions?.all.find((exception) => !this.comparer.mayMeet(exception.variants, variants));
    if (stray) {
      throw new Error(
        `The exception ${stray.text} cannot lie under ${spec.text}, the prefix of its guard. ` +
          'Spell its whole path, beginning with the prefix as it is written there',
      );
    }
    // A guard runs whether or not the group around it does.
    const chain = spec.isGuard ? [] : [...parents];
    const group = { spec, serial: this.serial++, lastUse: this.lastUse, variants, chain, exceptions, mount: null };
    chain.push(group);
    this.groupOf.set(spec, group);
    this.groups.add(group);
    this.holder.noteGroups();
  }

  /** Notes that a group, and those around it, are not empty. */
  fill(innermost: GroupSpec | null): void {
    for (let spec = innermost; spec?.isEmpty; spec = spec.parent) {
      spec.isEmpty = false;
      this.groups.version++;
    }
  }

  /** To be called when a mounted router gets its first group. */
  coverMounts(inner: TableHolder): void {
    const isCovered = (entry: Entry): boolean => this.groups.all.some(({ mount }) => mount?.entry === entry);
    for (const entry of this.uses) if (entry.mounted === inner && !isCovered(entry)) this.coverMount(entry);
  }

  /** A stand-in among our groups makes theirs run for a request that the mount misses, or that is answered before it. */
  private coverMount(entry: Entry): void {
    const lastUse = this.uses.findLast(({ kind, index }) => kind === 'middleware' && index < entry.index)?.index ?? -1;
    for (const form of entry.forms) {
      const variants = form.variants.map(widened);
      const { text } = form;
      const prefix = { text, segments: [], rest: null, directory: false };
      const source = entry.routes[0]?.source ?? {};
      const spec = {
        prefix,
        base: [],
        text,
        steps: [],
        parent: null,
        isGuard: true,
        except: [],
        source,
        isEmpty: true,
      };
      const chain: Group[] = [];
      chain.push({ spec, serial: entry.serial, lastUse, variants, chain, exceptions: null, mount: form });
      this.groups.add(chain[0] as Group);
    }
    this.holder.noteGroups();
  }

  private name(entry: Entry, { name }: Route): void {
    if (name !== undefined && !this.named.has(name)) this.named.set(name, entry);
  }

  private chainOf(spec: GroupSpec | null): readonly Group[] {
    return (spec && this.groupOf.get(spec)?.chain) ?? NO_GROUPS;
  }
}

/** A mount's prefix, read as a group's is. */
function widened({ segments, ends, rest, decide, isLoose }: Variant): Variant {
  if (!isLoose) return { segments: withExtensions(segments, true), ends, rest };
  const atStart: Decide = (path) => {
    const found = decide?.(path);
    return found && found.length >= 0 ? found : null;
  };
  return { segments, ends, rest, decide: atStart, isLoose };
}

const GET_AND_HEAD = ['GET', 'HEAD'];

function answeredBy(routes: readonly Pick<Route, 'methods'>[]): readonly string[] | null {
  const [only] = routes.length === 1 ? routes : [];
  if (routes.some(({ methods }) => methods[0] === ANY_METHOD)) return null;
  // A list that many routes share costs no memory.
  if (only?.methods.length === 1) return only.methods[0] === 'GET' ? GET_AND_HEAD : only.methods;
  return [
    ...new Set(
      routes.flatMap(({ methods }) => methods.flatMap((method) => (method === 'GET' ? GET_AND_HEAD : method))),
    ),
  ];
}

function takesEverything({ variants }: FormSpec): boolean {
  return variants.every(
    ({ segments, ends, rest, decide }) => segments.length === 0 && ends === End.Any && !rest && !decide,
  );
}

function outsideError(complaint: string, { text, source }: GroupSpec): Error {
  return new Error(
    `${complaint} under ${text}, the prefix of the group that it is in (${formatSource(source)}). ` +
      'Inside a group, spell the whole path, beginning with the prefix as it is written there',
  );
}
