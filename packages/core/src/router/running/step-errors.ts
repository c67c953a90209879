import { describeValue } from '../../matcher/argument-error.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { entryAt, type Stop } from '../planning/plan.js';
import { WARNING_NAME } from '../table/labels.js';
import { formatSource, type Source } from '../table/source.js';
import { definitionOf, type Step } from '../table/step.js';
import { judgeValues } from './gate-values.js';

export function isSkip(value: unknown): value is 'route' | 'router' {
  return value === 'route' || value === 'router';
}

/** Wraps a thrown `undefined` or `'route'` in an Error. Passed to `next` as it is, it would let the request go on. */
export function toError(reason: unknown): unknown {
  if (reason && !isSkip(reason)) return reason;
  return new Error(`A handler or middleware failed, with ${describeValue(reason)} as the reason`);
}

export function gateResultError(gate: Step, source: Source, result: unknown): Error {
  const verdict = definitionOf(gate) && isPlainObject(result) && judgeValues(result);
  if (typeof verdict === 'object')
    return new TypeError(`The gate ${describeStep(gate, source)} returned ${verdict.mistake}`);
  // Name only the type. The value may be a user's record or a token, and error pages show the message.
  const kind = result === undefined || result === null ? result : `a value of type ${typeof result}`;
  const fix = definitionOf(gate)
    ? 'Return a plain object such as { user } or true to go on, and false to refuse'
    : `Return true to go on or false to refuse. ${
        isPlainObject(result)
          ? 'To return values, wrap it in gate()'
          : 'If it is middleware that calls next(), wrap it in native()'
      }`;
  return new TypeError(`The gate ${describeStep(gate, source)} returned ${kind}. ${fix}`);
}

export function secondNextError(step: Step): Error {
  return new Error(`next() was called more than once by ${step.name}`);
}

export function groupSkipError(step: Step, source: Source, signal: unknown): Error {
  return new Error(
    `The middleware ${describeStep(step, source)} called next('${signal}'), which would skip the rest of the group. ` +
      'Call next() to go on, or send a response',
  );
}

/** A handler that is followed by a logger, say, has read the input before its validation. */
export function warnOfEarlyAnswer(stop: Stop | null): void {
  const source = sourceOf(stop);
  const message = (): string =>
    `The route at ${formatSource(source)} responded before its input was validated, which is just before its last function. ` +
    'Make the function that responds the last.';
  warnOnce(source, 'early-answer', message);
}

export function warnOfLateAnswer(gate: Step, source: Source): void {
  const message = (): string =>
    `The gate ${describeStep(gate, source)} tried to respond after it had returned, so that response was dropped. ` +
    'Make it async, and have it respond before it returns.';
  warnOnce(gate.call, 'late-answer', message);
}

const warned = new WeakSet<object>();

/** Warns only once for each gate or route, or any client could flood the log. */
function warnOnce(subject: object, code: string, message: () => string): void {
  if (warned.has(subject)) return;
  warned.add(subject);
  process.emitWarning(message(), { type: WARNING_NAME, code });
}

/** The place in the app where the group or the entry of a stop was declared. */
export function sourceOf(stop: Stop | null): Source {
  if (stop?.kind === 'group') return stop.group.spec.source;
  return (stop && entryAt(stop)?.routes[0]?.source) ?? {};
}

function describeStep({ name, location }: Step, source: Source): string {
  return `${name} (${location}, ${formatSource(source)})`;
}
