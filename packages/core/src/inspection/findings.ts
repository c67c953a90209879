import { Mask } from '../matching/mask.js';
import type { Pattern } from '../pattern/syntax.js';
import { unknownParams } from '../schemas/contract.js';
import { type Entry, namesOf } from '../table/entry.js';
import type { Group } from '../table/groups.js';
import { wholePattern } from '../table/labels.js';
import { formatSource } from '../table/source.js';
import type { Table } from '../table/table.js';
import { baseOf, type Level, type Listed, listRoutes, listTables, patternOf, placeOf } from './listing.js';
import { notesOn } from './pattern-notes.js';
import type { Finding } from './problem.js';
import { findUnguarded, isOptIn } from './unguarded.js';
import { findUnreachable } from './unreachable.js';

/** All that is found about some of a table's entries and groups, and about the routers that those entries mount. */
export function findIn(table: Table, entries: readonly Entry[], groups: readonly Group[]): Finding[] {
  const inner = entries.flatMap(({ mounted, forms }) =>
    mounted ? forms.flatMap((form) => listTables(mounted.table, [{ table, form }])) : [],
  );
  return [
    ...listRoutes(table, entries).flatMap(findInRoute),
    ...findInPrefixes(table, [], entries, groups),
    ...inner.flatMap(({ table, above }) => findInPrefixes(table, above, table.uses, table.groups.all)),
  ];
}

export function findInRoute(listed: Listed): Finding[] {
  const { table, route, form } = listed;
  const notes = findInPattern(
    table,
    route,
    form.pattern,
    () => patternOf(listed),
    () => placeOf(listed),
  );
  return [findUnreachable(listed) ?? [], findUnguarded(listed), notes, findUnknownParams(listed)].flat();
}

/** What some new groups show about the entries before `end`, which have been checked without them. */
export function findExposed(table: Table, groups: readonly Group[], end: number): Finding[] {
  const prefixes = new Map(
    groups.filter((group) => group.mount || isOptIn(group)).map(({ spec, variants }) => [spec.text, variants]),
  );
  const near = [...prefixes.values()]
    .flat()
    .flatMap((variant) => table.index.meeting(Mask.Routes | Mask.Mount, variant));
  const entries = [...new Set(near.map(({ value }) => value.entry))].filter(({ index }) => index < end);
  return listRoutes(
    table,
    entries.sort((one, other) => one.index - other.index),
  ).flatMap(findUnguarded);
}

function findInPrefixes(
  table: Table,
  above: readonly Level[],
  entries: readonly Entry[],
  groups: readonly Group[],
): Finding[] {
  const uses = entries.filter(({ kind, strips }) => kind !== 'route' && strips);
  const prefixes = [
    ...uses.flatMap(({ forms, routes }) =>
      forms.map((form) => ({ subject: form, pattern: form.pattern, source: routes[0]?.source })),
    ),
    ...groups.map(({ spec }) => ({ subject: spec, pattern: spec.prefix, source: spec.source })),
  ];
  return prefixes.flatMap(({ subject, pattern, source = {} }) => {
    const whole = (): string => wholePattern(baseOf(above), subject.text);
    return findInPattern(table, subject, pattern, whole, () => `The prefix ${whole()} (${formatSource(source)})`);
  });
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
  const { table, route, trail } = listed;
  if (!route.contract?.schemas.params || trail.some(({ form }) => !form.outline)) return [];
  const unknown = unknownParams(
    route.contract,
    trail.flatMap(({ form }) => namesOf(form)),
  );
  const pattern = patternOf(listed);
  const message = (): string =>
    `${placeOf(listed)} does not capture ${unknown.join(' or ')}, which its params schema requires. ` +
    'Unless a mount of the host supplies that, every request gets 400.';
  if (unknown.length === 0) return [];
  return [
    { kind: 'unknown-param', level: 'notice', isFatal: false, table, subject: route, key: pattern, pattern, message },
  ];
}
