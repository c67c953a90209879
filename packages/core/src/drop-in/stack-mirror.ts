import type { Hooks } from '../api/options.js';
import { Grouping } from '../router/declaring/grouping.js';
import { Modules } from '../router/declaring/modules.js';
import { hostSettings } from '../router/declaring/options.js';
import type { Entry } from '../router/table/entry.js';
import type { GroupSpec } from '../router/table/group.js';
import { mountedAt, RouterNode } from '../router/table/router-node.js';
import type { RouterSettings } from '../router/table/settings.js';
import { callerOf, type Source } from '../router/table/source.js';
import { type EntrySpec, Table } from '../router/table/table.js';
import type { HostTraits, RouterKindTraits } from '../router/table/traits.js';
import { layerRevision, watched } from './watch.js';

/** What a `Router` says about itself, each time that its table is made. */
export interface Translator<Layer> {
  hooks: Hooks<never>;
  settings(): Pick<RouterSettings, 'caseSensitive' | 'strict' | 'mount'>;
  routerKind(): RouterKindTraits;
  toEntrySpec(layer: Layer, source: Source): Omit<EntrySpec, 'group'>;
}

/** When and where a layer was declared. */
interface LayerDeclaration {
  readonly order: number;
  readonly group: GroupSpec | null;
  readonly source: Source;
}

const UNKNOWN: LayerDeclaration = { order: -1, group: null, source: {} };

/**
 * Keeps a table in step with a `stack` of layers, which is where the hosts' routers keep theirs and where other code
 * edits them. A declaration is added to both. Any other write has the table made anew when it is next needed.
 */
export class StackMirror<Layer extends object> extends RouterNode {
  readonly grouping: Grouping;
  /** The groups and guards, each with its place among the layers. */
  readonly groups: { readonly spec: GroupSpec; readonly order: number }[] = [];
  private layers: Layer[] = [];
  private watchedLayers: Layer[];
  private built: Table | null = null;
  private entries = new WeakMap<Layer, Entry>();
  private readonly declarations = new WeakMap<Layer, LayerDeclaration>();
  private builtAt = 0;
  /** Whether the layers are in an array that was assigned to `stack`. */
  private isAssigned = false;
  private order = 0;
  /** The call that is under way, and the group whose scope it came through. */
  private call: { source: Source; home: GroupSpec | null } | null = null;

  constructor(
    host: HostTraits,
    private readonly translator: Translator<Layer>,
  ) {
    super(host);
    this.watchedLayers = watched(this.layers, undefined, () => this.touch());
    this.grouping = new Grouping(this, new Modules({}, host));
  }

  get table(): Table {
    return this.current() ?? this.build();
  }

  override get mayBeSkipped(): boolean {
    // Only a look at the table shows that such an array has been changed through its old name.
    return !this.isAssigned && super.mayBeSkipped;
  }

  get stack(): Layer[] {
    return this.watchedLayers;
  }

  set stack(layers: Layer[]) {
    if (!Array.isArray(layers)) throw new TypeError("A router's stack must be an array of layers");
    if (layers === this.watchedLayers) return;
    this.layers = layers;
    this.isAssigned = true;
    this.watchedLayers = watched(layers, undefined, () => this.touch());
    this.touch();
  }

  /** Has the table made anew. */
  touch(): void {
    this.built = null;
    this.changed();
  }

  /** Runs a method of the router. Methods call each other, and the outermost tells where the user's code is. */
  declaring<Result>(
    method: (...args: never[]) => unknown,
    action: () => Result,
    home: GroupSpec | null = null,
  ): Result {
    if (this.call) return action();
    this.call = { source: callerOf(method), home };
    try {
      return action();
    } finally {
      this.call = null;
    }
  }

  get source(): Source {
    return this.call?.source ?? UNKNOWN.source;
  }

  /** The group that a declaration falls in now. */
  get group(): GroupSpec | null {
    return this.grouping.current(this.call?.home ?? null);
  }

  declarationOf(layer: Layer): LayerDeclaration {
    return this.declarations.get(layer) ?? UNKNOWN;
  }

  /** The layer's entry, unless the table is to be made anew anyway. */
  entryOfLayer(layer: Layer): Entry | undefined {
    return this.current() ? this.entries.get(layer) : undefined;
  }

  /** Leaves the stack as it was if it throws. */
  push(layer: Layer, group: GroupSpec | null = this.group, source: Source = this.source): void {
    const spec = { ...this.translator.toEntrySpec(layer, source), group };
    if (group && group === this.group && spec.kind === 'route') {
      this.table.checkInside(
        spec.patterns,
        group,
        () => `The route ${spec.patterns.map(({ text }) => text).join(', ')}`,
      );
    }
    this.declarations.set(layer, { order: this.order++, group, source });
    const table = this.layers.length === 0 ? this.table : this.current();
    if (table) this.entries.set(layer, table.add(table.entryFor(spec)));
    if (spec.kind === 'mount') this.link(mountedAt(spec));
    this.layers.push(layer);
    this.declared();
  }

  override addGroup(spec: GroupSpec): void {
    super.addGroup(spec);
    this.groups.push({ spec, order: this.order++ });
  }

  /** What a group's `define` is given: the router's methods, declaring inside the group whenever they are called. */
  scopeOf(router: object, home: GroupSpec): object {
    const scope: object = new Proxy(router, {
      get: (_router, key) => {
        const value: unknown = Reflect.get(router, key);
        if (typeof value !== 'function') return value;
        const method = (...args: unknown[]): unknown => {
          const result: unknown = this.declaring(method, () => value.apply(router, args), home);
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
    // What `define` declares comes from lines of its own.
    this.call = null;
    try {
      this.grouping[kind](call?.home ?? null, args, source, (group) => this.scopeOf(router, group));
    } finally {
      this.call = call;
    }
  }

  private current(): Table | null {
    // An array that was assigned to `stack` can still be changed through its old name.
    if (this.built && this.built.entries.length !== this.layers.length) this.touch();
    return this.builtAt === layerRevision() ? this.built : null;
  }

  private build(): Table {
    const { translator } = this;
    this.builtAt = layerRevision();
    this.built = null;
    const table = new Table(hostSettings(translator.hooks, translator.settings()), translator.routerKind());
    const entries = new WeakMap<Layer, Entry>();
    // A group goes before the first layer that was declared after it. Layers from elsewhere count as older.
    let added = 0;
    const addGroupsBefore = (order: number): void => {
      for (let next = this.groups[added]; next && next.order < order; next = this.groups[++added])
        table.addGroup(next.spec);
    };
    for (const layer of this.layers) {
      const { order, group, source } = this.declarationOf(layer);
      addGroupsBefore(order);
      const entry = table.add(table.entryFor({ ...translator.toEntrySpec(layer, source), group }));
      if (entry.kind === 'mount') this.link(mountedAt(entry));
      entries.set(layer, entry);
    }
    addGroupsBefore(Infinity);
    this.entries = entries;
    this.built = table;
    return table;
  }
}
