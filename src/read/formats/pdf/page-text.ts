import type { PDFPageProxy } from 'pdfjs-dist';
import { cellsOf } from './cells.js';
import { linesOf, overlap, type Run } from './runs.js';

/** In ems. Wrapped text is no further apart than double spacing; a table's rows may be. */
const MOST_SPACING = { line: 2.5, row: 4 };
const NEIGHBOURS = [-2, -1, 1, 2];
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;
/** In a right-to-left line, groups of digits stand in reverse: `+971 4 234` is drawn as `234 4 971+`. */
const REVERSED_GROUPS = /(?<![\d-])((?:[\d-]{1,12} ){1,6})(\d{1,3})\+(?!\d)/g;

/** The page's text in the order it is drawn: tabs between cells and columns, one line break only within a column. */
export async function pageText(page: PDFPageProxy): Promise<string> {
  const lines = await linesOf(page);
  const rows = lines.map((line, index) =>
    cellsOf(
      line,
      NEIGHBOURS.map((step) => lines[index + step] ?? []),
    ),
  );
  let columns: Run[] = [];
  const written = rows.map((cells, index) => {
    const texts = underColumns(cells, columns);
    if (!texts) columns = cells;
    return (texts ?? cells.map(({ text }) => text)).join('\t') + lineEnd(cells, rows[index + 1]);
  });
  const text = written.join('');
  return RIGHT_TO_LEFT.test(text) ? text.replace(REVERSED_GROUPS, unreverse) : text;
}

function unreverse(_whole: string, groups: string, first: string): string {
  return `+${first}${groups.split(' ').reverse().join(' ')}`;
}

/** If a row has fewer cells than the one above, and each stands under one of those: its texts, with the blanks. */
function underColumns(cells: Run[], columns: Run[]): string[] | undefined {
  if (cells.length < 2 || cells.length >= columns.length) return undefined;
  const texts = columns.map(() => '');
  for (const cell of cells) {
    const index = columns.findIndex((column) => overlap(cell, column));
    if (texts[index] !== '') return undefined;
    texts[index] = cell.text;
  }
  return texts;
}

/** One line break says that the text may go on below. A row of cells ends in a tab, so that its last cell stands alone. */
function lineEnd(cells: Run[], nextCells: Run[] = []): string {
  const last = cells.at(-1);
  const [next] = nextCells;
  if (!last || !next) return cells.length > 1 ? '\t' : '';
  const drop = (last.baseline - next.baseline) / Math.max(last.size, next.size);
  if (drop > 0 && drop <= MOST_SPACING.line && overlap(last, next)) return '\n';
  if (cells.length === 1) return '\n\n';
  return drop > 0 && drop <= MOST_SPACING.row ? '\t\n' : '\t\n\n';
}
