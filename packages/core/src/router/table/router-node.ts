import type { Entry } from './entry.js';
import type { GroupSpec } from './group.js';
import type { HostTraits } from './host-traits.js';
import type { Callable } from './step.js';
import type { Table } from './table.js';

/** How deep mounts can be nested, below the router that the host calls. */
const MAX_DEPTH = 32;

const nodes = new WeakMap<object, RouterNode>();
let lastRevision = 0;

/** Returns the node behind a middleware function, if the function is a truecast router. */
export function nodeOf(middleware: unknown): RouterNode | undefined {
  return nodes.get(middleware as object);
}

/** The router that a mount entry leads to. */
export function mountedAt({ routes }: Pick<Entry, 'routes'>): RouterNode {
  return nodeOf(routes[0]?.steps[0]?.call) as RouterNode;
}

/** The flags that a router passes up to every router above it. */
const TREE_FLAGS = ['hasGroups', 'hasDropIn', 'hasModules'] as const;

/** Looks for a change that nothing reports, such as an edit inside the `methods` of a drop-in `Router`'s route. */
export interface PendingCheck {
  check(): void;
}

/** One router object of the app: its table, and its links to the routers that it mounts or is mounted in. */
export abstract class RouterNode {
  /** The drop-in `Router` replaces its table when other code edits its `stack`. */
  abstract readonly table: Table;
  /** Whether this router, or any router mounted below it, has a group or a guard. */
  hasGroups = false;
  /** Whether this router, or any router mounted below it, is a drop-in `Router`. */
  hasDropIn = false;
  /** Whether this router, or any router mounted below it, was given the name of a module in place of a function. */
  hasModules = false;
  /** Whether this router was passed to a Koa router's `use()`, which copies its layers and does not mount it. */
  isCopied = false;
  /** True for a node that the `truecast` command has built from an app or router of the host's own. */
  readonly isHostRouter: boolean = false;
  /** The callbacks of `router.param()`, by the capture's name. */
  params: Record<string, Callable[]> = {};
  /** Increases when this router or any router below it changes. Kept plans are then thrown away. */
  revision = 0;
  /** Increases only when a router below this one changes. */
  childRevision = 0;
  /** Called after each declaration, so that the routes can be checked for problems. */
  onDeclared: (() => void) | undefined;
  /** The links to parents are weak, so that an app can replace its top router and still reuse the routers in it. */
  private parentRefs: WeakRef<RouterNode>[] = [];
  private pendingChecks: Set<PendingCheck> | null = null;

  constructor(readonly host: HostTraits) {}

  get parents(): RouterNode[] {
    return this.parentRefs.flatMap((ref) => ref.deref() ?? []);
  }

  /** Whether a request that matches nothing in this router need not enter it, because entering would have no effect. */
  get mayBeSkipped(): boolean {
    return true;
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
    this.mark('hasGroups');
  }

  /** Links a middleware function to this node, so that `use(middleware)` in another router mounts it. */
  registerMiddleware<Middleware extends object>(middleware: Middleware): Middleware {
    nodes.set(middleware, this);
    return middleware;
  }

  declared(): void {
    this.changed();
    this.onDeclared?.();
  }

  /** Invalidates the plans of this router and of every router above it. */
  changed(revision = ++lastRevision): void {
    if (this.revision === revision) return;
    this.revision = revision;
    for (const ref of this.parentRefs) {
      const parent = ref.deref();
      if (parent) parent.childRevision = revision;
      parent?.changed(revision);
    }
  }

  /** Has a check run before this router, or any router above it, is next used. */
  checkBeforeUse(pending: PendingCheck): void {
    this.pendingChecks ??= new Set();
    this.pendingChecks.add(pending);
    for (const ref of this.parentRefs) ref.deref()?.checkBeforeUse(pending);
  }

  /** Call this before trusting `revision` or `childRevision`. */
  runPendingChecks(): void {
    const { pendingChecks } = this;
    if (pendingChecks === null) return;
    this.pendingChecks = null;
    for (const pending of pendingChecks) pending.check();
  }

  /** Returns the error message if `child` cannot be mounted in this router. */
  whyCannotMount(child: RouterNode): string | undefined {
    if (child.host.name !== this.host.name) {
      const fix = `Make both with the package for ${this.host.name}`;
      return `A router for ${child.host.name} cannot be mounted in one for ${this.host.name}. ${fix}`;
    }
    const above = new Map<RouterNode, number>();
    const height = longestChain(this, (node) => node.parents, above);
    if (above.has(child)) {
      return 'A router cannot be mounted in itself, or in a router that it holds. Mount both in a third one';
    }
    if (height + 1 + longestChain(child, (node) => node.children(), new Map()) <= MAX_DEPTH) return undefined;
    return `Routers can be mounted at most ${MAX_DEPTH} deep. Mount some of them side by side, with longer prefixes`;
  }

  children(): RouterNode[] {
    return this.table.uses.filter(({ kind }) => kind === 'mount').map(mountedAt);
  }

  /** Records that `child` is mounted in this router. */
  protected link(child: RouterNode): void {
    child.parentRefs = child.parentRefs.filter((ref) => (ref.deref() ?? this) !== this).concat(new WeakRef(this));
    for (const flag of TREE_FLAGS) if (child[flag]) this.mark(flag);
    for (const pending of child.pendingChecks ?? []) this.checkBeforeUse(pending);
  }

  /** Sets a flag on this router and on every router above it. */
  protected mark(flag: (typeof TREE_FLAGS)[number]): void {
    if (this[flag]) return;
    this[flag] = true;
    for (const parent of this.parents) parent.mark(flag);
  }
}

/** The length of the longest chain of links from a router. Every router on any chain is added to `seen`. */
function longestChain(
  from: RouterNode,
  links: (node: RouterNode) => RouterNode[],
  seen: Map<RouterNode, number>,
): number {
  const length =
    seen.get(from) ?? links(from).reduce((most, next) => Math.max(most, 1 + longestChain(next, links, seen)), 0);
  seen.set(from, length);
  return length;
}
