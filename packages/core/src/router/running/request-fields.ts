import type { MatchedRoute } from '../../api/options.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type EntryStop, type GroupStop, withMounts } from '../planning/plan.js';
import { wholePattern } from '../table/labels.js';

/** The values that a host's fields show to a step. */
export class RequestFields {
  constructor(
    /** The entry that it is for, or null for a group that runs as the request leaves. */
    readonly entry: EntryStop | null,
    /** Null leaves the captures and the label as they are, and shows the params alone. */
    readonly captures: CaptureValues | null,
    readonly params: CaptureValues,
    /** The route that is chosen, or else the last one that ran. */
    readonly matchedRoute: MatchedRoute | null,
    /** With no label, the prefix that the step was declared for. */
    readonly prefix: string = '',
    /** For a group that has a view of its own, what that has over the entry's. */
    readonly added: CaptureValues | null = null,
  ) {}

  /** What stands for the pattern among the captures, unless that is the name of one, be it an absent optional. */
  get path(): string | undefined {
    const { entry, captures } = this;
    if (captures?.path !== undefined && Object.prototype.propertyIsEnumerable.call(captures, 'path')) return undefined;
    if (entry?.pattern.capturesPath) return undefined;
    return this.matchedRoute?.pattern ?? this.prefix;
  }

  /** For a group that stands before this view's entry. It shares the view of a route that has all its captures. */
  forGroup({ mountMatch, group, captures: own }: GroupStop, last: RequestFields | null): RequestFields {
    const { entry, captures, params, matchedRoute: label } = this;
    const isNear = entry?.mountMatch === mountMatch;
    if (isNear && entry.kind === 'route' && !addsTo(captures, own)) return this;
    // A guard of another router is to find its own mounts' captures, whatever the route calls its own.
    const added = isNear ? own : withMounts(mountMatch, own);
    const all = { ...(captures ?? { ...entry?.mountMatch.captures, ...entry?.captures }), ...added };
    const prefix = wholePattern(mountMatch.router.basePattern, group.spec.text);
    return new RequestFields(entry, all, { ...params, ...added }, label ?? last?.matchedRoute ?? null, prefix, added);
  }

  /** Takes over what a group's middleware wrote to a view of its own. */
  adopt(fields: RequestFields): void {
    for (const field of ['captures', 'params'] as const) {
      const own = this[field] ?? {};
      for (const [name, value] of Object.entries(fields[field] ?? {}))
        if (value !== fields.added?.[name]) own[name] = value;
    }
  }
}

function addsTo(base: CaptureValues | null, captures: CaptureValues): boolean {
  for (const name in captures) if (captures[name] !== base?.[name]) return true;
  return false;
}
