// Lines up rows of text in columns, and wraps the widest cells to fit a terminal.

const GAP = '  ';
const MIN_WIDTH = 8;

/** `paint` may colour a cell once it is padded. With `columns` undefined, each row stays on one line. */
export function layOutTable(
  rows: readonly string[][],
  columns: number | undefined,
  paint: (cell: string, row: number, column: number) => string,
): string {
  const widths = fittedWidths(rows, columns ?? Infinity);
  const linesOf = (row: readonly string[], index: number): string[] => {
    const cells = row.map((cell, at) => wrap(cell, widths[at] ?? 0));
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) => {
      const texts = cells.map((cell) => cell[line] ?? '');
      const last = texts.findLastIndex((text) => text !== '');
      const padded = texts.slice(0, last + 1).map((text, at) => (at < last ? text.padEnd(widths[at] ?? 0) : text));
      return padded.map((text, at) => paint(text, index, at)).join(GAP);
    });
  };
  return rows.flatMap(linesOf).join('\n');
}

function fittedWidths(rows: readonly string[][], columns: number): number[] {
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const totalWith = (most: number): number =>
    widths.reduce((sum, width) => sum + GAP.length + Math.min(width, most), -GAP.length);
  let most = Math.min(Math.max(...widths), columns);
  while (most > MIN_WIDTH && totalWith(most) > columns) most--;
  return widths.map((width) => Math.min(width, most));
}

/** Breaks a text after a space or before a slash if it can, and otherwise anywhere. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const end = [rest.lastIndexOf(' ', width), rest.lastIndexOf('/', width), width].find((at) => at > 0);
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}
