// Names middleware for the command's reports. Real middleware is mostly anonymous, or has a name such as `middleware`.

import { relative } from 'node:path';
import {
  definitionOf,
  isAppStep,
  isContractStep,
  lastHandler,
  listRouters,
  type Source,
  type Step,
  type Table,
  unmarked,
} from '@truecast/core/internal';
import type { LoadedApp } from '../find-app.js';
import { fileOfFunction, packageOfFunction } from '../scripts.js';
import { endsWithName, labelsFromCall, labelsOfNeeds } from './argument-labels.js';
import { callAt } from './call-arguments.js';

interface LabelledStep {
  readonly step: Step;
  /** Where the app has put the function. */
  readonly source: Source;
  readonly isHandler: boolean;
  readonly label: string;
}

/** A step, with what the argument that it came from is called in the source. */
interface Written extends Omit<LabelledStep, 'label'> {
  readonly written: string | undefined;
}

/** Names that say nothing of what a function does. */
const GENERIC_NAME = /^(?:anonymous|_?(?:middleware|handler?|result|fn|wrapper|wrapped|callee\d*)|async\w*Wrap)$/;

/** Lists the app's middleware, gates and handlers, each with the name that a report should show. */
export function labelSteps({ routers }: LoadedApp): LabelledStep[] {
  const tables = new Set(routers.flatMap(({ root }) => listRouters(root).map(({ table }) => table)));
  const all = [...tables].flatMap(stepsOf).filter(({ step }) => isAppStep(step));
  const needed = all.flatMap(({ step, source }) =>
    (definitionOf(step)?.needs ?? []).map((need) => ({ step: need, source, isHandler: false, written: undefined })),
  );
  const writtenElsewhere = new Map(all.flatMap(({ step, written }) => (written ? [[step.call, written]] : [])));
  return [...all, ...needed].map(({ written, ...one }) => ({
    ...one,
    label: one.isHandler ? one.step.name : labelOf(one.step, written ?? writtenElsewhere.get(one.step.call)),
  }));
}

/** Gives the steps their labels as names, so that every report shows those. The process serves no real request. */
export function renameMiddleware(app: LoadedApp, labelled = labelSteps(app)): void {
  for (const { step, label } of labelled) Object.assign(step, { name: label });
}

/** The label of a step whose place in the source is not known. */
export function labelWithoutSource(step: Step, name: string): string {
  const original = definitionOf(step)?.given ?? unmarked(step.original);
  const file = GENERIC_NAME.test(name || 'anonymous') ? fileOfFunction(original) : undefined;
  return file ? (packageOfFunction(original) ?? relative('', file)) : name || 'anonymous';
}

/** A step's name without the `bound ` that `Function.prototype.bind` adds. */
function unboundNameOf({ name }: Step): string {
  return name.replace(/^(?:bound )+/, '');
}

function labelOf(step: Step, written: string | undefined): string {
  const name = unboundNameOf(step);
  if (written === undefined) return GENERIC_NAME.test(name) ? labelWithoutSource(step, name) : step.name;
  if (GENERIC_NAME.test(name)) return written;
  // `passport.session()` and `passport.authenticate('jwt')` both return a function called `authenticate`.
  const isPassport =
    packageOfFunction(unmarked(step.original)) === 'passport' ||
    (written.includes('.') && written.endsWith(')') && endsWithName(written, name));
  return isPassport ? written : step.name;
}

function stepsOf({ allGroups, entries }: Table): Written[] {
  const routes = entries.flatMap(({ kind, routes, patterns, stripsPrefix }) => {
    // On Koa, the pattern of a `use` may come from the router's `prefix`.
    const hasPrefix = stripsPrefix && patterns.some(({ text }) => /[^/*]/.test(text));
    return routes.map((route) => ({ ...route, isRoute: kind === 'route', hasPrefix }));
  });
  const declared = [...allGroups.map(({ spec }) => ({ ...spec, isRoute: false, hasPrefix: false })), ...routes];
  // `use(a, b)` makes an entry for each function, so those that follow each other from one place are read together.
  const calls: { steps: Omit<Written, 'written'>[]; hasPrefix: boolean }[] = [];
  let lastUse: unknown;
  for (const { steps, source, isRoute, hasPrefix } of declared) {
    const handler = isRoute ? lastHandler(steps) : undefined;
    const own = steps
      .filter((step) => !isContractStep(step))
      .map((step) => ({ step, source, isHandler: step === handler }));
    const stack = source.stack;
    if (!isRoute && stack !== undefined && stack === lastUse) calls.at(-1)?.steps.push(...own);
    else calls.push({ steps: own, hasPrefix });
    lastUse = isRoute ? undefined : stack;
  }

  const inCalls = calls.flatMap(({ steps, hasPrefix }) => {
    const call = steps[0] && callAt(steps[0].source);
    const names = steps.map(({ step }) => unboundNameOf(step));
    const labels = call ? labelsFromCall(call, names, hasPrefix) : [];
    return steps.map((one, at) => ({ ...one, written: labels[at] }));
  });
  const inNeeds = routes.flatMap(({ needs, source }) => {
    const call = needs.length > 0 ? callAt(source) : undefined;
    const labels = call ? labelsOfNeeds(call) : [];
    // The route's own gates come after those of `router.needs()`.
    return needs.map((step, at) => ({
      step,
      source,
      isHandler: false,
      written: labels[at - needs.length + labels.length],
    }));
  });
  return [...inCalls, ...inNeeds];
}
