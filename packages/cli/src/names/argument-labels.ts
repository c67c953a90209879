// Works out what the app's source calls each function that one call has declared.

import { METHODS } from 'node:http';
import type { Call, Syntax } from './call-arguments.js';

type Argument = readonly Syntax[];

const ROUTE_METHODS = new Set([...METHODS.map((method) => method.toLowerCase()), 'all', 'any', 'del', 'map']);
/** A variable that is likely to hold a path, as in `use(apiPrefix, auth())`. */
const PATH_VARIABLE = /^[A-Z_.]+$|(?:[Pp]ath|[Uu]rl|URL|[Pp]refix|[Pp]attern|[Ee]ndpoint|\broute)s?$/;
const BRACKET_ENDS: Record<string, string> = { '(': '…)', '[': '…]', '{': '', '`': '' };

/**
 * Returns a label such as `auth(…)` for each function, given their own names in order. Where an array or a spread makes
 * it unclear which argument a function came from, or the argument is the function itself, it gets none. `hasPrefix` is
 * true for a `use` that is known to have been given a path.
 */
export function labelsFromCall(call: Call, names: readonly string[], hasPrefix: boolean): (string | undefined)[] {
  const given = functionArguments(call, hasPrefix);
  const labels = given.map(labelOf);
  if (labels.length === names.length) return labels;

  // Match from both ends, as far as an argument is known to be one function.
  const isOne = (at: number): boolean =>
    isFunction(given.at(at) ?? []) || endsWithName(labels.at(at) ?? '', names.at(at) ?? '');
  const most = Math.min(labels.length, names.length);
  let [start, end] = [0, 0];
  while (start < most && isOne(start)) start++;
  while (start + end < most && isOne(-1 - end)) end++;
  // Of those in between, the first function is from the first argument, even if that is an array.
  const between = labels.slice(start, labels.length - end);
  return names.map((_, at) => {
    if (at < start) return labels[at];
    if (at >= names.length - end) return labels.at(at - names.length);
    return at === start || between.length === 1 ? between[0] : undefined;
  });
}

/** The labels of the gates in a route's option `needs`. */
export function labelsOfNeeds({ args }: Call): (string | undefined)[] {
  const properties = args.flatMap(([first]) => (first?.type === 'Brackets' && first.value === '{' ? first.items : []));
  const needs = properties.find(([key]) => key?.value === 'needs');
  return needs ? flattened(needs.slice(2)).map(labelOf) : [];
}

/** Whether a label is a variable, a property or a call of this name, as `passport.authenticate(…)` is of `authenticate`. */
export function endsWithName(label: string, name: string): boolean {
  return `.${label.replace(/\(…\)$/, '')}`.endsWith(`.${name}`);
}

function functionArguments({ method, args, isOnRoute }: Call, hasPrefix: boolean): Argument[] {
  if (method === 'guard' || method === 'group') return flattened(args[method === 'guard' ? 1 : 2] ?? []);
  if (method !== 'use' && !ROUTE_METHODS.has(method)) return [];
  const hasPath = method === 'use' ? hasPrefix || PATH_VARIABLE.test(labelOf(args[0] ?? []) ?? '') : !isOnRoute;
  return args
    .slice(hasPath && args.length > 1 ? 1 : 0)
    .flatMap(flattened)
    .filter((argument) => !isText(argument) && !isOptions(argument));
}

function flattened(argument: Argument): Argument[] {
  const [only, more] = argument;
  if (only?.type === 'Brackets' && only.value === '[' && !more) return only.items.flatMap(flattened);
  return only ? [argument] : [];
}

/** Whether an argument is a path or a name: `'/a'`, a template, a RegExp, or `base + '/a'`. */
function isText(argument: Argument): boolean {
  const [first, second] = argument;
  const isLiteral = /StringLiteral|Template|RegularExpression/.test(first?.type ?? '') || first?.value === '`';
  return isLiteral || (second !== undefined && !isFunction(argument) && argument.some(({ value }) => value === '+'));
}

function isFunction(argument: Argument): boolean {
  return argument.some(({ value }) => value === '=>' || value === 'function');
}

function isOptions([first]: Argument): boolean {
  return first?.type === 'Brackets' && first.value === '{';
}

/**
 * Writes a variable, a property or a call without what is in its brackets, which may be a secret. Returns undefined for
 * anything else, such as a function written in place.
 */
function labelOf(argument: Argument): string | undefined {
  const cast = argument.findIndex(({ value }) => value === 'as' || value === 'satisfies');
  const parts = argument
    .slice(0, cast > 0 ? cast : undefined)
    .filter(({ value }, at) => value !== '!' && !(at === 0 && /^(?:\.\.\.|new|await)$/.test(value)));
  const label = parts
    .map(({ type, value }) =>
      type === 'Brackets' ? value + BRACKET_ENDS[value] : type === 'IdentifierName' || value === '.' ? value : ' ',
    )
    .join('');
  const isChain = /^[^ .([{`]+(?:\.[^ .([{`]+|\(…\)|\[…\])*$/.test(label);
  return isChain && !isFunction(parts) ? label : undefined;
}
