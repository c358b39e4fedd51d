import type { PDFPageProxy } from 'pdfjs-dist';

/** All in ems of the text. */
const GAP = { space: 0.15, column: 1.25, overlap: -1 };
const SAME_LINE = 0.5;
const MOST_LINE_SPACING = 2.5;
const RAISED = { shift: 0.2, size: 0.85 };

/** A run of text, measured along and across its own baseline, so that turned text needs no special case. */
interface Run {
  text: string;
  start: number;
  end: number;
  baseline: number;
  size: number;
  angle: number;
}

/** The page's text in the order it is drawn: tabs between cells and columns, one line break only within a column. */
export async function pageText(page: PDFPageProxy): Promise<string> {
  const { items } = await page.getTextContent();
  const lines: Run[][] = [];
  for (const item of items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const run = measure(item.str, item.transform as number[], item.width);
    const line = lines.at(-1);
    const last = line?.at(-1);
    if (line && last && isSameLine(last, run)) line.push(run);
    else lines.push([run]);
  }
  const rows = lines.map(cellsOf);
  let columns: Run[] = [];
  const written = rows.map((cells, index) => {
    const texts = underColumns(cells, columns);
    if (!texts) columns = cells;
    return (texts ?? cells.map(({ text }) => text)).join('\t') + lineEnd(cells, rows[index + 1]);
  });
  return written.join('');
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

function overlap(a: Run, b: Run): boolean {
  return a.start < b.end && b.start < a.end;
}

function measure(text: string, [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0]: number[], width: number): Run {
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const start = x * cos + y * sin;
  return { text, start, end: start + width, baseline: y * cos - x * sin, size: Math.hypot(c, d) || 1, angle };
}

function isSameLine(a: Run, b: Run): boolean {
  return Math.abs(a.angle - b.angle) < 0.1 && Math.abs(a.baseline - b.baseline) < SAME_LINE * Math.max(a.size, b.size);
}

/** Joins a line's runs from left to right, and parts them where the gap is more than a space. */
function cellsOf(line: Run[]): Run[] {
  const cells: Run[] = [];
  let last: Run | undefined;
  for (const run of line.sort((a, b) => a.start - b.start)) {
    // Some programs make text bold by drawing it twice.
    if (last?.text === run.text && run.start - last.start < (last.end - last.start) / 3) continue;
    const cell = cells.at(-1);
    const gap = last ? (run.start - last.end) / Math.min(last.size, run.size) : Infinity;
    if (cell && last && gap < GAP.column && gap > GAP.overlap && !isNoteMark(last, run) && !isNoteMark(run, last)) {
      cell.text += gap > GAP.space && !cell.text.endsWith(' ') ? ` ${run.text.trimStart()}` : run.text;
      cell.end = run.end;
    } else cells.push({ ...run });
    last = run;
  }
  return cells;
}

function isNoteMark(base: Run, mark: Run): boolean {
  const isRaised = mark.size < RAISED.size * base.size && mark.baseline - base.baseline > RAISED.shift * base.size;
  return isRaised && /^\d/.test(mark.text);
}

/** One line break says that the text may go on below. A row of cells ends in a tab, so that its last cell stands alone. */
function lineEnd(cells: Run[], nextCells: Run[] = []): string {
  const last = cells.at(-1);
  const [next] = nextCells;
  if (!last || !next) return cells.length > 1 ? '\t' : '';
  const drop = (last.baseline - next.baseline) / Math.max(last.size, next.size);
  if (drop < 0 || drop > MOST_LINE_SPACING) return cells.length > 1 ? '\t\n\n' : '\n\n';
  return overlap(last, next) ? '\n' : cells.length > 1 ? '\t\n' : '\n\n';
}
