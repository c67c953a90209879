import { isAbsolute, relative, sep } from 'node:path';
import { styleText } from 'node:util';
import {
  type Explanation,
  escapeUnprintable,
  methodsLabel,
  type RouteInfo,
  routeLabel,
  UNPRINTABLE,
} from '@truecast/core/internal';
import type { Output } from './arguments.js';
import type { GuardInfo } from './guards.js';
import { layOutTable } from './table.js';

type Style = Parameters<typeof styleText>[0];

/** Formats the commands' results as text for a terminal. */
export class Report {
  constructor(private readonly output: Output) {}

  /** Joins the output for each router. If there are several, each gets a heading that says where it was created. */
  sections(sections: readonly { source: string; text: string }[]): string {
    const heading = (source: string): string =>
      sections.length > 1 ? `${this.paint(forTerminal(`The router of ${relativeSource(source)}`), 'bold')}\n` : '';
    return sections.map(({ source, text }) => heading(source) + text).join('\n\n');
  }

  routes(routes: readonly RouteInfo[], guards: readonly GuardInfo[]): string {
    const list = (names: readonly string[]): string => names.join(', ') || '-';
    // A script may read the columns of a pipe, so only a terminal has the shared middleware taken out.
    const shared = this.output.columns === undefined ? [] : sharedMiddleware(routes);
    const routeRows = routes.map(({ methods, pattern, name, middleware, handler, source }) => [
      methodsLabel(methods),
      pattern,
      name ?? '-',
      list(withoutEach(middleware, shared)),
      handler,
      relativeSource(source),
    ]);
    const guardRows = guards.map(({ kind, prefix, except, middleware, source }) => [
      kind,
      prefix,
      list(except),
      list(middleware),
      relativeSource(source),
    ]);
    const parts = [
      shared.length > 0 && this.table([['Every route runs', list(shared)]], boldLabels),
      routes.length > 0
        ? this.listing(['METHOD', 'PATTERN', 'NAME', 'MIDDLEWARE', 'HANDLER', 'SOURCE'], routeRows)
        : 'The router has no routes.',
      guards.length > 0 && this.listing(['KIND', 'PREFIX', 'EXCEPT', 'MIDDLEWARE', 'SOURCE'], guardRows),
    ];
    return parts.filter(Boolean).join('\n\n');
  }

  explanation({ route, captures, middleware, alsoMatched }: Explanation, nearMisses: readonly string[]): string {
    const label = ({ methods, pattern, source }: RouteInfo): string => `${routeLabel(methods, pattern)} (${source})`;
    const values = Object.entries(captures).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
    const rows = [
      ['Route', route ? label(route) : 'none matches'],
      ...nearMisses.map((miss, at) => [at === 0 ? 'Near miss' : '', miss]),
      ['Captures', values.join(', ') || 'none'],
      ['Middleware', middleware.join(', ') || 'none'],
      ...(route ? [['Handler', route.handler]] : []),
      ...alsoMatched.map((later, at) => [at === 0 ? 'Hides' : '', label(later)]),
    ];
    return this.table(rows, boldLabels);
  }

  stale(file: string, differences: readonly string[]): string {
    const lines = differences.map((line) =>
      this.paint(forTerminal(line), line[0] === '-' ? 'red' : line[0] === '+' ? 'green' : undefined),
    );
    return [
      `${file} is stale. Lines with - are only in the file, and lines with + are only in the app.`,
      ...lines,
      `To update it, run with --update ${file} instead of --check.`,
    ].join('\n');
  }

  problems(problems: readonly { level: string; kind: string; message: string }[], routes: number): string {
    const warnings = problems.filter(({ level }) => level === 'warning').length;
    const summary = `${count(routes, 'route')}: ${count(warnings, 'warning')}, ${count(problems.length - warnings, 'notice')}`;
    const entries = problems.map(
      ({ level, kind, message }) =>
        `${this.paint(level, level === 'warning' ? 'red' : 'yellow')} ${kind}\n  ${forTerminal(message)}`,
    );
    return [...entries, this.paint(summary, warnings > 0 ? 'red' : 'green')].join('\n\n');
  }

  listing(heading: string[], rows: string[][]): string {
    return this.table([heading, ...rows], (row, column) =>
      row === 0 ? 'bold' : column === 0 ? 'cyan' : column === heading.length - 1 ? 'dim' : undefined,
    );
  }

  private table(rows: string[][], styleOf: (row: number, column: number) => Style | undefined): string {
    const cells = rows.map((row) => row.map(forTerminal));
    return layOutTable(cells, this.output.columns, (cell, row, column) => this.paint(cell, styleOf(row, column)));
  }

  paint(text: string, style: Style | undefined): string {
    return this.output.hasColour && style ? styleText(style, text, { validateStream: false }) : text;
  }
}

function boldLabels(_row: number, column: number): Style | undefined {
  return column === 0 ? 'bold' : undefined;
}

/** The middleware that every one of several routes has, in the order of the first. */
function sharedMiddleware([first, ...others]: readonly RouteInfo[]): readonly string[] {
  if (!first || others.length === 0) return [];
  return others.reduce(
    (shared, { middleware }) => withoutEach(shared, withoutEach(shared, middleware)),
    first.middleware,
  );
}

/** Takes out one of `names` for each of `removed`, since two functions may have the same name. */
function withoutEach(names: readonly string[], removed: readonly string[]): string[] {
  const left = [...names];
  for (const name of removed) if (left.includes(name)) left.splice(left.indexOf(name), 1);
  return left;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** `JSON.stringify` escapes control characters only up to U+001F. Escape the rest too, to protect the terminal. */
export function toJson(data: unknown): string {
  const escaped = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data, null, 2).replace(UNPRINTABLE, escaped);
}

export function relativeSource(source: string): string {
  return isAbsolute(source) ? relative('', source) : source;
}

/** Makes locations such as `(/srv/app/a.js:7)` relative to the working directory, and escapes control characters. */
export function forTerminal(text: string): string {
  return escapeUnprintable(text.replaceAll(`(${process.cwd()}${sep}`, '('));
}
