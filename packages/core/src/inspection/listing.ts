// A tree of mounted routers, seen from the top as one table.

import { End, type Variant } from '../pattern/variants.js';
import type { Entry, Form, Route } from '../table/entry.js';
import { extendBase, routeLabel, wholePattern } from '../table/labels.js';
import { formatSource } from '../table/source.js';
import type { Table } from '../table/table.js';

/** A router, and the pattern in it that leads on: a mount's or, in the last level of a trail, the entry's own. */
export interface Level {
  readonly table: Table;
  readonly form: Form;
}

/** One route, under one of its patterns, by one way through the mounts. */
export interface Listed extends Level {
  readonly route: Route;
  /** From the outermost router down to its own. */
  readonly trail: readonly Level[];
}

/** The routes of some entries, and of the routers that those mount, in the order tried. */
export function listRoutes(
  table: Table,
  entries: readonly Entry[] = table.entries,
  above: readonly Level[] = [],
): Listed[] {
  return entries.flatMap((entry) =>
    entry.forms.flatMap((form) => {
      const trail = [...above, { table, form }];
      if (entry.mounted) return listRoutes(entry.mounted.table, undefined, trail);
      return entry.kind === 'route' ? entry.routes.map((route) => ({ table, form, route, trail })) : [];
    }),
  );
}

/** Every router of the tree, with the mounts that lead to it. */
export function listTables(table: Table, above: readonly Level[] = []): { table: Table; above: readonly Level[] }[] {
  const inner = table.uses.flatMap(({ mounted, forms }) =>
    mounted ? forms.flatMap((form) => listTables(mounted.table, [...above, { table, form }])) : [],
  );
  return [{ table, above }, ...inner];
}

/** What stands before the patterns of the router that some mounts lead to. */
export function baseOf(above: readonly Level[]): string {
  return above.reduce((base, { form: { entry, text } }) => {
    const prefix = entry.mounted?.table.settings.prefix ?? '';
    return extendBase(entry.strips ? extendBase(base, text) : base, prefix);
  }, '');
}

export function patternOf({ trail, form }: Listed): string {
  return wholePattern(baseOf(trail.slice(0, -1)), form.text);
}

/** How messages point to a route: `GET /users/:id (app.js:7)`. */
export function placeOf(listed: Listed): string {
  return `${routeLabel(listed.route.methods, patternOf(listed))} (${formatSource(listed.route.source)})`;
}

/** Variants of a mounted router's, as the router around it sees them. */
export function underMount({ entry, variants: prefixes }: Form, variants: readonly Variant[]): readonly Variant[] {
  if (entry.isEverywhere || !entry.strips) return variants;
  return prefixes.flatMap((prefix): Variant | Variant[] =>
    prefix.isLoose
      ? prefix
      : variants.map(({ segments, ends, rest, isLoose = false }) => ({
          segments: [...prefix.segments, ...segments],
          // The mounted router sees `/` with or without the slash.
          ends: segments.length === 0 && ends & End.Slash ? ends | End.Bare : ends,
          rest,
          isLoose,
        })),
  );
}

/** For each level of a trail, the paths of some variants of its last, as that level's router sees them. */
export function variantsByLevel(trail: readonly Level[], own: readonly Variant[]): (readonly Variant[])[] {
  const levels = [own];
  for (const { form } of trail.slice(0, -1).reverse()) levels.unshift(underMount(form, levels[0] ?? own));
  return levels;
}
