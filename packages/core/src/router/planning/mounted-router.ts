import { End, type Variant } from '../../matcher/pattern/variants.js';
import type { EntryPattern } from '../table/entry.js';
import { extendBase } from '../table/labels.js';
import { mountedAt, type RouterNode } from '../table/router-node.js';
import type { RouterSettings } from '../table/settings.js';
import type { Step } from '../table/step.js';
import type { Table } from '../table/table.js';

/** One router at one place in a tree. A router that is mounted twice is two branches. */
export class MountedRouter {
  readonly root: MountedRouter;
  /** Its number among the branches of the tree. */
  readonly id: number;
  readonly table: Table;
  /** What stands before its patterns in a whole pattern. */
  readonly basePattern: string;
  /** The hooks of the nearest router that has them, from this one outwards. */
  readonly onMatch: RouterSettings['onMatch'];
  readonly onInvalid: RouterSettings['onInvalid'];
  readonly refusals: RouterSettings['refusals'];
  /** What the routers around it need of its routes. */
  readonly needs: readonly Step[];
  /** By the id of the mount's form. */
  private readonly children: MountedRouter[] = [];
  private count = 0;

  constructor(
    readonly node: RouterNode,
    readonly parent: MountedRouter | null = null,
    /** The prefix in the outer router at which it is mounted. */
    readonly mount: EntryPattern | null = null,
  ) {
    this.root = parent?.root ?? this;
    this.id = this.root.count++;
    this.table = node.table;
    const { prefix, onMatch, onInvalid, refusals } = this.table.settings;
    this.basePattern =
      parent && mount
        ? extendBase(extendBase(parent.basePattern, mount.entry.stripsPrefix ? mount.text : ''), prefix)
        : '';
    this.onMatch = onMatch ?? parent?.onMatch;
    this.onInvalid = onInvalid ?? parent?.onInvalid;
    this.refusals = refusals ?? parent?.refusals;
    this.needs = [...(parent?.needs ?? []), ...(mount?.entry.routes[0]?.needs ?? [])];
  }

  /** It and the branches around it, from the top down. */
  get ancestry(): MountedRouter[] {
    return [...(this.parent?.ancestry ?? []), this];
  }

  /** The router at one of its mounts. */
  inside(mount: EntryPattern): MountedRouter {
    const known = this.children[mount.id];
    if (known && known.table === known.node.table) return known;
    const child = new MountedRouter(mountedAt(mount.entry), this, mount);
    this.children[mount.id] = child;
    return child;
  }

  /** The paths of some of its variants, as a router around it sees them. */
  seenFrom(parent: MountedRouter, variants: readonly Variant[]): readonly Variant[] {
    if (this === parent || !this.parent || !this.mount) return variants;
    return this.parent.seenFrom(parent, underMount(this.mount, variants));
  }
}

/** Whether a router is another one, or is mounted somewhere in that. Both are branches, or levels, or frames. */
export function isSameOrInside<Router extends { readonly parent: Router | null }>(
  child: Router | null,
  parent: Router,
): boolean {
  return child !== null && (child === parent || isSameOrInside(child.parent, parent));
}

function underMount({ entry, variants: prefixes }: EntryPattern, variants: readonly Variant[]): readonly Variant[] {
  if (entry.matchesEverything || !entry.stripsPrefix) return variants;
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
