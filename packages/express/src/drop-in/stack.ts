import { checkParams, Planner, routeLabel, StackMirror } from '@truecast/core/drop-in';
import type { Callable } from '@truecast/core/host';
import { EXPRESS } from '../host.js';
import { serverOf } from '../serve.js';
import { Layer, makingOf, type RouteFields } from './layer.js';
import { DropInKind, type Settings, SingleRouteKind } from './router-kind.js';
import { expressEntrySpec, routeOf } from './translate.js';
import type { RouterOptions } from './types.js';
import { assumedVersion, type Version } from './versions.js';

/** The stack whose table has each layer, or null if several have. One that is in two cannot be extended in place. */
const firstStacks = new WeakMap<Layer, Stack | null>();

/** One `Router`'s layers and table, and the version of Express that it behaves as. */
export class Stack extends StackMirror<Layer> {
  version: Version;
  hasOwnHandle = (): boolean => false;
  readonly serve = serverOf(new Planner(this));

  constructor(
    readonly flags: Settings['flags'],
    readonly options: RouterOptions,
    Kind = DropInKind,
  ) {
    super(EXPRESS, {
      hooks: options,
      settings: () => ({ caseSensitive: Boolean(flags.caseSensitive), strict: Boolean(flags.strict), mount: [] }),
      routerKind: () => new Kind(this),
      toEntrySpec: (layer, source) => {
        const spec = expressEntrySpec(layer, this, this.version, source);
        const making = makingOf(layer);
        if (making) making.home ??= this;
        firstStacks.set(layer, (firstStacks.has(layer) ? firstStacks.get(layer) : this) === this ? this : null);
        return spec;
      },
    });
    this.version = assumedVersion(options.syntax);
  }

  /** A stack of one route, for `route.dispatch()`. */
  static around(route: RouteFields): Stack {
    const stack = new Stack({}, {}, SingleRouteKind);
    const handle: Callable = () => {};
    stack.push(Layer.create('/', { sensitive: false, strict: false, end: false }, handle, { route }));
    return stack;
  }

  /** An app that has put a `handle` of its own on the router expects that to see each request. */
  override get mayBeSkipped(): boolean {
    return super.mayBeSkipped && !this.hasOwnHandle();
  }

  behaveAs(version: Version): void {
    if (version === this.version) return;
    this.version = version;
    this.touch();
  }

  /** Adds the layers of one call of a verb to a route's entry. Gives false if the table has to be made anew for that. */
  extend(layer: Layer, added: readonly Layer[]): boolean {
    const route = routeOf(added, this.source);
    const entry = this.entryOfLayer(layer);
    checkParams(route.contract, entry?.patterns ?? [], () => routeLabel(route.methods, String(layer.rawPath)));
    if (firstStacks.get(layer) !== this || layer.handle !== makingOf(layer)?.handle) return false;
    if (entry) this.table.addRoute(entry, route);
    else this.touch();
    this.declared();
    return true;
  }
}
