// The file of public routes: `METHOD /pattern` on each line, and comments after `#`. People edit it by hand.

import { writeFileSync } from 'node:fs';
import { METHODS } from 'node:http';
import { UNPRINTABLE } from '@truecast/core/internal';
import { readText } from '../text-files.js';
import { USE } from './targets.js';

const ANY = ['ANY', 'ALL', '*'];

export interface Line {
  readonly number: number;
  readonly text: string;
  /** The route that the line names, as `routeKey` writes it. Undefined for a comment or an empty line. */
  readonly key: string | undefined;
  readonly comment: string;
}

export interface PublicRoutes {
  readonly lines: readonly Line[];
  readonly lineEnd: string;
}

/** A file that has only its heading. `who` is whom the audit was for, such as `anyone`. */
export function newPublicRoutes(who: string): PublicRoutes {
  const text = `# The routes that ${who} may reach. \`truecast audit --check\` fails for any other that is not shut.`;
  return { lines: [{ number: 1, text, key: undefined, comment: text }], lineEnd: '\n' };
}

/** How a route is written in the file. Spaces and control characters are escaped, so that a pattern is one word. */
export function routeKey({ method, pattern }: { method: string; pattern: string }): string {
  const word = pattern.replace(/\s/g, encodeURIComponent).replace(UNPRINTABLE, encodeURIComponent);
  return `${method} ${/^[/*]/.test(word) ? '' : '/'}${word}`;
}

/**
 * `keys` are the app's routes. A line that names none of them exactly, but differs from just one in letter case or a
 * trailing slash, is taken for that one.
 */
export function readPublicRoutes(file: string, keys: readonly string[]): PublicRoutes {
  const text = readFile(file);
  const exact = new Set(keys);
  const loosely = (key: string): string => key.toLowerCase().replace(/(?<=\S)\/$/, '');
  const alike = new Map<string, string | undefined>();
  for (const key of exact) alike.set(loosely(key), alike.has(loosely(key)) ? undefined : key);
  const methods = new Set([...METHODS, 'QUERY', USE, ...ANY, ...keys.map((key) => key.split(' ')[0])]);

  const lines = text
    .trimEnd()
    .split(/\r\n|[\r\n]/)
    .map((line, at): Line => {
      const [, route = '', comment = ''] = /^(.*?)((?:^|(?<=\s))#.*)?$/s.exec(line) ?? [];
      const [word = '', pattern = '', more] = route
        .replace(/[\u200b-\u200d\ufeff]/g, '')
        .trim()
        .split(/\s+/);
      const method = word.toUpperCase();
      if (word === '') return { number: at + 1, text: line, key: undefined, comment };
      if (!methods.has(method) || !/^[/*]/.test(pattern) || more !== undefined)
        throw new Error(
          `Cannot read line ${at + 1} of ${file}: ${line.trim().slice(0, 80)}\nWrite a method and a pattern, as in GET /health, or a comment after #`,
        );
      const key = routeKey({ method: ANY.includes(method) ? 'ANY' : method, pattern });
      return { number: at + 1, text: line, key: exact.has(key) ? key : (alike.get(loosely(key)) ?? key), comment };
    });
  return { lines: text.trim() === '' ? [] : lines, lineEnd: text.includes('\r\n') ? '\r\n' : '\n' };
}

function readFile(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(
      code === 'ENOENT'
        ? `There is no file ${file}. To create it, run with --update ${file}`
        : `Cannot read ${file}. ${message}`,
    );
  }
}

/** Keeps the lines that still apply where they are, and every comment. New routes go at the end. */
export function writePublicRoutes(file: string, { lines, lineEnd }: PublicRoutes, keys: ReadonlySet<string>): void {
  const kept = lines.flatMap(({ text, key, comment }) => (key === undefined || keys.has(key) ? text : comment || []));
  const listed = new Set(lines.map(({ key }) => key));
  const added = [...keys].filter((key) => !listed.has(key));
  try {
    writeFileSync(file, [...kept, ...added].map((line) => line + lineEnd).join(''));
  } catch (error) {
    throw new Error(`Cannot write ${file}. ${(error as Error).message}`);
  }
}
