// A tree of mounted routers, seen from the top as one table.

import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Entry, EntryPattern, Route } from '../router/table/entry.js';
import type { Group } from '../router/table/group.js';
import { routeLabel, wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import type { Step } from '../router/table/step.js';

/** A pattern in one router of the tree. */
export interface MountedPattern {
  readonly router: MountedRouter;
  readonly pattern: EntryPattern;
}

/** One route, under one of its patterns, by one way through the mounts. */
export interface MountedRoute extends MountedPattern {
  readonly route: Route;
}

/** The routes of some entries, and of the routers that those mount, in the order tried. */
export function listRoutes(router: MountedRouter, entries: readonly Entry[] = router.table.entries): MountedRoute[] {
  return entries.flatMap((entry) =>
    entry.patterns.flatMap((pattern) => {
      if (entry.kind === 'mount') return listRoutes(router.childAt(pattern));
      return entry.kind === 'route' ? entry.routes.map((route) => ({ router, pattern, route })) : [];
    }),
  );
}

/** A router, and all that are mounted in it at any depth. */
export function listRouters(router: MountedRouter): MountedRouter[] {
  return [router, ...listMounted(router, router.table.uses)];
}

/** The routers that some entries mount, and all that are mounted in those. */
export function listMounted(router: MountedRouter, entries: readonly Entry[]): MountedRouter[] {
  const mounts = entries.flatMap(({ kind, patterns }) => (kind === 'mount' ? patterns : []));
  return mounts.flatMap((pattern) => listRouters(router.childAt(pattern)));
}

/** The mounts that lead to a pattern, from the outermost, and then the pattern itself. */
export function mountChainOf({ router, pattern }: MountedPattern): MountedPattern[] {
  const { parent, mount } = router;
  return [...(parent && mount ? mountChainOf({ router: parent, pattern: mount }) : []), { router, pattern }];
}

export function wholePatternOf({ router, pattern }: MountedPattern): string {
  return wholePattern(router.basePattern, pattern.text);
}

/** How messages point to a route: `GET /users/:id (app.js:7)`. */
export function routeWithSource(mounted: MountedRoute): string {
  return `${routeLabel(mounted.route.methods, wholePatternOf(mounted))} (${formatSource(mounted.route.source)})`;
}

/** How they point to a group or a guard. */
export function groupWithSource(router: MountedRouter, { spec }: Group): string {
  return `the ${spec.isGuard ? 'guard' : 'group'} ${wholePattern(router.basePattern, spec.text)} (${formatSource(spec.source)})`;
}

export function joinNames(steps: readonly Step[]): string {
  return steps.map(({ name }) => name).join(', ');
}
