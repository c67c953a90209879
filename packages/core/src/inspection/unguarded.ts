// Routes that answer, without a group's middleware, paths that lie under its prefix.

import { sampleOf } from '../comparing/sample.js';
import { PathError } from '../path/path-error.js';
import { encodeLiteral } from '../path/wide.js';
import type { Segment } from '../pattern/syntax.js';
import { End, type Variant } from '../pattern/variants.js';
import { type Group, isForAll } from '../table/groups.js';
import { wholePattern } from '../table/labels.js';
import { mayCallNext } from '../table/signature.js';
import { formatSource } from '../table/source.js';
import { lastHandler, type Step } from '../table/step.js';
import type { Table } from '../table/table.js';
import { lastUseOver, someMethod } from './approach.js';
import {
  baseOf,
  type Level,
  type Listed,
  listTables,
  patternOf,
  placeOf,
  underMount,
  variantsByLevel,
} from './listing.js';
import type { Finding } from './problem.js';
import { rehearse } from './rehearsal.js';

/** One wide route can meet any number of groups. The first few make the point. */
const MOST_GROUPS = 10;

/** A group with routes and middleware, and its prefix as the outermost router sees it. */
interface Near {
  readonly group: Group;
  readonly above: readonly Level[];
  readonly whole: readonly Variant[];
}

/** Whether a group has middleware that only its own routes get. */
export function isOptIn(group: Group): boolean {
  return !isForAll(group) && group.spec.steps.length > 0;
}

export function findUnguarded(listed: Listed): Finding[] {
  const { route, form, trail } = listed;
  const top = (trail[0] as Level).table;
  if (route.isPublic || !form.outline || !top.holder.hasGroups) return [];
  const levels = variantsByLevel(trail, form.outline);
  const [paths = []] = levels;
  const covers = ({ group, above }: Near): boolean =>
    group.chain.every(({ variants }) => top.comparer.liesUnder(paths, wholeOf(above, variants)));
  const near = trail.flatMap((_level, at) => missedGroups(trail, at, levels[at] ?? []));

  const over = near.filter(covers);
  const missed = over.find((group) => !isReplaced(group, listed, levels));
  if (missed) return [outsideGroup(listed, missed)];
  const findings: Finding[] = [];
  for (const group of near) {
    const finding = over.includes(group) ? null : widerRoute(listed, paths, group);
    if (finding && findings.push(finding) === MOST_GROUPS) break;
  }
  return findings;
}

/** The groups that some paths may lie under, in one router of the trail or in one that it mounts, and that need not run. */
function missedGroups(trail: readonly Level[], at: number, variants: readonly Variant[]): Near[] {
  const { table, form } = trail[at] as Level;
  const { entry } = form;
  const above = trail.slice(0, at);
  const prefixes = table.groups.meeting(variants);
  const passed = prefixes.length > 0 ? (lastUseOver(table, variants, entry)?.serial ?? -1) : -1;
  const nearOf = (group: Group, above: readonly Level[]): Near => ({
    group,
    above,
    whole: wholeOf(above, group.variants),
  });
  return prefixes.flatMap(({ groups }) => {
    const mount = groups[0]?.mount;
    if (mount?.entry.mounted && mount.entry.serial > Math.max(passed, entry.serial)) {
      const inner = listTables(mount.entry.mounted.table, [...above, { table, form: mount }]);
      return inner.flatMap(({ table, above }) => table.groups.all.filter(isOptIn).map((group) => nearOf(group, above)));
    }
    const group = groups.find((group) => group.serial > passed && isOptIn(group) && !entry.groups.includes(group));
    return group ? nearOf(group, above) : [];
  });
}

function wholeOf(above: readonly Level[], variants: readonly Variant[]): readonly Variant[] {
  return above.reduceRight((inner, { form }) => underMount(form, inner), variants);
}

/** Whether the route has middleware for the same place, or the same middleware, by a group of its own or a guard. */
function isReplaced(missed: Near, { trail, route }: Listed, levels: readonly (readonly Variant[])[]): boolean {
  const own = trail.flatMap(({ table, form }, at) => {
    const variants = levels[at] ?? [];
    const guards = table.groups
      .meeting(variants)
      .flatMap(({ groups, variants: prefix }) =>
        table.groups.coversAll(prefix, variants) ? groups.filter(({ spec }) => spec.isGuard) : [],
      );
    return [...form.entry.groups, ...guards].map((group) => ({
      group,
      whole: wholeOf(trail.slice(0, at), group.variants),
    }));
  });
  const { comparer } = (trail[0] as Level).table;
  const hasOwn = own.some(({ group, whole }) => group.spec.steps.length > 0 && comparer.liesUnder(whole, missed.whole));
  return hasOwn || runsAll(missed.group, [...own.flatMap(({ group }) => group.spec.steps), ...route.steps]);
}

