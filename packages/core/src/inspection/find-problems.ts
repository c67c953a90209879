import { Mask } from '../matcher/matching/mask.js';
import type { Pattern } from '../matcher/pattern/syntax.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { captureNamesOf, type Entry } from '../router/table/entry.js';
import { type Group, isForOwnRoutesOnly, runsForEveryRequest } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import type { Table } from '../router/table/table.js';
import { unknownParams } from '../schemas/contract.js';
import type { Finding } from './finding.js';
import { findLateGuard } from './late-guard.js';
import {
  listMounted,
  listRoutes,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
  wholePatternOf,
} from './listing.js';
import { notesOnPattern } from './pattern-notes.js';
import { findSkippedUses } from './skipped-use.js';
import { findUnguarded } from './unguarded.js';
import { findUnreachable } from './unreachable.js';
import { findUnused, findUnusedNeeds } from './unused.js';
import { findWideException } from './wide-exception.js';

/** Returns all problems in the given entries and groups of a router, and in the routers that those entries mount. */
export function findProblems(root: MountedRouter, entries: readonly Entry[], groups: readonly Group[]): Finding[] {
  const routes = listRoutes(root, entries);
  return [
    ...routes.flatMap(findRouteProblems),
    ...findSkippedUses(routes),
    ...findPrefixProblems(root, entries, groups),
    ...listMounted(root, entries).flatMap((child) =>
      findPrefixProblems(child, child.table.uses, child.table.allGroups),
    ),
  ];
}

export function findRouteProblems(mounted: MountedRoute): Finding[] {
  const { router, route, pattern } = mounted;
  const notes = findPatternProblems(
    router.table,
    route,
    pattern.parsed,
    () => wholePatternOf(mounted),
    () => routeWithSource(mounted),
  );
  return [
    findUnreachable(mounted) ?? [],
    findUnguarded(mounted),
    findLateGuard(mounted) ?? [],
    findWideException(mounted) ?? [],
    notes,
    findUnknownParams(mounted),
  ].flatMap((found) => declaredAs(route, found));
}

/** Returns the entries before index `end` that must be checked again, because new groups or mounts may cover them. */
export function entriesAffectedBy(
  table: Table,
  groups: readonly Group[],
  added: readonly Entry[],
  end: number,
): Entry[] {
  // A new guard can cause a problem in an earlier route only if it has exceptions, or the router has `use` entries.
  const relevantGroups = groups.filter(
    (group) => isForOwnRoutesOnly(group) || group.exceptions || (runsForEveryRequest(group) && table.uses.length > 0),
  );
  const mounts = added.flatMap((entry) => (entry.kind === 'mount' && mountedAt(entry).hasGroups ? entry.patterns : []));
  const prefixes = new Map([
    ...relevantGroups.map(({ spec, variants }) => [spec.text, variants] as const),
    ...mounts.map(({ text, variants }) => [text, variants] as const),
  ]);
  const overlapping = [...prefixes.values()]
    .flat()
    .flatMap((variant) => table.index.overlapping(Mask.All | Mask.NextMount, variant));
  const entries = [...new Set(overlapping.map(({ value }) => value.entry))].filter(({ index }) => index < end);
  return entries.sort((one, other) => one.index - other.index);
}

function findPrefixProblems(router: MountedRouter, entries: readonly Entry[], groups: readonly Group[]): Finding[] {
  const uses = entries.filter(({ kind }) => kind !== 'route').flatMap(({ patterns }) => patterns);
  const prefixes = [
    ...uses.flatMap((pattern) =>
      pattern.entry.stripsPrefix
        ? { subject: pattern, parsed: pattern.parsed, source: pattern.entry.routes[0]?.source }
        : [],
    ),
    ...groups.map(({ spec }) => ({ subject: spec, parsed: spec.prefix, source: spec.source })),
  ];
  const notes = prefixes.flatMap(({ subject, parsed, source = {} }) => {
    const whole = (): string => wholePattern(router.basePattern, subject.text);
    return findPatternProblems(
      router.table,
      subject,
      parsed,
      whole,
      () => `The prefix ${whole()} (${formatSource(source)})`,
    );
  });
  return [
    ...notes,
    ...findUnusedNeeds(router),
    ...groups.flatMap((group) => declaredAs(group.spec, findUnused(router, group))),
  ];
}

/** Notes on each finding which nested routers its route or group was copied from, as their `onProblem` applies. */
function declaredAs(declared: Pick<Finding, 'copiedFrom'> | undefined, found: Finding | Finding[]): Finding[] {
  return [found].flat().map((finding) => ({ ...finding, copiedFrom: declared?.copiedFrom }));
}

function findPatternProblems(
  table: Table,
  subject: object,
  parsed: Pattern | null,
  whole: () => string,
  label: () => string,
): Finding[] {
  return (parsed ? notesOnPattern(parsed) : []).map(({ kind, level, text }) => {
    const message = (): string => `${label()} ${text}`;
    return { kind, level, isFatal: false, table, subject, key: text, pattern: whole(), message };
  });
}

function findUnknownParams(mounted: MountedRoute): Finding[] {
  const {
    route,
    router: { table },
  } = mounted;
  const mountChain = route.contract?.schemas.params ? mountChainOf(mounted) : [];
  if (mountChain.length === 0 || mountChain.some(({ pattern }) => !pattern.listedVariants)) return [];
  const unknown = unknownParams(
    route.contract,
    mountChain.flatMap(({ pattern }) => captureNamesOf(pattern)),
  );
  const whole = wholePatternOf(mounted);
  const message = (): string =>
    `${routeWithSource(mounted)} does not capture ${unknown.join(' or ')}, which its params schema requires. ` +
    'Unless a mount path in the app captures that, every request gets 400.';
  if (unknown.length === 0) return [];
  return [
    {
      kind: 'unknown-param',
      level: 'notice',
      isFatal: false,
      table,
      subject: route,
      key: whole,
      pattern: whole,
      message,
    },
  ];
}
