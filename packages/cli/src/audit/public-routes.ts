// The file of public routes: `METHOD /pattern (note)` on each line, and comments after `#`. People edit it by hand.
// Version 1 had no notes, so its files are read as they are.

import { writeFileSync } from 'node:fs';
import { METHODS } from 'node:http';
import { UNPRINTABLE } from '@truecast/core/internal';
import { readText } from '../text-files.js';
import type { Row } from './rows.js';
import { USE } from './targets.js';

const ANY = ['ANY', 'ALL', '*'];

export interface Line {
  readonly number: number;
  readonly text: string;
  /** The route that the line names, as `routeKey` writes it. Undefined for a comment or an empty line. */
  readonly key: string | undefined;
  /** What is in the brackets. Empty if the line has none, and so says that the route may be open. */
  readonly note: string;
  readonly comment: string;
}

export interface PublicRoutes {
  readonly lines: readonly Line[];
  readonly lineEnd: string;
}

/** A file that has only its heading. `who` is whom the audit was for, such as `anyone`. */
export function newPublicRoutes(who: string): PublicRoutes {
  const text = `# The routes that ${who} may reach. \`truecast audit --check\` fails for any other that is not shut.`;
  return { lines: [{ number: 1, text, key: undefined, note: '', comment: text }], lineEnd: '\n' };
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
      const [word = '', pattern = '', ...more] = route
        .replace(/[\u200b-\u200d\ufeff]/g, '')
        .trim()
        .split(/\s+/);
      const method = word.toUpperCase();
      if (word === '') return { number: at + 1, text: line, key: undefined, note: '', comment };
      const [, note = ''] = /^\((.+)\)$/.exec(more.join(' ')) ?? [];
      if (!methods.has(method) || !/^[/*]/.test(pattern) || (more.length > 0 && note === ''))
        throw new Error(
          `Cannot read line ${at + 1} of ${file}: ${line.trim().slice(0, 80)}\nWrite a method and a pattern, as in GET /health, then a note in brackets or a comment after # if you wish`,
        );
      const key = routeKey({ method: ANY.includes(method) ? 'ANY' : method, pattern });
      return {
        number: at + 1,
        text: line,
        key: exact.has(key) ? key : (alike.get(loosely(key)) ?? key),
        note,
        comment,
      };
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

/** The rows that no line allows, and the lines that allow no row. `rows` are those that are open or unknown. */
export function compareWithRows({ lines }: PublicRoutes, rows: readonly Row[]): { unlisted: Row[]; stale: Line[] } {
  const { matched, left } = matchRows(lines, rows);
  const keys = new Set<unknown>(rows.map(routeKey));
  const mayBeOpen = new Set(lines.flatMap(({ key, note }) => (note === '' ? key : [])));
  return {
    unlisted: left.filter((row) => !mayBeOpen.has(routeKey(row))),
    stale: lines.filter((line) => line.key !== undefined && (line.note ? !matched.has(line) : !keys.has(line.key))),
  };
}

/** Pairs each line with one row of the same route and note, so that a second `express.static()` needs a second line. */
function matchRows(lines: readonly Line[], rows: readonly Row[]): { matched: Set<Line>; left: Row[] } {
  const idOf = (key: string | undefined, note: string): string => `${key} ${note.toLowerCase().replace(/\s/g, '')}`;
  const free = new Map<string, Line[]>();
  for (const line of lines.filter(({ key }) => key !== undefined)) {
    const id = idOf(line.key, line.note);
    free.set(id, [...(free.get(id) ?? []), line]);
  }
  const matched = new Set<Line>();
  const left: Row[] = [];
  for (const row of rows) {
    const line = free.get(idOf(routeKey(row), noteOf(row)))?.shift();
    if (line) matched.add(line);
    else left.push(row);
  }
  return { matched, left };
}

function noteOf({ note }: Row): string {
  return note.replace(/#/g, encodeURIComponent).replace(UNPRINTABLE, encodeURIComponent);
}

export function lineFor(row: Row): string {
  return row.note === '' ? routeKey(row) : `${routeKey(row)} (${noteOf(row)})`;
}

/** Keeps every comment, and the lines that still apply. A line gets a new note in place, and new routes go at the end. */
export function writePublicRoutes(file: string, { lines, lineEnd }: PublicRoutes, rows: readonly Row[]): void {
  const distinct = new Map(rows.map((row) => [row.note === '' ? routeKey(row) : row, row]));
  const { matched, left } = matchRows(lines, [...distinct.values()]);
  const added = new Set(left);
  const byKey = new Map(left.toReversed().map((row) => [routeKey(row), row]));
  const kept = lines.flatMap((line) => {
    if (line.key === undefined || matched.has(line)) return line.text;
    const changed = byKey.get(line.key);
    return `${changed && added.delete(changed) ? lineFor(changed) : ''}  ${line.comment}`.trim() || [];
  });
  try {
    writeFileSync(file, [...kept, ...[...added].map(lineFor)].map((line) => line + lineEnd).join(''));
  } catch (error) {
    throw new Error(`Cannot write ${file}. ${(error as Error).message}`);
  }
}
