import { argumentError } from '../../matcher/argument-error.js';
import { isThenable } from '../../schemas/maybe-promise.js';
import type { Route } from '../table/entry.js';
import { takesOnlyItsParameters } from '../table/signature.js';
import { type Callable, makeStep, type Role, type Step } from '../table/step.js';
import type { HostTraits } from '../table/traits.js';
import { invokableName, invokeMethodOf, isClass } from './invokable.js';
import { marksOf, unmarked } from './marks.js';

/** Reads a function or an invokable object. `subject` says which one is meant, should it be refused. */
export function readStep(value: unknown, role: Role, host: HostTraits, subject: () => string, place = ''): Step {
  const method = invokeMethodOf(value);
  if (!method && (typeof value !== 'function' || isClass(value))) {
    const expected = 'a function, an object with an invoke or __invoke method, or a module name';
    throw argumentError(subject(), expected, value, fixFor(value));
  }
  const call = method ? method.bind(value) : (value as Callable);
  const name = (method ? invokableName(value as object) : call.name) || 'anonymous';
  const { security, gateDefinition } = marksOf(value);
  if (gateDefinition)
    return makeStep('gate', name, gateDefinition.ask, { role, security, gateDefinition, location: place });
  const written = method ?? call;
  const kind = kindOf(written, role, host);
  if (!kind) {
    const fix = host.hasErrorHandlers
      ? 'An error handler takes four, and goes in a route or in use()'
      : 'Middleware written for Express does not run on Koa';
    throw new TypeError(
      `${subject()} takes ${call.length} parameters, but is given (${host.parameters.join(', ')}). ${fix}`,
    );
  }
  const takesNext = call.length >= host.parameters.length;
  return makeStep(kind, name, call, { role, takesNext, original: written, security, location: place });
}

/** A step of a `Router`, which is of the kind that the host's own router would take it for, unless `gate()` made it. */
export function hostStep(kind: Step['kind'], name: string, call: Callable, host: HostTraits, detail?: unknown): Step {
  const { security, gateDefinition } = marksOf(call);
  const takesNext = call.length >= host.parameters.length;
  return makeStep(gateDefinition ? 'gate' : kind, name || 'anonymous', gateDefinition?.ask ?? call, {
    takesNext,
    security,
    gateDefinition,
    detail,
  });
}

/** To be called for the routes of a `route()` when one more handler follows them. */
export function placeEarly(routes: readonly Route[], host: HostTraits): void {
  for (const step of routes.flatMap(({ steps }) => steps).filter(({ role }) => role === 'open')) {
    step.role = 'early';
    if (step.kind === 'gate-or-middleware') step.kind = kindOf(step.original, 'early', host) ?? step.kind;
  }
}

function kindOf(written: Callable, role: Role, { parameters, hasErrorHandlers }: HostTraits): Step['kind'] | undefined {
  const extra = written.length - parameters.length;
  if (extra > 0) return extra === 1 && role !== 'group' && hasErrorHandlers ? 'error-handler' : undefined;
  if (extra === 0 || role === 'last') return 'native';
  // A wrapper written with `...args` has no arity, whatever it wraps.
  if (role === 'group') return written.length > 0 ? 'gate' : 'gate-or-middleware';
  // In `use`, a function that is given the response may be there to answer, as a 404 page is.
  const mustGoOn = role === 'early' || (role === 'use' && extra < -1);
  return mustGoOn && takesOnlyItsParameters(unmarked(written)) ? 'gate' : 'gate-or-middleware';
}

export function isErrorHandler(value: unknown, host: HostTraits): boolean {
  const call = invokeMethodOf(value) ?? value;
  return typeof call === 'function' && call.length > host.parameters.length;
}

function fixFor(value: unknown): string | undefined {
  if (isClass(value)) return `It is a class, so write new ${value.name}()`;
  if (Array.isArray(value)) return 'Spread it into the outer array with ...';
  if (isThenable(value)) return 'Await it first, or pass the function without calling it';
  return value === undefined ? 'Check the name that it is imported by' : undefined;
}
