// Flattens a tree of mounted routers into lists of routes and routers, and labels them for messages.

import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Entry, EntryPattern, Route } from '../router/table/entry.js';
import type { Group } from '../router/table/group.js';
import { routeLabel, wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import type { Step } from '../router/table/step.js';

/** A pattern, together with the mounted router that declares it. */
export interface MountedPattern {
  readonly router: MountedRouter;
  readonly pattern: EntryPattern;
}

/** A route with one of its patterns, at one mount point. A route in a router that is mounted twice has two of these. */
export interface MountedRoute extends MountedPattern {
  readonly route: Route;
}

/** Lists the routes in `entries`, including those of mounted routers, in the order they are tried. */
export function listRoutes(router: MountedRouter, entries: readonly Entry[] = router.table.entries): MountedRoute[] {
  return entries.flatMap((entry) =>
    entry.patterns.flatMap((pattern) => {
      if (entry.kind === 'mount') return listRoutes(router.childAt(pattern));
      return entry.kind === 'route' ? entry.routes.map((route) => ({ router, pattern, route })) : [];
    }),
  );
}

/** Lists a router and every router mounted in it, at any depth. */
export function listRouters(router: MountedRouter): MountedRouter[] {
  return [router, ...listMounted(router, router.table.uses)];
}

/** Lists the routers that `entries` mount, and every router mounted in those. */
export function listMounted(router: MountedRouter, entries: readonly Entry[]): MountedRouter[] {
  const mounts = entries.flatMap(({ kind, patterns }) => (kind === 'mount' ? patterns : []));
  return mounts.flatMap((pattern) => listRouters(router.childAt(pattern)));
}

/** Returns the mounts that lead to a pattern, root first, then the pattern itself: `/api`, `/users`, `/:id`. */
export function mountChainOf({ router, pattern }: MountedPattern): MountedPattern[] {
  const { parent, mount } = router;
  return [...(parent && mount ? mountChainOf({ router: parent, pattern: mount }) : []), { router, pattern }];
}

export function wholePatternOf({ router, pattern }: MountedPattern): string {
  return wholePattern(router.basePattern, pattern.text);
}

/** Labels a route for a message: `GET /users/:id (app.js:7)`. */
export function routeWithSource(mounted: MountedRoute): string {
  return `${routeLabel(mounted.route.methods, wholePatternOf(mounted))} (${formatSource(mounted.route.source)})`;
}

/** Labels a group or a guard for a message: `the guard /admin (app.js:3)`. */
export function groupWithSource(router: MountedRouter, { spec }: Group): string {
  return `the ${spec.isGuard ? 'guard' : 'group'} ${wholePattern(router.basePattern, spec.text)} (${formatSource(spec.source)})`;
}

export function joinNames(steps: readonly Step[]): string {
  return steps.map(({ name }) => name).join(', ');
}
