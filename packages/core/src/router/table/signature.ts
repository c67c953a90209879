// Reads a function's source text, to tell whether and how it calls `next`. A comment or a minifier changes that text,
// so it only feeds inspection, and the choice of how to stop at a gate that has returned no boolean.

import { type Callable, mayActAsMiddleware, type Step } from './step.js';

const REACHES_NEXT = /\b(?:arguments|next)\b|^[^)]*?(?:\.\.\.|=(?!>))/;
const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`/g;
const LONE_PARAMETER = /^(?:async\s+)?([\w$]+)\s*=>/;

/** The results of `takesOnlyItsParameters`, which is asked during requests. */
const known = new WeakMap<Callable, boolean>();
/** The results of `usesOfNext`, by position. A check asks about one function for many routes. */
const knownUses = new WeakMap<Callable, Map<number, readonly string[] | undefined>>();

/**
 * False only if the function cannot call `next`. A wrapper can reach `next` without declaring it, through `...args` or
 * `arguments`, so the source text is checked too.
 */
export function mayCallNext({ kind, takesNext, original }: Pick<Step, 'kind' | 'takesNext' | 'original'>): boolean {
  if (takesNext || kind === 'unloaded') return true;
  const text = Function.prototype.toString.call(original);
  if (text.includes('[native code]')) return original.length === 0;
  // In `req => …` the parameter has no brackets, and the arrow would be taken for a default value.
  return REACHES_NEXT.test(text.replace(LONE_PARAMETER, '()'));
}

/**
 * Whether a function certainly uses no argument beyond the parameters that it declares. False if it declares none, has
 * a rest parameter or a default, is bound, or reads `arguments` or `req.next`.
 */
export function takesOnlyItsParameters(original: Callable): boolean {
  const result = known.get(original) ?? showsNoOtherArgument(original);
  known.set(original, result);
  return result;
}

function showsNoOtherArgument(original: Callable): boolean {
  const text = Function.prototype.toString.call(original).replace(COMMENT_OR_STRING, '');
  const { parameters, body } = split(text.replace(LONE_PARAMETER, '($1) =>'));
  if (original.length === 0 || parameters.length !== original.length) return false;
  const words: string[] = body.match(/[\w$.]+/g) ?? [];
  const readsArguments = !body.startsWith('=>') && words.some((word) => /^(?:\.\.\.)?arguments\b/.test(word));
  return !readsArguments && !words.includes(`${parameters[0]}.next`) && !/[=.]/.test(parameters.join());
}

/** Splits a function's source into its parameters and the rest. Destructured names inside brackets are dropped. */
function split(text: string): { parameters: string[]; body: string } {
  let list = '';
  let at = text.indexOf('(') + 1;
  for (let depth = 1; depth > 0 && at < text.length; at++) {
    const character = text.charAt(at);
    if (depth === 1 && character !== ')') list += character;
    depth += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
  }
  const parameters = list.split(',').map((parameter) => parameter.trim());
  return { parameters: parameters.filter(Boolean), body: text.slice(at).trim() };
}

/**
 * Returns the start of the argument of each call of `next` in a function: `''` for `next()`, `err` for `next(err)`.
 * Undefined if the source does not show them all. `position` is the index of the `next` parameter.
 */
export function usesOfNext({ original }: Pick<Step, 'original'>, position: number): readonly string[] | undefined {
  const uses = knownUses.get(original) ?? new Map();
  if (!uses.has(position)) knownUses.set(original, uses.set(position, readUsesOfNext(original, position)));
  return uses.get(position);
}

function readUsesOfNext(original: Callable, position: number): string[] | undefined {
  const text = Function.prototype.toString.call(original).replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, '');
  const { parameters, body } = split(text.replace(LONE_PARAMETER, '($1) =>'));
  const name = parameters[position];
  if (!name || !/^\w+$/.test(name) || /\barguments\b|\.next\b|\beval\b/.test(body)) return undefined;
  const uses = [
    ...body.matchAll(new RegExp(`(\\.catch\\(\\s*)?(?<![\\w$])${name}(?![\\w$])(?:\\(([^()]*)([()]))?`, 'g')),
  ];
  // If `next` is passed to other code instead of being called, its argument is unknown. `.catch(next)` passes an error.
  const calls = uses.map(([, caught, start, bracket]) =>
    caught ? 'error' : bracket && `${start}${bracket === '(' ? '(' : ''}`.trim(),
  );
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

/** Whether a step may call `next('route')` or `next('router')`, or is an error handler that may resume the request. */
export function maySkip(step: Step): boolean {
  if (step.kind === 'gate' && (!mayActAsMiddleware(step) || takesOnlyItsParameters(step.original))) return false;
  // `next('route')` and `next('router')` inside a mounted router do not affect its parent.
  if (step.kind === 'mount' || !mayCallNext(step)) return false;
  const isPlain = (call: string): boolean => /^(?:|e|ex|err|error|new [\w.]+\(|[\w.]*Error\w*\()$/.test(call);
  return step.kind === 'error-handler' || namesSkip(step) || !usesOfNext(step, 2)?.every(isPlain);
}

export function namesSkip({ original }: Pick<Step, 'original'>): boolean {
  return /['"`]router?['"`]/.test(Function.prototype.toString.call(original));
}
