import { shortList } from '../matcher/short-list.js';
import { Grouping } from '../router/declaring/grouping.js';
import { Modules } from '../router/declaring/modules.js';
import type { Entry } from '../router/table/entry.js';
import type { Group, GroupSpec } from '../router/table/group.js';
import type { HostTraits } from '../router/table/host-traits.js';
import type { RouterKindTraits } from '../router/table/matching-rules.js';
import { Has, RouterNode } from '../router/table/router-node.js';
import type { RouterSettings } from '../router/table/settings.js';
import { callerOf, type Source } from '../router/table/source.js';
import { type EntrySpec, Table } from '../router/table/table.js';
import { Subscription, watched } from './watch.js';

/** When and where a layer was declared. */
interface LayerDeclaration {
  readonly order: number;
  readonly group: GroupSpec | null;
  readonly source: Source;
  /** The entry that was last made from the layer, perhaps for an earlier table. */
  readonly entry?: Entry | undefined;
}

const UNDECLARED: LayerDeclaration = { order: -1, group: null, source: {} };

/**
 * Express's router and @koa/router keep their layers in `router.stack`, and other code edits that array. This keeps a
 * table in step with it. A declaration is added to both. After any other edit, the table is rebuilt on next use.
 */
export abstract class StackMirror<Layer extends object> extends RouterNode {
  /** The groups and guards, which are not layers. `order` says where each belongs among the layers. */
  readonly groups: { readonly spec: GroupSpec; readonly order: number }[] = [];
  private layers = shortList<Layer>();
  /** The proxy of `layers` that other code gets. It is made when `stack` is first read. */
  private watchedLayers: Layer[] | null = null;
  private built: Table | null = null;
  private readonly declarations = new WeakMap<Layer, LayerDeclaration>();
  /** The subscription of the table that was built last. */
  private subscription: Subscription | null = null;
  /** Set by `router.stack = array`. The app can then edit that array directly, which no proxy sees. */
  private isAssigned = false;
  private order = 0;
  /** Made with the first group or guard. */
  private grouping: Grouping | null = null;
  /** The declaring call that is running now: where the app made it, and on which group's scope. */
  private call: { source: Source; scopeGroup: GroupSpec | null } | null = null;

  constructor(host: HostTraits) {
    super(host);
    this.mark(Has.DropIn);
  }

  // The adapter provides these four, so that a table can be built from its `Router`. Each rebuild asks them again.
  protected abstract settings(): RouterSettings;
  protected abstract routerKind(): RouterKindTraits;
  protected abstract toEntrySpec(layer: Layer, source: Source): Omit<EntrySpec, 'group'>;
  /** The objects that `toEntrySpec` reads: the layer, its handlers and so on. An edit to one outdates the table. */
  protected abstract partsOf(layer: Layer): readonly object[];

  get table(): Table {
    return this.current() ?? this.build();
  }

  override get mayBeSkipped(): boolean {
    // A request has to enter this router even with no match in two cases. An array assigned to `stack` may have been
    // edited unnoticed. And on Koa, the router fills `ctx.matched` even if no route runs.
    return !this.isAssigned && !this.table.rules.listsAllMatches;
  }

  get stack(): Layer[] {
    if (this.watchedLayers === null) {
      this.watchedLayers = watched(this.layers);
      this.watch([this.watchedLayers]);
    }
    return this.watchedLayers;
  }

  set stack(layers: Layer[]) {
    if (!Array.isArray(layers)) throw new TypeError("A router's stack must be an array of layers");
    if (layers === this.watchedLayers) return;
    this.layers = layers;
    this.isAssigned = true;
    this.watchedLayers = watched(layers);
    this.invalidateTable();
  }

  invalidateTable(): void {
    this.built = null;
    this.subscription?.cancel();
    this.changed();
  }

  /** Has the table rebuilt when other code edits one of `parts`, which have just been added to it. */
  protected watch(parts: readonly object[]): void {
    this.subscription?.add(parts);
  }

