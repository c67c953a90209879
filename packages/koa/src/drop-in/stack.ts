import {
  type EntrySpec,
  type GroupSpec,
  Planner,
  type Source,
  StackMirror,
  type Table,
  wholePattern,
} from '@truecast/core/drop-in';
import { type Callable, type EntryPattern, extendBase } from '@truecast/core/host';
import type { Context } from 'koa';
import { KOA } from '../host.js';
import { Layer } from './layer.js';
import { overlaps, standInsFor, Uses } from './missed-uses.js';
import { isOverridden, layersIn, type Matches } from './own-match.js';
import { DropInKind, type Owner } from './router-kind.js';
import { koaEntrySpec, segmentsOf } from './translate.js';

type Match = (path: string, method: string) => Matches;

/** One `Router`'s layers and table. */
export class Stack extends StackMirror<Layer> {
  readonly planner = new Planner(this);
  readonly onNotFound: Callable[] = [];
  /** Whether it has groups of its own, which need the prefix as segments. Not every prefix can be said so. */
  private isGuarded = false;
  private readonly uses = new Uses();
  private readonly regExpRoutes: Layer[] = [];
  /** For a route, the earlier `use` layers that may be meant for it and yet not match. */
  private readonly missed = new WeakMap<Layer, Layer[]>();
  /** The router's `match` when the table was made, and whether that is asked in place of the index. */
  private match: Match;
  private asksMatch = false;

  /** `admits` says whether a request is for the router's host. */
  constructor(
    readonly owner: Owner & { match: Match },
    usualMatch: Match,
    admits: (ctx: Context) => boolean,
  ) {
    super(KOA, {
      hooks: owner.opts as object,
      settings: () => {
        const { prefix, sensitive, strict } = owner.opts;
        const mount = prefix && this.isGuarded ? segmentsOf(prefix) : [];
        return { caseSensitive: Boolean(sensitive), strict: Boolean(strict), mount };
      },
      routerKind: () => {
        this.asksMatch = owner.match !== usualMatch || this.stack.some(isOverridden);
        const ask = this.asksMatch ? (path: string, method: string) => this.formsFor(path, method) : undefined;
        return new DropInKind(owner, this.onNotFound, admits, ask);
      },
      toEntrySpec: (layer, source) => this.translate(layer, source),
    });
    this.match = owner.match;
  }

  override get table(): Table {
    if (this.owner.match !== this.match) {
      this.match = this.owner.match;
      this.touch();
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
    if (!this.asksMatch && isOverridden(layer)) this.touch();
  }

  override addGroup(spec: GroupSpec): void {
    if (this.isCopied) {
      throw new Error(
        'This router has been nested already, and its copy would lack the group or guard. Declare that first',
      );
    }
    if (!this.isGuarded) {
      segmentsOf(this.owner.opts.prefix ?? '');
      this.isGuarded = true;
      this.touch();
    }
    super.addGroup(spec);
    if (this.regExpRoutes.some((route) => this.standsOver(spec, route))) this.touch();
  }

  /**
   * Takes copies of another router's layers, as they are now, and of its groups and guards. `finish` gives each layer
   * its prefixes and callbacks. The other router may be one of @koa/router's own.
   */
  nest(layers: readonly Layer[], inner: Stack | undefined, path: string, finish: (layer: Layer) => Layer): void {
    const around = this.group;
    const waiting = [...(inner?.groups ?? [])];
    const text = waiting.length > 0 ? extendBase(extendBase('', path), inner?.owner.opts.prefix ?? '') : '';
    const base = segmentsOf(text);
    const copies = new Map<GroupSpec | null, GroupSpec | null>([[null, around]]);
    const copyGroupsBefore = (order: number): void => {
      for (let next = waiting[0]; next && next.order < order; next = waiting[0]) {
        const { spec } = next;
        const parent = copies.get(spec.parent) ?? null;
        const copy = { ...spec, base: [...base, ...spec.base], text: wholePattern(text, spec.text), parent };
        copies.set(spec, copy);
        this.addGroup(copy);
        waiting.shift();
      }
    };
    for (const layer of [...layers]) {
      const { order = -1, group = null, source = this.source } = inner?.declarationOf(layer) ?? {};
      copyGroupsBefore(order);
      this.push(Layer.watch(finish(Layer.copyOf(layer))), copies.get(group) ?? null, source);
    }
    copyGroupsBefore(Infinity);
    if (inner) inner.isCopied = true;
  }

  private translate(layer: Layer, source: Source): Omit<EntrySpec, 'group'> {
    const missed = this.missed.get(layer)?.filter((use) => this.stack.includes(use)) ?? [];
    // Guards go by the path, so a RegExp must not answer outside the prefix that they stand under.
    const isHeld = typeof layer.path !== 'string' && this.groups.some(({ spec }) => this.standsOver(spec, layer));
    return koaEntrySpec(layer, source, {
      first: missed.flatMap((use) => standInsFor(use, layer)),
      within: isHeld ? Layer.prefixOf(layer) : undefined,
      isAsked: this.asksMatch,
    });
  }

  /** Whether a group or a guard may be meant for a RegExp route, by the prefix that the route was given. */
  private standsOver({ text }: GroupSpec, route: Layer): boolean {
    const prefix = Layer.prefixOf(route);
    return prefix !== '' && overlaps(extendBase(this.owner.opts.prefix ?? '', text), prefix);
  }

  private formsFor(path: string, method: string): EntryPattern[] {
    const layers = layersIn(this.owner.match(path, method), method, this.stack);
    return layers.flatMap((layer) => this.entryOfLayer(layer)?.patterns ?? []);
  }
}
