// All that core reads of a function's source text. A minifier changes that text, so no plan depends on it, and it is
// read only when a function is declared or inspected.

import { memoize, once } from '../../matcher/cache.js';
import { type Callable, mayActAsMiddleware, type Step } from './step.js';

interface FunctionSource {
  /** Each parameter as it is written, such as `req` or `...rest`. */
  readonly parameters: readonly string[];
  /** The tokens after the parameters, without white space and comments. */
  readonly body: readonly string[];
  /** True for a bound function, whose source is not shown. */
  readonly isNative: boolean;
}

const jsTokens = once((): typeof import('js-tokens') => require('js-tokens'));
const MAX_405_TOKENS = 100;

export const readFunction = memoize((original: Callable): FunctionSource => {
  const text = Function.prototype.toString.call(original);
  const isNative = text.endsWith('{ [native code] }');
  const tokens = [...jsTokens()(text)].flatMap(({ type, value }) => (/Space|Line|Comment/.test(type) ? [] : value));
  const arrow = tokens.slice(0, 3).indexOf('=>');
  if (arrow > 0 && tokens[0] !== '(')
    return { parameters: [`${tokens[arrow - 1]}`], body: tokens.slice(arrow), isNative };

  const parameters = [''];
  let at = tokens.indexOf('(') + 1;
  for (let depth = 0; at < tokens.length && (depth > 0 || tokens[at] !== ')'); at++) {
    const token = tokens[at] as string;
    depth += '([{'.includes(token) ? 1 : ')]}'.includes(token) ? -1 : 0;
    parameters.push(depth === 0 && token === ',' ? '' : parameters.pop() + token);
  }
  return { parameters: parameters.filter(Boolean), body: tokens.slice(at + 1), isNative };
});

/** False only if the function cannot call `next`. A wrapper reaches that through `...args` or `arguments`. */
export function mayCallNext({ kind, takesNext, original }: Pick<Step, 'kind' | 'takesNext' | 'original'>): boolean {
  if (takesNext || kind === 'unloaded') return true;
  const { parameters, body, isNative } = readFunction(original);
  if (isNative) return original.length === 0;
  return (
    parameters.length > original.length || [...parameters, ...body].some((one) => /\b(?:next|arguments)\b/.test(one))
  );
}

/** False if a function declares no parameter, has a rest or default one, is bound, or reads `arguments` or `req.next`. */
export function takesOnlyItsParameters(original: Callable): boolean {
  const { parameters, body } = readFunction(original);
  if (original.length === 0 || parameters.length !== original.length) return false;
  const code = ` ${body.join(' ')} `;
  return (body[0] === '=>' || !/(?<! \.) arguments /.test(code)) && !code.includes(` ${parameters[0]} . next `);
}

/**
 * Returns the start of the argument of each call of `next`: `''` for `next()`, `new Error (` for `next(new Error())`.
 * Undefined if the source does not show them all. `position` is the index of the `next` parameter.
 */
export function usesOfNext(original: Callable, position: number): readonly string[] | undefined {
  const { parameters, body } = readFunction(original);
  const name = parameters[position];
  if (!name || !/^\w+$/.test(name) || / (?:arguments|eval|\. next) /.test(body.join(' '))) return undefined;
  const calls = body.flatMap((token, at) => {
    if (token !== name) return [];
    if (body[at - 2] === 'catch' && body[at - 3] === '.') return 'error';
    // If `next` is passed to other code instead of being called, its argument is unknown.
    if (body[at + 1] !== '(') return undefined;
    const end = body.findIndex((one, index) => index > at + 1 && '()'.includes(one));
    return body.slice(at + 2, body[end] === '(' ? end + 1 : end).join(' ');
  });
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

/** Whether a step may call `next('route')` or `next('router')`, or is an error handler that may resume the request. */
export function maySkip(step: Step): boolean {
  if (step.kind === 'gate' && (!mayActAsMiddleware(step) || !step.mayCallNextLater)) return false;
  // `next('route')` and `next('router')` inside a mounted router do not affect its parent.
  if (step.kind === 'mount' || !mayCallNext(step)) return false;
  const isPlain = (call: string): boolean => /^(?:|e|ex|err|error|(?:new [\w. ]+|[\w. ]*Error\w*) \()$/.test(call);
  return step.kind === 'error-handler' || namesSkip(step.original) || !usesOfNext(step.original, 2)?.every(isPlain);
}

export function namesSkip(original: Callable): boolean {
  return readFunction(original).body.some((token) => /^['"`]router?['"`]$/.test(token));
}

export function looksLike405({ name, original }: Step): boolean {
  const { body } = readFunction(original);
  return body.length < MAX_405_TOKENS && [name, ...body].some((word) => /\b405\b|not_?allowed/i.test(word));
}
