// A mount stands for the groups and guards of its router, so its prefix is read widely too, as theirs are.

import { lengthOfSegments, restOf } from '../../matcher/path/plain.js';
import { withExtensions } from '../../matcher/pattern/syntax.js';
import type { Decide, Variant } from '../../matcher/pattern/variants.js';
import type { Form } from './entry.js';
import type { GroupIndex } from './group-index.js';

export interface MountPrefix {
  /** The prefix of the first of several mounts that share one. */
  readonly form: Form;
  readonly serial: number;
  readonly variants: readonly Variant[];
}

export function addMount(index: GroupIndex<MountPrefix>, form: Form): void {
  const { serial, strips } = form.entry;
  index.add(form, { form, serial, variants: form.variants.map(widened) }, strips ? pathBelow : wholePath);
}

function widened({ segments, ends, rest, decide, isLoose }: Variant): Variant {
  if (!isLoose) return { segments: withExtensions(segments, true), ends, rest };
  const atStart: Decide = (path) => {
    const found = decide?.(path);
    return found && found.length >= 0 ? found : null;
  };
  return { segments, ends, rest, decide: atStart, isLoose };
}

function pathBelow({ segments, decide }: Variant, path: string): string {
  return restOf(path, decide?.(path)?.length ?? lengthOfSegments(path, segments.length));
}

function wholePath(_variant: Variant, path: string): string {
  return path;
}
