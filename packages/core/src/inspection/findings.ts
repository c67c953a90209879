import { Mask } from '../matcher/matching/mask.js';
import type { Pattern } from '../matcher/pattern/syntax.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Entry, namesOf } from '../router/table/entry.js';
import { type Group, isForAll } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import type { Table } from '../router/table/table.js';
import { unknownParams } from '../schemas/contract.js';
import { findEarlyServer, findLateGuard } from './late-guard.js';
import { describeRoutePlace, type Listed, listMounted, listRoutes, patternOf, trailOf } from './listing.js';
import { notesOn } from './pattern-notes.js';
import type { Finding } from './problem.js';
import { findUnguarded, isOptIn } from './unguarded.js';
import { findUnreachable } from './unreachable.js';
import { findUnused } from './unused.js';
import { findWideException } from './wide-exception.js';

/** All that is found about some of a router's entries and groups, and about the routers that those entries mount. */
export function findIn(top: MountedRouter, entries: readonly Entry[], groups: readonly Group[]): Finding[] {
  return [
    ...listRoutes(top, entries).flatMap(findInRoute),
    ...findInPrefixes(top, entries, groups),
    ...listMounted(top, entries).flatMap((inner) => findInPrefixes(inner, inner.table.uses, inner.table.allGroups)),
  ];
}

export function findInRoute(listed: Listed): Finding[] {
  const { router, route, pattern } = listed;
  const notes = findInPattern(
    router.table,
    route,
    pattern.parsed,
    () => patternOf(listed),
    () => describeRoutePlace(listed),
  );
  return [
    findUnreachable(listed) ?? [],
    findUnguarded(listed),
    findLateGuard(listed) ?? [],
    findWideException(listed) ?? [],
    notes,
    findUnknownParams(listed),
  ].flat();
}

/** The entries before `end` that were checked without some new groups and mounts, and that those may bear on. */
export function entriesUnder(table: Table, groups: readonly Group[], added: readonly Entry[], end: number): Entry[] {
  // A guard can only bring its exceptions and `use` entries to bear.
  const bearing = groups.filter(
    (group) => isOptIn(group) || group.exceptions || (isForAll(group) && table.uses.length > 0),
  );
  const mounts = added.flatMap((entry) => (entry.kind === 'mount' && mountedAt(entry).hasGroups ? entry.patterns : []));
  const prefixes = new Map([
    ...bearing.map(({ spec, variants }) => [spec.text, variants] as const),
    ...mounts.map(({ text, variants }) => [text, variants] as const),
  ]);
  const near = [...prefixes.values()]
    .flat()
    .flatMap((variant) => table.index.meeting(Mask.All | Mask.NextMount, variant));
  const entries = [...new Set(near.map(({ value }) => value.entry))].filter(({ index }) => index < end);
  return entries.sort((one, other) => one.index - other.index);
}

function findInPrefixes(router: MountedRouter, entries: readonly Entry[], groups: readonly Group[]): Finding[] {
  const uses = entries.filter(({ kind }) => kind !== 'route').flatMap(({ patterns }) => patterns);
  const prefixes = [
    ...uses.flatMap((pattern) =>
      pattern.entry.stripsPrefix
        ? { subject: pattern, pattern: pattern.parsed, source: pattern.entry.routes[0]?.source }
        : [],
    ),
    ...groups.map(({ spec }) => ({ subject: spec, pattern: spec.prefix, source: spec.source })),
  ];
  const notes = prefixes.flatMap(({ subject, pattern, source = {} }) => {
    const whole = (): string => wholePattern(router.basePattern, subject.text);
    return findInPattern(
      router.table,
      subject,
      pattern,
      whole,
      () => `The prefix ${whole()} (${formatSource(source)})`,
    );
  });
  return [
    ...notes,
    ...uses.flatMap((pattern) => findEarlyServer({ router, pattern }) ?? []),
    ...groups.flatMap((group) => findUnused(router, group)),
  ];
}

function findInPattern(
  table: Table,
  subject: object,
  pattern: Pattern | null,
  whole: () => string,
  place: () => string,
): Finding[] {
  return (pattern ? notesOn(pattern) : []).map(({ kind, level, text }) => {
    const message = (): string => `${place()} ${text}`;
    return { kind, level, isFatal: false, table, subject, key: text, pattern: whole(), message };
  });
}

function findUnknownParams(listed: Listed): Finding[] {
  const {
    route,
    router: { table },
  } = listed;
  const trail = route.contract?.schemas.params ? trailOf(listed) : [];
  if (trail.length === 0 || trail.some(({ pattern }) => !pattern.listedVariants)) return [];
  const unknown = unknownParams(
    route.contract,
    trail.flatMap(({ pattern }) => namesOf(pattern)),
  );
  const pattern = patternOf(listed);
  const message = (): string =>
    `${describeRoutePlace(listed)} does not capture ${unknown.join(' or ')}, which its params schema requires. ` +
    'Unless a mount of the host supplies that, every request gets 400.';
  if (unknown.length === 0) return [];
  return [
    { kind: 'unknown-param', level: 'notice', isFatal: false, table, subject: route, key: pattern, pattern, message },
  ];
}
