// Finds exceptions that match too much: `except: ['GET /articles/:slug']` also unguards `GET /articles/feed`.

import { pathSetsOf } from '../matcher/comparing/compare.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { GroupCandidate } from '../router/planning/candidates.js';
import type { IndexedException } from '../router/table/exceptions.js';
import { allowsAnonymous } from '../router/table/security.js';
import { selectiveGroupsFor } from './covering-groups.js';
import { stepsBefore } from './describe.js';
import { type Finding, routeFinding } from './finding.js';
import { groupWithSource, joinNames, type MountedRoute, mountChainOf, routeWithSource } from './listing.js';

export function findWideException(mounted: MountedRoute): Finding | null {
  const { router, pattern, route } = mounted;
  const variants = pattern.listedVariants;
  if (route.isPublic || !variants) return null;
  for (const method of route.methods) {
    for (const candidate of selectiveGroupsFor(mounted, method, variants)) {
      if (!candidate.covering.isExcepted) continue;
      const wide = findCapturingException(candidate, router.seenFrom(router.root, variants), method);
      if (!wide || hasOwnGate(mounted, method, candidate)) continue;
      const { group } = candidate.covering;
      const message = (): string =>
        `${routeWithSource(mounted)} runs without ${joinNames(group.spec.steps)}, because the exception ${wide.text} of ` +
        `${groupWithSource(candidate.mountMatch.router, group)} matches it too. Add a gate to the route's needs, or list the route in except if that is intended.`;
      return routeFinding(mounted, 'wide-exception', 'warning', message);
    }
  }
  return null;
}

/**
 * Finds an exception that matches a literal segment of the route only by a capture, as `:slug` matches `feed`. Returns
 * undefined if another exception matches the route without doing that.
 */
function findCapturingException(
  { covering: { group }, mountMatch: { router } }: GroupCandidate,
  paths: readonly Variant[],
  method: string,
): IndexedException | undefined {
  const { wideComparer } = router.root.table;
  const depth = router.seenFrom(router.root, [{ segments: [], ends: End.Any, rest: null }])[0]?.segments.length ?? 0;
  const own = paths.map((path) => ({ ...path, segments: path.segments.slice(depth) }));
  const pathSets = pathSetsOf(own);
  const matches = (group.exceptions?.meeting(own, method) ?? []).flatMap((exception) =>
    exception.variants.flatMap((variant) =>
      pathSets
        .filter((pathSet) => wideComparer.matchesAll(variant, pathSet))
        .map(({ segments }) => ({
          exception,
          isWide: variant.segments.some(({ kind }, at) => kind === 'capture' && segments[at]?.kind === 'literal'),
        })),
    ),
  );
  return matches.every(({ isWide }) => isWide) ? matches[0]?.exception : undefined;
}

/**
 * Whether a route that skips a guard may be protected anyway. Any middleware of its own counts, except a body parser,
 * because a false warning is worse than a missed one.
 */
function hasOwnGate(mounted: MountedRoute, method: string, { covering: { group } }: GroupCandidate): boolean {
  const { router, pattern } = mounted;
  const own = [
    ...router.needs,
    ...pattern.entry.routes.flatMap(({ needs, steps }) => [...needs, ...steps]),
    ...mountChainOf(mounted).flatMap((link) => link.pattern.entry.groups.flatMap(({ spec }) => spec.steps)),
  ];
  return stepsBefore(mounted, method).some(({ step, isSure }) => {
    const isOwn = own.some(({ call }) => call === step.call) && !router.node.host.parsedType?.(step.original);
    // Middleware that is `optional`, or has come from `unless()`, may let a stranger through.
    if (step.security && allowsAnonymous(step.security)) return false;
    return isSure && (isOwn || step.security !== undefined || group.spec.steps.some(({ call }) => call === step.call));
  });
}
