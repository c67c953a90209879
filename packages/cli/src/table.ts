// Lines up rows of text in columns, and wraps the widest cells to fit a terminal.

// Its ES module would wrap a text without regard to its words or colours.
const cliui: typeof import('cliui').default = require('cliui');

const GAP = 2;
const MIN_WIDTH = 8;

/** `paint` may colour a cell. With `columns` undefined, each row stays on one line. */
export function layOutTable(
  rows: readonly string[][],
  columns: number | undefined,
  paint: (cell: string, row: number, column: number) => string,
): string {
  const widths = fittedWidths(rows, columns ?? Infinity);
  const table = cliui({ width: columns ?? Infinity, wrap: columns !== undefined });
  for (const [index, row] of rows.entries()) {
    const padding = [0, GAP, 0, 0];
    table.div(...row.map((cell, at) => ({ text: paint(cell, index, at), width: (widths[at] ?? 0) + GAP, padding })));
  }
  return table.toString();
}

function fittedWidths(rows: readonly string[][], columns: number): number[] {
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const totalWith = (most: number): number => widths.reduce((sum, width) => sum + GAP + Math.min(width, most), -GAP);
  let most = Math.min(Math.max(...widths), columns);
  while (most > MIN_WIDTH && totalWith(most) > columns) most--;
  return widths.map((width) => Math.min(width, most));
}
