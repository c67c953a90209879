import { Mask } from '../matcher/matching/mask.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { captureNamesOf, type Entry } from '../router/table/entry.js';
import { type Group, isForOwnRoutesOnly, runsForEveryRequest } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import type { Table } from '../router/table/table.js';
import { unknownParams } from '../schemas/contract.js';
import { type Finding, onProblemOf, routeFinding } from './finding.js';
import { findLateGuard } from './late-guard.js';
import { listMounted, listRoutes, type MountedRoute, mountChainOf, routeWithSource } from './listing.js';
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
  const notes = notesOnPattern(mounted.pattern.parsed).map(({ kind, level, text }) => ({
    ...routeFinding(mounted, kind, level, () => `${routeWithSource(mounted)} ${text}`),
    key: text,
  }));
  return [
    findUnreachable(mounted) ?? [],
    findUnguarded(mounted),
    findLateGuard(mounted) ?? [],
    findWideException(mounted) ?? [],
    notes,
    findUnknownParams(mounted) ?? [],
  ].flat();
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
  const notes = prefixes.flatMap(({ subject, parsed, source = {} }) =>
    notesOnPattern(parsed).map(({ kind, level, text }): Finding => {
      const pattern = wholePattern(router.basePattern, subject.text);
      const message = (): string => `The prefix ${pattern} (${formatSource(source)}) ${text}`;
      return { kind, level, pattern, message, onProblem: onProblemOf(router), subject, key: text };
    }),
  );
  return [...notes, ...findUnusedNeeds(router), ...groups.flatMap((group) => findUnused(router, group))];
}

function findUnknownParams(mounted: MountedRoute): Finding | null {
  const { contract } = mounted.route;
  const patterns = contract?.schemas.params ? mountChainOf(mounted).map(({ pattern }) => pattern) : [];
  if (patterns.some(({ listedVariants }) => !listedVariants)) return null;
  const unknown = unknownParams(contract, patterns.flatMap(captureNamesOf));
  const message = (): string =>
    `${routeWithSource(mounted)} does not capture ${unknown.join(' or ')}, which its params schema requires. ` +
    'Unless a mount path in the app captures that, every request gets 400.';
  return unknown.length > 0 ? routeFinding(mounted, 'unknown-param', 'notice', message) : null;
}
