import { type Callable, extendBase } from '@truecast/core/host';
import { type GroupSpec, Mirror, Planner, wholePattern } from '@truecast/core/mirror';
import type { Context } from 'koa';
import { KOA } from '../host.js';
import { type Owner, RouterDialect } from './dialect.js';
import { Layer } from './layer.js';
import { entryOf, segmentsOf } from './translate.js';

/** One `Router`'s layers and table. */
export class Stack extends Mirror<Layer> {
  readonly planner = new Planner(this);
  readonly onNotFound: Callable[] = [];
  /** Whether it has groups of its own, which need the prefix as segments. Not every prefix can be said so. */
  private isGuarded = false;

  /** `admits` says whether a request is for the router's host. */
  constructor(
    readonly owner: Owner,
    admits: (ctx: Context) => boolean,
  ) {
    super(KOA, {
      hooks: owner.opts as object,
      settings: () => {
        const { prefix, sensitive, strict } = owner.opts;
        const mount = prefix && this.isGuarded ? segmentsOf(prefix) : [];
        return { caseSensitive: Boolean(sensitive), strict: Boolean(strict), mount };
      },
      dialect: () => new RouterDialect(owner, this.onNotFound, admits),
      entryOf,
    });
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
    const copyGroupsBefore = (serial: number): void => {
      for (let next = waiting[0]; next && next.serial < serial; next = waiting[0]) {
        const { spec } = next;
        const parent = copies.get(spec.parent) ?? null;
        const copy = { ...spec, base: [...base, ...spec.base], text: wholePattern(text, spec.text), parent };
        copies.set(spec, copy);
        this.addGroup(copy);
        waiting.shift();
      }
    };
    for (const layer of [...layers]) {
      const { serial = -1, group = null, source = this.source } = inner?.birthOf(layer) ?? {};
      copyGroupsBefore(serial);
      this.push(Layer.watch(finish(Layer.copyOf(layer))), copies.get(group) ?? null, source);
    }
    copyGroupsBefore(Infinity);
    if (inner) inner.isCopied = true;
  }
}
