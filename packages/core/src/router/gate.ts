// Implements `gate([prefix,] fn, options)`.

import { argumentError, checkOption, checkOptionNames } from '../matcher/argument-error.js';
import { memoize } from '../matcher/cache.js';
import { parsePattern } from '../matcher/pattern/parse.js';
import { segmentNames } from '../matcher/pattern/syntax.js';
import { isOptional } from '../matcher/pattern/variants.js';
import { invokableName, invokeMethodOf, isClass } from './declaring/invokable.js';
import { markedCopy, marksOf } from './declaring/marks.js';
import { readStep } from './declaring/read-step.js';
import { cachedPerRequest, type GateFunction, passesAll } from './running/gate-function.js';
import type { Host } from './running/host.js';
import { type Callable, definitionOf, type GateDefinition, type Step, withItsNeeds } from './table/step.js';

/** `guardBy` makes the middleware that runs the gate where no router of ours does, as in `app.use(gate)`. */
export function makeGate(args: unknown[], host: Host, guardBy: (gate: Callable) => Callable): Callable {
  const [prefix, given, options = {}] = typeof args[0] === 'string' ? args : ['/', ...args];
  const gateFunction = {
    ...readGateFunction(given, host, 'The function of gate()'),
    ...readCaptures(prefix as string),
  };
  const { status, needs } = readOptions(options, host);
  const watched = [...gateFunction.named, ...needs.flatMap((need) => definitionOf(need)?.watched ?? [])];
  const ask = cachedPerRequest(gateFunction, watched, host);

  const guardOf = memoize(guardBy);
  const callAlone: GateDefinition['callAlone'] = (gate, args) => {
    const hasNext = typeof args[host.parameters.length - 1] === 'function';
    return hasNext ? guardOf(gate)(...args) : passesAll([...needs.map(({ call }) => call), ask], args);
  };
  const gateDefinition = { given: gateFunction.call, ask, callAlone, status, needs, watched };
  return markedCopy(gateFunction.call, host.parameters.length, { gateDefinition }, gateFunction.name);
}

export function readGateFunction(
  given: unknown,
  { parameters }: Host,
  subject: string,
): Pick<GateFunction, 'call' | 'name'> {
  const needsNew = isClass(given) && !invokeMethodOf(given);
  if (needsNew && given.length > 0)
    throw argumentError(subject, 'a class whose constructor needs no argument', given, `Write new ${given.name}(…)`);
  const value = needsNew ? new given() : given;
  const method = invokeMethodOf(value);
  if (!method && typeof value !== 'function')
    throw argumentError(subject, 'a function, or a class or an object with an invoke or __invoke method', given);

  const call = method ? method.bind(value) : (value as Callable);
  if (call.length >= parameters.length) {
    const own = parameters.slice(0, -1).join(', ');
    throw new TypeError(
      `${subject} takes ${call.length} parameters, but is given (${own}). Have it return true or false instead of calling next()`,
    );
  }
  return { call, name: (method ? invokableName(value as object) : call.name) || 'anonymous' };
}

function readCaptures(prefix: string): Pick<GateFunction, 'named' | 'required'> {
  const { segments, rest } = parsePattern(prefix);
  const last = rest?.decoded ? [rest.name] : [];
  const sure = segments.filter((segment) => !isOptional(segment));
  return { named: [...segmentNames(segments), ...last], required: [...segmentNames(sure), ...last] };
}

function readOptions(options: unknown, host: Host): Pick<GateDefinition, 'status' | 'needs'> {
  checkOptionNames('The options of gate()', options, ['status', 'needs']);
  const { status, needs } = options as { status?: number; needs?: unknown };
  const isRefusal = status === undefined || (Number.isInteger(status) && status >= 400 && status < 600);
  checkOption('status', status, isRefusal, 'a number from 400 to 599');
  if (!Object.hasOwn(options as object, 'needs')) return { status, needs: [] };

  const gates = [needs].flat();
  const expected = 'one or more gates that gate() has made';
  checkOption('needs', needs, gates.length > 0, expected);
  for (const gate of gates) {
    if (!marksOf(gate).gateDefinition)
      throw argumentError('The option needs', expected, gate, 'Put other middleware in a guard, which runs first');
  }
  const stepOf = (gate: unknown): Step => readStep(gate, 'group', host, () => 'A gate', 'the needs of a gate');
  return { status, needs: gates.map(stepOf).flatMap(withItsNeeds) };
}
