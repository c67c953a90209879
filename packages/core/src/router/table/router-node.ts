import { getOrInsert } from '../../matcher/cache.js';
import type { Entry } from './entry.js';
import { type Group, type GroupSpec, isSelective } from './group.js';
import type { HostTraits } from './host-traits.js';
import type { RouterNeeds } from './needs.js';
import { type Callable, canPassOn } from './step.js';
import type { EntrySpec, Table } from './table.js';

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

/** Bits for what a router has. It passes them up to every router above it, so that a search can skip whole subtrees. */
export enum Has {
  Groups = 1,
  /** A group, or a guard with exceptions. Unlike a plain guard, these may not run for a route under their prefix. */
  SelectiveGroups = 2,
  /** A function that was passed to `use`, and is not a mounted router. */
  Middleware = 4,
  /** The router is a drop-in `Router`. */
  DropIn = 8,
  /** The name of a module in place of a function. */
  Modules = 16,
  /** A function of `(req, res)` or `(ctx)` in `use`, which may be a 404 page or a gate. */
  UseWithoutNext = 32,
}

/** Looks for a change that nothing reports, such as an edit inside the `methods` of a drop-in `Router`'s route. */
export interface PendingCheck {
  check(): void;
}

interface DeclarationChecker {
  /** Throws if what has just been added makes a layout that cannot be served safely. */
  checkAdded(entries: readonly Entry[], groups: readonly Group[]): void;
  schedule(): void;
  scheduleForMounted(): void;
}

/** One router object of the app: its table, and its links to the routers that it mounts or is mounted in. */
export abstract class RouterNode {
  /** The drop-in `Router` replaces its table when other code edits its `stack`. */
  abstract readonly table: Table;
  /** Whether this router was passed to a Koa router's `use()`, which copies its layers and does not mount it. */
  isCopied = false;
  /** True for a node that the `truecast` command has built from an app or router of the host's own. */
  readonly isHostRouter: boolean = false;
  /** The callbacks of `router.param()`, by the capture's name. */
  params: Record<string, Callable[]> = {};
  /** Null until the first call of `needs()`. */
  needs: RouterNeeds | null = null;
  /** Increases when this router or any router below it changes. Kept plans are then thrown away. */
  revision = 0;
  /** Increases only when a router below this one changes. */
  childRevision = 0;
  /** Told of each declaration, so that the routes can be checked for problems. */
  checker: DeclarationChecker | undefined;
  /** The links to parents are weak, so that an app can replace its top router and still reuse the routers in it. */
  private parentRefs: WeakRef<RouterNode>[] = [];
  private pendingChecks: Set<PendingCheck> | null = null;
  private ownFlags = 0;
  private mountedFlags = 0;

  constructor(readonly host: HostTraits) {}

  /** Whether this router, or any router mounted below it, has a group or a guard. */
  get hasGroups(): boolean {
    return this.has(Has.Groups);
  }

  get parents(): RouterNode[] {
    return this.parentRefs.flatMap((ref) => ref.deref() ?? []);
  }

  /** Whether a request that matches nothing in this router need not enter it, because entering would have no effect. */
  get mayBeSkipped(): boolean {
    return true;
  }

  /** Whether this router, or any router mounted below it, has the flag. */
  has(flag: Has): boolean {
    return ((this.ownFlags | this.mountedFlags) & flag) !== 0;
  }

  hasInMounted(flag: Has): boolean {
    return (this.mountedFlags & flag) !== 0;
  }

  callbacksFor(name: string): readonly Callable[] {
    return (Object.hasOwn(this.params, name) && this.params[name]) || [];
  }

  addParam(name: string, callback: Callable): void {
    this.params[name] = [...this.callbacksFor(name), callback];
    this.needs?.addParam(callback);
    this.changed();
  }

  addGroup(spec: GroupSpec): Group {
    const group = this.table.addGroup(spec);
    this.mark(isSelective(spec) ? Has.Groups | Has.SelectiveGroups : Has.Groups);
    return group;
  }

  /** Links a middleware function to this node, so that `use(middleware)` in another router mounts it. */
  registerMiddleware<Middleware extends object>(middleware: Middleware): Middleware {
    nodes.set(middleware, this);
    return middleware;
  }

  /** Call this after each declaration. If it throws, what was added stays, so that its requests fail as well. */
  declared(entries: readonly Entry[] = [], groups: readonly Group[] = []): void {
    this.changed();
    this.checker?.schedule();
    this.checker?.checkAdded(entries, groups);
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

  /** Call this for each entry that is added. If the entry is a mount, it links the two routers. */
  protected register(spec: Pick<EntrySpec, 'kind' | 'routes'>): void {
    if (spec.kind === 'middleware')
      this.mark(spec.routes[0]?.steps.every(canPassOn) ? Has.Middleware : Has.Middleware | Has.UseWithoutNext);
    if (spec.kind !== 'mount') return;
    const child = mountedAt(spec);
    child.parentRefs = child.parentRefs.filter((ref) => (ref.deref() ?? this) !== this).concat(new WeakRef(this));
    this.markMounted(child.ownFlags | child.mountedFlags);
    for (const pending of child.pendingChecks ?? []) this.checkBeforeUse(pending);
  }

  protected mark(flags: Has): void {
    if ((this.ownFlags & flags) === flags) return;
    this.ownFlags |= flags;
    for (const parent of this.parents) parent.markMounted(flags);
  }

  private markMounted(flags: Has): void {
    if ((this.mountedFlags & flags) === flags) return;
    this.mountedFlags |= flags;
    for (const parent of this.parents) parent.markMounted(flags);
  }
}

/** The length of the longest chain of links from a router. Every router on any chain is added to `seen`. */
function longestChain(
  from: RouterNode,
  links: (node: RouterNode) => RouterNode[],
  seen: Map<RouterNode, number>,
): number {
  const longer = (most: number, next: RouterNode): number => Math.max(most, 1 + longestChain(next, links, seen));
  return getOrInsert(seen, from, () => links(from).reduce(longer, 0));
}