function runsAll({ spec }: Group, steps: readonly Step[]): boolean {
  const isSame = (one: Step, other: Step): boolean =>
    one.call === other.call || (one.kind === 'unloaded' && one.name === other.name);
  return spec.steps.every((step) => steps.some((other) => isSame(step, other)));
}

function outsideGroup(listed: Listed, { group, above }: Near): Finding {
  const { table, route, form } = listed;
  const pattern = patternOf(listed);
  const message = (): string =>
    `${placeOf(listed)} lies under ${groupPlace(group, above)} but is not inside it, so it runs without ${namesIn(group)}. ` +
    'Move it into the group, or give it { public: true } if that is meant.';
  // An app whose route sits in some other group with middleware has to go on starting under 'throw'.
  const isFatal = !form.entry.groups.some(({ spec }) => spec.steps.length > 0);
  return { kind: 'outside-group', level: 'warning', isFatal, table, subject: route, key: pattern, pattern, message };
}

function widerRoute(listed: Listed, paths: readonly Variant[], near: Near): Finding | null {
  const { table, route, trail } = listed;
  const top = (trail[0] as Level).table;
  for (const own of paths) {
    for (const prefix of near.whole) {
      const path =
        top.comparer.mayMeet([own], [prefix]) &&
        sharedPaths(top, own, prefix).find((path) => isOpen(listed, near, path));
      if (!path) continue;
      const last = lastHandler(route.steps);
      const isCaptured = (segment: Segment | undefined): boolean =>
        segment ? segment.kind === 'capture' || segment.kind === 'mixed' : own.rest?.decoded === true;
      // A page at `/:slug` takes the prefix itself, but nothing under it.
      const reachesUnder = own.segments.length > prefix.segments.length || (own.ends & End.More) !== 0;
      const isUsed =
        reachesUnder &&
        prefix.segments.some((segment, at) => segment.kind === 'literal' && isCaptured(own.segments[at]));
      const level = isUsed || (last && last.kind !== 'unloaded' && mayCallNext(last)) ? 'warning' : 'notice';
      const { group, above } = near;
      const pattern = patternOf(listed);
      const message = (): string =>
        `${placeOf(listed)} also takes paths under ${groupPlace(group, above)}, such as ${path}, and answers them without ${namesIn(group)}. ` +
        `Add guard('${group.spec.text.replaceAll('\\', '\\\\')}', [${namesIn(group)}])${above.length > 0 ? ' beside that group' : ''}, ` +
        'or give the route { public: true } if that is meant.';
      const key = `${pattern} ${wholePattern(baseOf(above), group.spec.text)}`;
      return { kind: 'wider-route', level, isFatal: false, table, subject: route, key, pattern, message };
    }
  }
  return null;
}

/** A few paths that both may match. The group's own routes may take some of them. */
function sharedPaths({ reader }: Table, own: Variant, prefix: Variant): string[] {
  const values: string[] = [];
  for (let at = 0; at < Math.max(own.segments.length, prefix.segments.length); at++) {
    const segments = [prefix.segments[at], own.segments[at]].filter((segment) => segment !== undefined);
    const value = segments
      .map((segment) => sampleOf(segment, reader))
      .find((sample) => sample && segments.every((segment) => reader.read(segment, sample, {})));
    if (!value || /\p{Cs}/u.test(value)) return [];
    values.push(value);
  }
  const stem = values.map((value) => `/${encodeLiteral(value)}`).join('');
  return [...(own.ends & End.More ? ['/x', '/x/y', '/x/y/z'] : []), '', '/'].map((tail) => stem + tail).filter(Boolean);
}

/** Whether the route would get the path with neither the group nor anything in its place having run. */
function isOpen({ trail, route }: Listed, near: Near, path: string): boolean {
  const top = (trail[0] as Level).table;
  const steps: Step[] = [];
  try {
    for (const { group, listed, steps: met } of rehearse(top, someMethod(route.methods), path)) {
      if (group === near.group) return false;
      if (group?.spec.isGuard && group.spec.text === near.group.spec.text) return false;
      steps.push(...met);
      if (listed?.form.entry.routes.includes(route)) return !runsAll(near.group, steps);
      const last = listed && lastHandler(met);
      if (last && !mayCallNext(last)) return false;
    }
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
  return false;
}

function groupPlace({ spec }: Group, above: readonly Level[]): string {
  return `the group ${wholePattern(baseOf(above), spec.text)} (${formatSource(spec.source)})`;
}

function namesIn({ spec }: Group): string {
  return spec.steps.map(({ name }) => name).join(', ');
}
