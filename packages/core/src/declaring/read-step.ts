import { argumentError } from '../argument-error.js';
import { isThenable } from '../schemas/soon.js';
import { type Callable, makeStep, type Role, type Step } from '../table/step.js';
import type { Host } from '../table/traits.js';
import { invokableName, invokeMethodOf, isClass } from './invokable.js';
import { securityOf } from './marks.js';

/** Reads a function or an invokable object. `subject` says which one is meant, should it be refused. */
export function readStep(value: unknown, role: Role, host: Host, subject: () => string, place = ''): Step {
  const method = invokeMethodOf(value);
  if (!method && (typeof value !== 'function' || isClass(value))) {
    const expected = 'a function, an object with an invoke or __invoke method, or a module name';
    throw argumentError(subject(), expected, value, fixFor(value));
  }
  const call = method ? method.bind(value) : (value as Callable);
  const name = (method ? invokableName(value as object) : call.name) || 'anonymous';
  const kind = kindOf(call.length, role, host);
  if (!kind) {
    const fix = host.hasErrorHandlers
      ? 'An error handler takes four, and goes in a route or in use()'
      : 'Middleware written for Express does not run on Koa';
    throw new TypeError(
      `${subject()} takes ${call.length} parameters, but is given (${host.parameters.join(', ')}). ${fix}`,
    );
  }
  const takesNext = call.length >= host.parameters.length;
  return makeStep(kind, name, call, { role, takesNext, written: method ?? call, security: securityOf(value), place });
}

function kindOf(arity: number, role: Role, { parameters, hasErrorHandlers }: Host): Step['kind'] | undefined {
  const extra = arity - parameters.length;
  if (extra > 0) return extra === 1 && role !== 'group' && hasErrorHandlers ? 'error-handler' : undefined;
  if (extra === 0 || role === 'last') return 'native';
  // A wrapper written with `...args` has no arity, whatever it wraps.
  return role === 'group' && arity > 0 ? 'gate' : 'either';
}

export function isErrorHandler(value: unknown, host: Host): boolean {
  const call = invokeMethodOf(value) ?? value;
  return typeof call === 'function' && call.length > host.parameters.length;
}

function fixFor(value: unknown): string | undefined {
  if (isClass(value)) return `It is a class, so write new ${value.name}()`;
  if (Array.isArray(value)) return 'Spread it into the outer array with ...';
  if (isThenable(value)) return 'Await it first, or pass the function without calling it';
  return value === undefined ? 'Check the name that it is imported by' : undefined;
}
