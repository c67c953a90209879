// What a function's text tells of whether it can call `next`.

import type { Callable, Step } from './step.js';

const REACHES_NEXT = /\b(?:arguments|next)\b|^[^)]*?(?:\.\.\.|=(?!>))/;
const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`/g;
const LONE_PARAMETER = /^(?:async\s+)?([\w$]+)\s*=>/;

/** False only if the function has no way to call `next`. A wrapper may hide that parameter, which its text gives away. */
export function mayCallNext({
  kind,
  takesNext,
  original: written,
}: Pick<Step, 'kind' | 'takesNext' | 'original'>): boolean {
  if (takesNext || kind === 'unloaded') return true;
  const text = Function.prototype.toString.call(written);
  if (text.includes('[native code]')) return written.length === 0;
  // Only the parameters count, and a lone one has no brackets.
  return REACHES_NEXT.test(text.replace(LONE_PARAMETER, '()'));
}

/**
 * Whether a function can get at no argument but the few that it declares. That leaves out one that declares none, has a
 * rest parameter or a default, reads `arguments`, or is bound, and one that goes on by Express's `req.next`.
 */
export function takesOnlyItsParameters(written: Callable): boolean {
  const text = Function.prototype.toString.call(written).replace(COMMENT_OR_STRING, '');
  const { parameters, body } = split(text.replace(LONE_PARAMETER, '($1) =>'));
  if (written.length === 0 || parameters.length !== written.length) return false;
  const words: string[] = body.match(/[\w$.]+/g) ?? [];
  const readsArguments = !body.startsWith('=>') && words.some((word) => /^(?:\.\.\.)?arguments\b/.test(word));
  return !readsArguments && !words.includes(`${parameters[0]}.next`) && !/[=.]/.test(parameters.join());
}

/** A function's parameters, with nothing of what stands in brackets within them, and the text after them. */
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

/** What a function does with `next`, its third parameter or on Koa its second, where its text shows all of that. */
export function usesOfNext({ original: written }: Pick<Step, 'original'>, position: number): string[] | undefined {
  const text = Function.prototype.toString.call(written).replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, '');
  const { parameters, body } = split(text.replace(LONE_PARAMETER, '($1) =>'));
  const name = parameters[position];
  if (!name || !/^\w+$/.test(name) || /\barguments\b|\.next\b|\beval\b/.test(body)) return undefined;
  const uses = [
    ...body.matchAll(new RegExp(`(\\.catch\\(\\s*)?(?<![\\w$])${name}(?![\\w$])(?:\\(([^()]*)([()]))?`, 'g')),
  ];
  // Each is the start of a call's argument. Handing `next` to other code hides what becomes of it.
  const calls = uses.map(([, caught, start, bracket]) =>
    caught ? 'error' : bracket && `${start}${bracket === '(' ? '(' : ''}`.trim(),
  );
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

/** Whether a step may call `next('route')` or `next('router')`, or is an error handler that may resume the request. */
export function maySkip(step: Pick<Step, 'kind' | 'takesNext' | 'original'>): boolean {
  // A mounted router keeps a skip to itself.
  if (step.kind === 'gate' || step.kind === 'mount' || !mayCallNext(step)) return false;
  const isPlain = (call: string): boolean => /^(?:|e|ex|err|error|new [\w.]+\(|[\w.]*Error\w*\()$/.test(call);
  return step.kind === 'error-handler' || namesSkip(step) || !usesOfNext(step, 2)?.every(isPlain);
}

export function namesSkip({ original: written }: Pick<Step, 'original'>): boolean {
  return /['"`]router?['"`]/.test(Function.prototype.toString.call(written));
}
