import {
  checkParams,
  dropInSettings,
  type EntrySpec,
  Planner,
  type RouterSettings,
  refuseGateAfterHandler,
  routeLabel,
  type Source,
  StackMirror,
} from '@truecast/core/drop-in';
import type { Callable } from '@truecast/core/host';
import { EXPRESS } from '../host.js';
import { middlewareFor } from '../serve.js';
import { Layer, layerSourceOf, type RouteFields } from './layer.js';
import { DropInKind, type Settings, SingleRouteKind } from './router-kind.js';
import { expressEntrySpec, routeFromLayers } from './translate.js';
import type { RouterOptions } from './types.js';
import { assumedVersion, type Version } from './versions.js';

/** One `Router`'s layers and table, and the version of Express that it behaves as. */
export class Stack extends StackMirror<Layer> {
  version: Version;
  readonly serve = middlewareFor(new Planner(this));

  constructor(
    readonly flags: Settings['flags'] & { readonly handle?: unknown },
    readonly options: RouterOptions,
    private readonly usualHandle: unknown,
    private readonly Kind = DropInKind,
  ) {
    super(EXPRESS);
    this.version = assumedVersion(options.syntax);
  }

  /** A stack of one route, for `route.dispatch()`. */
  static around(route: RouteFields): Stack {
    const stack = new Stack({}, {}, undefined, SingleRouteKind);
    const handle: Callable = () => {};
    stack.push(Layer.create('/', { sensitive: false, strict: false, end: false }, handle, { route }));
    return stack;
  }

  /** Whether the app has replaced the router's `handle`. */
  get hasOwnHandle(): boolean {
    return this.flags.handle !== this.usualHandle;
  }

  /** Requests that match nothing here may bypass this router, unless the app has replaced `handle` to see them all. */
  override get mayBeSkipped(): boolean {
    return super.mayBeSkipped && !this.hasOwnHandle;
  }

  behaveAs(version: Version): void {
    if (version === this.version) return;
    this.version = version;
    this.invalidateTable();
  }

  /** Adds the handlers of one more verb to a route's entry. Returns false if the table has to be rebuilt instead. */
  extend(layer: Layer, added: readonly Layer[]): boolean {
    const route = routeFromLayers(added, this.source);
    const entry = this.entryOfLayer(layer);
    const label = (): string => routeLabel(route.methods, String(layer.rawPath));
    checkParams(route.contract, entry?.patterns ?? [], label);
    refuseGateAfterHandler(route, label);
    if (layer.handle !== layerSourceOf(layer)?.handle) return false;
    if (entry) {
      this.table.addRoute(entry, route);
      this.watch(added);
    }
    this.declared();
    return entry !== undefined;
  }

  protected settings(): RouterSettings {
    const { caseSensitive, strict } = this.flags;
    return dropInSettings(this.options, { caseSensitive: Boolean(caseSensitive), strict: Boolean(strict), mount: [] });
  }

  protected routerKind(): DropInKind {
    return new this.Kind(this);
  }

  protected toEntrySpec(layer: Layer, source: Source): Omit<EntrySpec, 'group'> {
    const spec = expressEntrySpec(layer, this, this.version, source);
    const layerSource = layerSourceOf(layer);
    if (layerSource) layerSource.declaredOn ??= this;
    return spec;
  }

  protected partsOf(layer: Layer): object[] {
    const { route } = layer;
    return route ? [layer, route, route.stack, ...route.stack] : [layer];
  }
}
