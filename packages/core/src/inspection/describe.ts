import { argumentError } from '../argument-error.js';
import { readMethod } from '../matching/options.js';
import type { Group } from '../routing/groups.js';
import { Plan } from '../routing/plan.js';
import type { Route } from '../routing/route.js';
import { formatSource } from '../routing/source.js';
import type { RouteTable } from '../routing/table.js';

export interface RouteInfo {
  /** `['*']` for a route that takes any method. */
  methods: string[];
  pattern: string;
  name: string | undefined;
  /** The prefixes of the groups that it is inside, from the outermost. */
  groups: string[];
  /** The names of the group middleware that runs for every request to it, in order. */
  middleware: string[];
  /** Where it was declared, as `file:line`. */
  source: string;
}

export interface Explanation {
  route: RouteInfo | null;
  captures: Record<string, string>;
  /** The names of the group middleware that would run before the route or, with no route, before the host. */
  middleware: string[];
  /** The later routes that match too. They run only if those before them call `next()`. */
  alsoMatched: RouteInfo[];
}

export function describeRoute(table: RouteTable, route: Route): RouteInfo {
  const running = new Set(route.groups);
  for (const group of groupsOver(table, route, ({ isEmpty }) => isEmpty)) {
    if (group.chain.every((outer) => outer === group || running.has(outer))) running.add(group);
  }
  return {
    methods: [...route.methods],
    pattern: route.pattern.text,
    name: route.name,
    groups: route.groups.map(({ prefix }) => prefix.text),
    middleware: middlewareNames([...running].sort((one, other) => one.index - other.index)),
    source: formatSource(route.source),
  };
}

/** Follows the plan that a real request would, and runs none of it. */
export function explain(table: RouteTable, method: string, target: string): Explanation {
  const readable = readMethod(method);
  if (typeof target !== 'string') throw argumentError('The target', "a path such as '/users/7'", target);
  const plan = new Plan(table, { method: () => readable, target: () => target, hostPath: () => undefined });
  const { route, captures, groups } = plan.nextStage();
  const alsoMatched: RouteInfo[] = [];
  for (let later = plan.nextStage().route; later; later = plan.nextStage().route) {
    alsoMatched.push(describeRoute(table, later));
  }
  const middleware = middlewareNames(groups.map(({ group }) => group));
  return { route: route && describeRoute(table, route), captures, middleware, alsoMatched };
}

/** Of the wanted groups, those under whose prefix the route wholly lies, in the order declared. */
export function groupsOver(table: RouteTable, route: Route, isWanted: (group: Group) => boolean): Group[] {
  return table.groups
    .candidates(route.variants)
    .filter(
      (group) =>
        isWanted(group) && group.chain.every(({ variants }) => table.comparer.liesUnder(route.variants, variants)),
    );
}

function middlewareNames(groups: readonly Group[]): string[] {
  return groups.flatMap(({ middleware }) => middleware.map(({ name }) => name));
}
