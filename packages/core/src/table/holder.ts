import type { GroupSpec } from './groups.js';
import type { Callable } from './step.js';
import type { Table } from './table.js';
import type { Host } from './traits.js';

/** The most routers that a request can be inside at once, below the one that the host calls. */
export const MAX_DEPTH = 32;

const holders = new WeakMap<object, TableHolder>();

/** The router that a middleware function serves, if it is one of ours. */
export function holderOf(middleware: unknown): TableHolder | undefined {
  return holders.get(middleware as object);
}

/** One router, as those that it is mounted in see it. A `Router` replaces its table when its `stack` is edited. */
export abstract class TableHolder {
  abstract readonly table: Table;
  /** Whether it has a group or a guard, or holds a router that has. */
  hasGroups = false;
  /** Whether another router has taken copies of its entries, as a `Router` on Koa does with those nested in it. */
  isCopied = false;
  /** The callbacks of `param`, by name. */
  params: Record<string, Callable[]> = {};
  /** Called after each declaration. */
  onChange: (() => void) | undefined;
  /** Weak, so that an app can swap its outer router while the inner ones live on. */
  private outerRefs: WeakRef<TableHolder>[] = [];

  constructor(readonly host: Host) {}

  get outers(): TableHolder[] {
    return this.outerRefs.flatMap((ref) => ref.deref() ?? []);
  }

  callbacksFor(name: string): readonly Callable[] {
    return (Object.hasOwn(this.params, name) && this.params[name]) || [];
  }

  /** Makes `use` mount this router when it is given the function. */
  serveBy<Middleware extends object>(middleware: Middleware): Middleware {
    holders.set(middleware, this);
    return middleware;
  }

  addGroup(spec: GroupSpec): void {
    this.table.addGroup(spec);
  }

  noteOuter(outer: TableHolder): void {
    this.outerRefs = this.outerRefs.filter((ref) => (ref.deref() ?? outer) !== outer);
    this.outerRefs.push(new WeakRef(outer));
  }

  noteGroups(): void {
    if (this.hasGroups) return;
    this.hasGroups = true;
    for (const outer of this.outers) outer.table.coverMounts(this);
  }

  /** Why a router cannot be mounted in this one, if it cannot. */
  objectionTo(inner: TableHolder): string | undefined {
    if (inner.host.name !== this.host.name) {
      const fix = `Make both with the package for ${this.host.name}`;
      return `A router for ${inner.host.name} cannot be mounted in one for ${this.host.name}. ${fix}`;
    }
    const above = new Map<TableHolder, number>();
    const height = reach(this, (holder) => holder.outers, above);
    if (above.has(inner)) {
      return 'A router cannot be mounted in itself, or in a router that it holds. Mount both in a third one';
    }
    const below = ({ table }: TableHolder): TableHolder[] => table.uses.flatMap(({ mounted }) => mounted ?? []);
    if (height + 1 + reach(inner, below, new Map()) <= MAX_DEPTH) return undefined;
    return `Routers can be mounted at most ${MAX_DEPTH} deep. Mount some of them side by side, with longer prefixes`;
  }
}

/** The longest way from a router along some links. `seen` gets every router that they lead to. */
function reach(
  from: TableHolder,
  links: (holder: TableHolder) => TableHolder[],
  seen: Map<TableHolder, number>,
): number {
  const length = seen.get(from) ?? Math.max(0, ...links(from).map((next) => 1 + reach(next, links, seen)));
  seen.set(from, length);
  return length;
}
