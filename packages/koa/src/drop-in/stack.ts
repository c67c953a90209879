import {
  dropInSettings,
  type EntryMatch,
  type EntrySpec,
  type Group,
  type GroupSpec,
  Planner,
  type RouterSettings,
  type Source,
  StackMirror,
  type Table,
  wholePattern,
} from '@truecast/core/drop-in';
import { type Callable, extendBase } from '@truecast/core/host';
import type { Context } from 'koa';
import { KOA } from '../host.js';
import { Layer } from './layer.js';
import type { Owner } from './matching.js';
import { isDeclaredUnder, missedMiddlewareFor, overlaps, skippedUse, Uses } from './missed-uses.js';
import { chosenMatch, isOverridden, layersIn, type Matches } from './own-match.js';
import { DropInKind } from './router-kind.js';
import { koaEntrySpec, segmentsOf } from './translate.js';

type Match = (path: string, method: string) => Matches;

/** One `Router`'s layers and table. */
export class Stack extends StackMirror<Layer> {
  readonly planner = new Planner(this);
  readonly onNotFound: Callable[] = [];
  /** Whether the router has its own groups or guards. Only then is its prefix parsed into segments, which can fail. */
  private isGuarded = false;
  private readonly uses = new Uses();
  private readonly regExpRoutes: Layer[] = [];
  /** For each route, the earlier `use` layers that older versions ran for it. See `missed-uses.ts`. */
  private readonly missed = new WeakMap<Layer, Layer[]>();
  /** The router's `match` method as last seen. If the app replaces the method, the table is rebuilt. */
  private match: Match;
  private hasOwnMatch = false;
  private readonly hooks: object;

  /** `admits` tests a request against the router's option `host`. */
  constructor(
    readonly owner: Owner & { match: Match },
    private readonly usualMatch: Match,
    private readonly admits: (ctx: Context) => boolean,
  ) {
    super(KOA);
    this.hooks = owner.opts;
    this.match = owner.match;
  }

  override get table(): Table {
    if (this.owner.match !== this.match) {
      this.match = this.owner.match;
      this.invalidateTable();
    }
    return super.table;
  }

  override push(layer: Layer, group?: GroupSpec | null, source?: Source): void {
    const isRoute = layer.methods.length > 0;
    const missed = isRoute && !this.owner.exclusive ? this.uses.missedBy(layer) : [];
    if (missed.length > 0) this.missed.set(layer, missed);
    super.push(layer, group, source);
    if (isRoute && typeof layer.path !== 'string') this.regExpRoutes.push(layer);
    if (!isRoute && typeof layer.path === 'string' && !layer.opts.truecast?.mounted) this.uses.add(layer);
    if (!this.hasOwnMatch && isOverridden(layer)) this.invalidateTable();
  }

  override addGroup(spec: GroupSpec): Group {
    if (this.isCopied) {
      throw new Error(
        'This router has been nested already, and its copy would lack the group or guard. Declare that first',
      );
    }
    if (!this.isGuarded) {
      segmentsOf(this.owner.opts.prefix ?? '');
      this.isGuarded = true;
      this.invalidateTable();
    }
    const group = super.addGroup(spec);
    if (this.regExpRoutes.some((route) => this.mayCover(spec, route))) this.invalidateTable();
    return group;
  }

  /**
   * Nests another router as @koa/router does, by copying its current layers, and here its groups, guards and options
   * too. `finish` adds prefixes and `param` callbacks to each copy. `child` is undefined for one of @koa/router's own
   * routers.
   */
  nest(layers: readonly Layer[], child: Stack | undefined, path: string, finish: (layer: Layer) => Layer): void {
    const around = this.group;
    const from = child ? [child.table.settings] : [];
    const waiting = [...(child?.groups ?? [])];
    const text = waiting.length > 0 ? extendBase(extendBase('', path), child?.owner.opts.prefix ?? '') : '';
    const base = segmentsOf(text);
    const copies = new Map<GroupSpec | null, GroupSpec | null>([[null, around]]);
    const copyGroupsBefore = (order: number): void => {
      for (let next = waiting[0]; next && next.order < order; next = waiting[0]) {
        const { spec } = next;
        const parent = copies.get(spec.parent) ?? null;
        const copiedFrom = [...from, ...(spec.copiedFrom ?? [])];
        const copy = {
          ...spec,
          base: [...base, ...spec.base],
          text: wholePattern(text, spec.text),
          parent,
          copiedFrom,
        };
        copies.set(spec, copy);
        this.declared([], [this.addGroup(copy)]);
        waiting.shift();
      }
    };
    for (const layer of [...layers]) {
      const { order = -1, group = null, source = this.source } = child?.declarationOf(layer) ?? {};
      copyGroupsBefore(order);
      this.push(Layer.watch(finish(Layer.copyOf(layer, from))), copies.get(group) ?? null, source);
    }
    copyGroupsBefore(Infinity);
    if (child) child.isCopied = true;
  }

  protected settings(): RouterSettings {
    const { prefix, sensitive, strict } = this.owner.opts;
    const mount = prefix && this.isGuarded ? segmentsOf(prefix) : [];
    return dropInSettings(this.hooks, { caseSensitive: Boolean(sensitive), strict: Boolean(strict), mount });
  }

  protected routerKind(): DropInKind {
    this.hasOwnMatch = this.owner.match !== this.usualMatch || this.stack.some(isOverridden);
    const matchAll = this.hasOwnMatch ? this.callOwnMatch.bind(this) : null;
    return new DropInKind(this.owner, this.onNotFound, this.admits, matchAll);
  }

  protected partsOf(layer: Layer): object[] {
    return [layer, layer.stack];
  }

  protected toEntrySpec(layer: Layer, source: Source): Omit<EntrySpec, 'group'> {
    const missed = this.missed.get(layer)?.filter((use) => this.stack.includes(use)) ?? [];
    const own = missed.filter((use) => isDeclaredUnder(use, layer));
    const others = missed.filter((use) => !own.includes(use));
    // A RegExp route ignores the router's prefix, so it could match paths that a guard under that prefix does not
    // cover. If there is such a guard, make the route match only under the prefix.
    const isConfined = typeof layer.path !== 'string' && this.groups.some(({ spec }) => this.mayCover(spec, layer));
    return koaEntrySpec(layer, source, {
      first: own.flatMap((use) => missedMiddlewareFor(use, layer)),
      skippedUses: others.map((use) => skippedUse(use, this.declarationOf(use).source)),
      within: isConfined ? Layer.prefixOf(layer) : undefined,
      hasOwnMatch: this.hasOwnMatch,
    });
  }

  /** Whether a group's or guard's prefix overlaps the router prefix that a RegExp route was declared under. */
  private mayCover({ text }: GroupSpec, route: Layer): boolean {
    const prefix = Layer.prefixOf(route);
    return prefix !== '' && overlaps(extendBase(this.owner.opts.prefix ?? '', text), prefix);
  }

  private callOwnMatch(path: string, method: string, hasGroups: boolean): EntryMatch[] {
    const layers = layersIn(this.owner.match(path, method), method, this.stack);
    const patterns = layers.flatMap((layer) => this.entryOfLayer(layer)?.patterns ?? []);
    return patterns.map((pattern) => chosenMatch(pattern, path, hasGroups));
  }
}
