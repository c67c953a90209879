import type { Match } from '../matching/quick-search.js';
import type { CaptureValues } from '../matching/segment-reader.js';
import { type Cover, type Group, inDeclaredOrder } from './groups.js';
import { Lookup, type RequestLine } from './lookup.js';
import type { Route } from './route.js';
import type { RouteTable } from './table.js';

/** A matching route and the groups that run before it or, with no route, those that run before the request leaves. */
export interface Stage {
  readonly route: Route | null;
  readonly captures: CaptureValues;
  readonly groups: readonly StageGroup[];
}

export interface StageGroup {
  readonly group: Group;
  /** What its prefix captured, unless the route captured all the same. */
  readonly captures: CaptureValues | null;
}

/** Chooses what runs for one request, and in what order. It runs nothing itself. Throws PathError. */
export class Plan {
  lookup: Lookup;
  /** The index of the latest route that has had the request. */
  private latest = -1;
  /** The routes still to come, last first. Few requests go past their first route, so these are found on demand. */
  private waiting: Match<Route>[] | null = null;
  private readonly chosen: Group[] = [];

  constructor(
    private readonly table: RouteTable,
    private readonly request: RequestLine,
  ) {
    this.lookup = new Lookup(table, request);
  }

  get hasMatched(): boolean {
    return this.latest >= 0;
  }

  /** Whether middleware has changed the method or the target, so that other groups and routes may apply. */
  get isStale(): boolean {
    return this.request.target() !== this.lookup.target || this.request.method() !== this.lookup.method;
  }

  skipRoutes(): void {
    this.latest = Infinity;
    this.waiting = [];
  }

  nextStage(): Stage {
    if (this.isStale) {
      this.lookup = new Lookup(this.table, this.request);
      this.waiting = null;
    }
    const match = this.nextMatch();
    if (!match) return { route: null, captures: {}, groups: this.chooseGroups(null, {}) };
    this.latest = Math.max(this.latest, match.value.index);
    return { route: match.value, captures: match.captures, groups: this.chooseGroups(match.value, match.captures) };
  }

  private nextMatch(): Match<Route> | null {
    const { lookup, latest } = this;
    // A HEAD route can go before an earlier GET route, so there the index of the first does not tell what is left.
    if (latest < 0 && lookup.method !== 'HEAD') return lookup.first();
    this.waiting ??= lookup
      .all()
      .filter(({ value }) => value.index > latest)
      .reverse();
    return this.waiting.pop() ?? null;
  }

  private chooseGroups(route: Route | null, routeCaptures: CaptureValues): StageGroup[] {
    const { chosen } = this;
    const { covers, respelt } = this.lookup.coverage();
    const groups: StageGroup[] = [];
    for (const { value: group, captures } of route ? withOwnGroups(covers, route) : covers) {
      const parent = group.chain[group.chain.length - 2];
      const applies = !route || respelt || group.isEmpty || route.groups.includes(group);
      if (!applies || chosen.includes(group) || (parent && !chosen.includes(parent))) continue;
      chosen.push(group);
      if (group.middleware.length > 0)
        groups.push({ group, captures: addsTo(routeCaptures, captures) ? captures : null });
    }
    return groups;
  }
}

/** A route never runs without its groups, even if they were declared after the request was looked up. */
function withOwnGroups(covers: readonly Cover[], route: Route): readonly Cover[] {
  const missing = route.groups.filter((group) => !covers.some(({ value }) => value === group));
  return missing.length === 0
    ? covers
    : inDeclaredOrder([...covers, ...missing.map((value) => ({ value, captures: {} }))]);
}

function addsTo(base: CaptureValues, captures: CaptureValues): boolean {
  for (const name in captures) if (captures[name] !== base[name]) return true;
  return false;
}
