// Finds in one search which prefixes cover a path: those of middleware, mounts, groups and guards, and the patterns of
// exceptions. Two requests that match no route have the same plan if the same prefixes cover them.

import { isUnconstrained } from '../../matcher/matching/captures-factory.js';
import { Mask, maskWithHead } from '../../matcher/matching/mask.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import { SegmentReader } from '../../matcher/matching/segment-reader.js';
import { firstSegments, stripMountPath } from '../../matcher/path/plain.js';
import { type Segment, WILDCARD } from '../../matcher/pattern/syntax.js';
import { End, type Variant } from '../../matcher/pattern/variants.js';
import { mountedAt, type RouterNode } from '../table/router-node.js';
import type { PathQuery } from './path-query.js';

/** Stands for everything that was declared on one prefix. */
interface Prefix {
  /** What the prefix adds to a key. Null if this index cannot tell just which paths it covers, as for a RegExp. */
  readonly key: string | null;
  /** How many segments of a path it takes. */
  readonly length: number;
  /** The routers that are mounted here, and the index of their prefixes once a path has led to it. */
  mounted: RouterNode[] | null;
  below: PrefixIndex | null;
}

const IGNORING_CASE = new SegmentReader(true);

/** The prefixes of routers that all see the same path. */
export class PrefixIndex {
  /** In the top index: how many prefixes it has, with those of the indexes below it. */
  count = 0;
  private readonly index = new PatternIndex<Prefix>(IGNORING_CASE);
  private readonly top: PrefixIndex;
  private maxPathLength = Infinity;
  private answers405 = false;
  /** Set for a Koa `Router` that is `exclusive` or has its own `match()`. Prefixes do not decide what runs there. */
  private hasOwnRules = false;

  constructor(nodes: readonly RouterNode[], top?: PrefixIndex) {
    this.top = top ?? this;
    const known = new Map<string, Prefix>();
    const all = new Set(nodes);
    for (const node of all) for (const child of this.addRouter(node, known)) all.add(child);
  }

  /**
   * Names the prefixes that cover a plain path that matches no route. Returns null if they do not decide its plan.
   * `target` is the part of the query's URL that this index's routers see.
   */
  keyFor(query: PathQuery, target = query.target): string | null {
    if (this.hasOwnRules || target.length > this.maxPathLength) return null;
    if (this.answers405 && query.routesForPath().length > 0) return null;
    if (this.index.end === 0) return '';

    const lowerCase = query.isLowerCase ? target : target.toLowerCase();
    const matches = this.index.allPlain(query.mask, target, lowerCase);
    if (matches === undefined) return null;
    let key = '';
    for (const { value: prefix } of matches) {
      // Routers and guards differ over whether `/API` is `/api`, so such a path is planned in full.
      if (prefix.key === null || (lowerCase !== target && /[A-Z]/.test(firstSegments(target, prefix.length))))
        return null;
      const below = prefix.mounted ? this.keyBelow(prefix, prefix.mounted, query, target) : '';
      if (below === null) return null;
      key += prefix.key + below;
    }
    return key;
  }

  private keyBelow(prefix: Prefix, mounted: RouterNode[], query: PathQuery, target: string): string | null {
    prefix.below ??= new PrefixIndex(mounted, this.top);
    return prefix.below.keyFor(query, stripMountPath(target, firstSegments(target, prefix.length).length));
  }

  /** Returns the routers mounted in this one that see the same path as it does. */
  private addRouter({ table }: RouterNode, known: Map<string, Prefix>): RouterNode[] {
    this.maxPathLength = Math.min(this.maxPathLength, table.settings.maxPathLength);
    this.answers405 ||= table.settings.allowedMethods;
    this.hasOwnRules ||= Boolean(table.dropIn?.pickOne ?? table.dropIn?.matchAll);
    for (const { variants, exceptions } of table.allGroups) {
      this.addPrefix(variants, known);
      for (const { variants, method } of exceptions?.all ?? [])
        for (const variant of variants)
          this.add(variant, isSimple({ ...variant, rest: null }), maskWithHead([method]), known);
    }

    const beside: RouterNode[] = [];
    for (const entry of table.uses) {
      for (const { variants } of entry.patterns) {
        const prefix = this.addPrefix(variants, known);
        if (entry.kind !== 'mount') continue;
        if (!prefix || !entry.stripsPrefix) beside.push(mountedAt(entry));
        else if (prefix.mounted) prefix.mounted.push(mountedAt(entry));
        else prefix.mounted = [mountedAt(entry)];
      }
    }
    return beside;
  }

  /** Returns undefined for a prefix that covers every path, and so tells none from another. */
  private addPrefix(variants: readonly Variant[], known: Map<string, Prefix>): Prefix | undefined {
    const isExact = variants.length === 1 && variants.every(isSimple);
    if (isExact && variants.every(({ segments, ends }) => segments.length === 0 && ends === End.Any)) return undefined;
    return variants.map((variant) => this.add(variant, isExact, Mask.Routes, known))[0];
  }

  private add(variant: Variant, isExact: boolean, mask: Mask, known: Map<string, Prefix>): Prefix {
    const indexed = isExact && !variant.rest ? variant : widened(variant, isExact);
    const { segments, ends } = indexed;
    const name = `${isExact} ${mask} ${ends} ${this.index.keyWithPlaceholders(segments)}`;
    let prefix = known.get(name);
    if (prefix) return prefix;
    prefix = { key: isExact ? `${this.top.count++},` : null, length: segments.length, mounted: null, below: null };
    known.set(name, prefix);
    this.index.add(mask, '', [indexed], prefix);
    return prefix;
  }
}

/** Whether a variant has only lower-case ASCII text and plain `:name`s, which every router and guard matches alike. */
function isSimple(variant: Variant): boolean {
  const isLowerCase = (segment: Segment): boolean => segment.kind !== 'literal' || /^[!-@[-~]*$/.test(segment.text);
  return isUnconstrained(variant) && variant.segments.every(isLowerCase);
}

/** Drops a variant's captures and constraints. Unless it `isExact`, the result also matches the paths below it. */
function widened({ segments, ends }: Variant, isExact: boolean): Variant {
  const free = segments.map((segment) => (segment.kind === 'literal' ? segment : WILDCARD));
  return { segments: free, ends: isExact ? ends : End.Any, rest: null };
}
