// A tree of mounted routers, seen from the top as one table.

import type { Branch } from '../router/planning/mounted-router.js';
import type { Entry, Form, Route } from '../router/table/entry.js';
import type { Group } from '../router/table/group.js';
import { routeLabel, wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import type { Step } from '../router/table/step.js';

/** A pattern in one router of the tree. */
export interface Placed {
  readonly branch: Branch;
  readonly form: Form;
}

/** One route, under one of its patterns, by one way through the mounts. */
export interface Listed extends Placed {
  readonly route: Route;
}

/** The routes of some entries, and of the routers that those mount, in the order tried. */
export function listRoutes(branch: Branch, entries: readonly Entry[] = branch.table.entries): Listed[] {
  return entries.flatMap((entry) =>
    entry.forms.flatMap((form) => {
      if (entry.kind === 'mount') return listRoutes(branch.inside(form));
      return entry.kind === 'route' ? entry.routes.map((route) => ({ branch, form, route })) : [];
    }),
  );
}

/** A router, and all that are mounted in it at any depth. */
export function listBranches(branch: Branch): Branch[] {
  return [branch, ...listMounted(branch, branch.table.uses)];
}

/** The routers that some entries mount, and all that are mounted in those. */
export function listMounted(branch: Branch, entries: readonly Entry[]): Branch[] {
  const mounts = entries.flatMap(({ kind, forms }) => (kind === 'mount' ? forms : []));
  return mounts.flatMap((form) => listBranches(branch.inside(form)));
}

/** The mounts that lead to a pattern, from the outermost, and then the pattern itself. */
export function trailOf({ branch, form }: Placed): Placed[] {
  const { outer, mount } = branch;
  return [...(outer && mount ? trailOf({ branch: outer, form: mount }) : []), { branch, form }];
}

export function patternOf({ branch, form }: Placed): string {
  return wholePattern(branch.base, form.text);
}

/** How messages point to a route: `GET /users/:id (app.js:7)`. */
export function placeOf(listed: Listed): string {
  return `${routeLabel(listed.route.methods, patternOf(listed))} (${formatSource(listed.route.source)})`;
}

/** How they point to a group or a guard. */
export function groupPlace(branch: Branch, { spec }: Group): string {
  return `the ${spec.isGuard ? 'guard' : 'group'} ${wholePattern(branch.base, spec.text)} (${formatSource(spec.source)})`;
}

export function namesIn(steps: readonly Step[]): string {
  return steps.map(({ name }) => name).join(', ');
}
