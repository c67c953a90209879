import { argumentError } from '../../matcher/argument-error.js';
import { isThenable } from '../../schemas/maybe-promise.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import type { Route } from '../table/entry.js';
import { takesOnlyItsParameters } from '../table/function-source.js';
import type { HostTraits } from '../table/host-traits.js';
import { type Callable, lastHandler, makeStep, type PlainStep, type Role, type Step } from '../table/step.js';
import { invokableName, invokeMethodOf, isClass } from './invokable.js';
import { bindInvoke, marksOf, unmarked } from './marks.js';

/** Makes a step of a function or an invokable object. `subject` names the value in the error, if it is neither. */
export function readStep(
  value: unknown,
  role: Role,
  host: HostTraits,
  subject: () => string,
  location = '',
): PlainStep {
  const method = invokeMethodOf(value);
  if (!method && (typeof value !== 'function' || isClass(value))) {
    const expected = 'a function, an object with an invoke or __invoke method, or a module name';
    throw argumentError(subject(), expected, value, fixFor(value));
  }
  const call = method ? bindInvoke(method, value as object) : (value as Callable);
  const name = (method ? invokableName(value as object) : call.name) || 'anonymous';
  const { security, gateDefinition } = marksOf(value);
  if (gateDefinition) return makeStep('gate', name, gateDefinition.ask, { role, security, gateDefinition, location });
  const original = method ?? call;
  const kind = kindOf(original, role, host);
  if (!kind) {
    const fix = host.passesErrorsToNext
      ? 'An error handler takes four, and goes in a route or in use()'
      : 'Middleware written for Express does not run on Koa';
    throw new TypeError(
      `${subject()} takes ${call.length} parameters, but is given (${host.parameters.join(', ')}). ${fix}`,
    );
  }
  const takesNext = call.length >= host.parameters.length;
  const mayCallNextLater = waitsForNext(kind, role, original);
  if (role === 'use') host.prepareMiddleware?.(original);
  return makeStep(kind, name, call, { role, takesNext, mayCallNextLater, original, security, location });
}

/**
 * Called when another verb is added to a route. In `route('/a').all(check).get(show)`, `check` was taken for the
 * handler until `get` was called. This marks it as running before the handler, where it may be a gate.
 */
export function demoteLastHandlers(routes: readonly Route[], host: HostTraits): void {
  // Those before the latest handler were demoted when it was added.
  const latest = routes.findLastIndex(({ steps }) => lastHandler(steps));
  for (const step of routes.slice(Math.max(0, latest)).flatMap(({ steps }) => steps)) {
    if (step.role !== 'undecided') continue;
    const role = 'before-handler';
    const kind = (step.kind === 'gate-or-middleware' && kindOf(step.original, role, host)) || step.kind;
    Object.assign(step, { role, kind, mayCallNextLater: waitsForNext(kind, role, step.original) });
  }
}

/** For a gate with a forgotten `return`, the source text only chooses between an error and a request that hangs. */
function waitsForNext(kind: Step['kind'], role: Role, original: Callable): boolean {
  return role !== 'group' && (kind !== 'gate' || !takesOnlyItsParameters(unmarked(original)));
}

/** Tells a gate from middleware by its parameters and its place. Undefined if it has too many. */
function kindOf(
  original: Callable,
  role: Role,
  { parameters, passesErrorsToNext }: HostTraits,
): PlainStep['kind'] | undefined {
  const extra = original.length - parameters.length;
  if (extra > 0) return extra === 1 && role !== 'group' && passesErrorsToNext ? 'error-handler' : undefined;
  if (extra === 0 || role === 'handler') return 'middleware';
  // A function is a gate only if it cannot be the one that answers: it is in a group or guard, it comes before a
  // route's handler, or it is in `use` and takes only `req`. With `(req, res)`, it may be a 404 page.
  const cannotBeAnswering = role === 'group' || role === 'before-handler' || (role === 'use' && extra < -1);
  // One with no parameters may be `(...args) => …`.
  return cannotBeAnswering && original.length > 0 ? 'gate' : 'gate-or-middleware';
}

export function isErrorHandler(value: unknown, host: HostTraits): boolean {
  const call = invokeMethodOf(value) ?? value;
  return typeof call === 'function' && call.length > host.parameters.length;
}

function fixFor(value: unknown): string | undefined {
  if (isClass(value)) return `It is a class, so write new ${value.name}()`;
  if (Array.isArray(value)) return 'Spread it into the outer array with ...';
  if (isPlainObject(value) && 'pattern' in value) return 'Pass the router itself, since its routes() only lists them';
  if (isPlainObject(value)) return "If these are a route's options, they go right after its pattern";
  if (isThenable(value)) return 'Await it first, or pass the function without calling it';
  return value === undefined ? 'Check the name that it is imported by' : undefined;
}
