// Under `use('/orgs/:id', router)`, the route `/:id` has two values for `id`. A gate that names `id` could mean either.

import { memoize } from '../../matcher/cache.js';
import { segmentNames } from '../../matcher/pattern/syntax.js';
import type { EntryPattern } from '../table/entry.js';
import type { Step } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';

export function ambiguousCaptureError({ name: gate }: Step, name: string, patterns: readonly string[]): Error {
  const distinct = [...new Set(patterns)];
  const where = distinct.length > 1 ? `${distinct.join(' and ')} both have` : `${distinct} has twice`;
  return new Error(
    `The gate ${gate} names the capture ${name}, which ${where}, so it could check the wrong value. Rename one of them`,
  );
}

/** The text of each mount path, and of the pattern itself, once for each time that it captures a name. */
export function patternsCapturing(name: string, router: MountedRouter, pattern: EntryPattern | null): string[] {
  const { parent, mount } = router;
  // A `use` with no prefix in a group leaves the group's prefix for the mounted router to match again.
  const patterns = parent ? patternsCapturing(name, parent, mount?.entry.stripsPrefix ? mount : null) : [];
  if (pattern) for (const own of namesOf(pattern)) if (own === name) patterns.push(pattern.text);
  return patterns;
}

/** In our own syntax a repeated name has one value. In a host's, as after nesting a Koa `Router`, it has several. */
const namesOf = memoize((pattern: EntryPattern): readonly string[] => {
  const [longest = []] = (pattern.listedVariants ?? pattern.variants)
    .map(({ segments, rest }) => [...segmentNames(segments), ...(rest?.decoded ? [rest.name] : [])])
    .sort((one, other) => other.length - one.length);
  return pattern.parsed ? [...new Set(longest)] : longest;
});
