import { isAbsolute, relative, sep } from 'node:path';
import type { Explanation, Problem, RouteInfo } from '../api/inspection.js';
import type { GuardInfo } from '../inspection/describe.js';
import { escapeUnprintable, methodsLabel, routeLabel } from '../router/table/labels.js';
import type { UnseenProblem } from './unseen.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
type Style = keyof typeof STYLES;

/** Formats the commands' results as text for a terminal. */
export class Report {
  constructor(private readonly hasColour: boolean) {}

  /** Joins the output for each router. If there are several, each gets a heading that says where it was created. */
  sections(sections: readonly { source: string; text: string }[]): string {
    const heading = (source: string): string =>
      sections.length > 1 ? `${this.paint(forTerminal(`The router of ${relativeSource(source)}`), 'bold')}\n` : '';
    return sections.map(({ source, text }) => heading(source) + text).join('\n\n');
  }

  routes(routes: readonly RouteInfo[], guards: readonly GuardInfo[]): string {
    const list = (names: readonly string[]): string => names.join(', ') || '-';
    const routeRows = routes.map(({ methods, pattern, name, middleware, handler, source }) => [
      methodsLabel(methods),
      pattern,
      name ?? '-',
      list(middleware),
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
    const first =
      routes.length > 0
        ? this.listing(['METHOD', 'PATTERN', 'NAME', 'MIDDLEWARE', 'HANDLER', 'SOURCE'], routeRows)
        : 'The router has no routes.';
    return guards.length > 0
      ? `${first}\n\n${this.listing(['KIND', 'PREFIX', 'EXCEPT', 'MIDDLEWARE', 'SOURCE'], guardRows)}`
      : first;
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
    return this.table(rows, (_row, column) => (column === 0 ? 'bold' : undefined));
  }

  stale(file: string, differences: readonly string[]): string {
    const lines = differences.map((line) =>
      this.paint(forTerminal(line), line[0] === '-' ? 'red' : line[0] === '+' ? 'green' : undefined),
    );
    return [
      `${file} is stale. It has the lines with -, and the routes give those with +.`,
      ...lines,
      `To write it anew, give --update ${file} in place of --check.`,
    ].join('\n');
  }

  problems(problems: readonly (Problem | UnseenProblem)[], routes: number): string {
    const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
    const warnings = problems.filter(({ level }) => level === 'warning').length;
    const summary = `${count(routes, 'route')}: ${count(warnings, 'warning')}, ${count(problems.length - warnings, 'notice')}`;
    const entries = problems.map(
      ({ level, kind, message }) =>
        `${this.paint(level, level === 'warning' ? 'red' : 'yellow')} ${kind}\n  ${forTerminal(message)}`,
    );
    return [...entries, this.paint(summary, warnings > 0 ? 'red' : 'green')].join('\n\n');
  }

  private listing(heading: string[], rows: string[][]): string {
    return this.table([heading, ...rows], (row, column) =>
      row === 0 ? 'bold' : column === 0 ? 'cyan' : column === heading.length - 1 ? 'dim' : undefined,
    );
  }

  private table(rows: string[][], styleOf: (row: number, column: number) => Style | undefined): string {
    const cells = rows.map((row) => row.map(forTerminal));
    const widths: number[] = [];
    for (const row of cells)
      for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
    const line = (row: string[], index: number): string =>
      row
        .map((cell, at) => this.paint(at < row.length - 1 ? cell.padEnd(widths[at] ?? 0) : cell, styleOf(index, at)))
        .join('  ');
    return cells.map(line).join('\n');
  }

  private paint(text: string, style: Style | undefined): string {
    return this.hasColour && style ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}

function relativeSource(source: string): string {
  return isAbsolute(source) ? relative('', source) : source;
}

/** Makes locations such as `(/srv/app/a.js:7)` relative to the working directory, and escapes control characters. */
export function forTerminal(text: string): string {
  return escapeUnprintable(text.replaceAll(`(${process.cwd()}${sep}`, '('));
}
