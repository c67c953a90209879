import { End, type Variant } from '../../matcher/pattern/variants.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import { extendBase } from '../table/labels.js';
import { Has, mountedAt, type RouterNode } from '../table/router-node.js';
import type { CopiedFrom, HookSettings, RouterSettings } from '../table/settings.js';
import type { Step } from '../table/step.js';
import type { Table } from '../table/table.js';

/** The options that a router inherits from the nearest parent, if it does not set them. */
export type Inherited = Pick<HookSettings, 'onMatch' | 'onInvalid' | 'refusals'>;

/** A route, the `Route` of a `use`, or a group. */
type Declared = { readonly copiedFrom?: CopiedFrom | undefined };

/** A router at one mount point. A router that is mounted at both `/v1` and `/v2` has two of these. */
export class MountedRouter {
  readonly root: MountedRouter;
  /** A number that is unique in the tree. */
  readonly id: number;
  readonly table: Table;
  /** The prefixes of all the mounts above this router, joined: `/api/v1`. */
  readonly basePattern: string;
  /** These are the router's options. For one route or group, ask `optionsFor`. */
  readonly onMatch: RouterSettings['onMatch'];
  readonly onInvalid: RouterSettings['onInvalid'];
  readonly refusals: RouterSettings['refusals'];
  /** The gates that parent routers require, through `needs`, of everything in this one. */
  readonly needs: readonly Step[];
  /** The routers mounted in this one, by the id of the mount's pattern. */
  private readonly children: MountedRouter[] = [];
  private count = 0;

  constructor(
    readonly node: RouterNode,
    readonly parent: MountedRouter | null = null,
    /** The pattern, in the parent's table, at which this router is mounted. */
    readonly mount: EntryPattern | null = null,
  ) {
    this.root = parent?.root ?? this;
    this.id = this.root.count++;
    this.table = node.table;
    const { prefix } = this.table.settings;
    this.basePattern =
      parent && mount
        ? extendBase(extendBase(parent.basePattern, mount.entry.stripsPrefix ? mount.text : ''), prefix)
        : '';
    const options = inherit(parent?.optionsFor(mount?.entry.routes[0]), this.table.settings);
    this.onMatch = options.onMatch;
    this.onInvalid = options.onInvalid;
    this.refusals = options.refusals;
    this.needs = [...(parent?.needs ?? []), ...(mount?.entry.routes[0]?.needs ?? [])];
  }

  /** The routers from the top of the tree down to this one. */
  get ancestry(): MountedRouter[] {
    return [...(this.parent?.ancestry ?? []), this];
  }

  /** The options for one route or group. They are not this router's if a nested Koa `Router` declared it. */
  optionsFor(declared: Declared | undefined): Inherited {
    return declared?.copiedFrom?.reduce<Inherited>(inherit, this) ?? this;
  }

  /** The options `responses` and `openapi` of every router around a route, outermost first. */
  commonFor(route: Declared | undefined): HookSettings['common'][] {
    const own = [this.table.settings, ...(route?.copiedFrom ?? [])].map(({ common }) => common);
    return [...(this.parent?.commonFor(this.mount?.entry.routes[0]) ?? []), ...own];
  }

  /** Whether the tree may have a group or a guard that is declared after an entry of this router. */
  mayHaveGroupAfter({ order }: Pick<Entry, 'order'>): boolean {
    const { node, table, parent, mount } = this;
    const lastMount = node.hasInMounted(Has.Groups) ? table.uses.at(-1) : undefined;
    if (Math.max(table.allGroups.at(-1)?.order ?? -1, lastMount?.order ?? -1) > order) return true;
    return parent !== null && mount !== null && parent.mayHaveGroupAfter(mount.entry);
  }

  childAt(mount: EntryPattern): MountedRouter {
    const known = this.children[mount.id];
    if (known && known.table === known.node.table) return known;
    const child = new MountedRouter(mountedAt(mount.entry), this, mount);
    this.children[mount.id] = child;
    return child;
  }

  /** Puts mount prefixes in front of this router's variants, to give the paths as the router `ancestor` sees them. */
  seenFrom(ancestor: MountedRouter, variants: readonly Variant[]): readonly Variant[] {
    if (this === ancestor || !this.parent || !this.mount) return variants;
    return this.parent.seenFrom(ancestor, underMount(this.mount, variants));
  }
}

/** Whether `router` is `ancestor` or lies below it. This works for anything that links to its `parent`. */
export function isSameOrInside<T extends { readonly parent: T | null }>(router: T | null, ancestor: T): boolean {
  return router !== null && (router === ancestor || isSameOrInside(router.parent, ancestor));
}

function inherit(outer: Inherited | undefined, own: Inherited): Inherited {
  return {
    onMatch: own.onMatch ?? outer?.onMatch,
    onInvalid: own.onInvalid ?? outer?.onInvalid,
    refusals: own.refusals ?? outer?.refusals,
  };
}

function underMount({ entry, variants: prefixes }: EntryPattern, variants: readonly Variant[]): readonly Variant[] {
  if (entry.matchesEverything || !entry.stripsPrefix) return variants;
  return prefixes.flatMap((prefix): Variant | Variant[] =>
    prefix.isApproximate
      ? prefix
      : variants.map(({ segments, ends, rest, isApproximate = false }) => ({
          segments: [...prefix.segments, ...segments],
          // A route for `/` in a router mounted at `/api` matches both `/api` and `/api/`.
          ends: segments.length === 0 && ends & End.Slash ? ends | End.NoSlash : ends,
          rest,
          isApproximate,
        })),
  );
}
