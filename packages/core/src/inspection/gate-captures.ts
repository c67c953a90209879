import { ambiguousCaptureError, patternsCapturing } from '../router/planning/ambiguous-capture.js';
import { MountedRouter } from '../router/planning/mounted-router.js';
import { captureNamesOf, type Entry } from '../router/table/entry.js';
import type { RouterNode } from '../router/table/router-node.js';
import { definitionOf } from '../router/table/step.js';
import { listRoutes } from './listing.js';

/** Throws if new entries of a router lead to a route with a gate whose capture could have either of two values. */
export function refuseAmbiguousCaptures(node: RouterNode, entries: readonly Entry[]): void {
  const suspects = entries.filter(
    ({ kind, patterns, routes }) =>
      (kind === 'mount' && patterns.some((pattern) => captureNamesOf(pattern).length > 0)) ||
      routes.some(({ needs, steps }) => [...needs, ...steps].some((step) => definitionOf(step)?.watched.length)),
  );
  if (suspects.length === 0) return;
  for (const { router, pattern, route } of listRoutes(new MountedRouter(node), suspects)) {
    for (const gate of [...router.needs, ...route.needs, ...route.steps]) {
      for (const name of definitionOf(gate)?.watched ?? []) {
        const patterns = patternsCapturing(name, router, pattern);
        if (patterns.length > 1) throw ambiguousCaptureError(gate, name, patterns);
      }
    }
  }
}
