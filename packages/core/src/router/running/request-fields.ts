import type { MatchedRoute } from '../../api/options.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type EntryStop, type GroupStop, withMountCaptures } from '../planning/plan.js';
import { wholePattern } from '../table/labels.js';

/** The values that a step is to find in `req.route`, `req.params` and `req.routePattern`, or on Koa's `ctx`. */
export class RequestFields {
  constructor(
    /** The route or `use` that the values are for. Null for a group that runs although no route matches. */
    readonly entry: EntryStop | null,
    /** The value for `req.route`. If it is null, only `req.params` is written. */
    readonly captures: CaptureValues | null,
    readonly params: CaptureValues,
    /** The route that has been chosen. For middleware, the last route that ran, if any. */
    readonly matchedRoute: MatchedRoute | null,
    /** The prefix that the middleware was declared with. `req.route.path` shows it if no route has matched. */
    readonly prefix: string = '',
    /** Null unless these values are for a group's middleware. Then it is the captures of the group's own prefix. */
    readonly groupCaptures: CaptureValues | null = null,
  ) {}

  /** The pattern, for `req.route.path`. Undefined if a capture is named `path`, even an absent one. */
  get path(): string | undefined {
    const { entry, captures } = this;
    if (captures?.path !== undefined && Object.prototype.propertyIsEnumerable.call(captures, 'path')) return undefined;
    if (entry?.pattern.capturesPath) return undefined;
    return this.matchedRoute?.pattern ?? this.prefix;
  }

  /** The values for a group that runs before this entry: a copy with its captures added, or `this` if it adds none. */
  forGroup({ mountMatch, group, captures: own }: GroupStop, lastRoute: RequestFields | null): RequestFields {
    const { entry, captures, params } = this;
    const isSameRouter = entry?.mountMatch === mountMatch;
    if (isSameRouter && entry.kind === 'route' && !addsTo(captures, own)) return this;
    // A guard in another router sees its own mounts' captures, even if the route uses one of those names too.
    const added = isSameRouter ? own : withMountCaptures(mountMatch, own);
    const all = { ...(captures ?? { ...params, ...entry?.mountMatch.captures, ...entry?.captures }), ...added };
    const route = this.matchedRoute ?? lastRoute?.matchedRoute ?? null;
    const prefix = wholePattern(mountMatch.router.basePattern, group.spec.text);
    return new RequestFields(entry, all, { ...params, ...added }, route, prefix, added);
  }

  /** The values for the gates of `needs()`, where they run before middleware on the way to a route. */
  beforeRoute(route: EntryStop): RequestFields {
    const { entry, captures, params, matchedRoute, prefix } = this;
    if (entry === route) return this;
    const ahead = withMountCaptures(route.mountMatch, route.captures);
    const all = { ...ahead, ...entry?.mountMatch.captures, ...entry?.captures, ...captures };
    return new RequestFields(entry, all, { ...all, ...params }, matchedRoute, prefix, { ...all });
  }

  /** A group's middleware gets a copy of these values. This copies back its changes, such as `req.params.id = 7`. */
  copyChangesFrom(group: RequestFields): void {
    for (const field of ['captures', 'params'] as const) {
      const own = this[field] ?? {};
      for (const [name, value] of Object.entries(group[field] ?? {}))
        if (value !== group.groupCaptures?.[name]) own[name] = value;
    }
  }
}

function addsTo(base: CaptureValues | null, captures: CaptureValues): boolean {
  for (const name in captures) if (captures[name] !== base?.[name]) return true;
  return false;
}
