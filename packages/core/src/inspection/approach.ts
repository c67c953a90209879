// What runs on the way to a route, worked out for all its paths at once. It is the plan's order: groups and what is
// given to `use` run as they were declared, and a group that runs brings the earlier middleware with it.

import { paramStep } from '../dispatch/params.js';
import { ANY_METHOD } from '../matching/mask.js';
import type { Variant } from '../pattern/variants.js';
import { type Entry, type Form, goesOn, handlesErrors, namesOf, routesFor } from '../table/entry.js';
import { type Group, isForAll } from '../table/groups.js';
import { beforeLastHandler, type Step } from '../table/step.js';
import type { Table } from '../table/table.js';
import { type Listed, variantsByLevel } from './listing.js';

export interface Passed {
  readonly step: Step;
  /** False if it runs for only some of the paths. */
  readonly isSure: boolean;
}

/** How a request meets a router in which it has no entry: it goes through all of it, or only its groups or guards run. */
type Passage = 'through' | 'groups' | 'guards';

interface Stop {
  readonly serial: number;
  readonly passed: readonly Passed[];
  readonly isForAll?: boolean;
}

/** How far along the order of a table something goes, for some of the paths and for all of them. */
interface Reach {
  readonly any: number;
  readonly sure: number;
}

/** All that runs before a route's last handler, for some of its variants and one of its methods. */
export function approachOf(listed: Listed, method: string, own: readonly Variant[] = pathsOf(listed.form)): Passed[] {
  const { trail, route, form } = listed;
  const levels = variantsByLevel(trail, own);
  const isShared = listed.table.host.sharesParams;
  const before = trail.flatMap(({ table, form: { entry } }, at) => [
    ...approachIn(table, levels[at] ?? own, method, entry, 'through'),
    ...(isShared ? [] : paramsOf(table, trail[at]?.form ?? form)),
  ]);
  const shared = isShared
    ? trail.flatMap(({ form }, at) =>
        trail
          .slice(0, at + 1)
          .reverse()
          .flatMap(({ table }) => paramsOf(table, form)),
      )
    : [];
  const routes = routesFor(form.entry, method);
  const steps = [...routes.slice(0, Math.max(0, routes.indexOf(route))), route].flatMap(({ steps }) => steps);
  const early = beforeLastHandler(steps);
  // What a visit has run does not run again when the router is entered.
  const once = before.filter(
    ({ step, isSure }, at) =>
      !before.some((other, earlier) => earlier < at && other.step === step && (other.isSure || !isSure)),
  );
  return [...once, ...shared, ...passing(early, true)];
}

function pathsOf({ outline, variants }: Form): readonly Variant[] {
  return outline ?? variants;
}

/** The latest entry given to `use`, up to some entry, that all the paths go through. Every earlier group has then run. */
export function lastUseOver(table: Table, variants: readonly Variant[], entry: Entry): Entry | undefined {
  if (entry.mounted) return entry;
  return table.uses.findLast(
    (use) => use.serial < entry.serial && !handlesErrors(use) && takesAll(table, use, variants),
  );
}

function approachIn(
  table: Table,
  variants: readonly Variant[],
  method: string,
  entry: Entry | null,
  passage: Passage,
): Passed[] {
  const end = entry?.serial ?? (passage === 'through' ? Infinity : -1);
  // Koa's middleware does not run in a router that the request only passes through, unless a group brings it along.
  const usesEnd = entry || !table.host.usesNeedRoute ? end : -1;
  const uses = table.uses
    .filter(
      (use) =>
        use !== entry &&
        !handlesErrors(use) &&
        use.forms.some((form) => table.comparer.mayMeet(variants, form.variants)),
    )
    .map((use) => ({ use, isSure: takesAll(table, use, variants) }));

  const mounts = uses.flatMap(({ use, isSure }): Stop | [] =>
    use.mounted && use.serial < end
      ? { serial: use.serial, passed: use.forms.flatMap((form) => inMount(form, variants, method, 'through', isSure)) }
      : [],
  );
  const middlewareBefore = (groups: readonly Stop[]): Stop[] => {
    const last = lastOf(usesEnd < end ? [...groups, ...mounts] : groups);
    return uses.flatMap(({ use, isSure }): Stop | [] => {
      const { serial, routes, mounted } = use;
      // An exclusive `Router` runs one layer alone.
      const isDue = serial < usesEnd && table.dialect.isOrdered;
      if (mounted || !(isDue || (serial < last.any && serial > usesEnd && goesOn(use)))) return [];
      return { serial, passed: passing(routes[0]?.steps ?? [], isSure && (isDue || serial < last.sure)) };
    });
  };
  const groupsBefore = (reach: Reach): Stop[] => groupStops(table, variants, method, entry, end, reach);

  const entered = uses.filter(({ use }) => use.serial < end);
  const floor = entry ? (entry.mounted ? end : -1) : passage === 'guards' ? -1 : Infinity;
  const reach = {
    any: Math.max(floor, entered.at(-1)?.use.serial ?? -1),
    sure: Math.max(floor, entered.findLast(({ isSure }) => isSure)?.use.serial ?? -1),
  };
  const middleware = middlewareBefore(groupsBefore(reach));
  const brought = lastOf(middleware);
  const groups = groupsBefore({ any: Math.max(reach.any, brought.any), sure: Math.max(reach.sure, brought.sure) });

  // A guard also runs before a router that was mounted earlier.
  const lastGuard = groups.findLast(({ isForAll }) => isForAll)?.serial ?? -1;
  const late = mounts.map(({ serial, passed }) => ({ serial: Math.max(serial, lastGuard + 0.5), passed }));
  return [...groups, ...middleware, ...late]
    .sort((one, other) => one.serial - other.serial)
    .flatMap(({ passed }) => passed);
}

