// A guard that stands low in its file does what the order written says, which is then seldom what was meant.

import { ANY_METHOD } from '../matcher/matching/mask.js';
import { inOrder } from '../router/planning/order.js';
import { surveyPattern } from '../router/planning/pattern-plan.js';
import { type EntryStop, entryOf, type GroupStop, isSameStop, type Stop } from '../router/planning/plan.js';
import { stepsFor } from '../router/table/entry.js';
import { type Group, isForAll } from '../router/table/group.js';
import { mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import { groupPlace, type Listed, namesIn, type Placed, patternOf, placeOf, trailOf } from './listing.js';
import type { Finding } from './problem.js';
import { MOST_GROUPS } from './unguarded.js';

/** Finds that a route, as it waits for a guard below it, meets middleware that is declared below it too. */
export function findLateGuard(listed: Listed): Finding | null {
  const { branch, form, route } = listed;
  const hasUseBelow = ({ branch, form }: Placed): boolean => (branch.table.uses.at(-1)?.index ?? -1) > form.entry.index;
  if (!branch.top.holder.hasGroups || !trailOf(listed).some(hasUseBelow)) return null;

  for (const method of route.methods) {
    const { items } = surveyPattern(branch, form, { method, mostAlike: MOST_GROUPS }, form.outline ?? form.variants);
    const end = items.findIndex(({ turn }) => turn === 'end');
    const below = new Set(items.slice(end + 1).map((item) => ('stop' in item ? entryOf(item.stop) : null)));
    const stops = inOrder(items, false);
    for (const [at, use] of stops.entries()) {
      if (use.kind !== 'use' || !below.has(use.form.entry)) continue;
      const guard = stops.slice(at).find((stop) => stop.kind === 'group' && isForAll(stop.group) && meet(use, stop));
      if (guard?.kind !== 'group') continue;
      const unhindered = inOrder(
        items.filter((item, at) => at <= end || item.turn === 'group'),
        false,
      );
      const isForced = (stop: Stop): boolean => !unhindered.some((other) => isSameStop(stop, other));
      const group = stops.find((stop) => stop.kind === 'group' && stop.steps.length > 0 && isForced(stop));
      const message = (): string =>
        `${placeOf(listed)} waits for ${groupPlace(guard.level.branch, guard.group)}, which is declared below it. ` +
        `On the way it meets ${group?.kind === 'group' ? `${groupPlace(group.level.branch, group.group)}, which it is not in, and ` : ''}` +
        `${usePlace(use)}. Move the guard up, above the route.`;
      return findingOf(listed, route, message);
    }
  }
  return null;
}

/** Finds that something which answers requests by itself is given to `use` above a guard whose prefix it meets. */
export function findEarlyServer(placed: Placed): Finding | null {
  const { branch, form } = placed;
  const isOurs = form.entry.kind === 'mount' && !mountedAt(form.entry).isHosts;
  const [step] = !isOurs && branch.top.holder.hasGroups ? stepsFor(form.entry, 'GET') : [];
  const kind = step && branch.holder.host.serverKind(step.written);
  if (!kind) return null;

  const asked = { method: kind === 'file server' ? 'GET' : ANY_METHOD, mostAlike: 0 };
  const { items } = surveyPattern(branch, form, asked, form.variants);
  const below = items.slice(items.findIndex(({ turn }) => turn === 'end'));
  const guard = below.find((item) => item.turn === 'group' && !item.answer.isExcepted && isGuard(item.answer.group));
  if (guard?.turn !== 'group') return null;
  const message = (): string =>
    `The ${kind} at ${patternOf(placed) || '/'} (${formatSource(form.entry.routes[0]?.source ?? {})}) is given to use() above ` +
    `${groupPlace(guard.level.branch, guard.answer.group)}, so it answers without ${namesIn(guard.answer.group.spec.steps)}. ` +
    'Move the guard up, above that line.';
  return findingOf(placed, form, message);
}

function isGuard(group: Group): boolean {
  return isForAll(group) && group.spec.steps.length > 0;
}

/** Each may cover some paths of the route, and yet no path lie under both. */
function meet(use: EntryStop, guard: GroupStop): boolean {
  const { top } = use.level.branch;
  const prefixes = use.form.entry.forms.flatMap(({ variants }) => variants);
  return top.table.wideComparer.mayMeet(
    use.level.branch.seenFrom(top, prefixes),
    guard.level.branch.seenFrom(top, guard.group.variants),
  );
}

function usePlace(use: EntryStop): string {
  return `the middleware ${namesIn(use.steps)} (${formatSource(use.form.entry.routes[0]?.source ?? {})})`;
}

function findingOf(placed: Placed, subject: object, message: () => string): Finding {
  const pattern = patternOf(placed) || '/';
  const { table } = placed.branch;
  return { kind: 'late-guard', level: 'warning', isFatal: false, table, subject, key: pattern, pattern, message };
}
