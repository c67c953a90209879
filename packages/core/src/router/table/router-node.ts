import type { Entry } from './entry.js';
import type { GroupSpec } from './group.js';
import type { Callable } from './step.js';
import type { Table } from './table.js';
import type { HostTraits } from './traits.js';

/** The most routers that a request can be inside at once, below the one that the host calls. */
const MAX_DEPTH = 32;

const nodes = new WeakMap<object, RouterNode>();
let changes = 0;

/** The router that a middleware function serves, if it is one of ours. */
export function nodeOf(middleware: unknown): RouterNode | undefined {
  return nodes.get(middleware as object);
}

/** The router of an entry that is a mount. */
export function mountedAt({ routes }: Pick<Entry, 'routes'>): RouterNode {
  return nodeOf(routes[0]?.steps[0]?.call) as RouterNode;
}

/** One router, and its links in the tree. A `Router` replaces its table when its `stack` is edited. */
export abstract class RouterNode {
  abstract readonly table: Table;
  /** Whether it has a group or a guard, or holds a router that has. */
  hasGroups = false;
  /** Whether another router has taken copies of its entries, as a `Router` on Koa does with those nested in it. */
  isCopied = false;
  /** Whether it stands for one of the host's own apps or routers, as the command reads them. */
  readonly isHostRouter: boolean = false;
  /** The callbacks of `param`, by name. */
  params: Record<string, Callable[]> = {};
  /** Grows when it changes, or a router that it holds does. */
  revision = 0;
  /** Grows when a router that it holds changes. */
  innerRevision = 0;
  /** Called after each declaration. */
  onDeclared: (() => void) | undefined;
  /** Weak, so that an app can swap its outer router while the inner ones live on. */
  private outerRefs: WeakRef<RouterNode>[] = [];

  constructor(readonly host: HostTraits) {}

  get parents(): RouterNode[] {
    return this.outerRefs.flatMap((ref) => ref.deref() ?? []);
  }

  /** Whether a request that it has nothing for can skip it, with no code of the app able to tell. */
  get mayBeSkipped(): boolean {
    return !this.table.routerKind.picksOnArrival;
  }

  callbacksFor(name: string): readonly Callable[] {
    return (Object.hasOwn(this.params, name) && this.params[name]) || [];
  }

  addParam(name: string, callback: Callable): void {
    this.params[name] = [...this.callbacksFor(name), callback];
    this.changed();
  }

  addGroup(spec: GroupSpec): void {
    this.table.addGroup(spec);
    this.noteGroups();
  }

  /** Makes `use` mount this router when it is given the function. */
  serveBy<Middleware extends object>(middleware: Middleware): Middleware {
    nodes.set(middleware, this);
    return middleware;
  }

  /** To be called after each declaration. */
  declared(): void {
    this.changed();
    this.onDeclared?.();
  }

  /** Outdates what has been planned for every tree that it is in. */
  changed(change = ++changes): void {
    if (this.revision === change) return;
    this.revision = change;
    for (const ref of this.outerRefs) {
      const outer = ref.deref();
      if (outer) outer.innerRevision = change;
      outer?.changed(change);
    }
  }

  /** Why a router cannot be mounted in this one, if it cannot. */
  whyCannotMount(inner: RouterNode): string | undefined {
    if (inner.host.name !== this.host.name) {
      const fix = `Make both with the package for ${this.host.name}`;
      return `A router for ${inner.host.name} cannot be mounted in one for ${this.host.name}. ${fix}`;
    }
    const above = new Map<RouterNode, number>();
    const height = reach(this, (node) => node.parents, above);
    if (above.has(inner)) {
      return 'A router cannot be mounted in itself, or in a router that it holds. Mount both in a third one';
    }
    if (height + 1 + reach(inner, (node) => node.children(), new Map()) <= MAX_DEPTH) return undefined;
    return `Routers can be mounted at most ${MAX_DEPTH} deep. Mount some of them side by side, with longer prefixes`;
  }

  /** The routers that are mounted in it. */
  children(): RouterNode[] {
    return this.table.uses.filter(({ kind }) => kind === 'mount').map(mountedAt);
  }

  /** To be called for each router that is mounted in it. */
  protected link(inner: RouterNode): void {
    inner.outerRefs = inner.outerRefs.filter((ref) => (ref.deref() ?? this) !== this);
    inner.outerRefs.push(new WeakRef(this));
    if (inner.hasGroups) this.noteGroups();
  }

  private noteGroups(): void {
    if (this.hasGroups) return;
    this.hasGroups = true;
    for (const outer of this.parents) outer.noteGroups();
  }
}

/** The longest way from a router along some links. `seen` gets every router that they lead to. */
function reach(from: RouterNode, links: (node: RouterNode) => RouterNode[], seen: Map<RouterNode, number>): number {
  const length = seen.get(from) ?? links(from).reduce((most, next) => Math.max(most, 1 + reach(next, links, seen)), 0);
  seen.set(from, length);
  return length;
}