/** The groups that run, where those before `reach` run as they would for a `use`. Mounts before `end` are left out. */
function groupStops(
  table: Table,
  variants: readonly Variant[],
  method: string,
  entry: Entry | null,
  end: number,
  reach: Reach,
): Stop[] {
  const stops: Stop[] = [];
  const running = new Set<Group>();
  const groups = table.groups.meeting(variants).flatMap((prefix) => prefix.groups);
  for (const group of groups.sort((one, other) => one.serial - other.serial)) {
    const { serial, mount, exceptions } = group;
    const isOwn = entry?.groups.includes(group) === true;
    const isDue = isOwn || (isForAll(group) && serial !== end) || serial < reach.sure;
    const parent = group.chain.at(-2);
    // The router that is about to be entered is visited first if later middleware is brought along.
    const isPassed = mount && (serial < end || (serial === end && serial >= reach.any));
    if (isPassed || (!isDue && serial > reach.any) || (parent && !running.has(parent))) continue;
    if (exceptions?.takesAll(variants, method)) continue;
    const isCovered = isOwn || table.groups.coversAll(group.variants, variants);
    const isSure = isDue && isCovered && !exceptions?.mayMeet(variants, method);
    if (isSure) running.add(group);
    const visit = (form: Form, upTo: number): Passed[] =>
      inMount(form, variants, method, serial < upTo ? 'groups' : 'guards', isSure);
    const passed = mount
      ? sureAmong(visit(mount, reach.any), reach.any === reach.sure ? null : visit(mount, reach.sure))
      : passing(group.spec.steps, isSure);
    stops.push({ serial, passed, isForAll: isForAll(group) });
  }
  return stops;
}

function sureAmong(most: Passed[], least: readonly Passed[] | null): Passed[] {
  if (!least) return most;
  return most.map(({ step }) => ({ step, isSure: least.some((one) => one.step === step && one.isSure) }));
}

function lastOf(stops: readonly Stop[]): Reach {
  const latest = (has: (one: Passed) => boolean): number =>
    Math.max(-1, ...stops.map(({ serial, passed }) => (passed.some(has) ? serial : -1)));
  return { any: latest(() => true), sure: latest(({ isSure }) => isSure) };
}

function inMount(
  { entry, variants: prefixes }: Form,
  variants: readonly Variant[],
  method: string,
  passage: Passage,
  isSure: boolean,
): Passed[] {
  const { table } = entry.mounted as NonNullable<Entry['mounted']>;
  const depth = entry.strips ? (prefixes[0]?.segments.length ?? 0) : 0;
  const below = variants.map((variant) => ({ ...variant, segments: variant.segments.slice(depth) }));
  const isExact = isSure && prefixes.length === 1;
  return approachIn(table, below, method, null, passage).map(({ step, isSure }) => ({
    step,
    isSure: isSure && isExact,
  }));
}

function takesAll({ comparer }: Table, { forms }: Entry, variants: readonly Variant[]): boolean {
  return comparer.liesUnder(
    variants,
    forms.flatMap((form) => form.variants),
  );
}

function paramsOf({ holder }: Table, form: Form): Passed[] {
  return namesOf(form).flatMap((name) =>
    holder.callbacksFor(name).map((callback) => ({
      step: paramStep(name, callback),
      isSure: true,
    })),
  );
}

function passing(steps: readonly Step[], isSure: boolean): Passed[] {
  return steps.flatMap((step) => (isNamed(step) ? { step, isSure } : []));
}

/** Whether a step is one of the app's own, that a request with no error meets. */
export function isNamed({ kind }: Step): boolean {
  return kind !== 'error-handler' && kind !== 'validation' && kind !== 'mount';
}

/** A method to ask with, for a route. */
export function someMethod(methods: readonly string[]): string {
  return methods[0] === ANY_METHOD ? 'GET' : (methods[0] ?? 'GET');
}
