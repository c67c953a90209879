// A 404 page cannot be told by calling it, since the function in its place may be a handler. So two exact shapes are
// read from its text. That only leaves out a row, and never lets a function run.

import { type HostTraits, type Step, unmarked } from '@truecast/core/internal';
import jsTokens from 'js-tokens';

/** These match a function's tokens with one space between each. */
const PARAMETERS_AND_BODY = /^(?:async )?(?:([\w$]+) =>|[^(]*\(([\w$, ]*)\)(?: =>)?) (?:\{ )?(?:return )?(.*)/s;
const SETS_404 = /^(\S+) \. (?:status|sendStatus|statusCode|throw|writeHead) [(=] (?:404|(?:\S+ \. )*NOT_FOUND) /;

/** Whether a function begins by setting the status 404, or can only throw or call `next` as it never uses the response. */
export function servesNothing({ original }: Step, { parameters }: HostTraits): boolean {
  const tokens = [...jsTokens(Function.prototype.toString.call(unmarked(original)))];
  const code = tokens.flatMap(({ type, value }) => (/WhiteSpace|Line|Comment/.test(type) ? [] : value)).join(' ');
  const [, lone, list = lone ?? '', body = ''] = PARAMETERS_AND_BODY.exec(code) ?? [];
  const [response, next] = list
    .trim()
    .split(' , ')
    .slice(parameters.length - 2);
  if (response && SETS_404.exec(`${body} `)?.[1] === response) return true;
  const words = new Set<string | undefined>(body.split(' '));
  return (words.has(next) || words.has('throw')) && ![response, 'res', 'arguments'].some((word) => words.has(word));
}
