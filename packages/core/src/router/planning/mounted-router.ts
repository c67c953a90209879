import { End, type Variant } from '../../matcher/pattern/variants.js';
import type { Form } from '../table/entry.js';
import { extendBase } from '../table/labels.js';
import { mountedAt, type TableHolder } from '../table/router-node.js';
import type { RouterSettings } from '../table/settings.js';
import type { Step } from '../table/step.js';
import type { Table } from '../table/table.js';

/** One router at one place in a tree. A router that is mounted twice is two branches. */
export class Branch {
  readonly top: Branch;
  /** Its number among the branches of the tree. */
  readonly id: number;
  readonly table: Table;
  /** What stands before its patterns in a whole pattern. */
  readonly base: string;
  /** The hooks of the nearest router that has them, from this one outwards. */
  readonly onMatch: RouterSettings['onMatch'];
  readonly onInvalid: RouterSettings['onInvalid'];
  readonly refusals: RouterSettings['refusals'];
  /** What the routers around it need of its routes. */
  readonly needs: readonly Step[];
  /** By the id of the mount's form. */
  private readonly inners: Branch[] = [];
  private count = 0;

  constructor(
    readonly holder: TableHolder,
    readonly outer: Branch | null = null,
    /** The prefix in the outer router at which it is mounted. */
    readonly mount: Form | null = null,
  ) {
    this.top = outer?.top ?? this;
    this.id = this.top.count++;
    this.table = holder.table;
    const { prefix, onMatch, onInvalid, refusals } = this.table.settings;
    this.base = outer && mount ? extendBase(extendBase(outer.base, mount.entry.strips ? mount.text : ''), prefix) : '';
    this.onMatch = onMatch ?? outer?.onMatch;
    this.onInvalid = onInvalid ?? outer?.onInvalid;
    this.refusals = refusals ?? outer?.refusals;
    this.needs = [...(outer?.needs ?? []), ...(mount?.entry.routes[0]?.needs ?? [])];
  }

  /** It and the branches around it, from the top down. */
  get way(): Branch[] {
    return [...(this.outer?.way ?? []), this];
  }

  /** The router at one of its mounts. */
  inside(mount: Form): Branch {
    const known = this.inners[mount.id];
    if (known && known.table === known.holder.table) return known;
    const inner = new Branch(mountedAt(mount.entry), this, mount);
    this.inners[mount.id] = inner;
    return inner;
  }

  /** The paths of some of its variants, as a router around it sees them. */
  seenFrom(outer: Branch, variants: readonly Variant[]): readonly Variant[] {
    if (this === outer || !this.outer || !this.mount) return variants;
    return this.outer.seenFrom(outer, underMount(this.mount, variants));
  }
}

/** Whether a router is another one, or is mounted somewhere in that. Both are branches, or levels, or frames. */
export function liesIn<Router extends { readonly outer: Router | null }>(inner: Router | null, outer: Router): boolean {
  return inner !== null && (inner === outer || liesIn(inner.outer, outer));
}

function underMount({ entry, variants: prefixes }: Form, variants: readonly Variant[]): readonly Variant[] {
  if (entry.isEverywhere || !entry.strips) return variants;
  return prefixes.flatMap((prefix): Variant | Variant[] =>
    prefix.isLoose
      ? prefix
      : variants.map(({ segments, ends, rest, isLoose = false }) => ({
          segments: [...prefix.segments, ...segments],
          // The mounted router sees `/` with or without the slash.
          ends: segments.length === 0 && ends & End.Slash ? ends | End.Bare : ends,
          rest,
          isLoose,
        })),
  );
}
