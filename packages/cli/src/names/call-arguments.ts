// Reads the arguments of a call such as `router.get('/a', auth('admin'), show)` from the app's source file.

import { readFileSync } from 'node:fs';
import { isFile, positionOf, type Source } from '@truecast/core/internal';
import jsTokens, { type Token } from 'js-tokens';

/** A token, or a pair of brackets with the comma-separated items between them. */
export type Syntax = Word | Brackets;

interface Word {
  readonly type: Token['type'];
  readonly value: string;
}

interface Brackets {
  readonly type: 'Brackets';
  /** The opening bracket. */
  readonly value: string;
  readonly items: Syntax[][];
}

export interface Call {
  /** The name of the method that is called, such as `get`. */
  readonly method: string;
  readonly args: readonly Syntax[][];
  /** True in `route('/a').get(show)`, where `get` takes no path. */
  readonly isOnRoute: boolean;
}

/**
 * For each file, its calls by the `line:column` that a stack trace points to. That is the method's name, or the opening
 * bracket if the name is a keyword, such as `delete`.
 */
const callsByFile = new Map<string, Map<string, Call>>();

export function callAt(source: Source): Call | undefined {
  const position = positionOf(source);
  if (!position || !isFile(position.file)) return undefined;
  const calls = callsByFile.get(position.file) ?? readCalls(readFileSync(position.file, 'utf8').replace(/^\ufeff/, ''));
  callsByFile.set(position.file, calls);
  return calls.get(`${position.line}:${position.column}`);
}

function readCalls(text: string): Map<string, Call> {
  const calls = new Map<string, Call>();
  const open: Syntax[][][] = [[[]]];
  let [line, column] = [1, 1];
  const routeVariables = new Set<string | undefined>();
  let name: { method: string; position: string } | undefined;
  for (const token of jsTokens(text)) {
    const { type, value } = token;
    const position = `${line}:${column}`;
    const lines = value.split(/\r\n|[\n\r\u2028\u2029]/);
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0);
    if (/WhiteSpace|LineTerminator|Comment/.test(type)) continue;

    const items = open.at(-1) ?? [];
    const punctuator = type === 'Punctuator' ? value : '';
    if (/^[([{]$/.test(punctuator) || type === 'TemplateHead') {
      const inner: Syntax[][] = [[]];
      items.at(-1)?.push({ type: 'Brackets', value: value.charAt(0), items: inner });
      open.push(inner);
      if (name && value === '(') {
        const before = items.at(-1) ?? [];
        const start = startOfChain(before);
        const hasRouteCall = before
          .slice(start)
          .some(({ value }, at, chain) => value === 'route' && chain[at + 1]?.value === '(');
        if (hasRouteCall && before[start - 1]?.value === '=') routeVariables.add(before[start - 2]?.value);
        const isOnRoute = hasRouteCall || routeVariables.has(before[start]?.value);
        const call = { method: name.method, args: inner, isOnRoute };
        calls.set(name.position, call).set(position, call);
      }
    } else if (/^[)\]}]$/.test(punctuator) || type === 'TemplateTail') {
      if (items.at(-1)?.length === 0) items.pop();
      if (open.length > 1) open.pop();
    } else if (punctuator === ',') items.push([]);
    else items.at(-1)?.push(token);
    name = type === 'IdentifierName' ? { method: value, position } : undefined;
  }
  return calls;
}

/** Where the chain of properties and calls that `syntax` ends with begins, such as `router.route(…).get(…)`. */
function startOfChain(syntax: readonly Syntax[]): number {
  return syntax.findLastIndex(({ type }, at) => type === 'IdentifierName' && syntax[at - 1]?.value !== '.');
}
