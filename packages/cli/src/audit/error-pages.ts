// A 404 page cannot be told by calling it, since the function in its place may be a handler. So two exact shapes are
// read from its text. That only leaves out a row, and never lets a function run.

import { type HostTraits, readFunction, type Step, unmarked } from '@truecast/core/internal';

/** This matches a function's body with one space between its tokens. */
const SETS_404 =
  /^(?:=> )?(?:\{ )?(?:return )?(\S+) \. (?:status|sendStatus|statusCode|throw|writeHead) [(=] (?:404|(?:\S+ \. )*NOT_FOUND) /;

/** Whether a function begins by setting the status 404, or can only throw or call `next` as it never uses the response. */
export function servesNothing({ original }: Step, host: HostTraits): boolean {
  const { parameters, body } = readFunction(unmarked(original));
  if (!parameters.every((name) => /^[\w$]+$/.test(name))) return false;
  const [response, next] = parameters.slice(host.parameters.length - 2);
  if (response && SETS_404.exec(`${body.join(' ')} `)?.[1] === response) return true;
  const words = new Set<string | undefined>(body);
  return (words.has(next) || words.has('throw')) && ![response, 'res', 'arguments'].some((word) => words.has(word));
}
