import type { SecuritySchemes } from '../api/inspection.js';
import type { PrecedingStep } from '../inspection/describe.js';
import type { MountedRoute } from '../inspection/listing.js';
import type { Variant } from '../matcher/pattern/variants.js';
import { guardsExcepting } from '../router/planning/pattern-plan.js';
import {
  allowsAnonymous,
  combineChoices,
  distinctChoices,
  type Requirement,
  type Security,
} from '../router/table/security.js';
import { definitionOf, type Step } from '../router/table/step.js';
import type { JsonObject, SchemaConverter } from './converter.js';
/**
 * Builds an operation's `security` list from the middleware that runs before its handler. Returns undefined if none of
 * it was wrapped in `secured()`, which is how an app declares a security scheme.
 */
export function securityOf(
  { components, report }: SchemaConverter,
  preceding: readonly PrecedingStep[],
): JsonObject[] | undefined {
  const choicesOf = ({ schemes, choices }: Security): Requirement[] =>
    choices.map((choice) =>
      Object.fromEntries(
        Object.entries(choice).map(([name, scopes]) => [
          components.addScheme(name, schemes[name] as SecuritySchemes[string]),
          scopes,
        ]),
      ),
    );
  const allOf = (some: readonly PrecedingStep[]): Requirement[] =>
    some
      .flatMap(({ step }) => step.security ?? [])
      .map(choicesOf)
      .reduce(combineChoices, [{}]);
  const unloaded = preceding.find(({ step }) => step.kind === 'unloaded');
  if (unloaded)
    report(`The module ${unloaded.step.name} is not loaded, so its security is not known. Await ready() first.`);
  if (!preceding.some(({ step }) => step.security)) return undefined;
  const [all, sure] = [allOf(preceding), allOf(preceding.filter(({ isSure }) => isSure))];
  const namesIn = (choices: Requirement[]): string[] => Object.keys(Object.assign({}, ...choices));
  const unsure = namesIn(all).filter((name) => !namesIn(sure).includes(name));
  if (unsure.length > 0) report(`Only some of its paths need ${unsure.join(' and ')}, so that is given as a choice.`);
  return distinctChoices([...all, ...sure]);
}

/**
 * Whether to document a route that has no `secured()` middleware as needing no credentials. True if it is in the
 * `except` list of a `secured()` guard. Also true if it is in another guard's `except` or has `public: true`, provided
 * that no gate runs before it, since that gate might be asking for a token.
 */
export function isIntentionallyPublic(
  { router, pattern, route }: MountedRoute,
  method: string,
  variant: Variant,
  preceding: readonly PrecedingStep[],
): boolean {
  const exceptedSteps = guardsExcepting(router, pattern, method, [variant]).flatMap(({ spec }) => spec.steps);
  if (exceptedSteps.some(({ security }) => security)) return true;
  return (
    (exceptedSteps.length > 0 || route.isPublic) && !preceding.some(({ step }) => refusalStatusesOf(step).length > 0)
  );
}

/**
 * Returns the statuses that a gate or `secured()` middleware may reject a request with. Only `gate()` has a `status`
 * option. Without it, a gate is assumed to send 403, and `secured()` middleware 401 or 403.
 */
export function refusalStatusesOf(step: Step): number[] {
  const { kind, role, call, security } = step;
  const gateDefinition = definitionOf(step);
  if (security && allowsAnonymous(security)) return gateDefinition?.status ? [gateDefinition.status] : [];
  if (gateDefinition) return [gateDefinition.status ?? 403];
  if (security) return [401, 403];
  return kind === 'gate' || (kind === 'gate-or-middleware' && (role === 'group' || call.length > 0)) ? [403] : [];
}