  /** Runs `action` for a method such as `get()`, recording the app's calling line. Nested calls keep that line. */
  declaring<Result>(
    method: (...args: never[]) => unknown,
    action: () => Result,
    scopeGroup: GroupSpec | null = null,
  ): Result {
    if (this.call) return action();
    this.call = { source: callerOf(method), scopeGroup };
    try {
      return action();
    } finally {
      this.call = null;
    }
  }

  get source(): Source {
    return this.call?.source ?? UNDECLARED.source;
  }

  /** The group that a declaration made now would be inside. */
  get group(): GroupSpec | null {
    return this.grouping?.current(this.call?.scopeGroup ?? null) ?? null;
  }

  declarationOf(layer: Layer): LayerDeclaration {
    return this.declarations.get(layer) ?? UNDECLARED;
  }

  /** The entry that was made from a layer. Undefined if the table is out of date. */
  entryOfLayer(layer: Layer): Entry | undefined {
    const { entry } = this.declarationOf(layer);
    return entry && this.current()?.entries[entry.index] === entry ? entry : undefined;
  }

  /** Adds a layer to the stack and to the table. If this throws, neither has changed. */
  push(layer: Layer, group: GroupSpec | null = this.group, source: Source = this.source): void {
    const spec = { ...this.toEntrySpec(layer, source), group };
    if (group && group === this.group && spec.kind === 'route') {
      const label = (): string => `The route ${spec.patterns.map(({ text }) => text).join(', ')}`;
      this.table.checkInside(spec.patterns, group, label);
    }
    const table = this.layers.length === 0 ? this.table : this.current();
    const entry = table?.add(table.entryFor(spec));
    this.declarations.set(layer, { order: this.order++, group, source, entry });
    if (table) this.watch(this.partsOf(layer));
    this.register(spec);
    this.layers.push(layer);
    this.declared(entry && [entry]);
  }

  override addGroup(spec: GroupSpec): Group {
    const group = super.addGroup(spec);
    this.groups.push({ spec, order: this.order++ });
    return group;
  }

  /** The scope that is passed to a group's callback: the router, with every method declaring inside that group. */
  scopeOf(router: object, scopeGroup: GroupSpec): object {
    const scope: object = new Proxy(router, {
      get: (_router, key) => {
        const value: unknown = Reflect.get(router, key);
        if (typeof value !== 'function') return value;
        const method = (...args: unknown[]): unknown => {
          const result: unknown = this.declaring(method, () => value.apply(router, args), scopeGroup);
          return result === router ? scope : result;
        };
        return method;
      },
    });
    return scope;
  }

  /** Runs `group()` or `guard()` for the router. */
  declareGroup(kind: 'group' | 'guard', router: object, args: unknown[]): void {
    const { source, call } = this;
    // Routes declared in the group's callback record their own lines, and not the line of `group()`.
    this.call = null;
    this.grouping ??= new Grouping(this, new Modules({}, this.host));
    try {
      this.grouping[kind](call?.scopeGroup ?? null, args, source, (group) => this.scopeOf(router, group));
    } finally {
      this.call = call;
    }
  }

  private current(): Table | null {
    this.runPendingChecks();
    // An array that the app assigned to `stack` can be edited directly, so compare its length.
    if (this.built && this.built.entries.length !== this.layers.length) this.invalidateTable();
    return this.built;
  }

  private build(): Table {
    const table = new Table(this.settings(), this.routerKind());
    // Groups are not in `stack`, so add each before the first layer that was declared after it. A layer that other code
    // inserted has the order -1, so it never causes a group to be added.
    let added = 0;
    const addGroupsBefore = (order: number): void => {
      for (let next = this.groups[added]; next && next.order < order; next = this.groups[++added])
        table.addGroup(next.spec);
    };
    for (const layer of this.layers) {
      const { order, group, source } = this.declarationOf(layer);
      addGroupsBefore(order);
      const entry = table.add(table.entryFor({ ...this.toEntrySpec(layer, source), group }));
      this.declarations.set(layer, { order, group, source, entry });
      this.register(entry);
    }
    addGroupsBefore(Infinity);
    this.subscription = new Subscription(this);
    if (this.watchedLayers) this.watch([this.watchedLayers]);
    for (const layer of this.layers) this.watch(this.partsOf(layer));
    this.built = table;
    return table;
  }
}
