// A mounted router may have guards, and `//api/x` must not get round them. So the prefix of a mount goes in a
// `GroupIndex` too, which matches it against every reading of a path.

import { lengthOfSegments, stripMountPath } from '../../matcher/path/plain.js';
import { withExtensions } from '../../matcher/pattern/syntax.js';
import type { PathMatcher, Variant } from '../../matcher/pattern/variants.js';
import type { EntryPattern } from './entry.js';
import type { GroupIndex } from './group-index.js';

export interface MountPrefix {
  /** The mount's prefix. Several mounts in a row at one prefix share a `MountPrefix`, with the first's pattern. */
  readonly pattern: EntryPattern;
  readonly order: number;
  readonly variants: readonly Variant[];
}

export function addMount(index: GroupIndex<MountPrefix>, pattern: EntryPattern): void {
  const { order, stripsPrefix } = pattern.entry;
  index.add(pattern, { pattern, order, variants: pattern.variants.map(widened) }, stripsPrefix ? pathBelow : wholePath);
}

function widened({ segments, ends, rest, matchPath, isApproximate }: Variant): Variant {
  if (!isApproximate) return { segments: withExtensions(segments, true), ends, rest };
  const atStart: PathMatcher = (path) => {
    const found = matchPath?.(path);
    return found && found.length >= 0 ? found : null;
  };
  return { segments, ends, rest, matchPath: atStart, isApproximate };
}

function pathBelow({ segments, matchPath }: Variant, path: string): string {
  return stripMountPath(path, matchPath?.(path)?.length ?? lengthOfSegments(path, segments.length));
}

function wholePath(_variant: Variant, path: string): string {
  return path;
}
