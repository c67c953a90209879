import type { Variant } from '../../pattern/variants.js';
import { exceptedFrom } from '../../planning/pattern-plan.js';
import type { Step } from '../../table/step.js';
import type { Passed } from '../describe.js';
import type { Listed } from '../listing.js';
import type { Converter, Fields } from './converter.js';

/** The choices of `security` for an operation that meets these steps. Undefined if none of them is `secured`. */
export function securityOf({ components, report }: Converter, passed: readonly Passed[]): Fields[] | undefined {
  const requirementOf = (some: readonly Passed[]): Fields =>
    Object.fromEntries(
      some.flatMap(({ step }) =>
        Object.entries(step.security ?? {}).map(([name, scheme]) => [components.scheme(name, scheme), []]),
      ),
    );
  const unloaded = passed.find(({ step }) => step.kind === 'unloaded');
  if (unloaded)
    report(`The module ${unloaded.step.name} is not loaded, so its security is not known. Await ready() first.`);
  const all = requirementOf(passed);
  const sure = requirementOf(passed.filter(({ isSure }) => isSure));
  const unsure = Object.keys(all).filter((name) => !(name in sure));
  if (unsure.length === 0) return Object.keys(all).length > 0 ? [all] : undefined;
  report(`Only some of its paths need ${unsure.join(' and ')}, so that is given as a choice.`);
  return [all, sure];
}

/**
 * Whether an operation that meets no `secured` step is meant to be open, as a guard's exception or a `public` route is.
 * Where the guard is not `secured` either, some other gate on the way may be the one that asks for a token.
 */
export function isMeantOpen(
  { branch, form, route }: Listed,
  method: string,
  variant: Variant,
  passed: readonly Passed[],
): boolean {
  const lifted = exceptedFrom(branch, form, method, [variant]).flatMap(({ spec }) => spec.steps);
  if (lifted.some(({ security }) => security)) return true;
  return (lifted.length > 0 || route.isPublic) && !passed.some(({ step }) => mayRefuse(step));
}

export function mayRefuse({ kind, role, call, security }: Step): boolean {
  return security !== undefined || kind === 'gate' || (kind === 'either' && (role === 'group' || call.length > 0));
}
